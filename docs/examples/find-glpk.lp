Maximize
 obj: + 0 x1
Subject To
 w1: - 1000000 x1 <= -1
End

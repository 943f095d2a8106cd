Maximize
 obj: + x7
Subject To
 w2: + 8 x8 >= 1
End

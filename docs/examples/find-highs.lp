Maximize
 obj: + x4
Subject To
 w2: + x4 <= 1
 w4: + 1e-11 x4 <= 0
End

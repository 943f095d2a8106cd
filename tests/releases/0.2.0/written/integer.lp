Maximize
 obj: + 5 x + 8 y
Subject To
 w1: + x + y <= 6
 w2: + 5 x + 9 y <= 45
Generals
 x
 y
End

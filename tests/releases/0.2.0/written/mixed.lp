\ These lines let exactlp restore the model as it was.
\ exactlp ["variable", "a_b", "a b"]
\ exactlp ["variable", "_e", "e"]
\ exactlp ["row", "fat__g_", "fat (g)"]
\ exactlp ["objective", "objective_part", "objective_row"]
\ exactlp ["sides", "fat__g__value", "fat__g_"]
\ exactlp ["bound", "a_b_bound"]
\ exactlp ["bound", "a_b_bound_2"]
\ exactlp ["scale", "fat__g_", "7"]
\ exactlp ["scale", "objective_row", "3"]
\ exactlp ["scale", "a_b_bound", "7"]
\ exactlp ["scale", "a_b_bound_2", "3"]
Maximize
 obj: + 0 a_b + 5 on + 2 _e + objective_part + 0 fat__g__value
Subject To
 fat__g_: + a_b + 21 on + 7 _e - 7 fat__g__value = 0
 w2: + _e - 40 on <= 0
 objective_row: + a_b - 3 objective_part = -10.5
 a_b_bound: + 7 a_b <= 22
 a_b_bound_2: + 3 a_b >= 1
Bounds
 a_b free
 0 <= on <= 1
 0 <= _e <= 7.5
 objective_part free
 1 <= fat__g__value <= 9
Generals
 a_b
 on
End

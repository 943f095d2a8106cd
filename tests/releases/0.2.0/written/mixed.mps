NAME          MODEL FREE
* These lines let exactlp restore the model as it was.
* exactlp ["variable", "a_b", "a b"]
* exactlp ["row", "fat__g_", "fat (g)"]
* exactlp ["objective", "objective_part", "objective_row"]
* exactlp ["bound", "a_b_bound"]
* exactlp ["bound", "a_b_bound_2"]
* exactlp ["scale", "fat__g_", "7"]
* exactlp ["scale", "objective_row", "3"]
* exactlp ["scale", "a_b_bound", "7"]
* exactlp ["scale", "a_b_bound_2", "3"]
OBJSENSE
    MAX
ROWS
 N  COST
 G  fat__g_
 L  w2
 E  objective_row
 L  a_b_bound
 G  a_b_bound_2
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    a_b       fat__g_              1
    a_b       objective_row             1
    a_b       a_b_bound             7
    a_b       a_b_bound_2             3
    on        COST                 5
    on        fat__g_             21
    on        w2                 -40
    MARKER    'MARKER'                 'INTEND'
    e         COST                 2
    e         fat__g_              7
    e         w2                   1
    objective_part  COST                 1
    objective_part  objective_row            -3
RHS
    SIDES     fat__g_              7
    SIDES     objective_row         -10.5
    SIDES     a_b_bound            22
    SIDES     a_b_bound_2             1
RANGES
    WIDTHS    fat__g_             56
BOUNDS
 FR LIMITS    a_b
 UP LIMITS    on                   1
 UP LIMITS    e                  7.5
 FR LIMITS    objective_part
ENDATA

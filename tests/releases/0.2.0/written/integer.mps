NAME          MODEL FREE
OBJSENSE
    MAX
ROWS
 N  COST
 L  w1
 L  w2
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x         COST                 5
    x         w1                   1
    x         w2                   5
    y         COST                 8
    y         w1                   1
    y         w2                   9
    MARKER    'MARKER'                 'INTEND'
RHS
    SIDES     w1                   6
    SIDES     w2                  45
BOUNDS
 PL LIMITS    x
 PL LIMITS    y
ENDATA

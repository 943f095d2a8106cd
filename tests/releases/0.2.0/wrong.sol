# Objective value = 4
x1 9
x2 7

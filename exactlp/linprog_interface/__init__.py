"""`scipy.optimize.linprog`'s call without SciPy: its arguments in, and its fields out."""

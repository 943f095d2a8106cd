"""Integer programs: branch and bound, which leaves a tree that the checker can follow.

Everything here maximises the goal sign·cᵀx, and knows variables and rows by their positions.
Floats find points, choose cuts and branches, and suggest multipliers. Only exact arithmetic accepts
a point, proves a cut or closes a node.
"""

from exactlp.solving.integer.incumbent import objective_step
from exactlp.solving.integer.plain import NodeOutcome, Restriction, Visit, plain_search
from exactlp.solving.integer.solving import solve_integer

__all__ = ["NodeOutcome", "Restriction", "Visit", "objective_step", "plain_search", "solve_integer"]

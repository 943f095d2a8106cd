"""The simplex method in long floats, for LPs on which doubles fail.

Ill-conditioning belongs to the coordinates, not to the LP. A dictionary that is computed in long
floats, and only then rounded, is right to 53 bits in every entry, however ill-conditioned its basis
is. Doubles can take tens or hundreds of pivots from there before their errors have grown. Long
floats then take all those pivots at once, and the next round begins. Lehmer's gcd works likewise.

- `guesser` chooses a kind of dictionary, and doubles the precision after each failure.
- `rounds` is the simplex method, and `tableau` its pivots in doubles. `policies` may come first.
- `dense` stores every entry of a dictionary. `sparse` computes rows or columns from an LU.
"""

from typing import TYPE_CHECKING

from exactlp.support.lazy import on_first_use

if TYPE_CHECKING:
    from exactlp.guide.multiprecision.guesser import MultiprecisionGuesser
    from exactlp.guide.multiprecision.policies import find_actions
else:
    __getattr__ = on_first_use(
        __name__, {"MultiprecisionGuesser": "guesser", "find_actions": "policies"}
    )

__all__ = ["MultiprecisionGuesser", "find_actions"]

"""Linear expressions, and the constraints that comparing them makes."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NoReturn

from exactlp.arithmetic.extended import INF, NEG_INF, Extended
from exactlp.arithmetic.numbers import ONE, ZERO, Number, bound, extended, rational
from exactlp.errors import InputError, quote
from exactlp.support.gmp import mpq

Bounds = Mapping[str, tuple[Extended, Extended]]


class IntegerBounds(tuple[Extended, Extended]):
    """The bounds of a variable that is declared an integer."""

    __slots__ = ()


class Expression:
    """Σ terms[x]·x + constant. `bounds` remembers how each variable met so far was declared."""

    __slots__ = ("bounds", "constant", "terms")
    __array_priority__ = 100  # NumPy scalars leave their arithmetic with us to us.

    def __init__(
        self, terms: Mapping[str, mpq], constant: mpq = ZERO, bounds: Bounds | None = None
    ) -> None:
        self.terms, self.constant, self.bounds = terms, constant, bounds or {}

    @staticmethod
    def of(value: Expression | Number) -> Expression:
        """The expression itself, or a number as a constant one."""
        if isinstance(value, tuple):
            raise InputError("a tuple is no expression; one variable is `(x,) = variables('x')`")
        return value if isinstance(value, Expression) else Expression({}, rational(value))

    def __add__(self, other: Expression | Number) -> Expression:
        addend = Expression.of(other)
        terms = dict(self.terms)
        for name, coefficient in addend.terms.items():
            terms[name] = terms.get(name, ZERO) + coefficient
            if not terms[name]:
                del terms[name]
        bounds = dict(self.bounds)
        merge_bounds(bounds, addend.bounds)
        return Expression(terms, self.constant + addend.constant, bounds)

    __radd__ = __add__

    def __mul__(self, other: Expression | Number) -> Expression:
        form, factor = self, Expression.of(other)
        if factor.terms:
            form, factor = factor, form
        if factor.terms:
            raise InputError("a product of variables is not linear")
        scale = factor.constant
        terms = {name: value * scale for name, value in form.terms.items()} if scale else {}
        return Expression(terms, form.constant * scale, form.bounds)

    __rmul__ = __mul__

    def __truediv__(self, other: Expression | Number) -> Expression:
        divisor = Expression.of(other)
        if divisor.terms:
            raise InputError("dividing by a variable is not linear")
        if not divisor.constant:
            raise InputError("division by zero")
        return self * (ONE / divisor.constant)

    def __pos__(self) -> Expression:
        return self

    def __neg__(self) -> Expression:
        return self * -ONE

    def __sub__(self, other: Expression | Number) -> Expression:
        return self + -Expression.of(other)

    def __rsub__(self, other: Number) -> Expression:
        return (-self).__add__(other)

    def between(self, lower: Number, upper: Number) -> Constraint:
        """The two-sided constraint lower ≤ self ≤ upper; None is no bound."""
        body = Expression(self.terms, ZERO, self.bounds)
        shift = self.constant
        return Constraint(bound(lower, NEG_INF) - shift, body, bound(upper, INF) - shift)

    def __le__(self, other: Expression | Number) -> Constraint:
        body, side = self._against(other)
        return body.between(None, side)

    def __ge__(self, other: Expression | Number) -> Constraint:
        body, side = self._against(other)
        return body.between(side, None)

    def __eq__(self, other: Expression | Number) -> Constraint:  # type: ignore[override]
        body, side = self._against(other)
        return body.between(side, side)

    def __ne__(self, other: object) -> NoReturn:
        raise TypeError("a linear program has no != constraints")

    def __hash__(self) -> NoReturn:
        raise TypeError("an expression is no key; use the variable's name, as in values['x']")

    def __lt__(self, other: object) -> NoReturn:
        raise TypeError("a linear program has no strict inequalities; use <= or >=")

    __gt__ = __lt__

    def _against(self, other: Expression | Number) -> tuple[Expression, Extended]:
        return (self - other, ZERO) if isinstance(other, Expression) else (self, extended(other))

    def __repr__(self) -> str:
        from exactlp.display.style import Style

        return Style().sum(self.terms, self.constant)


@dataclass(frozen=True, eq=False)
class Constraint:
    """lower ≤ body ≤ upper, where the body has no constant."""

    lower: Extended
    body: Expression
    upper: Extended

    def __bool__(self) -> NoReturn:
        # Python reads `a <= e <= b` as `(a <= e) and (e <= b)`, which would keep one side only.
        raise TypeError(
            "a constraint is not true or false: write 1 <= e <= 5 as e.between(1, 5), and "
            "compare arrays entry by entry"
        )


def merge_bounds(known: dict[str, tuple[Extended, Extended]], more: Bounds) -> None:
    """Add declarations to `known`, refusing two variables that share a name."""
    for name, pair in more.items():
        first = known.setdefault(name, pair)
        if first != pair:
            raise InputError(f"two variables with different bounds are named {quote(name)}")
        if isinstance(first, IntegerBounds) != isinstance(pair, IntegerBounds):
            raise InputError(f"an integer and a continuous variable are named {quote(name)}")

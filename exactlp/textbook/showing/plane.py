"""A problem in two variables on a canvas: its lines, its region and its integer points."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from itertools import combinations, pairwise, product

from exactlp.arithmetic.extended import Infinity
from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.arithmetic.numerals import rounded
from exactlp.display.canvas import BLUE, Canvas, HalfPlane, Point, clip
from exactlp.forms.standard import Inequality
from exactlp.model.problem import Problem
from exactlp.status import Tag
from exactlp.support.gmp import mpq

_MOST_LATTICE_LINES = 60


def can_draw(problem: Problem) -> bool:
    return len(problem.variables) == 2


def short(value: mpq) -> str:
    """The number, or if that is long, its first digits."""
    return str(value) if len(str(value)) < 10 else "≈" + rounded(value, 4)


class Plane:
    """`lines` has the names of limits, and `points` are to be in view."""

    def __init__(
        self, problem: Problem, lines: Mapping[Inequality, str], points: list[Point]
    ) -> None:
        self.axes, self._integers = problem.bounds.names, problem.integers
        self._planes = planes = list(_half_planes(problem, lines))
        crossings = _crossings(planes)
        self.vertices = [point for point in crossings if self._has(point)]
        in_view = points + (self.vertices or crossings or _feet(planes))
        self.canvas = Canvas.around(in_view or [(ZERO, ZERO)])
        self.region = self.canvas.corners
        for plane in planes:
            self.region = clip(self.region, plane)

    def _has(self, point: Point) -> bool:
        return all(plane.excess(point) <= 0 for plane in self._planes)

    def background(self) -> Iterator[str]:
        canvas, region = self.canvas, self.region
        yield from canvas.axes(*self.axes)
        if region:
            yield canvas.polygon(region, f'fill="{BLUE}" fill-opacity=".22"')
        named: set[str] = set()
        for plane in self._planes:
            name = "" if plane.name in named else plane.name  # An equation is two half-planes.
            named.add(name)
            yield from canvas.boundary(plane._replace(name=name), shade=not region)
        if region and _is_flat(region):
            yield canvas.polygon(
                region,
                f'stroke="{BLUE}" stroke-width="7" stroke-opacity=".5" '
                'stroke-linejoin="round" stroke-linecap="round"',
            )

    def lattice(self) -> Iterator[str]:
        """The integer points, dark where they are feasible. With one integer variable, lines."""
        canvas = self.canvas
        whole = [
            range(math.ceil(low), math.floor(low + span) + 1) if name in self._integers else None
            for name, low, span in zip(self.axes, canvas.lows, canvas.spans, strict=True)
        ]
        if any(values and values[_MOST_LATTICE_LINES:] for values in whole):
            return
        across, up = whole
        if across is not None and up is not None:
            for point in product(map(mpq, across), map(mpq, up)):
                look = 'r="2.6" fill="#222"' if self._has(point) else 'r="1.5" fill="#aaa"'
                x, y = canvas.place(point)
                yield f'<circle cx="{x:.1f}" cy="{y:.1f}" {look}/>'
            return
        a, b = (ZERO, ONE) if across is None else (ONE, ZERO)
        for value in map(mpq, across or up or ()):
            cut = clip(clip(self.region, HalfPlane(a, b, value)), HalfPlane(-a, -b, -value))
            if cut:
                look = 'stroke="#222" stroke-width="2" stroke-linecap="round"'
                yield canvas.polygon([min(cut), max(cut)], look)


def _half_planes(problem: Problem, lines: Mapping[Inequality, str]) -> Iterator[HalfPlane]:
    """Each is named as the run knows it: by the variable that is 0 on its line, or by its bound."""
    x, y = (variable.name for variable in problem.variables)
    limits = [("row", r.name, r.lower, r.upper, r.terms) for r in problem.rows]
    limits += [("variable", v.name, v.lower, v.upper, {v.name: ONE}) for v in problem.variables]
    for kind, name, lower, upper, terms in limits:
        a, b = terms.get(x, ZERO), terms.get(y, ZERO)
        for sign, tag, inequality, end in (1, Tag.UPPER, "≤", upper), (-1, Tag.LOWER, "≥", lower):
            if isinstance(end, Infinity):
                continue
            label = f"{name} {'=' if lower == upper else inequality} {short(end)}"
            yield HalfPlane(
                sign * a, sign * b, sign * end, lines.get(Inequality(kind, name, tag), label)
            )


def _crossings(planes: list[HalfPlane]) -> list[Point]:
    crossings = (
        ((p.c * q.b - p.b * q.c) / det, (p.a * q.c - p.c * q.a) / det)
        for p, q in combinations(planes, 2)
        if (det := p.a * q.b - p.b * q.a)
    )
    return list(dict.fromkeys(crossings))


def _feet(planes: list[HalfPlane]) -> list[Point]:
    """The point of each line that is nearest to the origin."""
    return [(p.a * p.c / n, p.b * p.c / n) for p in planes if (n := p.a**2 + p.b**2)]


def _is_flat(polygon: list[Point]) -> bool:
    return not sum(p[0] * q[1] - p[1] * q[0] for p, q in pairwise(polygon + polygon[:1]))

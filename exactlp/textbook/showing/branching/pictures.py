"""Branch and bound as SVG: the tree of nodes and, for two variables, the plane."""

from __future__ import annotations

import html
from collections.abc import Iterator, Sequence

from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.display.canvas import BLUE, GREEN, HALO, RED, HalfPlane, Point, clip, document
from exactlp.display.crowding import width
from exactlp.display.style import Style
from exactlp.errors import printable
from exactlp.model.problem import Problem
from exactlp.solving.integer import NodeOutcome, Restriction, Visit
from exactlp.support.gmp import mpq
from exactlp.textbook.showing.branching.narration import OUTCOMES, objective_name, restriction_text
from exactlp.textbook.showing.plane import Plane, short

_COLOURS = {NodeOutcome.BRANCHED: BLUE, NodeOutcome.INCUMBENT: GREEN}
_GREY = "#666"
_LINE, _LEVEL, _GAP = 15, 96, 14
_MOST_COORDINATES = 4


def tree_picture(problem: Problem, visits: Sequence[Visit]) -> str:
    """Leaves stand side by side, and each other node above the middle of its two branches."""
    texts = {visit.number: _lines(problem, visit) for visit in visits}
    box = max(width(line) for lines in texts.values() for line in lines) + 24
    leaves = [visit.number for visit in visits if not visit.branches]
    across = {number: (k + 0.5) * (box + _GAP) for k, number in enumerate(leaves)}
    for visit in reversed(visits):
        if visit.branches:
            across[visit.number] = (
                sum(across[v.number] for v in visits if v.parent == visit.number) / 2
            )
    parts = []
    for visit in visits:
        x, y = across[visit.number], _GAP + _LEVEL * len(visit.restrictions)
        edge = "" if visit.parent is None else _edge(across[visit.parent], x, y, visit)
        node = _node(x, y, box, texts[visit.number], _COLOURS.get(visit.outcome, _GREY))
        parts.append(f'<g data-step="{visit.number}" class="path">{edge}{node}</g>')
    depth = max(len(visit.restrictions) for visit in visits)
    return document(parts, size=(len(leaves) * (box + _GAP), _LEVEL * depth + 4 * _LINE + 2 * _GAP))


def _lines(problem: Problem, visit: Visit) -> list[str]:
    if visit.objective is None or visit.values is None:
        return [f"{visit.number}: {OUTCOMES[visit.outcome]}"]
    lines = [f"{visit.number}: {objective_name(problem)} = {short(visit.objective)}"]
    if len(visit.values) <= _MOST_COORDINATES:
        lines.append(f"({', '.join(map(short, visit.values.values()))})")
    return [*lines, *filter(None, [OUTCOMES[visit.outcome]])]


def _node(x: float, y: float, box: float, lines: list[str], colour: str) -> str:
    frame = (
        f'<rect x="{x - box / 2:.1f}" y="{y}" width="{box:.1f}" height="{3 * _LINE + 8}" rx="6" '
        f'fill="{colour}" fill-opacity=".1" stroke="{colour}"/>'
    )
    top = y + _LINE + (3 - len(lines)) * _LINE / 2
    return frame + "".join(_centred(x, top + k * _LINE, line) for k, line in enumerate(lines))


def _centred(x: float, y: float, text: str, look: str = "") -> str:
    words = html.escape(printable(text))
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="middle" {look}>{words}</text>'


def _edge(start: float, x: float, y: float, visit: Visit) -> str:
    above = y - _LEVEL + 3 * _LINE + 8
    words = _centred(
        (start + 3 * x) / 4, y - 12, restriction_text(Style(), visit.restrictions[-1]), HALO
    )
    return f'<path d="M{start:.1f} {above}L{x:.1f} {y}" stroke="{_GREY}"/>{words}'


def plane_picture(problem: Problem, visits: Sequence[Visit]) -> str:
    """Each branching takes a strip without integer points out of its node's region."""
    stops = {visit.number: _point(visit.values) for visit in visits if visit.values}
    plane = Plane(problem, {}, list(stops.values()))
    parts = [*plane.background()]
    for visit in visits:
        parts += _regions(plane, visit)
    parts += plane.lattice()
    best = max(
        (visit.number for visit in visits if visit.outcome == NodeOutcome.INCUMBENT), default=None
    )
    for point in dict.fromkeys(stops.values()):
        numbers = [number for number, other in stops.items() if other == point]
        colour = GREEN if best in numbers else RED
        dot = plane.canvas.dot(point, 4.5, colour)
        look = f'fill="{colour}" font-weight="bold"'
        label = plane.canvas.label(point, ", ".join(map(str, numbers)), look)
        parts.append(f'<g data-step="{numbers[0]}" class="path">{dot}{label}</g>')
    legend = {BLUE: "relaxation", _GREY: "cut away", RED: "a node's optimum", GREEN: "best"}
    return document(parts, " · ".join(f'<tspan fill="{c}">{t}</tspan>' for c, t in legend.items()))


def _point(values: dict[str, mpq]) -> Point:
    x, y = values.values()
    return x, y


def _regions(plane: Plane, visit: Visit) -> Iterator[str]:
    region = plane.region
    for restriction in visit.restrictions:
        region = clip(region, _half_plane(plane, restriction, 1))
    if region:
        outline = plane.canvas.polygon(region, f'fill="none" stroke="{RED}" stroke-width="2.5"')
        yield f'<g data-step="{visit.number}" class="level" opacity="0">{outline}</g>'
    for restriction in visit.branches:
        region = clip(region, _half_plane(plane, restriction, -1))
    if region and visit.branches:
        strip = plane.canvas.polygon(region, f'fill="#eee" stroke="{_GREY}" stroke-dasharray="3 3"')
        yield f'<g data-step="{visit.number}" class="path">{strip}</g>'


def _half_plane(plane: Plane, restriction: Restriction, side: int) -> HalfPlane:
    """Where the restriction holds, for the side 1; and where it does not, for −1."""
    name, relation, limit = restriction
    sign = side if relation == "≤" else -side
    a, b = (ONE if name == axis else ZERO for axis in plane.axes)
    return HalfPlane(sign * a, sign * b, mpq(sign * limit))

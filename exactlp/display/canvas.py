"""A window on the plane, drawn as SVG.

All geometry is exact; floats appear only as the coordinates that are written out.
"""

from __future__ import annotations

import html
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.arithmetic.numerals import rounded
from exactlp.display.crowding import LINE, TEXT, Crowding, width
from exactlp.errors import printable
from exactlp.support.gmp import mpq, num_digits

Point = tuple[mpq, mpq]

SIZE, MARGIN = 400, 44
BLUE, RED, GREEN = "#2166ac", "#c43d00", "#1b7837"
HALO = 'stroke="white" stroke-width="3" paint-order="stroke"'


class HalfPlane(NamedTuple):
    """a·x + b·y ≤ c, from the row or bound of this name."""

    a: mpq
    b: mpq
    c: mpq
    name: str = ""

    def excess(self, point: Point) -> mpq:
        return self.a * point[0] + self.b * point[1] - self.c


def clip(polygon: list[Point], plane: HalfPlane) -> list[Point]:
    kept = []
    for p, q in pairwise(polygon + polygon[:1]):
        here, there = plane.excess(p), plane.excess(q)
        if here <= 0:
            kept.append(p)
        if here * there < 0:
            t = here / (here - there)
            kept.append((p[0] + t * (q[0] - p[0]), p[1] + t * (q[1] - p[1])))
    return kept


def document(
    parts: Iterable[str], legend: str = "", size: tuple[float, float] = (SIZE + 2 * MARGIN,) * 2
) -> str:
    """The whole SVG around what has been drawn."""
    across, down = map(math.ceil, size)
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {across} {down}" '
            f'width="{across}" height="{down}" role="img" font-family="sans-serif" font-size="12">',
            f'<rect width="{across}" height="{down}" fill="white"/>',
            *parts,
            f'<text x="{across / 2}" y="18" text-anchor="middle">{legend}</text>',
            "</svg>\n",
        ]
    )


def side_by_side(documents: Sequence[str]) -> str:
    """Several documents as one."""
    if len(documents) == 1:
        return documents[0]
    sizes = [re.findall(r'viewBox="0 0 (\d+) (\d+)"', svg)[0] for svg in documents]
    starts = list(accumulate((int(across) for across, _ in sizes), initial=0))
    pairs = zip(starts, documents, strict=False)
    parts = [f'<g transform="translate({start})">{svg}</g>' for start, svg in pairs]
    return document(parts, size=(starts[-1], max(int(down) for _, down in sizes)))


class Canvas:
    """The window with this lower left corner, width and height."""

    def __init__(self, lows: Sequence[mpq], spans: Sequence[mpq]) -> None:
        self.lows, self.spans = lows, spans
        (x, y), (across, up) = self.lows, self.spans
        self._crowding = Crowding(SIZE + 2 * MARGIN)
        self._labels: list[tuple[float, float]] = []
        self.corners = [(x, y), (x + across, y), (x + across, y + up), (x, y + up)]

    @staticmethod
    def around(points: list[Point]) -> Canvas:
        """A window with room around the points, and one scale for both axes if that fits."""
        lows, highs = ([f(p[i] for p in points) for i in (0, 1)] for f in (min, max))
        spans = [high - low for low, high in zip(lows, highs, strict=True)]
        if not min(spans) or max(spans) < 4 * min(spans):
            spans = [max(spans) or mpq(2)] * 2
        spans = [span * 3 / 2 for span in spans]
        return Canvas([(lows[i] + highs[i] - spans[i]) / 2 for i in (0, 1)], spans)

    def place(self, point: Point) -> tuple[float, float]:
        x, y = (float((point[i] - self.lows[i]) / self.spans[i]) for i in (0, 1))
        return MARGIN + SIZE * x, MARGIN + SIZE * (1 - y)

    def heading(self, dx: mpq, dy: mpq) -> tuple[float, float]:
        """A direction of the plane as a unit vector on the page."""
        dx, dy = dx / self.spans[0], -dy / self.spans[1]
        x, y = (float(d / (max(abs(dx), abs(dy)) or ONE)) for d in (dx, dy))
        return x / (math.hypot(x, y) or 1), y / (math.hypot(x, y) or 1)

    def normal(self, a: mpq, b: mpq) -> tuple[float, float]:
        """The unit vector on the page that is square to the level lines of a·x + b·y."""
        return self.heading(a * self.spans[0] ** 2, b * self.spans[1] ** 2)

    def polygon(self, points: list[Point], look: str) -> str:
        pairs = " ".join("{:.1f},{:.1f}".format(*self.place(point)) for point in points)
        return f'<{"polygon" if len(points) != 2 else "polyline"} points="{pairs}" {look}/>'

    def arrow(self, start: Point, way: tuple[float, float], length: int, colour: str) -> str:
        x, y = self.place(start)
        self._crowding.cover((x, y), (x + length * way[0], y + length * way[1]), 4 * LINE)
        turn = math.degrees(math.atan2(way[1], way[0]))
        return (
            f'<path d="M0 0H{length}m-8 -4l8 4l-8 4" transform="translate({x:.1f} {y:.1f}) '
            f'rotate({turn:.1f})" fill="none" stroke="{colour}" stroke-width="2"/>'
        )

    def line(self, ends: list[Point], look: str) -> str:
        """A segment that labels should keep clear of."""
        start, end = map(self.place, ends)
        self._crowding.cover(start, end, LINE)
        return self.polygon(ends, look)

    def dot(self, point: Point, radius: float, colour: str) -> str:
        x, y = self.place(point)
        self._crowding.cover((x, y), (x, y), TEXT)
        return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius}" fill="{colour}"/>'

    def label(self, point: Point, text: str, look: str) -> str:
        """Text of ours beside a point, clear of what has been drawn so far."""
        x, y = self._crowding.place(self.place(point), text)
        return f'<text x="{x:.1f}" y="{y + 4:.1f}" text-anchor="middle" {look} {HALO}>{text}</text>'

    def chord(self, plane: HalfPlane) -> list[Point]:
        """The two ends of the half-plane's boundary within the window, if it shows."""
        ends = sorted({p for p in clip(self.corners, plane) if not plane.excess(p)})
        return ends if len(ends) == 2 else []

    def boundary(self, plane: HalfPlane, shade: bool) -> Iterator[str]:
        if shade and (outside := clip(self.corners, HalfPlane(-plane.a, -plane.b, -plane.c))):
            yield self.polygon(outside, 'fill="black" fill-opacity=".09"')
        if ends := self.chord(plane):
            yield self.line(ends, f'stroke="{BLUE}" stroke-opacity=".8"')
            (x, y), (x2, y2) = map(self.place, ends)
            turn = math.degrees(math.atan2(y2 - y, x2 - x))
            # The label goes to the end of the line that is farther from the other labels.
            room = [
                min((math.dist(end, p) for p in self._labels), default=SIZE)
                for end in ((x, y), (x2, y2))
            ]
            anchor, reach = 'x="8"', 8 + width(plane.name)
            if room[0] < min(room[1], 50):
                x, y, anchor, reach = x2, y2, 'x="-8" text-anchor="end"', -reach
            self._labels.append((x, y))
            dx, dy = math.cos(math.radians(turn)), math.sin(math.radians(turn))
            u, v = x + 8 * dy, y - 8 * dx  # The text stands above the line.
            self._crowding.cover((u, v), (u + reach * dx, v + reach * dy), TEXT)
            yield (
                f'<text transform="translate({x:.1f} {y:.1f}) rotate({turn:.1f})" {anchor} y="-4" '
                f'fill="{BLUE}" font-size="11" {HALO}>{html.escape(printable(plane.name))}</text>'
            )

    def axes(self, across: str, up: str) -> Iterator[str]:
        for tick in _ticks(self.lows[0], self.spans[0]):
            line, (x, y) = self._grid_line(HalfPlane(ONE, ZERO, tick))
            yield line
            yield _tick_label(tick, f'x="{x:.1f}" y="{y + 16:.1f}" text-anchor="middle"')
        yield _axis_label(across, f'x="{MARGIN + SIZE}" y="{SIZE + MARGIN + 34}" text-anchor="end"')
        for tick in _ticks(self.lows[1], self.spans[1]):
            line, (x, y) = self._grid_line(HalfPlane(ZERO, ONE, tick))
            yield line
            yield _tick_label(tick, f'x="{x - 6:.1f}" y="{y + 4:.1f}" text-anchor="end"')
        yield _axis_label(up, f'x="6" y="{MARGIN - 8}"')
        yield self.polygon(self.corners, 'fill="none" stroke="#bbb"')

    def _grid_line(self, plane: HalfPlane) -> tuple[str, tuple[float, float]]:
        """The line, which is darker at 0, and the place where it starts."""
        ends = self.chord(plane)
        colour = "#e8e8e8" if plane.c else "#999"
        return self.polygon(ends, f'stroke="{colour}"'), self.place(ends[0])


def _tick_label(tick: mpq, where: str) -> str:
    return f'<text {where} fill="#555">{rounded(tick, 6)}</text>'


def _axis_label(name: str, where: str) -> str:
    return f'<text {where} font-style="italic" font-size="14">{html.escape(printable(name))}</text>'


def _ticks(low: mpq, span: mpq) -> list[mpq]:
    """Up to ten round numbers in the range."""
    power = mpq(10) ** (num_digits(span.numerator) - num_digits(span.denominator) - 3)
    gap = next(g for k in range(6) for m in (1, 2, 5) if (g := m * power * 10**k) * 10 >= span)
    first = (low / gap).numerator // (low / gap).denominator + 1
    return [tick for k in range(11) if (tick := gap * (first + k)) < low + span]

"""What `explain` says of an optimum, a conflict, a ray and a parameter, for people and as JSON."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Sequence
from fractions import Fraction
from typing import Any, TypeVar

from exactlp.analysis import (
    Allowance,
    Conflict,
    Parametric,
    Piece,
    Sensitivity,
    other_optimum,
    sensitivity,
)
from exactlp.analysis.intervals import End
from exactlp.analysis.ranges import examine
from exactlp.analysis.wording import one_sided
from exactlp.arithmetic.numbers import ONE, fraction
from exactlp.arithmetic.numerals import exact, readable, rounded
from exactlp.cli.report import caveat_fields
from exactlp.cli.terminal import table
from exactlp.display.notation import relation
from exactlp.display.style import Style
from exactlp.errors import printable
from exactlp.solving.result import Result

_SHOWN = 20
_Item = TypeVar("_Item")


class Explanation:
    """Gathers `lines` and JSON `fields`, so that a time limit leaves what was found until then."""

    def __init__(self, options: Namespace) -> None:
        self._options = options
        self.fields: dict[str, Any] = {}
        self.lines: list[str] = []

    def headline(self, result: Result, prefix: str = "") -> dict[str, Any]:
        """Say how a solve has ended, and return the same as fields."""
        if result.objective is None:
            self.lines.append(f"{prefix}{result.status}")
            return {"status": result.status}
        optimum = f"{result.problem.sense}imum {readable(result.objective)}"
        self.lines.append(f"{prefix}optimal, with the {optimum}")
        return {"status": result.status, "objective": result.objective}

    def caveat(self, result: Result) -> None:
        if result.caveat:
            self.fields["caveat"] = caveat_fields(result.caveat)
            self.lines.append(f"But {result.caveat}; see solve --tolerance.")

    def point(self, result: Result) -> None:
        if values := result.values:
            self.fields["values"] = values
            shown = self._cut([name for name, value in values.items() if value], "nonzero values")
            self.lines += [f"  {printable(name)} = {self._short(values[name])}" for name in shown]

    def ranges(self, result: Result) -> None:
        entries = self._sensitivities(result)
        for kind in "row", "variable":
            chosen = [entry for entry in entries if entry.kind == kind]
            self.fields[f"{kind}s"] = list(map(_sensitivity_fields, chosen))
            if chosen:
                self.lines += ["", self._range_table(kind, chosen)]
        self.lines.append(
            "\nWithin an allowable decrease or increase, with all else unchanged, "
            "the basis stays optimal."
        )
        for entry in entries:
            if sentence := one_sided(entry, printable(entry.name), self._short):
                self.lines.append(sentence)

    def _sensitivities(self, result: Result) -> list[Sensitivity]:
        if self._options.names is not None or result.dictionary is None:
            return sensitivity(result, self._options.names)
        system = result.dictionary.system
        entries = [examine(result, name) for name in self._cut(system.slacks, "rows")]
        entries += [examine(result, name) for name in self._cut(system.variables, "variables")]
        return entries

    def _range_table(self, kind: str, entries: list[Sensitivity]) -> str:
        moves = ["decrease", "increase"]
        if kind == "row":
            heads = ["row", "value", "at", "slack", "shadow price", "side", *moves, "side range"]
            lines = map(self._row_cells, entries)
        else:
            heads = ["variable", "value", "at", "reduced cost", "cost", *moves, "cost range"]
            heads.append("bound range")
            lines = map(self._variable_cells, entries)
        return table([heads, *lines], indent="")

    def _row_cells(self, row: Sensitivity) -> list[str]:
        slack = "" if row.slack is None else self._short(row.slack)
        return [*self._place(row), slack, self._short(row.price), *self._allowance(row.side)]

    def _variable_cells(self, variable: Sensitivity) -> list[str]:
        price, bound_range = self._short(variable.price), self._span(variable.side_range)
        return [*self._place(variable), price, *self._allowance(variable.cost), bound_range]

    def _place(self, entry: Sensitivity) -> list[str]:
        return [printable(entry.name), self._short(entry.value), entry.active or ""]

    def _allowance(self, allowance: Allowance | None) -> list[str]:
        if allowance is None:
            return [""] * 4
        return [*map(self._short, allowance), self._span(allowance.range)]

    def uniqueness(self, result: Result) -> None:
        other, ours = other_optimum(result), result.values or {}
        self.fields.update(unique=other is None, other_optimum=other)
        if other is None:
            self.lines.append("The optimum is unique.")
            return
        self.lines.append("The optimum is not unique. Another differs in:")
        differing = self._cut([name for name in other if other[name] != ours[name]], "values")
        self.lines.append(table([(printable(n), self._short(other[n])) for n in differing]))

    def conflict(self, found: Conflict) -> None:
        self.fields["conflict"] = {
            "rows": found.rows,
            "bounds": found.bounds,
            "minimal": found.minimal,
        }
        if found.minimal:
            quality = "without any one of them, the others can"
        else:
            quality = "the set is not proved minimal"
        self.lines.append(f"These constraints cannot all hold; {quality}.")
        style, problem, bounded = Style(), found.problem, set(found.bounds)
        members = [(f"row {style.name(r.name)}", r.lower, r.upper, r.terms) for r in problem.rows]
        members += [
            ("bound", v.lower, v.upper, {v.name: ONE})
            for v in problem.variables
            if v.name in bounded
        ]
        numbers = (a for _, lower, upper, terms in members for a in (lower, upper, *terms.values()))
        style = style.suited_to(numbers, places=12)
        cells = [
            (what, " ".join(relation(style, lower, style.sum(terms), upper)).strip())
            for what, lower, upper, terms in self._cut(members, "constraints")
        ]
        self.lines.append(table(cells))

    def ray(self, result: Result) -> None:
        values, ray = result.values or {}, result.ray or {}
        rate = sum((fraction(v.cost) * ray[v.name] for v in result.problem.variables), Fraction(0))
        self.fields.update(values=values, ray=ray, rate=rate)
        self.lines.append("Start at a feasible point, and take this step as often as you like:")
        cells = []
        for name in self._cut([name for name, step in ray.items() if step], "moving variables"):
            verb = "rises" if ray[name] > 0 else "falls"
            step, start = self._short(abs(ray[name])), self._short(values[name])
            cells.append((printable(name), f"{verb} by {step}", f"from {start}"))
        self.lines.append(table(cells))
        verb = "raises" if rate > 0 else "lowers"
        change = f"{verb} the objective by {self._short(abs(rate))}"
        self.lines.append(f"No row or bound ever stops it, and each step {change}.")

    def pieces(self, solution: Parametric) -> None:
        self.lines.append(solution.table(self._options.full))
        self.fields["parameter"] = solution.name
        self.fields["breakpoints"] = solution.breakpoints
        self.fields["pieces"] = list(map(_piece_fields, solution.pieces))

    def _short(self, value: End) -> str:
        """The fraction, with a decimal if it is hard to size up; only the decimal if it is long."""
        text = exact(value)
        if self._options.full or len(text) < 6:
            return text
        if len(text) >= 13:
            return "≈" + rounded(value, 7)
        return f"{text} ({rounded(value, 4)})" if "/" in text else text

    def _span(self, ends: tuple[End, End] | None) -> str:
        return " to ".join(map(self._short, ends or ()))

    def _cut(self, items: Sequence[_Item], what: str) -> Sequence[_Item]:
        """What a person is shown of a long list."""
        if self._options.full or self._options.json or len(items) <= _SHOWN:
            return items
        self.lines.append(
            f"Of {len(items):,} {what} the first {_SHOWN} are shown; --full shows all."
        )
        return items[:_SHOWN]


def _sensitivity_fields(entry: Sensitivity) -> dict[str, Any]:
    fields = {key: value for key, value in entry._asdict().items() if key != "kind"}
    fields["slack"] = entry.slack
    for key, allowance in ("side", entry.side), ("cost", entry.cost):
        fields[key] = allowance and allowance._asdict() | {"range": allowance.range}
    return fields


def _piece_fields(piece: Piece) -> dict[str, Any]:
    return {
        "lower": piece.lower,
        "upper": piece.upper,
        "closed": piece.closed,
        "status": piece.status,
        "objective": piece.objective and piece.objective._asdict(),
        "values": piece.values and {name: v._asdict() for name, v in piece.values.items()},
    }

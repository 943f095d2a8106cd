"""The solution and basis files of HiGHS, GLPK, CLP, SoPlex and Gurobi, told apart by content."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from typing import Any

from exactlp.errors import InputError, quote
from exactlp.formats.basis import highs_basis, parse_basis
from exactlp.formats.files import Path, blaming, label, read_text
from exactlp.limits import DEFAULT_LIMITS, Limits
from exactlp.model.basis import Basis, Tag
from exactlp.model.numbers import parse_number
from exactlp.model.problem import Problem
from exactlp.oracle.claim import Claim

Fields = dict[str, Any]


class NoClaimError(InputError):
    """The solver stopped without claiming a status."""


def read_claim(problem: Problem, *paths: Path, limits: Limits = DEFAULT_LIMITS) -> Claim:
    """The claim that one or more of a solver's files make together."""
    fields: Fields = {}
    for path in paths:
        with blaming(label(path)):
            reader = _Reader(read_text(path, limits), problem, limits)
            try:
                more = reader.read()
            except (IndexError, KeyError, StopIteration):
                raise InputError("the file is damaged or cut short here", reader.line) from None
            except InputError as error:
                error.line = error.line or reader.line
                raise
            for key in more.keys() & fields.keys() & {"status", "objective", "values", "duals"}:
                if more[key] != fields[key]:
                    raise InputError("this file contradicts an earlier one; audit each on its own")
        fields |= more
    status = fields.pop("status", None if fields.keys() == {"basis"} else "optimal")
    if status not in (
        "optimal",
        None,
    ):  # Solvers print their last point, without claiming anything for it.
        return Claim(status, ray=fields.get("ray"), digits=fields.get("digits"))
    if not fields.keys() - {"digits"}:
        raise NoClaimError(
            "there is no solution here; a floating-point SoPlex writes one with -x and -y",
            file=label(paths[0]),
        )
    return Claim(status, **fields)


class _Reader:
    def __init__(self, text: str, problem: Problem, limits: Limits) -> None:
        self.text, self.problem, self.limits, self.line = text, problem, limits, 1
        self.variables = [variable.name for variable in problem.variables]
        self.rows = [row.name for row in problem.rows]
        self.lines = self._lines()

    def _lines(self) -> Iterator[str]:
        for number, line in enumerate(self.text.split("\n"), 1):
            if line.strip():
                self.line = number
                yield " ".join(line.split())

    def read(self) -> Fields:
        signs: dict[str, Callable[[], Fields]] = {
            r"\A\s*Model status": self._highs,
            r"\A\s*(HiGHS|NAME)": self._basis,
            r"^s\s+(bas|ipt)\s": self._glpk,
            r"\A.* - objective value": self._clp,
            r"\(name, value\):|^No (primal|dual)": self._soplex,
            r"\A\s*#|\A\s*\S+\s+[-+.0-9eE]+\s*$": self._gurobi,
        }
        for sign, reader in signs.items():
            if re.search(sign, self.text.replace("\xa0", " "), re.MULTILINE):
                return reader()
        raise InputError(
            "expected a basis file, or a solution from HiGHS (raw style), GLPK (-w), CLP "
            "(-solu), SoPlex or Gurobi"
        )

    def _number(self, text: str) -> Any:
        return float("nan") if "nan" in text.lower() else parse_number(text, self.limits)

    def _store(self, into: Fields, name: str, text: str) -> None:
        if name not in into:
            raise InputError(f"{quote(name)} is not a name of the model")
        if into[name]:
            raise InputError(f"{quote(name)} has two values")
        into[name] = self._number(text)

    def _status(self, word: str, known: dict[str, str]) -> str:
        if word.lower() not in known:
            raise NoClaimError(f"the solver claims no answer: {quote(word)}")
        return known[word.lower()]

    def _basis(self) -> Fields:
        return {"basis": parse_basis(self.text, self.problem)}

    def _highs(self) -> Fields:
        next(self.lines)
        known = {s: s for s in ("optimal", "infeasible", "unbounded")}
        known |= {"primal infeasible or unbounded": "infeasible or unbounded", "empty": "optimal"}
        fields: Fields = {"status": self._status(next(self.lines), known), "digits": 13}
        section = ""
        for line in self.lines:
            words = line.split()
            if line == "# Basis":
                text = "\n" * self.line + self.text.split("\n", self.line)[-1]
                return fields | (
                    {"basis": highs_basis(text, self.problem)} if "Valid" in text else {}
                )
            if words[0] == "Objective":
                fields["objective"] = self._number(words[1])
            elif line.endswith("solution values"):
                section = words[1]
            elif words[0] == "#" and words[1] in ("Columns", "Rows"):
                names = self.variables if words[1] == "Columns" else self.rows
                if words[2] != str(len(names)):
                    raise InputError(f"the model has {len(names)} {words[1].lower()}")
                vector = self._block(names)
                key = {("Primal", "Columns"): "values", ("Dual", "Rows"): "duals"}.get(
                    (section, words[1])
                )
                fields |= {key: vector} if key else {}
        raise InputError("the basis section is missing; is the file cut short?")

    def _block(self, names: list[str]) -> Fields:
        """By name; or in order, where the solver had to invent the names."""
        pairs = [next(self.lines).rpartition(" ") for _ in names]
        named = {name for name, _, _ in pairs} == set(names)
        return {
            name if named else own: self._number(text)
            for own, (name, _, text) in zip(names, pairs, strict=True)
        }

    def _glpk(self) -> Fields:
        _, kind, m, n, *state, objective = next(
            line for line in self.lines if line[0] == "s"
        ).split()
        if (m, n) != (str(len(self.rows)), str(len(self.variables))):
            raise InputError(
                f"the model has {len(self.rows)} rows and {len(self.variables)} columns"
            )
        known = {"ff": "optimal", "o": "optimal", "fn": "unbounded", "n": "infeasible or unbounded"}
        known |= {"n" + d: "infeasible" for d in "fiun"} | {
            p + "n": "infeasible or unbounded" for p in "iu"
        }
        if "".join(state) not in known:
            raise NoClaimError(
                "GLPK claims no answer; with --nopresol it tells which status it finds"
            )
        basis, values, duals = Basis({}, {}), Fields(), Fields()
        for letter, names, tags in (
            ("i", self.rows, basis.rows),
            ("j", self.variables, basis.variables),
        ):
            for index, name in enumerate(names, 1):
                first, number, *place, value, dual = next(self.lines).split()
                if (first, number) != (letter, str(index)):
                    raise InputError(f"expected the line `{letter} {index}`")
                (duals if letter == "i" else values)[name] = self._number(
                    dual if letter == "i" else value
                )
                if place and place != ["b"]:
                    tags[name] = Tag.UPPER if place == ["u"] else Tag.LOWER
        fields = {
            "status": known["".join(state)],
            "objective": self._number(objective),
            "digits": 15,
        }
        return (
            fields
            | {"values": values, "duals": duals}
            | ({"basis": basis} if kind == "bas" else {})
        )

    def _clp(self) -> Fields:
        word, _, objective = next(self.lines).partition(" - objective value")
        # CLP says Unbounded once the dual is infeasible.
        known = {
            "optimal": "optimal",
            "infeasible": "infeasible",
            "unbounded": "infeasible or unbounded",
        }
        fields: Fields = {
            "status": self._status(word, known),
            "objective": self._number(objective.strip()),
            "digits": 8,
        }
        if fields["status"] != "optimal":
            return fields
        records = [(line.lstrip("* ").split(), self.line) for line in self.lines]
        # With all printing options the rows come first, and then the indices start again.
        restart = next((i for i, (words, _) in enumerate(records) if i and words[0] == "0"), 0)
        for key, names, part, column in (
            ("duals", self.rows, records[:restart], -1),
            ("values", self.variables, records[restart:], -2),
        ):
            if key == "values" or part:
                fields[key] = dict.fromkeys(names, 0)
                for words, line in part:
                    self.line = line
                    self._store(fields[key], " ".join(words[1:-2]), words[column])
        return fields

    def _soplex(self) -> Fields:
        headings = {
            "Primal solution": ("values", self.variables, {}),
            "Dual solution": ("duals", self.rows, {}),
            "Reduced costs": ("", self.variables, {}),
            "Primal ray": ("ray", self.variables, {"status": "infeasible or unbounded"}),
            "Dual ray": ("ray", self.rows, {"status": "infeasible"}),
        }
        fields: Fields = {}
        for line in self.lines:
            if line.endswith(" (name, value):"):
                key, names, status = headings[line.partition(" (")[0]]
                vector = dict.fromkeys(names, 0)
                while not (entry := next(self.lines)).startswith("All other"):
                    self._store(vector, *entry.rpartition(" ")[::2])
                fields |= (
                    status
                    | ({key: vector} if key else {})
                    | ({"digits": 15} if "within" in entry else {})
                )
        return fields

    def _gurobi(self) -> Fields:
        values: Fields = dict.fromkeys(self.variables)
        fields: Fields = {"values": values, "digits": 15}
        for line in self.lines:
            name, _, text = line.rpartition(" ")
            if line.startswith("# Objective value ="):
                fields["objective"] = self._number(text)
            elif line[0] != "#" and (
                name in values or not name.startswith(("Rg", "MPS_Rg", "Constant"))
            ):
                self._store(values, name, text)
        for name in (name for name, value in values.items() if value is None):
            raise InputError(f"the value of {quote(name)} is missing; is the file cut short?")
        return fields

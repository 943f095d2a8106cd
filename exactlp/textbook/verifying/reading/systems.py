"""The steps that are written as equations: dictionaries, their duals, and systems."""

from __future__ import annotations

import re

from exactlp.formats.textbook import CONSTANT
from exactlp.model.problem import Problem
from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.reading.boundary import OBJECTIVE
from exactlp.textbook.verifying.reading.cells import cell
from exactlp.textbook.verifying.reading.equations import EquationLine, halves
from exactlp.textbook.verifying.reading.grouping import Block, Grouping, Member
from exactlp.textbook.verifying.reading.survey import Survey
from exactlp.textbook.verifying.written import Margin, Row, SideColumn, Written

_DUAL = re.compile(r"[yzpd][0-9]+'*")
_ROW_NAME = re.compile(r"[RLF][0-9]+'*|[zZ]'*")


class Systems:
    """Groups the equations into `steps`. `rest` has what is left of each line that one takes."""

    def __init__(
        self, survey: Survey, problem: Problem, objective_names: list[str], height: int
    ) -> None:
        self._survey, self._given = survey, objective_names
        self._variables = set(problem.bounds.names)
        self._taken = {item.name for items in problem.parts for item in items}
        self._height = height
        self._on_the_right = {name for e in survey.equations.values() if e.lead for name in e.terms}
        self.rest: dict[int, str] = {}
        self.steps: list[Written] = []
        self._is_dual = self._dual_lines()
        for block in self._blocks():
            self._refuse_broken(block)
            self.steps.append(self._written(block))
        self._add_duals()

    def _blocks(self) -> list[Block]:
        survey, grouping = self._survey, Grouping(self._height)
        for index, line in enumerate(survey.lines):
            equation = survey.equations.get(index)
            if index in survey.bounds:
                grouping.add_bounds(index, *survey.bounds[index])
            elif equation and index not in self._is_dual:
                objective = self._objective(index)
                if objective or all(isinstance(a, mpq) for a in equation.entries.values()):
                    grouping.add(Member(index, equation, objective))
            elif equation or _is_prose(line.text):
                grouping.interrupt()
        return [block for block in grouping.steps() if self._is_about_the_problem(block)]

    def _is_about_the_problem(self, block: Block) -> bool:
        """`R2 = R2 - 2R1` is an equation too."""
        rows = block.rows
        names = {name for row in rows for name in row.names} - self._variables
        has_variable = any(not self._variables.isdisjoint(row.names) for row in rows)
        are_rows = not has_variable and all(map(_ROW_NAME.fullmatch, names))
        return not rows or not (are_rows or all(row.name in row.terms for row in rows))

    def _refuse_broken(self, block: Block) -> None:
        """A line within a step must be read, or the others would be blamed for its absence."""
        for index in range(min(block.indices) - 1, max(block.indices) + 2):
            if index in self._survey.errors:
                raise self._survey.errors[index]

    def _objective(self, index: int) -> str:
        """The name of the objective that an equation has, if it has one."""
        equation = self._survey.equations[index]
        for name in equation.names[:1] if equation.lead else equation.names:
            is_customary = OBJECTIVE.fullmatch(name) and name.rstrip("'") not in self._taken
            if name in self._given or is_customary or self._is_another_objective(name, index):
                return name
        return equation.name if equation.has_sense and equation.name not in self._variables else ""

    def _is_another_objective(self, name: str, index: int) -> bool:
        """The w of Phase I is a bare letter that no other equation has, beside enough of those."""
        equations = self._survey.equations
        if not re.fullmatch(r"[^\W\d_]'*|[zZ]0", name) or {name, name.rstrip("'")} & (
            self._taken | self._on_the_right
        ):
            return False
        others = []
        for way in -1, 1:
            at = index + way
            while at in equations and (name not in equations[at].names or not equations[at].lead):
                others.append(equations[at])
                at += way
        if any(name in other.names for other in others):
            return False
        rows = [
            e
            for e in others
            if not any(map(OBJECTIVE.fullmatch, e.names)) and e.name not in self._given
        ]
        has_slack_letters = any(len(v) == 1 for v in self._on_the_right - self._taken - {"t"})
        return equations[index].lead < 0 or (len(rows) >= self._height and not has_slack_letters)

    def _written(self, block: Block) -> Written:
        written = Written(block.line, lower=block.bounds.get("l"), upper=block.bounds.get("u"))
        self.rest |= {i: halves(self._survey.lines[i].text)[1] for i in block.indices}
        ratios = []
        for index, equation, objective in block.members:
            remark = cell(equation.remark or self.rest[index].strip(), self._survey.notation)
            is_ratio = not objective and remark.value is not None and not remark.name
            self.rest[index] = "" if is_ratio else equation.remark + self.rest[index]
            if objective:
                written.margins.append([_margin(equation, objective)])
            else:
                written.rows.append(_row(equation))
                ratios.append(remark.value if is_ratio else None)
        if any(ratio is not None for ratio in ratios):
            written.side_columns.append(SideColumn(1, "", ratios))
        self._take_dual_beside(written, min(block.indices))
        return written

    def _take_dual_beside(self, written: Written, index: int) -> None:
        """Move the rows beside a dictionary, which may run on below it, from `rest` into it."""
        if "dual" not in self.rest[index]:
            return
        lines = self._survey.lines
        for at in range(index + 1, len(lines)):
            text = halves(lines[at].text)[1]
            equation = self._survey.reader.equation(text, lines[at].number) if text else None
            if equation is None:
                return
            written.dual = written.dual or Written(equation.line)
            written.dual.rows.append(_row(equation))
            self.rest[at] = ""

    def _dual_lines(self) -> set[int]:
        """The equations in y and z alone, unless the primal dictionaries use those names."""
        equations = self._survey.equations
        primal = set(self._variables)
        for equation in equations.values():
            if not self._variables.isdisjoint(equation.names):
                primal.update(equation.names)

        def is_dual(equation: EquationLine) -> bool:
            names = equation.terms if equation.name in ("ξ", "xi") else equation.names
            are_dual = all(_DUAL.fullmatch(name) and name not in primal for name in names)
            return bool(equation.lead and equation.terms) and are_dual

        return {index for index, equation in equations.items() if is_dual(equation)}

    def _add_duals(self) -> None:
        """Each run of dual rows. It is a step of its own, unless it ends a primal dictionary."""
        dual: Written | None = None
        for index in sorted(self._is_dual - self.rest.keys()):
            equation = self._survey.equations[index]
            is_objective = equation.name in ("ξ", "xi")
            if dual is None or not self._continues(dual, index, is_objective):
                dual = Written(equation.line)
                self.steps.append(Written(equation.line, dual=dual))
            if is_objective:
                dual.margins.append([_margin(equation, equation.name)])
            else:
                dual.rows.append(_row(equation))
            self.rest[index] = equation.remark

    def _continues(self, dual: Written, index: int, is_objective: bool) -> bool:
        if not dual.rows:  # The objective, which holds for any basis, may stand some way above.
            return not is_objective
        name = self._survey.equations[index].name
        is_known = any(name == row.name or name in row.entries for row in dual.rows)
        is_new = not dual.margins if is_objective else not is_known
        return is_new and index - 1 in self._is_dual


def _is_prose(text: str) -> bool:
    """Whether a line parts two steps, which `subject to` after an objective does not."""
    is_joining = re.fullmatch(r"\W*(?:s\.\s?[ta]|subject to|such that|and)\W*", text, re.IGNORECASE)
    return "=" not in text and any(map(str.isalnum, text)) and not is_joining


def _row(equation: EquationLine) -> Row:
    entries = {name: a for name, a in equation.entries.items() if isinstance(a, mpq)}
    line, name, _, lead, side, bounds, value, *_ = equation
    return Row(line, name, entries, lead, side, bounds, value)


def _margin(equation: EquationLine, name: str) -> Margin:
    entries = dict(equation.entries)
    lead = equation.lead or entries.pop(name)
    entries.setdefault(CONSTANT, mpq(0))
    own = lead if isinstance(lead, mpq) else mpq(0)
    return Margin(equation.line, name, entries, own, equation.side, equation.value)

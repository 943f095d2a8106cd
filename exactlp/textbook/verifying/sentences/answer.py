"""Checking the answer that a worked solution states at its end."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from exactlp.certificate.certificate import Certificate
from exactlp.errors import quote
from exactlp.solving.solve import certificate_for
from exactlp.status import Status
from exactlp.support.gmp import mpq
from exactlp.textbook.verifying.faults import Fault, Finding, Unread, differ
from exactlp.textbook.verifying.sentences.stage import GOAL, Stage


@dataclass
class Answer:
    """What the sentences after the last dictionary say."""

    values: list[tuple[int, str, mpq]] = field(default_factory=list)
    """The line, name and number of each `x = 3`."""
    statuses: dict[int, str] = field(default_factory=dict)
    """By line, "infeasible", "unbounded" or "without an optimum"."""
    called_optimal: int | None = None
    """A line that speaks of an optimum. Without one, values are those of the last dictionary."""
    is_plainly_called_optimal: bool = False
    """Whether it says `this is optimal`, and not just that word, which a Phase I may have too."""
    recited: bool = False
    """Whether the optimum is stated just as `steps` does, and so is checked already."""

    @property
    def is_stated(self) -> bool:
        return bool(self.statuses or self.recited or self.values)

    def faults(self, stage: Stage, has_cuts: bool) -> list[Finding]:
        if not (self.values or self.statuses or self.called_optimal):
            return []
        setup = stage.setup
        problems = [setup.problem.replace(integers=setup.integers)]
        if setup.integers and not has_cuts:  # The work may be about the relaxation alone.
            problems.append(setup.problem)
        return min((self._faults(stage, certificate_for(p)) for p in problems), key=len)

    def _faults(self, stage: Stage, truth: Certificate) -> list[Finding]:
        faults: list[Finding] = [
            Fault(line, status, truth.claim, f"the problem is {_in_words(truth)}, not {status}")
            for line, status in self.statuses.items()
            if status != truth.claim
            and (status != "without an optimum" or truth.objective is not None)
        ]
        line = self.called_optimal
        if line is not None and truth.objective is None and not self.statuses:
            if not (self.values or self.is_plainly_called_optimal):
                return []
            message = f"the problem is {truth.claim}, so it has no optimum"
            return [Fault(line, Status.OPTIMAL, truth.claim, message)]
        readings = list(self._readings(stage, truth))
        is_bare = not self.values and not self.statuses
        if line is not None and is_bare and stage.values[GOAL] != truth.objective:
            message = f"this is not optimal: the optimum is {truth.objective}"
            faults.append(Fault(line, str(stage.values[GOAL]), str(truth.objective), message))
        return faults + min((list(self._against(r, stage)) for r in readings), key=len)

    def _readings(self, stage: Stage, truth: Certificate) -> Iterator[Mapping[str, mpq]]:
        """The sets of values that the writer can have meant, the likeliest first."""
        values, setup = stage.values, stage.setup
        if setup.is_dual:  # Its slacks may be called as the problem's variables are.
            values = {name: value for name, value in values.items() if name not in stage.variables}
        if self.called_optimal is None or truth.objective in (None, values[GOAL]):
            # The problem's own variables may differ from those of the same names in the work.
            own = {
                name: sum((a * values[v] for v, a in new.terms.items()), new.constant)
                for name, new in setup.substitution.items()
            }
            yield values | own
            yield values
            yield values | dict.fromkeys(stage.objective_names, values[GOAL])
        if truth.objective is not None and (self.called_optimal or stage.truth.is_optimal):
            optimum = dict.fromkeys([GOAL, *stage.objective_names], truth.objective)
            point = self._nearest_optimum(truth).point
            yield ((values if setup.is_dual else {}) | optimum | point.listed(stage.variables))

    def _nearest_optimum(self, truth: Certificate) -> Certificate:
        """The optimum with the stated values, if there is one: it need not be the only one."""
        problem, stated = truth.problem, {name: value for _, name, value in self.values}
        variables = [
            v._replace(lower=max(v.lower, stated[v.name]), upper=min(v.upper, stated[v.name]))
            if v.name in stated
            else v
            for v in problem.variables
        ]
        pinned = certificate_for(problem.replace(variables=variables))
        return pinned if pinned.objective == truth.objective else truth

    def _against(self, true: Mapping[str, mpq], stage: Stage) -> Iterator[Finding]:
        for line, name, found in self.values:
            if name not in true:
                yield Unread(line, str(found), "", f"not checked: {quote(name)} has no value here")
                continue
            what = f"the {name}" if name == GOAL else name
            is_slip = stage.written_values.get(name) == found != stage.values.get(name)
            for wrong in differ(line, what, found, true[name]):
                yield wrong._replace(is_carried=is_slip)


def _in_words(truth: Certificate) -> str:
    if truth.objective is None:
        return truth.claim
    return f"solvable, with the optimum {truth.objective}"

"""A method and a pivot rule, ready to solve a linear or an integer program."""

from __future__ import annotations

from typing import NamedTuple

from exactlp.model.basis import Basis
from exactlp.model.problem import Problem
from exactlp.simplex.rules import Rule
from exactlp.solving.linear import solve_linear
from exactlp.solving.result import Result


class Method(NamedTuple):
    name: str
    rule: Rule | None

    def __call__(self, problem: Problem, start: Result | Basis | None) -> Result:
        if not isinstance(start, Result | Basis | None):
            raise TypeError("start takes a Result or a Basis; read_basis reads a file")
        if problem.integers:
            from exactlp.solving.integer import solve_integer

            return solve_integer(problem, self.name, self.rule, start)
        return solve_linear(problem, self.name, self.rule, start)

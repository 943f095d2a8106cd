"""The lemmas and trees of an integer program's proof, in the terms of Branching.v."""

from __future__ import annotations

from collections.abc import Generator, Iterator, Mapping, Sequence

from exactlp import checker
from exactlp.certificate.coq_terms import form, integer, listing, number
from exactlp.model.problem import Problem
from exactlp.support.watch import checkpoint


def branching_text(
    branching: checker.Branching, problem: Problem, variables: Mapping[str, str]
) -> Iterator[str]:
    """Definitions, of which the last is `evidence`."""
    names = problem.bounds.names
    writer = _Trees(list(variables.values()), len(problem.sides) + len(branching.forms))
    forms = [form({names[j]: a for j, a in f.items()}, variables) for f in branching.forms]
    lemmas = []
    for of, side, limit, step, tree in branching.lemmas:
        reason = yield from writer.definitions(tree)
        is_upper = "true" if side == "upper" else "false"
        numbers = f"({number(limit)}) ({number(step)})"
        lemmas.append(f"Build_lemma {writer.place(of)} {is_upper} {numbers} {reason}")
    root = yield from writer.definitions(branching.tree)
    yield f"Definition evidence : branching := {{|\n  forms := {listing(forms, 1)};\n"
    yield f"  lemmas := {listing(lemmas, 1)};\n"
    yield f"  step := {number(branching.step)};\n  root := {root}\n|}}.\n"


class _Trees:
    def __init__(self, variables: Sequence[str], rows: int) -> None:
        self._variables, self._rows, self._count = variables, rows, 0

    def place(self, of: str) -> str:
        kind, position = of.split()
        return f"(Row {position})" if kind == "row" else f"(Var {self._variables[int(position)]})"

    def definitions(self, tree: Sequence[str]) -> Generator[str, None, str]:
        """One for each split, from the leaves up, so that no term is deep. Returns the root."""
        done: list[str] = []
        for text in reversed(tree):
            checkpoint()
            node = checker.read_node(text, self._rows)
            if isinstance(node, checker.Split):
                self._count += 1
                split = f"Split {self.place(node.of)} ({integer(node.at)})"
                yield f"Definition t{self._count} := {split}\n  {done.pop()}\n  {done.pop()}.\n"
                done.append(f"t{self._count}")
            elif isinstance(node, checker.Crossed):
                done.append(f"(Crossed {self.place(node.of)})")
            elif node.claim == "empty":
                done.append(f"(Empty {_sparse(node.y)})")
            else:
                done.append(f"(Bound {integer(node.y.bottom)} {_sparse(node.y)})")
        return done.pop()


def _sparse(y: checker.Vector) -> str:
    rows = list(y.support())
    gaps = [i - before - 1 for before, i in zip([-1, *rows], rows, strict=False)]
    return listing(
        [f"({gap}%nat, {integer(y.tops[i])})" for gap, i in zip(gaps, rows, strict=True)]
    )

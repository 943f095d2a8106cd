"""Branch and bound as a book does it: depth first, the lower branch first, with no cut or float."""

from __future__ import annotations

from typing import Literal, NamedTuple, cast

from exactlp.certificate.certificate import Certificate
from exactlp.model.problem import Problem
from exactlp.simplex.rules import Rule
from exactlp.solving.integer.exact import ExactRelaxation
from exactlp.solving.integer.incumbent import Incumbent
from exactlp.solving.integer.lemmas import Lemmas
from exactlp.solving.integer.tree import Node, ProofTree
from exactlp.status import Word
from exactlp.support.gmp import mpq
from exactlp.support.watch import LimitError

MOST_NODES = 500


class NodeOutcome(Word):
    BRANCHED = "branched"
    INCUMBENT = "incumbent"
    PRUNED = "pruned"
    INFEASIBLE = "infeasible"
    UNBOUNDED = "unbounded"


class Restriction(NamedTuple):
    """variable ≤ limit, or variable ≥ limit."""

    variable: str
    relation: Literal["≤", "≥"]
    limit: int


class Visit(NamedTuple):
    """A node, and the optimum of its relaxation if it has one. Nodes are numbered from 1."""

    number: int
    parent: int | None
    restrictions: tuple[Restriction, ...]
    """Those on the way from the root, with its own last."""
    outcome: NodeOutcome
    objective: mpq | None = None
    values: dict[str, mpq] | None = None
    best: mpq | None = None
    """The objective of the best integer point up to here."""
    branches: tuple[Restriction, ...] = ()


def plain_search(problem: Problem, method: str, rule: Rule) -> tuple[list[Visit], Certificate]:
    """The nodes in their order, and the checked proof they make. The relaxation is bounded."""
    incumbent, root = Incumbent(problem, method), Lemmas(problem).strengthened()
    relaxation = ExactRelaxation(root, incumbent, method, rule)
    tree = ProofTree(relaxation.lower, relaxation.upper, relaxation.moved)
    visits: list[Visit] = []
    waiting: list[tuple[Node, int | None, tuple[Restriction, ...]]] = [(tree.root, None, ())]
    while waiting:
        if len(visits) == MOST_NODES:
            raise LimitError(f"the tree has over {MOST_NODES} nodes; `solve` has no such limit")
        node, parent, restrictions = waiting.pop()
        tree.go_to(node)
        before, verdict = incumbent.best, relaxation.examine()
        visit = Visit(len(visits) + 1, parent, restrictions, NodeOutcome.INFEASIBLE)
        visit = _measured(visit, relaxation, problem)._replace(best=incumbent.objective)
        if isinstance(verdict, str):
            tree.close(verdict)
            visit = (
                visit if incumbent.best is before else visit._replace(outcome=NodeOutcome.INCUMBENT)
            )
        else:
            name, at = problem.bounds.names[verdict.variable], verdict.at
            branches = Restriction(name, "≤", at), Restriction(name, "≥", at + 1)
            children = zip(tree.split(verdict.variable, at), branches, strict=True)
            waiting += [(child, visit.number, (*restrictions, r)) for child, r in children][::-1]
            visit = visit._replace(outcome=NodeOutcome.BRANCHED, branches=branches)
        visits.append(visit)
    proof = incumbent.certificate(root, tree)
    proof.check()
    return visits, proof


def _measured(visit: Visit, relaxation: ExactRelaxation, problem: Problem) -> Visit:
    proof = cast(Certificate, relaxation.last and relaxation.last.certificate)
    if proof.objective is None:
        return visit
    objective = proof.objective + problem.constant
    values = proof.point.listed(problem.bounds.names)
    return visit._replace(outcome=NodeOutcome.PRUNED, objective=objective, values=values)

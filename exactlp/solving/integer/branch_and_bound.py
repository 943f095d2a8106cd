"""Branch and bound.

The open node with the best bound is explored depth first for a while, which keeps each LP close
to the one before it. Whatever that leaves open then waits its turn, with a proved bound. So the
bound of the whole keeps falling, and no endless branch starves the others.
"""

from __future__ import annotations

import heapq
from collections import Counter
from itertools import count

from exactlp.arithmetic.extended import INF, Extended, Infinity
from exactlp.arithmetic.numbers import ONE, ZERO
from exactlp.errors import quote
from exactlp.model.derived import recession
from exactlp.model.problem import Row
from exactlp.solving.integer.exact import Branch, ExactRelaxation
from exactlp.solving.integer.state import GivingUpError, SearchState
from exactlp.solving.integer.tree import Node, ProofTree
from exactlp.solving.linear import solve_linear

MOST_BYTES = 1 << 30
MOST_ENDLESS_SPLITS = 2000
_SHORTEST_DIVE = 200


class BranchAndBound:
    def __init__(self, relaxation: ExactRelaxation, state: SearchState) -> None:
        self._relaxation, self._state = relaxation, state
        self.tree = ProofTree(relaxation.lower, relaxation.upper, relaxation.moved)
        self._ages = count()
        self._open = [(-state.bound, next(self._ages), self.tree.root)]
        self._endless_splits: Counter[int] = Counter()

    def run(self, most_nodes: float) -> bool:
        """Go on for about so many nodes. Returns whether all are closed."""
        end = self._state.nodes + most_nodes
        while self._open and self._state.nodes < end:
            priority, _, node = heapq.heappop(self._open)
            self._state.bound = -priority
            self._dive(node, -priority)
        return not self._open

    def _dive(self, top: Node, bound: Extended) -> None:
        stack: list[tuple[Node, Branch | None, bool]] = [(top, None, False)]
        for _ in range(_SHORTEST_DIVE + self._state.nodes // 50):
            if not stack:
                return
            node, origin, is_up = stack.pop()
            self.tree.go_to(node)
            self._state.count_node()
            verdict = self._relaxation.examine()
            if origin is not None:
                origin.learn(is_up)
            if isinstance(verdict, str):
                self.tree.close(verdict)
                continue
            self._mind_limits(verdict.variable)
            down, up = self.tree.split(verdict.variable, verdict.at)
            branches = [(down, verdict, False), (up, verdict, True)]
            stack += branches if verdict.goes_up_first else reversed(branches)
        for node, origin, _ in stack:
            self.tree.go_to(node)
            own = origin and origin.bound()
            best = bound if own is None else min(own, bound)
            heapq.heappush(self._open, (-best, next(self._ages), node))

    def _mind_limits(self, j: int) -> None:
        if self.tree.bytes > MOST_BYTES:
            raise GivingUpError(f"the proof has outgrown {MOST_BYTES >> 20:,} MB of memory")
        relaxation = self._relaxation
        if isinstance(relaxation.upper[j] - relaxation.lower[j], Infinity):
            self._endless_splits[j] += 1
            if self._endless_splits[j] == MOST_ENDLESS_SPLITS and self._can_run_away(j):
                name = quote(relaxation.problem.bounds.names[j])
                raise GivingUpError(
                    f"the search may never end, since nothing bounds the integer variable {name}"
                )

    def _can_run_away(self, j: int) -> bool:
        """Whether x_j is unbounded among the relaxation's points that beat the incumbent."""
        problem = self._relaxation.problem
        if self._state.incumbent.best is not None:
            goal = {name: problem.sign * cost for name, cost in problem.costs.items()}
            problem = problem.replace(rows=[*problem.rows, Row("goal", ZERO, INF, goal)])
        cone = recession(problem, ONE).replace(costs={problem.bounds.names[j]: 1})
        method = self._state.method
        ways = (cone.replace(sense=sense) for sense in ("max", "min"))
        return any(solve_linear(way, method).objective for way in ways)

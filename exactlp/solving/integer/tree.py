"""The tree of branches, and the way from one node's bounds to another's."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from exactlp.arithmetic.extended import Extended
from exactlp.solving.integer import nodes
from exactlp.support.gmp import mpq

_BYTES_OF_A_NODE = 300


class Node:
    """Its parent's problem, in which one variable has these bounds."""

    __slots__ = ("depth", "lower", "parent", "upper", "variable")

    def __init__(
        self, parent: Node | None, variable: int, lower: Extended, upper: Extended
    ) -> None:
        self.parent, self.variable, self.lower, self.upper = parent, variable, lower, upper
        self.depth: int = 0 if parent is None else parent.depth + 1


class ProofTree:
    """`lower` and `upper` are the bounds at the current node. `moved` hears of each change."""

    def __init__(
        self, lower: list[Extended], upper: list[Extended], moved: Callable[[int], None]
    ) -> None:
        self._lower, self._upper, self._moved = lower, upper, moved
        self.root = Node(None, 0, lower[0], upper[0])
        # The nodes down to the current one, each with the bounds that it has replaced.
        self._path = [(self.root, lower[0], upper[0])]
        # Nodes do not point at their children, so that no circle keeps a deep tree alive.
        self._texts: dict[Node, str] = {}
        self._children: dict[Node, tuple[Node, Node]] = {}
        self.bytes = 0
        """An estimate of the memory that the tree takes, which is the same on any machine."""

    def go_to(self, node: Node) -> None:
        path, descent = self._path, []
        while node.parent and (node.depth >= len(path) or path[node.depth][0] is not node):
            descent.append(node)
            node = node.parent
        while len(path) > node.depth + 1:
            left, lower, upper = path.pop()
            self._set(left.variable, lower, upper)
        for node in reversed(descent):
            path.append((node, self._lower[node.variable], self._upper[node.variable]))
            self._set(node.variable, node.lower, node.upper)

    def _set(self, j: int, lower: Extended, upper: Extended) -> None:
        self._lower[j], self._upper[j] = lower, upper
        self._moved(j)

    def close(self, leaf: str) -> None:
        self._record(leaf)

    def split(self, j: int, at: int) -> tuple[Node, Node]:
        """Give the current node the branches x_j ≤ at and x_j ≥ at + 1."""
        node = self._record(nodes.split(f"variable {j}", at))
        down = Node(node, j, self._lower[j], mpq(at))
        up = Node(node, j, mpq(at + 1), self._upper[j])
        self._children[node] = down, up
        return down, up

    def _record(self, text: str) -> Node:
        node = self._path[-1][0]
        self._texts[node] = text
        self.bytes += _BYTES_OF_A_NODE + len(text)
        return node

    def __iter__(self) -> Iterator[str]:
        """The nodes of a finished tree, each split before its two branches."""
        waiting = [self.root]
        while waiting:
            node = waiting.pop()
            yield self._texts[node]
            waiting += reversed(self._children.get(node, ()))

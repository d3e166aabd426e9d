"""Whether a forest is optimal, and how it depends on each edge."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arguments import Ids, constraints, id_list, thread_count
from ._forests import spanning_forest
from ._graph import Graph, core_of


class Violation(NamedTuple):
    """What is wrong with `edge`.

    `kind` is "repeated_edge", "cycle", "not_spanning", "missing_edge",
    "forbidden_edge", or "better_edge" if it should take the place of the
    forest's edge `replaces`.
    """

    kind: str
    edge: int
    replaces: int | None
    message: str


@dataclass(frozen=True)
class Verdict:
    """True if the forest is accepted. Ids are those of `graph`."""

    graph: Graph
    violations: tuple[Violation, ...]

    @property
    def accepted(self) -> bool:
        return not self.violations

    @property
    def witness(self) -> Violation | None:
        return self.violations[0] if self.violations else None

    def __bool__(self) -> bool:
        return self.accepted


def verdict_of(graph: Graph, found: "_core.Violations") -> Verdict:
    return Verdict(graph, tuple(
        Violation(kind, edge, None if replaces < 0 else replaces, message)
        for kind, edge, replaces, message in found))


def verify(graph: Graph, ids: ArrayLike, *, maximum: bool = False,
           all_violations: bool = False, threads: int = 1,
           required: ArrayLike = (), forbidden: ArrayLike = ()) -> Verdict:
    """Checks anybody's spanning forest, without computing another.

    Every optimal forest is accepted, with its ids in any order.

    >>> graph = Graph(3, [0, 1, 0], [1, 2, 2], [2.5, 1, 4])
    >>> verify(graph, [1, 0]).accepted
    True
    >>> verify(graph, [1, 2]).witness.message
    'edge 0 should replace edge 2'
    """
    return verdict_of(graph, _core.verify(
        core_of(graph), id_list("ids", ids), bool(maximum),
        constraints(required, forbidden), bool(all_violations),
        thread_count(threads)))


class Sensitivity(NamedTuple):
    """The first three have an entry for each edge.

    The `replacement` of a forest edge would take its place, and that of any
    other would make room for it; -1 is none. The forest stays optimal until an
    edge's weight passes its replacement's. `status` says whether an edge is
    "always", "sometimes" or "never" in an optimal forest. `second_best` is the
    edge to remove and the one to add.
    """

    in_forest: NDArray[np.bool_]
    replacement: Ids
    status: NDArray[np.str_]
    unique: bool
    second_best: tuple[int, int] | None


def sensitivity(graph: Graph, ids: ArrayLike | None = None, *,
                maximum: bool = False, threads: int = 1) -> Sensitivity:
    """Analyses the optimal forest `ids`, or else the solver's.

    >>> found = sensitivity(Graph(3, [0, 1, 0], [1, 2, 2], [1, 2, 2]))
    >>> found.status.tolist(), found.second_best
    (['always', 'sometimes', 'sometimes'], (1, 2))
    """
    if ids is None:
        ids = spanning_forest(graph, maximum=maximum, threads=threads)
    forest = id_list("ids", ids)
    replacement, status, unique, second_best = _core.analyze(
        core_of(graph), forest, bool(maximum), thread_count(threads))
    in_forest = np.zeros(graph.num_edges, bool)
    in_forest[forest] = True
    words = np.array(["always", "sometimes", "never"])
    return Sensitivity(in_forest, replacement, words[status], unique,
                       second_best)

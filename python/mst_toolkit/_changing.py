"""Forests that follow a changing graph.

A weight is a float or an int of up to 64 bits, and any two compare exactly.
Threads may share a forest, and then take turns.
"""

from typing import NamedTuple

from numpy.typing import ArrayLike

from . import _core
from ._arguments import MAX_ID, Ids, Uncopyable, integer, number
from ._graph import Graph, core_of


class Edge(NamedTuple):
    id: int
    source: int
    target: int
    weight: int | float


class Change(NamedTuple):
    """The ids that entered and left the forest, by an operation on `id`."""

    id: int
    entered: int | None
    left: int | None


class _ChangingForest(Uncopyable):
    _core: "_core.ChangingForest"

    @property
    def num_vertices(self) -> int:
        return self._core.counts()[0]

    @property
    def num_components(self) -> int:
        return self._core.counts()[1]

    def grow_to(self, num_vertices: int) -> None:
        """Adds isolated vertices until there are so many."""
        self._core.grow_to(integer("num_vertices", num_vertices))

    def worst_edge(self, u: int, v: int) -> Edge | None:
        """The heaviest edge between the two, or in a maximum forest the
        lightest. None if they are the same, or not connected."""
        edge = self._core.worst_edge(*self._vertices(u, v))
        return Edge(*edge) if edge else None

    def connected(self, u: int, v: int) -> bool:
        return self._core.connected(*self._vertices(u, v))

    def forest(self) -> Ids:
        """The ascending ids of the forest's edges."""
        return self._core.forest(False)[0]

    def snapshot(self) -> tuple[Graph, Ids]:
        """The forest as a graph, and the id of each of its edges.

        Its weights have one type, so it is a ValueError if none holds all.
        """
        ids, sources, targets, weights = self._core.forest(True)
        return Graph(self.num_vertices, sources, targets, weights), ids

    def _vertices(self, u: int, v: int) -> tuple[int, int]:
        last = self.num_vertices - 1
        return integer("u", u, last), integer("v", v, last)


class IncrementalForest(_ChangingForest):
    """The optimal forest of all edges so far, in O(n) memory.

    Ids count the insertions, from 0.

    >>> forest = IncrementalForest(3)
    >>> forest.insert(0, 1, 7), forest.insert(1, 2, 4), forest.insert(0, 2, 5)
    (None, None, 0)
    >>> forest.worst_edge(0, 1)
    Edge(id=2, source=0, target=2, weight=5)
    """

    _core: _core.IncrementalForest

    def __init__(self, num_vertices: int, *, maximum: bool = False) -> None:
        self._core = _core.IncrementalForest(
            integer("num_vertices", num_vertices), bool(maximum))

    def insert(self, u: int, v: int, weight: float) -> int | None:
        """Returns the id that dropped out, perhaps the new one, or None."""
        return self._core.insert(integer("u", u, MAX_ID),
                                 integer("v", v, MAX_ID),
                                 number("weight", weight))

    def insert_batch(self, sources: ArrayLike, targets: ArrayLike,
                     weights: ArrayLike) -> None:
        """Inserts all of them, or raises and inserts none."""
        self._core.insert_batch(
            core_of(Graph(self.num_vertices, sources, targets, weights)))


class DynamicForest(_ChangingForest):
    """The optimal forest of the edges that are live.

    Ids count the insertions, from 0. One that is not live is a ValueError.

    >>> forest = DynamicForest(2)
    >>> first, second = forest.insert(0, 1, 3), forest.insert(0, 1, 5)
    >>> forest.set_weight(first, 9)
    Change(id=0, entered=1, left=0)
    >>> forest.erase(second).entered
    0
    >>> forest.forest().tolist()
    [0]
    """

    _core: _core.DynamicForest

    def __init__(self, num_vertices: int, *, maximum: bool = False) -> None:
        self._core = _core.DynamicForest(
            integer("num_vertices", num_vertices), bool(maximum))

    @classmethod
    def from_graph(cls, graph: Graph, *,
                   maximum: bool = False) -> "DynamicForest":
        """Starts with the edges of `graph`, under their ids."""
        forest = cls.__new__(cls)
        forest._core = _core.DynamicForest.from_graph(core_of(graph),
                                                      bool(maximum))
        return forest

    def insert(self, u: int, v: int, weight: float) -> int:
        """Returns the id of the new edge."""
        return self.insert_with_change(u, v, weight).id

    def insert_with_change(self, u: int, v: int, weight: float) -> Change:
        return Change(*self._core.insert(integer("u", u, MAX_ID),
                                         integer("v", v, MAX_ID),
                                         number("weight", weight)))

    def erase(self, id: int) -> Change:
        return Change(*self._core.erase(integer("id", id)))

    def set_weight(self, id: int, weight: float) -> Change:
        return Change(*self._core.set_weight(integer("id", id),
                                             number("weight", weight)))

    def find(self, id: int) -> Edge | None:
        """The edge, if it is live."""
        edge = self._core.find(integer("id", id))
        return Edge(*edge) if edge else None

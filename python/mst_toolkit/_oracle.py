"""The heaviest or the lightest edge between two vertices of a forest."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arguments import Ids, Uncopyable, choice, id_array, id_list, integer
from ._arguments import thread_count
from ._graph import Graph, core_of


class PathOracle(Uncopyable):
    """Answers for the paths of the forest `ids`, or of all edges.

    An answer is the worst edge of a path: the heaviest, or with `maximum` the
    lightest. `op` may say the same, as "max" or "min". Of equal edges it is
    the one with the highest id.

    `kind` is "default", which is the fastest, "cartesian", "offline", which
    answers a whole array of pairs in linear time, or one of the paper's:
    "layered", "komlos", "long-path" and "bitmask". Those have `k` stages, or
    α(n) for None.

    >>> graph = Graph(4, [0, 1, 0], [1, 2, 2], [2.5, 1, 4])
    >>> oracle = PathOracle(graph, [0, 1])
    >>> oracle.query([0, 1, 1, 0], [2, 2, 1, 3]).tolist()
    [0, 1, -1, -1]
    >>> oracle.connected(1, [1, 3]).tolist()
    [True, False]
    """

    def __init__(self, graph: Graph, ids: ArrayLike | None = None,
                 op: str | None = None, *, maximum: bool | None = None,
                 kind: str = "default", k: int | None = 2,
                 threads: int = 1) -> None:
        core = core_of(graph)
        for_minima = bool(maximum) if op is None else choice(
            "op", op, {"max": False, "min": True})
        if maximum is not None and for_minima != bool(maximum):
            raise ValueError(f"op={op!r} contradicts maximum={maximum}")
        self._num_vertices = graph.num_vertices
        self._core = _core.build_oracle(
            core,
            id_list("ids", np.arange(graph.num_edges) if ids is None else ids),
            for_minima,
            choice("kind", kind, _core.OracleKind.__members__),
            None if k is None else integer("k", k, 2**31 - 1),
            thread_count(threads))

    def query(self, us: ArrayLike, vs: ArrayLike) -> Ids:
        """The id for each pair, or -1 if its path is empty or there is none.

        The two broadcast against each other, and may be single vertices.
        """
        return self._ask(us, vs)[0]

    def connected(self, us: ArrayLike, vs: ArrayLike) -> NDArray[np.bool_]:
        return self._ask(us, vs)[1]

    def _ask(self, us: ArrayLike, vs: ArrayLike) -> list[NDArray[Any]]:
        last = self._num_vertices - 1
        first, second = np.broadcast_arrays(id_array("us", us, last),
                                            id_array("vs", vs, last))
        return [answers.reshape(first.shape)[()]
                for answers in self._core.query(first.ravel(), second.ravel())]

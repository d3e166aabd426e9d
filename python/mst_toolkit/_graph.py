"""Graphs, and where they come from."""

import numbers
import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arguments import InputWarning, id_list, integer, integer_array
from ._arguments import numeric_array, one_axis


def _ends(**named: ArrayLike) -> list[NDArray[Any]]:
    """Arrays of ids, all int32 or all int64."""
    arrays = [one_axis(name, integer_array(name, values))
              for name, values in named.items()]
    for name, array in zip(named, arrays):
        if array.dtype == np.uint64:
            integer(f"one of {name}", array.max())
    narrow = all(np.can_cast(array.dtype, np.int32) for array in arrays)
    return [array.astype(np.int32 if narrow else np.int64, copy=False)
            for array in arrays]


def _weights(values: ArrayLike) -> NDArray[Any]:
    """In the narrowest bound type that holds them exactly."""
    array = one_axis("weights", numeric_array("weights", values))
    bound: list[Any] = (
        [np.float32, np.float64, np.longdouble] if array.dtype.kind == "f"
        else [np.int32, np.int64, np.uint64])
    fitting = next(kind for kind in bound if np.can_cast(array.dtype, kind))
    return array.astype(fitting, copy=False)


def _check_attribute(weight: str | None, edges: list[dict[Any, Any]]) -> None:
    if weight is None or not edges or any(weight in data for data in edges):
        return
    found = {name: value for data in edges for name, value in data.items()}
    message = (f"no edge has the attribute {weight!r}; they have "
               f"{', '.join(map(repr, found)) or 'none'}, and weight=None "
               "makes every weight 1")
    if weight != "weight":
        raise ValueError(message)
    if any(isinstance(value, numbers.Real) for value in found.values()):
        warnings.warn(message, InputWarning, stacklevel=3)


class Graph:
    """A copy of some weighted edges, which never changes.

    Edge i joins sources[i] and targets[i], and i is its id. The vertices count
    from 0. Loops and parallel edges are ordinary, and NaN is an error. Among
    equal weights, a forest prefers the lower id.

    >>> graph = Graph(3, [0, 1, 0], [1, 2, 2], [2.5, 1, 4])
    >>> graph
    Graph(3 vertices, 3 edges of float64)
    >>> graph.weights.tolist()
    [2.5, 1.0, 4.0]
    """

    def __init__(self, num_vertices: int, sources: ArrayLike,
                 targets: ArrayLike, weights: ArrayLike, *,
                 labels: Sequence[Any] | None = None) -> None:
        size = integer("num_vertices", num_vertices)
        if labels is not None and len(labels) != size:
            raise ValueError(
                f"there are {len(labels)} labels for {size} vertices")
        us, vs = _ends(sources=sources, targets=targets)
        self._core = _core.graph_from_arrays(size, us, vs, _weights(weights))
        self._labels: Sequence[Any] | None = (
            None if labels is None else list(labels))

    @classmethod
    def _wrap(cls, core: _core.Graph,
              labels: Sequence[Any] | None = None) -> "Graph":
        graph = cls.__new__(cls)
        graph._core = core
        graph._labels = labels
        return graph

    @classmethod
    def from_csr(cls, indptr: ArrayLike, indices: ArrayLike,
                 data: ArrayLike) -> "Graph":
        """An edge for each entry of a square matrix in compressed rows.

        >>> Graph.from_csr([0, 2, 2, 2], [1, 2], [7, 8]).targets.tolist()
        [1, 2]
        """
        offsets, targets = _ends(indptr=indptr, indices=indices)
        return cls._wrap(
            _core.graph_from_csr(offsets, targets, _weights(data)))

    @classmethod
    def from_networkx(cls, graph: Any, weight: str | None = "weight",
                      default: float | None = None) -> "Graph":
        """Of any networkx graph; `labels` are its nodes.

        Edge i is the i-th of its `edges`. One that lacks the attribute
        `weight` weighs `default`, or 1. If all lack it and there is no
        `default`, its name is taken for a mistake, unless it is "weight".

        >>> import networkx
        >>> Graph.from_networkx(networkx.path_graph("abc")).labels
        ['a', 'b', 'c']
        """
        if not (hasattr(graph, "nodes") and hasattr(graph, "edges")):
            raise TypeError(
                f"graph must be of networkx, not {type(graph).__name__}")
        if callable(weight):
            raise TypeError("weight must name an attribute of the edges")
        ids = {node: i for i, node in enumerate(graph.nodes)}
        edges = list(graph.edges(data=True))
        if default is None:
            _check_attribute(weight, [data for _, _, data in edges])
            default = 1
        return cls(len(ids), [ids[u] for u, _, _ in edges],
                   [ids[v] for _, v, _ in edges],
                   [data.get(weight, default) for _, _, data in edges],
                   labels=list(ids))

    @property
    def num_vertices(self) -> int:
        return self._core.num_vertices()

    @property
    def num_edges(self) -> int:
        return len(self.weights)

    @property
    def sources(self) -> NDArray[np.int32]:
        """Read-only, as the next two are."""
        return self._core.columns()[0]

    @property
    def targets(self) -> NDArray[np.int32]:
        return self._core.columns()[1]

    @property
    def weights(self) -> NDArray[Any]:
        """In their own type, or a wider one that holds them exactly."""
        return self._core.columns()[2]

    @property
    def labels(self) -> Sequence[Any] | None:
        """What a file or networkx calls each vertex."""
        return self._labels

    def total_weight(self, ids: ArrayLike | None = None) -> int | float:
        """Of the edges `ids`, or of all. It is exact for integers.

        >>> Graph(2, [0, 0], [1, 1], [2**62, 2**62]).total_weight() == 2**63
        True
        """
        every = np.arange(self.num_edges) if ids is None else ids
        return self._core.total_weight(id_list("ids", every))

    def __repr__(self) -> str:
        return (f"Graph({self.num_vertices} vertices, {self.num_edges} edges "
                f"of {self.weights.dtype})")

    def __getstate__(self) -> dict[str, Any]:
        edges = (self.num_vertices, self.sources, self.targets, self.weights)
        return {**vars(self), "_core": edges}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, _core=Graph(*state["_core"])._core)


def core_of(graph: Graph) -> _core.Graph:
    if not isinstance(graph, Graph):
        raise TypeError(f"graph must be a Graph, not {type(graph).__name__}")
    return graph._core


def summable_core_of(graph: Graph) -> _core.Graph:
    """With a longdouble rounded to float64."""
    core = core_of(graph)
    if graph.weights.itemsize <= 8:
        return core
    return core_of(Graph(graph.num_vertices, graph.sources, graph.targets,
                         graph.weights.astype(np.float64)))

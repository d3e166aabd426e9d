"""Stand-ins for two functions of SciPy, which this module alone needs."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import sparse

from . import _core
from ._arguments import numeric_array
from ._clustering import linkage
from ._graph import Graph, core_of
from ._points import matrix_tree, point_tree

__all__ = ["minimum_spanning_tree", "single_linkage"]

_OUR_METRICS = {"euclidean": "euclidean", "cityblock": "manhattan",
                "cosine": "cosine"}


def _graph_of(csgraph: Any) -> Graph:
    is_sparse = sparse.issparse(csgraph)
    matrix = csgraph if is_sparse else numeric_array(
        "csgraph", np.ma.getdata(csgraph))  # type: ignore[no-untyped-call]
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise ValueError(
            f"csgraph must be square, but has the shape {matrix.shape}")
    if is_sparse:
        rows = matrix.tocsr()
        return Graph.from_csr(rows.indptr, rows.indices[:rows.nnz],
                              rows.data[:rows.nnz])
    if isinstance(csgraph, np.ma.MaskedArray):
        is_edge = ~np.broadcast_to(csgraph.mask, matrix.shape)
    else:
        is_edge = np.isfinite(matrix) & (matrix != 0)
    sources, targets = np.nonzero(is_edge)
    return Graph(len(matrix), sources, targets, matrix[is_edge])


def minimum_spanning_tree(csgraph: Any, overwrite: bool = False) -> Any:
    """As scipy.sparse.csgraph.minimum_spanning_tree.

    In a dense matrix, exactly the zeros, infinities and NaNs are no edges, so
    tiny weights are kept. In a sparse one each stored entry is an edge, an
    explicit zero too, and such an edge is an explicit zero of the result.
    `csgraph` is never overwritten.

    >>> minimum_spanning_tree([[0, 1e-9, 4], [0, 0, 2], [0, 0, 0]]).data.size
    2
    """
    graph = _graph_of(csgraph)
    is_array = type(csgraph).__name__.endswith("_array")
    return (sparse.csr_array if is_array else sparse.csr_matrix)(
        _core.solve_to_csr(core_of(graph)), shape=(graph.num_vertices,) * 2)


def single_linkage(y: ArrayLike, method: str = "single",
                   metric: Any = "euclidean",
                   optimal_ordering: bool = False) -> NDArray[np.float64]:
    """As scipy.cluster.hierarchy.single, or its linkage with "single".

    `y` is a condensed matrix, or has a row for each point. For the metrics
    "euclidean", "cityblock" and "cosine" no matrix of those is made. Merges at
    equal distances may come in another order than SciPy's.

    >>> single_linkage([4, 9, 2]).tolist()
    [[1.0, 2.0, 2.0, 2.0], [0.0, 3.0, 4.0, 3.0]]
    """
    if method != "single":
        raise ValueError(f"method is {method!r}, but only 'single' is offered")
    array = np.asarray(y)
    if array.dtype != np.float32 or callable(metric):
        array = array.astype(np.float64, copy=False)
    if array.ndim not in (1, 2):
        raise ValueError(f"y must have one or two axes, not {array.ndim}")
    if len(array) < array.ndim:
        raise ValueError("a linkage needs at least two points")
    if array.ndim == 2 and (optimal_ordering or metric not in _OUR_METRICS):
        from scipy.spatial.distance import pdist
        array = pdist(array, metric)
    if array.ndim == 2:
        return linkage(point_tree(array, _OUR_METRICS[metric]))
    merges = linkage(matrix_tree(array))
    if optimal_ordering:
        from scipy.cluster.hierarchy import optimal_leaf_ordering
        merges = optimal_leaf_ordering(merges, array)
    return merges

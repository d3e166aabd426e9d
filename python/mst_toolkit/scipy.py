"""Stand-ins for two functions of SciPy, which this module alone needs."""

import functools
import sys
import warnings
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import sparse
from scipy.sparse import csgraph as scipys

from . import _core
from ._arguments import has_masked_entries, numeric_array
from ._clustering import linkage
from ._graph import Graph, core_of
from ._points import matrix_tree, point_tree

__all__ = ["minimum_spanning_tree", "single_linkage"]

_OUR_METRICS = {"euclidean": "euclidean", "cityblock": "manhattan",
                "cosine": "cosine"}


def _graph_of(matrix: Any) -> Graph:
    is_sparse = sparse.issparse(matrix)
    if not is_sparse:
        if isinstance(matrix, (list, tuple)) and has_masked_entries(matrix):
            matrix = np.ma.array(matrix)  # type: ignore[no-untyped-call]
        mask = matrix.mask if isinstance(matrix, np.ma.MaskedArray) else None
        matrix = numeric_array("csgraph",
                               matrix if mask is None else matrix.data)
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise ValueError(
            f"csgraph must be square, but has the shape {matrix.shape}")
    if is_sparse:
        is_padded = matrix.format == "bsr"
        rows = matrix.tocsr(copy=is_padded)
        if is_padded:
            rows.eliminate_zeros()
        # SciPy's cast to float64 adds up entries that share a place.
        if rows.dtype != np.float64 and not rows.has_canonical_format:
            rows = rows.copy()
            rows.sum_duplicates()
        return Graph.from_csr(rows.indptr, rows.indices[:rows.nnz],
                              rows.data[:rows.nnz])
    is_edge = (np.isfinite(matrix) & (matrix != 0) if mask is None
               else ~np.broadcast_to(mask, matrix.shape))
    sources, targets = np.nonzero(is_edge)
    return Graph(len(matrix), sources, targets, matrix[is_edge])


@functools.cache
def _result_type(input_type: Any) -> Any:
    """It depends on SciPy's version, so SciPy is asked, on a single vertex."""
    return type(scipys.minimum_spanning_tree(input_type(np.zeros((1, 1)))))


def _input_type(matrix: Any) -> Any:
    if not sparse.issparse(matrix):
        return np.asmatrix if isinstance(matrix, np.matrix) else np.asarray
    is_array = any(kind.__name__.endswith("_array")
                   for kind in type(matrix).__mro__)
    return sparse.csr_array if is_array else sparse.csr_matrix


def _is_of_pydata(matrix: Any) -> bool:
    """Whether it is an array of the package `sparse`, which SciPy takes."""
    return isinstance(
        matrix, getattr(sys.modules.get("sparse"), "SparseArray", ()))


def _looks_like_distances(array: NDArray[Any]) -> bool:
    return bool(array.shape == array.shape[:1] * 2
                and np.allclose(array.diagonal(), 0) and (array >= 0).all()
                and np.allclose(array, array.T))


def minimum_spanning_tree(csgraph: Any, overwrite: bool = False) -> Any:
    """As scipy.sparse.csgraph.minimum_spanning_tree.

    In a dense matrix, exactly the zeros, infinities and NaNs are no edges, so
    tiny weights are kept. In a sparse one each stored entry is an edge, an
    explicit zero too, and such an edge is an explicit zero of the result. Only
    the zeros that fill the blocks of a BSR matrix are none. `csgraph` is never
    overwritten.

    >>> minimum_spanning_tree([[0, 1e-9, 4], [0, 0, 2], [0, 0, 0]]).data.size
    2
    """
    if _is_of_pydata(csgraph):
        fill = csgraph.fill_value
        stored = csgraph.to_scipy_sparse(accept_fv=[0, np.inf, np.nan])
        tree = type(csgraph).from_scipy_sparse(minimum_spanning_tree(stored))
        tree.fill_value = fill
        return tree
    graph = _graph_of(csgraph)
    return _result_type(_input_type(csgraph))(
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
    if has_masked_entries(y):
        raise ValueError("y has masked entries")
    array = np.asarray(y)
    if array.dtype != np.float32 or callable(metric):
        array = array.astype(np.float64, copy=False)
    if array.ndim not in (1, 2):
        raise ValueError(f"y must have one or two axes, not {array.ndim}")
    if len(array) < array.ndim:
        raise ValueError("a linkage needs at least two points")
    if array.ndim == 2 and _looks_like_distances(array):
        from scipy.cluster.hierarchy import ClusterWarning
        warnings.warn("y looks like an uncondensed distance matrix, but each "
                      "row is taken for a point; squareform condenses it",
                      ClusterWarning, stacklevel=2)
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

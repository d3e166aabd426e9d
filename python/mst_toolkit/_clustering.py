"""Single linkage and HDBSCAN*."""

import math

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arguments import Ids, choice, integer, number, numeric_array
from ._arguments import thread_count
from ._forests import spanning_forest
from ._graph import Graph, core_of
from ._points import matrix_tree, point_tree


def linkage(graph: Graph, *, maximum: bool = False,
            threads: int = 1) -> NDArray[np.float64]:
    """SciPy's linkage matrix, for single linkage on any graph or tree.

    Components are joined last, at an infinite distance. With `maximum` the
    weights are similarities.

    >>> linkage(point_tree([[0], [5], [6]])).tolist()
    [[1.0, 2.0, 1.0, 2.0], [0.0, 3.0, 5.0, 3.0]]
    """
    rows = _core.linkage(core_of(graph), bool(maximum), thread_count(threads))
    return rows.reshape(-1, 4)


def clusters(graph: Graph, count: int | None = None, *,
             threshold: float | None = None, maximum: bool = False,
             threads: int = 1) -> Ids:
    """The cluster of each vertex by single linkage.

    There are `count` clusters, or those that edges up to `threshold` connect.

    >>> tree = point_tree([[0], [5], [6]])
    >>> clusters(tree, 2).tolist(), clusters(tree, threshold=5).tolist()
    ([0, 1, 1], [0, 0, 0])
    """
    if (count is None) == (threshold is None):
        raise ValueError("give either count or threshold")
    if threshold is not None:
        limit = number("threshold", threshold)
        if math.isnan(limit):
            raise ValueError("the threshold is NaN")
        ids = spanning_forest(graph, maximum=maximum, threads=threads)
        # Python's own numbers compare exactly, whatever their types.
        weights = graph.weights[ids].astype(object)
        joins = weights >= limit if maximum else weights <= limit
        count = graph.num_vertices - np.count_nonzero(joins)
    return _core.clusters(core_of(graph), bool(maximum),
                          integer("count", count), thread_count(threads))


def select_clusters(tree: Graph, min_cluster_size: int, method: str = "eom",
                    epsilon: float = 0, allow_single_cluster: bool = False,
                    max_cluster_size: int | None = None) -> tuple[
        Ids, NDArray[np.float64]]:
    """HDBSCAN*'s labels and probabilities, from mutual reachabilities."""
    selection = choice("method", method, _core.ClusterSelection.__members__)
    return _core.hdbscan(core_of(tree), min_cluster_size, selection, epsilon,
                         allow_single_cluster, max_cluster_size)


def hdbscan(x: ArrayLike | Graph, min_cluster_size: int = 5,
            min_samples: int | None = None, metric: str = "euclidean",
            threads: int = 1) -> Ids:
    """The HDBSCAN* cluster of each point, or -1 for noise.

    `x` is as for point_tree, or with the metric "precomputed" as for
    matrix_tree. A Graph is taken as it is. `min_samples` is min_cluster_size
    by default. The order of the points cannot change the clusters.

    >>> hdbscan([[0], [1], [2], [50], [51], [52], [200]], 3).tolist()
    [0, 0, 0, 1, 1, 1, -1]
    """
    least = integer("min_cluster_size", min_cluster_size)
    if isinstance(x, Graph):
        if min_samples is not None or metric != "euclidean":
            raise ValueError("min_samples and metric are not for a Graph")
        return select_clusters(x, least)[0]
    array = numeric_array("x", x)
    if min_samples is None:
        size = len(array) if array.ndim > 1 else math.isqrt(2 * array.size) + 1
        min_samples = max(min(least, size), 1)
    tree = (matrix_tree(array, min_samples, threads) if metric == "precomputed"
            else point_tree(array, metric, min_samples, threads))
    return select_clusters(tree, least)[0]

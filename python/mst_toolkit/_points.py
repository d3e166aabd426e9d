"""Exact trees of points and of matrices."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arguments import choice, id_list, integer, number, numeric_array
from ._arguments import thread_count
from ._graph import Graph
from ._verify import Verdict, verdict_of


def _as_doubles(name: str, array: NDArray[Any]) -> NDArray[Any]:
    """For values that are compared as they are, and so may not be rounded."""
    if array.dtype.kind in "iu" and array.itemsize == 8 and array.size:
        if max(int(array.max()), -int(array.min())) > 2**53:
            raise ValueError(f"{name} has integers beyond 2**53, which a "
                             "float64 would round; a Graph keeps them exact")
    return np.ascontiguousarray(array, np.float64)


def _missing(value: float | None) -> float | None:
    return None if value is None else float(number("missing", value))


def _on_points(x: ArrayLike, metric: str, min_samples: int,
               missing: float | None, threads: int,
               listed: "_core.Listed") -> Any:
    points = numeric_array("x", x)
    if points.ndim != 2:
        raise ValueError("x must have two axes, with a row for each point, "
                         f"not {points.ndim}")
    chosen = choice("metric", metric, _core.Metric.__members__)
    if points.dtype not in (np.float32, np.int32):
        points = (_as_doubles("x", points) if metric == "hamming"
                  else np.ascontiguousarray(points, np.float64))
    run = getattr(_core, f"on_points_{points.dtype.name}")
    return run(np.ascontiguousarray(points), chosen,
               integer("min_samples", min_samples), _missing(missing),
               thread_count(threads), listed)


def _on_matrix(matrix: ArrayLike, maximum: bool, min_samples: int,
               missing: float | None, threads: int,
               listed: "_core.Listed") -> Any:
    entries = numeric_array("matrix", matrix)
    if entries.ndim not in (1, 2) or len(set(entries.shape)) != 1:
        raise ValueError("matrix must be square, or condensed to one axis, "
                         f"but has the shape {entries.shape}")
    if entries.dtype != np.float32:
        entries = _as_doubles("matrix", entries)
    run = getattr(_core, f"on_matrix_{entries.dtype.name}")
    return run(np.ascontiguousarray(entries), bool(maximum),
               integer("min_samples", min_samples), _missing(missing),
               thread_count(threads), listed)


def point_tree(x: ArrayLike, metric: str = "euclidean", min_samples: int = 1,
               threads: int = 1, *, missing: float | None = None) -> Graph:
    """The minimum spanning tree of the rows of `x`, in linear memory.

    `metric` is "euclidean", "manhattan", "cosine", "correlation",
    "great-circle" for kilometres from latitudes and longitudes, or "hamming"
    for the count of places that differ and are not `missing`. With
    `min_samples` above 1 the weights are mutual reachabilities, and a point
    counts itself.

    Contiguous rows of float32, float64 or int32 go to the library as they are.
    Ctrl-C stops the call.

    >>> tree = point_tree([[0, 0], [3, 4], [3, 5]])
    >>> tree.sources.tolist(), tree.targets.tolist(), tree.weights.tolist()
    ([0, 1], [1, 2], [5.0, 1.0])
    """
    return Graph._wrap(
        _on_points(x, metric, min_samples, missing, threads, None))


def matrix_tree(matrix: ArrayLike, min_samples: int = 1, threads: int = 1, *,
                maximum: bool = False, missing: float | None = None) -> Graph:
    """The optimal tree of a square matrix, or of one that pdist condensed.

    Only the entries above the diagonal are read, in place if they are
    contiguous float32 or float64. Those equal to `missing`, which may be NaN,
    are no edges.

    >>> matrix_tree([4, 9, 2]).weights.tolist()
    [4.0, 2.0]
    """
    return Graph._wrap(
        _on_matrix(matrix, maximum, min_samples, missing, threads, None))


def verify_point_tree(x: ArrayLike, sources: ArrayLike, targets: ArrayLike,
                      metric: str = "euclidean", min_samples: int = 1,
                      threads: int = 1, *,
                      missing: float | None = None) -> Verdict:
    """Checks anybody's tree of points.

    The verdict's graph has those pairs with their true weights, and a better
    one if there is any.

    >>> verdict = verify_point_tree([[0], [1], [3]], [0, 0], [1, 2])
    >>> float(verdict.graph.weights[verdict.witness.edge])
    2.0
    """
    listed = id_list("sources", sources), id_list("targets", targets)
    core, found = _on_points(x, metric, min_samples, missing, threads, listed)
    return verdict_of(Graph._wrap(core), found)


def verify_matrix_tree(matrix: ArrayLike, sources: ArrayLike,
                       targets: ArrayLike, min_samples: int = 1,
                       threads: int = 1, *, maximum: bool = False,
                       missing: float | None = None) -> Verdict:
    """The same for a matrix.

    >>> verify_matrix_tree([4, 9, 2], [0, 1], [1, 2]).accepted
    True
    """
    listed = id_list("sources", sources), id_list("targets", targets)
    core, found = _on_matrix(matrix, maximum, min_samples, missing, threads,
                             listed)
    return verdict_of(Graph._wrap(core), found)

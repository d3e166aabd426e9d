"""Exact trees of points and of matrices."""

import warnings
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arguments import InputWarning, choice, id_list, integer, number
from ._arguments import numeric_array, thread_count
from ._graph import Graph
from ._verify import Verdict, verdict_of


def _as_doubles(name: str, array: NDArray[Any]) -> NDArray[Any]:
    """For values that are compared as they are, and so may not be rounded."""
    if array.dtype.kind in "iu" and array.itemsize == 8 and array.size:
        if max(int(array.max()), -int(array.min())) > 2**53:
            raise ValueError(f"{name} has integers beyond 2**53, which a "
                             "float64 would round; a Graph keeps them exact")
    return np.ascontiguousarray(array, np.float64)


def _missing(value: float | None, array: NDArray[Any]) -> Any:
    """`value` as an array of reals would store it: -9999 is -10000 in float16.
    """
    if value is None:
        return None
    real = float(number("missing", value))
    if array.dtype.kind != "f":
        return real
    with np.errstate(over="ignore"):
        return array.dtype.type(value if array.itemsize > 8 else real)


class _Ranks:
    """Doubles in the order of some longdoubles, which a cast would round.

    Zeros, infinities and NaNs stand for themselves.
    """

    def __init__(self, values: NDArray[Any]) -> None:
        self._sorted = np.unique(np.append(values[np.isfinite(values)], 0))
        self._zero = np.searchsorted(self._sorted, 0)

    def of(self, values: NDArray[Any]) -> NDArray[np.float64]:
        ranks = np.searchsorted(self._sorted, values) - self._zero
        return np.where(np.isfinite(values), ranks, values).astype(np.float64)

    def with_values(self, core: _core.Graph) -> _core.Graph:
        sources, targets, ranks = core.columns()
        weights = ranks.astype(self._sorted.dtype)
        finite = np.isfinite(ranks)
        weights[finite] = self._sorted[ranks[finite].astype(int) + self._zero]
        return Graph(core.num_vertices(), sources, targets, weights)._core


def _compared_exactly(name: str, array: NDArray[Any], missing: Any) -> tuple[
        NDArray[Any], float | None, _Ranks | None]:
    """`array` and `missing` as doubles, or else their ranks."""
    if array.itemsize > 8:
        with np.errstate(over="ignore"):
            rounded = array.astype(np.float64)
        if missing is not None:  # -999.9 as a longdouble is not the float.
            array = np.where(rounded == missing, missing, array)
        if (rounded != array)[~np.isnan(array)].any():
            ranks = _Ranks(np.append(array, 0 if missing is None else missing))
            if missing is not None:
                missing = float(ranks.of(np.asarray(missing)))
            return ranks.of(array), missing, ranks
    doubles = _as_doubles(name, array)
    return doubles, None if missing is None else float(missing), None


def on_points(x: ArrayLike, metric: str, min_samples: int,
              missing: float | None, threads: int, listed: "_core.Listed",
              by_kd_tree: bool = False) -> Any:
    points = numeric_array("x", x)
    if points.ndim != 2:
        raise ValueError("x must have two axes, with a row for each point, "
                         f"not {points.ndim}")
    chosen = choice("metric", metric, _core.Metric.__members__)
    none = _missing(missing, points)
    if points.dtype not in (np.float32, np.int32):
        if metric == "hamming":
            points, none, _ = _compared_exactly("x", points, none)
        points = np.ascontiguousarray(points, np.float64)
    run = getattr(_core, f"on_points_{points.dtype.name}")
    return run(np.ascontiguousarray(points), chosen,
               integer("min_samples", min_samples), none,
               thread_count(threads), listed, by_kd_tree)


def _on_matrix(matrix: ArrayLike, maximum: bool, min_samples: int,
               missing: float | None, threads: int, triangles: str,
               listed: "_core.Listed") -> tuple[Graph, "_core.Violations"]:
    """The tree, or the graph and the violations of a verdict."""
    entries = numeric_array("matrix", matrix)
    if entries.ndim not in (1, 2) or len(set(entries.shape)) != 1:
        raise ValueError("matrix must be square, or condensed to one axis, "
                         f"but has the shape {entries.shape}")
    none, ranks = _missing(missing, entries), None
    if entries.dtype != np.float32:
        entries, none, ranks = _compared_exactly("matrix", entries, none)
    run = getattr(_core, f"on_matrix_{entries.dtype.name}")
    result, note = run(
        np.ascontiguousarray(entries), bool(maximum),
        integer("min_samples", min_samples), none, thread_count(threads),
        choice("triangles", triangles, _core.Triangles.__members__), listed)
    if note:
        warnings.warn(note, InputWarning, stacklevel=3)
    core, found = result if listed else (result, [])
    return Graph._wrap(ranks.with_values(core) if ranks else core), found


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
        on_points(x, metric, min_samples, missing, threads, None))


def matrix_tree(matrix: ArrayLike, min_samples: int = 1, threads: int = 1, *,
                maximum: bool = False, missing: float | None = None,
                triangles: str = "both") -> Graph:
    """The optimal tree of a square matrix, or of one that pdist condensed.

    Entries equal to `missing`, which may be NaN, are no edges. A triangle
    that has only such entries, zeros and NaNs is empty, and is not read. If
    neither is empty, the better of a pair's two entries counts, with an
    InputWarning if they differ by more than rounding. triangles="upper" reads
    just the entries above the diagonal, which saves a pass.

    A contiguous, symmetric matrix of float32 or float64 is read in place.

    >>> matrix_tree([4, 9, 2]).weights.tolist()
    [4.0, 2.0]
    """
    return _on_matrix(matrix, maximum, min_samples, missing, threads,
                      triangles, None)[0]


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
    core, found = on_points(x, metric, min_samples, missing, threads, listed)
    return verdict_of(Graph._wrap(core), found)


def verify_matrix_tree(matrix: ArrayLike, sources: ArrayLike,
                       targets: ArrayLike, min_samples: int = 1,
                       threads: int = 1, *, maximum: bool = False,
                       missing: float | None = None,
                       triangles: str = "both") -> Verdict:
    """The same for a matrix.

    >>> verify_matrix_tree([4, 9, 2], [0, 1], [1, 2]).accepted
    True
    """
    listed = id_list("sources", sources), id_list("targets", targets)
    return verdict_of(*_on_matrix(matrix, maximum, min_samples, missing,
                                  threads, triangles, listed))

"""A stand-in for sklearn.cluster.HDBSCAN. It needs scikit-learn 1.6 or later.
"""

import functools
import itertools
import warnings
from numbers import Integral, Real
from typing import Any

import numpy as np
from joblib import effective_n_jobs
from numpy.typing import ArrayLike, NDArray
from scipy import sparse
from sklearn.base import BaseEstimator, ClusterMixin
from sklearn.metrics import pairwise_distances_chunked
from sklearn.utils import check_scalar
from sklearn.utils.validation import check_is_fitted, validate_data

from . import _core
from ._arguments import Ids, choice
from ._clustering import clusters, select_clusters
from ._graph import Graph
from ._points import matrix_tree, on_points
from ._reachability import forest_of_stored_entries, tree_of_rows

__all__ = ["HDBSCAN"]

# scikit-learn's labels for a point with such a coordinate.
_INFINITE, _NAN = -2, -3

# The distances that are held at once, for a metric that the library lacks.
_BLOCK_MIB = 16
_TILE = 256

_OTHER_NAMES = {"l1": "manhattan", "cityblock": "manhattan", "l2": "euclidean",
                "p": "minkowski", "infinity": "chebyshev"}


class HDBSCAN(ClusterMixin, BaseEstimator):  # type: ignore[misc]
    """As sklearn.cluster.HDBSCAN, with its parameters and its attributes.

    Edges of equal weight are cut together, so the order of the rows cannot
    change the clusters. These are numbered in the order of their first rows.
    X is never changed, whatever `copy` says. It is an error to ask for
    algorithm="ball_tree", or for another `alpha` or `leaf_size`.

    >>> x = [[0], [1], [2], [4], [50], [51], [52], [200]]
    >>> model = HDBSCAN(min_cluster_size=3).fit(x)
    >>> model.labels_.tolist(), model.probabilities_.round(2).tolist()[:4]
    ([0, 0, 0, 0, 1, 1, 1, -1], [1.0, 1.0, 1.0, 0.67])
    """

    def __init__(self, min_cluster_size: int = 5,
                 min_samples: int | None = None,
                 cluster_selection_epsilon: float = 0.0,
                 max_cluster_size: int | None = None,
                 metric: Any = "euclidean",
                 metric_params: dict[str, Any] | None = None,
                 alpha: float = 1.0, algorithm: str = "auto",
                 leaf_size: int = 40, n_jobs: int | None = None,
                 cluster_selection_method: str = "eom",
                 allow_single_cluster: bool = False,
                 store_centers: str | None = None, copy: bool = True) -> None:
        self.min_cluster_size = min_cluster_size
        self.min_samples = min_samples
        self.cluster_selection_epsilon = cluster_selection_epsilon
        self.max_cluster_size = max_cluster_size
        self.metric = metric
        self.metric_params = metric_params
        self.alpha = alpha
        self.algorithm = algorithm
        self.leaf_size = leaf_size
        self.n_jobs = n_jobs
        self.cluster_selection_method = cluster_selection_method
        self.allow_single_cluster = allow_single_cluster
        self.store_centers = store_centers
        self.copy = copy

    def fit(self, X: ArrayLike, y: Any = None) -> "HDBSCAN":
        """Sets labels_ and probabilities_. `y` is not used."""
        self._check_parameters()
        is_precomputed = self.metric == "precomputed"
        data = validate_data(
            self, X, accept_sparse="csr", dtype=[np.float64, np.float32],
            ensure_all_finite=is_precomputed and sparse.issparse(X),
            ensure_min_samples=2)
        self._unusable = (np.zeros(data.shape[0], np.int64) if is_precomputed
                          else _labels_of_unusable_rows(data))
        usable = self._unusable == 0
        if not usable.all():
            data = data[usable]
        min_samples = self.min_samples or self.min_cluster_size
        if min_samples > data.shape[0]:
            raise ValueError(f"min_samples ({min_samples}) must be at most "
                             f"the number of finite rows, {data.shape[0]}")
        self._tree = (self._tree_of_matrix if is_precomputed
                      else self._tree_of_points)(data, min_samples)
        labels, probabilities = select_clusters(
            self._tree, self.min_cluster_size, self.cluster_selection_method,
            self.cluster_selection_epsilon, bool(self.allow_single_cluster),
            self.max_cluster_size)
        self.labels_ = self._for_all_rows(labels)
        self.probabilities_ = np.where(self._unusable == _NAN, np.nan, 0.0)
        self.probabilities_[usable] = probabilities
        if self.store_centers:
            self._store_centers(data, labels, probabilities)
        return self

    def dbscan_clustering(self, cut_distance: float,
                          min_cluster_size: int = 5) -> Ids:
        """The clusters that reachabilities below `cut_distance` connect."""
        check_is_fitted(self)
        parts = clusters(self._tree,
                         threshold=np.nextafter(float(cut_distance), -np.inf))
        is_large = np.bincount(parts) >= min_cluster_size
        numbers = np.where(is_large, np.cumsum(is_large) - 1, -1)
        return self._for_all_rows(numbers[parts])

    def __sklearn_tags__(self) -> Any:
        tags = super().__sklearn_tags__()
        tags.input_tags.sparse = True
        tags.input_tags.pairwise = self.metric == "precomputed"
        tags.input_tags.allow_nan = self.metric != "precomputed"
        return tags

    def _check_parameters(self) -> None:
        check_scalar(self.min_cluster_size, "min_cluster_size", Integral,
                     min_val=2)
        check_scalar(self.cluster_selection_epsilon,
                     "cluster_selection_epsilon", Real, min_val=0)
        for name in ("min_samples", "max_cluster_size"):
            if getattr(self, name) is not None:
                check_scalar(getattr(self, name), name, Integral, min_val=1)
        choice("cluster_selection_method", self.cluster_selection_method,
               _core.ClusterSelection.__members__)
        offered: dict[str, tuple[Any, ...]] = {
            "algorithm": ("auto", "brute", "kd_tree"), "alpha": (1,),
            "leaf_size": (40,), "allow_single_cluster": (False, True),
            "copy": (False, True, "warn"),
            "store_centers": (None, "centroid", "medoid", "both")}
        for name, values in offered.items():
            if getattr(self, name) not in values:
                raise ValueError(
                    f"{name}={getattr(self, name)!r} is not offered, only "
                    + ", ".join(map(repr, values)))
        if self.store_centers and self.metric == "precomputed":
            raise ValueError("Cannot store centers when using a precomputed "
                             "distance matrix.")
        if self.algorithm == "kd_tree" and self._metric() not in (
                ("euclidean", {}), ("manhattan", {})):
            raise ValueError(
                f"{self.metric} is not a valid metric for a KDTree-based "
                "algorithm. Please select a different metric.")

    def _metric(self) -> tuple[Any, dict[str, Any]]:
        """Under its plainest name, and with its parameters."""
        metric = _OTHER_NAMES.get(self.metric, self.metric)
        parameters = self.metric_params or {}
        if metric == "minkowski" and parameters in ({}, {"p": 1}, {"p": 2}):
            return "manhattan" if parameters == {"p": 1} else "euclidean", {}
        if metric == "mahalanobis" and list(parameters) == ["V"]:
            return metric, {"VI": np.linalg.inv(parameters["V"])}
        if metric == "pyfunc":
            rest = dict(parameters)
            return rest.pop("func", metric), rest
        return metric, parameters

    def _blocks_of_distances(self, points: Any, **options: Any) -> Any:
        metric, parameters = self._metric()
        return pairwise_distances_chunked(
            points.astype(np.float64, copy=False), metric=metric,
            n_jobs=self.n_jobs, working_memory=_BLOCK_MIB, **options,
            **parameters)

    def _tree_of_points(self, points: Any, min_samples: int) -> Graph:
        by_kd_tree = self.algorithm == "kd_tree"
        if by_kd_tree and (sparse.issparse(points)
                           or points.shape[1] > _core.max_kd_dimensions):
            raise ValueError(
                "algorithm='kd_tree' takes dense rows of at most "
                f"{_core.max_kd_dimensions} columns; 'auto' takes any")

        def by_library(rows: Any, metric: str) -> Graph:
            return Graph._wrap(on_points(
                rows, metric, min_samples, None, effective_n_jobs(self.n_jobs),
                None, by_kd_tree))

        metric, parameters = self._metric()
        if not (self.algorithm == "brute" or sparse.issparse(points)
                or parameters):
            if metric in ("euclidean", "manhattan") or (
                    metric == "cosine" and points.any(axis=1).all()):
                return by_library(points, metric)
            if metric == "haversine" and (
                    float(abs(points[:, 0]).max()) <= np.pi / 2):
                tree = by_library(np.degrees(points, dtype=np.float64),
                                  "great-circle")
                return Graph(len(points), tree.sources, tree.targets,
                             tree.weights / _core.earth_radius_km)
        return tree_of_rows(
            functools.partial(self._blocks_of_distances, points), min_samples)

    def _tree_of_matrix(self, matrix: Any, min_samples: int) -> Graph:
        parameters = dict(self.metric_params or {})
        max_distance = parameters.pop("max_distance", 0)
        if parameters:
            raise ValueError("a precomputed matrix takes no metric_params but "
                             "max_distance")
        if not sparse.issparse(matrix) and np.isnan(matrix.min()):
            raise ValueError("np.nan values found in precomputed-dense input; "
                             "np.inf stands for an unknown distance")
        if matrix.shape[0] != matrix.shape[1]:
            raise ValueError("The precomputed distance matrix must be square, "
                             f"but has shape {matrix.shape}")
        if sparse.issparse(matrix):
            return _tree_of_sparse(matrix, min_samples, max_distance)
        return _tree_of_dense(matrix, min_samples,
                              effective_n_jobs(self.n_jobs))

    def _for_all_rows(self, labels: Ids) -> Ids:
        merged: Ids = self._unusable.copy()
        merged[merged == 0] = labels
        return merged

    def _store_centers(self, points: Any, labels: Ids,
                       probabilities: NDArray[np.float64]) -> None:
        """Each point counts as much as its probability."""
        shape = labels.max() + 1, points.shape[1]
        if self.store_centers != "medoid":
            self.centroids_ = np.empty(shape)
        if self.store_centers != "centroid":
            self.medoids_ = np.empty(shape)
        for label in range(shape[0]):
            members = points[labels == label]
            shares = probabilities[labels == label]
            if self.store_centers != "medoid":
                self.centroids_[label] = shares @ members / shares.sum()
            if self.store_centers != "centroid":
                sums = np.concatenate([block @ shares for block
                                       in self._blocks_of_distances(members)])
                medoid = members[[sums.argmin()]]
                self.medoids_[label] = (
                    medoid.toarray() if sparse.issparse(medoid) else medoid)[0]


def _labels_of_unusable_rows(points: Any) -> Ids:
    """0 for a row whose coordinates are all finite."""
    labels = np.zeros(points.shape[0], np.int64)
    if sparse.issparse(points):
        stored = points.tocoo()
        labels[stored.row[np.isinf(stored.data)]] = _INFINITE
        labels[stored.row[np.isnan(stored.data)]] = _NAN
    elif not np.isfinite(points).all():
        labels[np.isinf(points).any(axis=1)] = _INFINITE
        labels[np.isnan(points).any(axis=1)] = _NAN
    return labels


def _not_symmetric() -> ValueError:
    return ValueError("The precomputed distance matrix must be symmetric, but "
                      "has two different values for some pair")


def _rounding(matrix: Any) -> tuple[float, float]:
    """The relative and the absolute error that a distance may have."""
    return (1e-5, 1e-6) if matrix.dtype == np.float32 else (1e-7, 1e-9)


def _is_symmetric(matrix: NDArray[Any]) -> bool:
    """Compares tile by tile, so as to stay in the cache."""
    tiles = [slice(start, start + _TILE)
             for start in range(0, len(matrix), _TILE)]
    pairs = ((matrix[rows, columns], matrix[columns, rows].T) for rows, columns
             in itertools.combinations_with_replacement(tiles, 2))
    return all(np.array_equal(a, b) or np.allclose(a, b, *_rounding(matrix))
               for a, b in pairs)


def _tree_of_dense(matrix: Any, min_samples: int, threads: int) -> Graph:
    if not _is_symmetric(matrix):
        raise _not_symmetric()
    _, noise = _rounding(matrix)
    # The library takes a point to be at distance 0 from itself.
    if abs(matrix.diagonal()).max() <= noise:
        tree = matrix_tree(matrix, min_samples, threads, triangles="upper")
    else:
        count = min(len(matrix), 1 + (matrix.nbytes >> 20) // _BLOCK_MIB)
        tree = tree_of_rows(lambda: np.array_split(matrix, count), min_samples)
    if np.isinf(tree.weights).any():
        warnings.warn("some points are joined to the others only at an "
                      "infinite distance", stacklevel=4)
    # 1 - cosine_similarity can be a little below zero.
    return Graph(len(matrix), tree.sources, tree.targets,
                 np.where(tree.weights < -noise, tree.weights,
                          tree.weights.clip(min=0)))


def _tree_of_sparse(matrix: Any, min_samples: int,
                    max_distance: float) -> Graph:
    relative, absolute = _rounding(matrix)
    if (abs(matrix - matrix.T) - relative * abs(matrix)).max() > absolute:
        raise _not_symmetric()
    if max_distance <= 0 and np.diff(matrix.indptr).min() < min_samples:
        raise ValueError(
            f"There exists points with fewer than {min_samples} stored "
            "distances; metric_params={'max_distance': ...} stands in for "
            "their core distances")
    forest = forest_of_stored_entries(matrix, min_samples, max_distance)
    if forest.num_edges + 1 < forest.num_vertices:
        raise ValueError(
            "HDBSCAN cannot be performed on a disconnected graph, and this "
            f"one has {forest.num_vertices - forest.num_edges} components")
    return forest

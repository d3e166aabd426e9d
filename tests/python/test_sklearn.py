"""HDBSCAN beside scikit-learn's."""

import inspect
import itertools
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from scipy import sparse
from scipy.spatial.distance import pdist, squareform

sklearn = pytest.importorskip("sklearn", minversion="1.6")

from sklearn import cluster  # noqa: E402
from sklearn.utils.estimator_checks import check_estimator  # noqa: E402

from mst_toolkit import sklearn as ours  # noqa: E402


def blobs(seed):
    random = np.random.default_rng(seed)
    centres = random.random((5, 2))
    spreads = random.random((150, 1)) / 10
    return centres[random.integers(5, size=150)] + spreads * random.normal(
        size=(150, 2))


def assert_same_clusters(labels, expected):
    assert ((labels < 0) == (expected < 0)).all()
    assert len(set(zip(labels, expected))) == len(set(labels))
    assert len(set(labels)) == len(set(expected))


def assert_as_theirs(x, **options):
    found = ours.HDBSCAN(**options).fit(x)
    expected = cluster.HDBSCAN(**options, copy=True).fit(x)
    assert_same_clusters(found.labels_, expected.labels_)
    np.testing.assert_allclose(found.probabilities_, expected.probabilities_,
                               rtol=1e-6)


def test_has_their_parameters():
    ours.HDBSCAN(**cluster.HDBSCAN().get_params()).fit(blobs(0))
    assert (list(inspect.signature(ours.HDBSCAN).parameters)
            == list(inspect.signature(cluster.HDBSCAN).parameters))


# With min_samples 1 or 2 no two edges of the tree tie.
@pytest.mark.parametrize("method", ["eom", "leaf"])
@pytest.mark.parametrize("single", [False, True])
@pytest.mark.parametrize("seed", range(4))
def test_selects_as_theirs_does(method, single, seed):
    # Theirs can fail on a single cluster with a limit on its size.
    limits = [None] if single else [None, 25]
    for size, most in itertools.product([3, 8, 60], limits):
        assert_as_theirs(blobs(seed), min_cluster_size=size, min_samples=2,
                         cluster_selection_method=method,
                         allow_single_cluster=single, max_cluster_size=most)


@pytest.mark.skipif(not np.__version__.startswith("1."),
                    reason="theirs can fail on an epsilon under NumPy 2.4")
@pytest.mark.parametrize("method", ["eom", "leaf"])
def test_takes_epsilon_as_theirs_does(method):
    for seed, epsilon, single in itertools.product(
            range(4), [0.02, 0.05, 0.1, 0.3], [False, True]):
        assert_as_theirs(blobs(seed), min_samples=2,
                         cluster_selection_method=method,
                         allow_single_cluster=single,
                         cluster_selection_epsilon=epsilon)


@pytest.mark.parametrize("epsilon", [0.02, 0.05, 0.1, 0.3])
def test_epsilon_keeps_together_what_is_connected_below_it(epsilon):
    for seed in range(4):
        model = ours.HDBSCAN(4, 2, epsilon, cluster_selection_method="leaf",
                             allow_single_cluster=True).fit(blobs(seed))
        parts = model.dbscan_clustering(epsilon, min_cluster_size=4)
        pairs = set(zip(parts[parts >= 0], model.labels_[parts >= 0]))
        assert len(pairs) == len(dict(pairs)) == len(set(dict(pairs).values()))
        assert min(dict(pairs).values()) >= 0


@pytest.mark.parametrize("options", [
    {"metric": "cityblock"}, {"metric": "cosine"}, {"metric": "haversine"},
    {"metric": "chebyshev"}, {"algorithm": "brute"}, {"algorithm": "kd_tree"},
    {"metric": "minkowski", "metric_params": {"p": 3}}, {"n_jobs": -1},
    {"metric": "mahalanobis", "metric_params": {"V": np.diag([1.0, 3])}}],
    ids=str)
def test_measures_as_theirs_does(options, monkeypatch):
    monkeypatch.setattr(ours, "_BLOCK_MIB", 0.02)
    assert_as_theirs(blobs(1), min_samples=2, **options)


def test_takes_matrices_as_theirs_does():
    matrix = squareform(pdist(blobs(2)))
    assert_as_theirs(matrix, min_samples=2, metric="precomputed")
    assert_as_theirs(matrix + 9 * np.eye(150), min_samples=1,
                     metric="precomputed")
    near = sparse.csr_matrix(np.where(matrix < 0.6, matrix, 0))
    assert_as_theirs(near, min_samples=1, metric="precomputed")


def test_allows_for_rounding_in_a_matrix_but_for_no_more():
    rows = np.random.default_rng(1).normal(size=(40, 6))
    matrix = 1 - np.corrcoef(np.vstack([rows, 1.1 * rows]))
    matrix[0, 40] = -2e-16
    model = ours.HDBSCAN(2, metric="precomputed")
    labels = model.fit_predict(matrix)
    assert labels.min() == 0 and (labels[:40] == labels[40:]).all()
    for triangle in (np.triu, np.tril):
        with pytest.raises(ValueError, match="symmetric"):
            model.fit(triangle(matrix))


def test_every_way_to_the_tree_gives_the_same_clusters():
    x = blobs(3).round(2) * 100 // 1  # Full of ties.
    matrix = squareform(pdist(x, "cityblock"))
    stored = sparse.csr_matrix(matrix + 1)
    stored.data -= 1
    expected = ours.HDBSCAN(metric="l1").fit_predict(x)
    for data, options in [(x, {"metric": "l1", "algorithm": "brute"}),
                          (sparse.csr_matrix(x), {"metric": "l1"}),
                          (matrix, {"metric": "precomputed"}),
                          (stored, {"metric": "precomputed"})]:
        assert (ours.HDBSCAN(**options).fit_predict(data) == expected).all()
    backwards = ours.HDBSCAN(metric="l1").fit_predict(x[::-1])
    assert_same_clusters(backwards[::-1], expected)


@pytest.mark.parametrize("options", [
    {"alpha": 2}, {"leaf_size": 9}, {"algorithm": "ball_tree"},
    {"algorithm": "kd_tree", "metric": "chebyshev"}, {"metric": "unheard"},
    {"cluster_selection_method": "best"}, {"metric_params": {"p": 3}}],
    ids=str)
def test_what_is_not_offered_is_an_error(options):
    with pytest.raises((ValueError, TypeError)):
        ours.HDBSCAN(**options).fit(blobs(0))


@pytest.mark.filterwarnings("ignore")
def test_passes_check_estimator():
    check_estimator(ours.HDBSCAN())


# Those that use what docs/python.md lists as not offered, or private names.
NOT_OFFERED = ["ball_tree", "test_hdbscan_sparse[", "tree_invalid_metric",
               "test_labelling_distinct", "copy_warning"]


def test_passes_their_own_tests():
    Path("swap.py").write_text(
        "import sklearn.cluster, mst_toolkit.sklearn\n"
        "sklearn.cluster.HDBSCAN = mst_toolkit.sklearn.HDBSCAN\n")
    # One test of 1.6 expects a misspelt message.
    misspelt = ["disconnected_graph"] * sklearn.__version__.startswith("1.6.")
    left_out = " or ".join(NOT_OFFERED + misspelt + [
        "(test_hdbscan_algorithms and kd_tree and chebyshev)"])
    run = subprocess.run(
        [sys.executable, "-B", "-m", "pytest", "-q", "-pno:cacheprovider",
         "-pswap", "--pyargs", "sklearn.cluster.tests.test_hdbscan",
         "-k", f"not ({left_out})"], capture_output=True, text=True)
    assert run.returncode == 0, run.stdout

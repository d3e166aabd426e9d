"""Points, matrices and files, and the stand-ins beside SciPy itself."""

import signal
import threading
import tracemalloc
from pathlib import Path

import numpy as np
import pytest
from scipy import sparse
from scipy.cluster import hierarchy
from scipy.sparse import csgraph
from scipy.sparse.csgraph.tests import test_spanning_tree as scipys_own
from scipy.spatial.distance import pdist, squareform

import mst_toolkit as mst
from mst_toolkit.scipy import minimum_spanning_tree, single_linkage

POINTS = np.random.default_rng(1).normal(size=(60, 3))


def test_passes_scipys_own_test(monkeypatch):
    monkeypatch.setattr(scipys_own, "minimum_spanning_tree",
                        minimum_spanning_tree)
    scipys_own.test_minimum_spanning_tree()


@pytest.mark.parametrize("form", [sparse.csr_matrix, sparse.csc_matrix,
                                  sparse.coo_array, sparse.lil_matrix,
                                  lambda matrix: matrix.toarray()])
def test_finds_the_tree_that_scipy_does(form):
    matrix = form(sparse.random(40, 40, 0.05, random_state=1))
    ours = minimum_spanning_tree(matrix)
    assert (ours != csgraph.minimum_spanning_tree(matrix)).nnz == 0
    assert ours.format == "csr" and ours.dtype == np.float64


def test_keeps_wide_indices_tiny_weights_and_explicit_zeros():
    matrix = sparse.csr_matrix(([0.0, 1e-300], [1, 2], [0, 1, 2, 2]), (3, 3))
    matrix.indices = matrix.indices.astype(np.int64)
    matrix.indptr = matrix.indptr.astype(np.int64)
    assert minimum_spanning_tree(matrix).data.tolist() == [0, 1e-300]
    assert minimum_spanning_tree(matrix.toarray()).data.tolist() == [1e-300]
    masked = np.ma.masked_equal([[7, 0], [7, 7]], 7)
    assert minimum_spanning_tree(masked).data.tolist() == [0]


@pytest.mark.parametrize("metric",
                         ["euclidean", "cityblock", "cosine", "chebyshev"])
@pytest.mark.parametrize("ordered", [False, True])
def test_links_as_scipy_does(metric, ordered):
    expected = hierarchy.linkage(POINTS, "single", metric, ordered)
    for y in (POINTS, pdist(POINTS, metric)):
        np.testing.assert_allclose(
            single_linkage(y, "single", metric, ordered), expected, rtol=1e-9)


def test_points_and_both_forms_of_their_matrix_agree():
    tree = mst.point_tree(np.asfortranarray(POINTS), min_samples=4)
    for matrix in (pdist(POINTS), squareform(pdist(POINTS))):
        other = mst.matrix_tree(matrix, min_samples=4)
        np.testing.assert_allclose(np.sort(other.weights),
                                   np.sort(tree.weights))
        assert (mst.hdbscan(matrix, 4, metric="precomputed")
                == mst.hdbscan(POINTS, 4)).all()
    assert (mst.hdbscan(tree, 4) == mst.hdbscan(POINTS, 4)).all()
    assert mst.verify_point_tree(POINTS, tree.sources, tree.targets,
                                 min_samples=4)
    assert not mst.verify_matrix_tree(pdist(POINTS), range(59), range(1, 60))


@pytest.mark.parametrize("dtype", [np.float32, np.float64, np.int32])
def test_numpy_copies_no_contiguous_points(dtype):
    points = np.zeros((50, 20000), dtype)
    tracemalloc.start()
    mst.point_tree(points)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < points.nbytes / 10


def test_another_thread_runs_meanwhile_and_can_interrupt():
    points = np.random.default_rng(1).random((400000, 40), np.float32)
    timer = threading.Timer(0.3, signal.raise_signal, [signal.SIGINT])
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        timer.start()
        mst.point_tree(points, threads=2)
    signal.signal(signal.SIGINT, handler)


def test_reads_each_kind_of_file():
    Path("g.gml").write_text(
        'graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]')
    assert mst.read("g.gml", directed=True).sources.tolist() == [0, 1]
    Path("m.csv").write_text(",a,b\na,0,4\nb,4,0\n")
    assert mst.read(Path("m.csv")).entries[0, 1] == 4
    assert mst.read_graph("m.csv", format="matrix").weights.dtype == np.int64
    Path("p.csv").write_text("name,lat,lon\nUlm,48.4,10\nRom,41.9,12.5\n")
    assert mst.read("p.csv")[1:] == (["Ulm", "Rom"], "great-circle")
    Path("e.txt").write_text("a b -1\nb c 2\n")
    with pytest.warns(mst.ReadNote, match="dropped 1 edge"):
        assert mst.read_graph("e.txt", missing=-1).num_edges == 1
    with pytest.raises(FileNotFoundError):
        mst.read("absent")


def test_says_how_a_file_is_read():
    Path("st.tsv").write_text(
        "ST\ta\tb\tc\n1\t1\tLNF\t1\n2\tINF-1\t4\t2\n3\t2\t4\t9\n")
    reading = mst.describe("st.tsv")
    assert (reading.kind, reading.rule) == ("points", "allele profiles")
    assert reading.guesses[0].flags == ["--metric=hamming"]
    with pytest.raises(ValueError, match="--metric=hamming"):
        mst.read("st.tsv", strict=True)
    points = mst.read("st.tsv", strict=True, metric="hamming", missing=[9, 0])
    tree = mst.point_tree(points.coordinates, points.metric, missing=np.nan)
    assert tree.weights.tolist() == [1, 1]


def test_a_graph_is_read_where_points_could_be():
    Path("forest.txt").write_text("250.1 250.2 0.5\n401.9 402.1 0.25\n")
    with pytest.warns(mst.ReadNote, match="--format=points"):
        assert mst.read_graph("forest.txt").num_edges == 2

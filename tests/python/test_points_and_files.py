"""Points, matrices and files."""

import signal
import subprocess
import threading
import tracemalloc
from pathlib import Path

import numpy as np
import pytest
from scipy.spatial.distance import pdist, squareform

import mst_toolkit as mst

POINTS = np.random.default_rng(1).normal(size=(60, 3))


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


@pytest.mark.parametrize("dtype", [np.float32, np.float64, np.longdouble])
def test_either_triangle_may_hold_the_matrix(dtype):
    matrix = squareform(pdist(POINTS)).astype(dtype)
    expected = mst.matrix_tree(matrix).weights.tolist()
    assert mst.matrix_tree(np.triu(matrix)).weights.tolist() == expected
    with pytest.warns(mst.InputWarning, match="the lower was read"):
        assert mst.matrix_tree(np.tril(matrix)).weights.tolist() == expected
    with pytest.warns(mst.InputWarning):
        assert not mst.verify_matrix_tree(np.tril(matrix), [0] * 59,
                                          range(1, 60))


@pytest.mark.parametrize("maximum", [False, True])
def test_an_asymmetric_matrix_is_read_as_the_command_reads_it(maximum):
    matrix = np.random.default_rng(1).integers(1, 999, (9, 9))
    np.fill_diagonal(matrix, 0)
    np.savetxt("m.txt", matrix, "%d")
    command = subprocess.run(
        ["mst", "solve", "m.txt", "--output=tree.txt"] + ["--max"] * maximum,
        capture_output=True, text=True, check=True)
    with pytest.warns(mst.InputWarning) as caught:
        tree = mst.matrix_tree(matrix, maximum=maximum)
    assert str(caught[0].message) in command.stderr
    assert tree.total_weight() == np.loadtxt("tree.txt")[:, 2].sum()
    upper = mst.matrix_tree(matrix, maximum=maximum, triangles="upper")
    assert (upper.weights == matrix[upper.sources, upper.targets]).all()


@pytest.mark.parametrize("dtype", [np.float16, np.float32, np.longdouble, int])
def test_the_missing_value_is_rounded_as_the_entries_were(dtype):
    matrix = np.array([4, -9999, 2], dtype)
    assert mst.matrix_tree(matrix, missing=-9999).weights.tolist() == [4, 2]
    profiles = np.array([[1, -9999], [1, 2]], dtype)
    assert mst.point_tree(profiles, "hamming", missing=-9999).weights == [0]


def test_a_float_names_the_longdouble_that_is_written_like_it():
    matrix = np.array(["-999.9", "1.1", "2"], np.longdouble)
    assert (mst.matrix_tree(matrix, missing=-999.9).weights > 0).all()


@pytest.mark.filterwarnings("error")
def test_rounding_is_no_asymmetry():
    distances = abs(1 - np.corrcoef(np.vstack([POINTS, 1.1 * POINTS])))
    assert (distances != distances.T).any()
    assert mst.matrix_tree(distances).num_edges == 119


def test_longdoubles_and_large_integers_are_not_rounded():
    above = np.nextafter(np.longdouble(1), 2)
    matrix = np.array([above, 1, -above, 7, np.inf, 7], np.longdouble)
    tree = mst.matrix_tree(matrix, missing=7)
    assert tree.weights.tolist() == [above, 1, -above]
    assert not mst.verify_matrix_tree([above, 1, 1], [0, 0], [1, 2])
    assert mst.point_tree([[above], [1]], "hamming").weights == [1]
    path = mst.Graph(5, range(4), range(1, 5), [1, 2**60, 2**60 + 1, 1])
    assert mst.hdbscan(path, 2).tolist() == [0, 0, 0, 1, 1]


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

"""Frozen: the Python package of release 1.1.0. Never edit this file to pass.

That release wrote the two pickles, with NumPy 1.24 and 2.4.
"""

import inspect
import operator
import pickle
from pathlib import Path

import numpy as np
import pytest

import mst_toolkit as mst
import mst_toolkit.scipy

HERE = Path(__file__).resolve().parent
RING = mst.Graph(3, [0, 1, 0], [1, 2, 2], [2.5, 1, 4])


@pytest.mark.parametrize(
    "line", (HERE / "interface.txt").read_text().splitlines())
def test_each_name_takes_the_arguments_that_it_took(line):
    name, _, parameters = line.partition("(")
    found = operator.attrgetter(name)(mst)
    if not parameters:
        return
    then = inspect.signature(eval(f"lambda {parameters[:-1]}: 0")).parameters
    now = inspect.signature(found).parameters
    for place, old in enumerate(then.values()):
        new = now[old.name]
        assert new.kind == old.kind
        assert old.kind != old.POSITIONAL_OR_KEYWORD or (
            list(now).index(old.name) == place)
        # None may stand for the old default, which the next tests rely on.
        assert old.default is old.empty or new.default in (old.default, None)
    for new in now.values():
        assert new.name in then or new.default is not new.empty


@pytest.mark.parametrize("major", [1, 2])
def test_its_pickles_open(major):
    if major > int(np.__version__.split(".")[0]):
        pytest.skip("NumPy 1 cannot open the arrays of NumPy 2")
    stored = pickle.loads((HERE / f"numpy{major}.pickle").read_bytes())
    for kind in ("int32", "int64", "uint64", "float32", "float64"):
        graph = stored[kind]
        assert graph.labels == ["Ulm", 7, ("a", 1)]
        assert graph.sources.tolist() + graph.targets.tolist() == [
            0, 1, 0, 1, 2, 2]
        assert (graph.weights.tolist(), graph.weights.dtype) == (
            [5, 1, 4], kind)
        assert mst.minimum_spanning_forest(graph).tolist() == [1, 2]
    assert (stored["plain"].num_vertices, stored["plain"].labels) == (2, None)
    assert stored["verdict"].witness[:3] == ("better_edge", 2, 0)


def test_forests():
    for algorithm in ("auto", "filter-kruskal", "boruvka", "kkt"):
        assert mst.minimum_spanning_forest(
            RING, algorithm=algorithm, seed=1).tolist() == [0, 1]
    assert mst.maximum_spanning_forest(RING, forbidden=[0]).tolist() == [1, 2]
    assert mst.verify(RING, [0, 2], maximum=True).accepted
    assert mst.sensitivity(RING).second_best == (0, 2)
    assert len(list(mst.best_forests(RING))) == 3
    assert mst.minimum_arborescence(RING, 0).tolist() == [0, 1]
    assert mst.maximum_arborescence(RING, 0).tolist() == [0, 2]
    assert mst.arborescence(RING, 1).unreached.tolist() == [0]
    assert mst.clusters(RING, 2).tolist() == [0, 1, 1]
    assert mst.linkage(RING)[:, 2].tolist() == [1, 2.5]


def test_oracles():
    for kind in ("default", "cartesian", "layered", "komlos", "long-path",
                 "bitmask"):
        assert mst.PathOracle(RING, [0, 1], kind=kind).query(0, 2) == 0
    assert mst.PathOracle(RING, [0, 1], "min").query(0, 2) == 1


def test_changing_forests():
    growing = mst.IncrementalForest(2)
    assert [growing.insert(0, 1, w) for w in (5, 3)] == [None, 0]
    changing = mst.DynamicForest.from_graph(RING)
    assert changing.erase(1) == mst.Change(id=1, entered=2, left=1)
    assert changing.worst_edge(1, 2) == mst.Edge(2, 0, 2, 4)


def test_points_and_matrices():
    x = [[0], [1], [2], [50], [51], [52], [200]]
    assert mst.point_tree(x, "manhattan").total_weight() == 200
    assert mst.hdbscan(x, 3).tolist() == [0, 0, 0, 1, 1, 1, -1]
    upper = [[0, 4, 9], [0, 0, 2], [0, 0, 0]]
    assert mst.matrix_tree(upper).weights.tolist() == [4, 2]
    assert mst.verify_matrix_tree(upper, [0, 1], [1, 2])
    assert mst_toolkit.scipy.minimum_spanning_tree(upper).sum() == 6
    assert mst_toolkit.scipy.single_linkage([4, 9, 2])[1, 2] == 4


def test_other_graphs(tmp_path):
    networkx = pytest.importorskip("networkx")
    assert mst.Graph.from_networkx(networkx.path_graph(3)).total_weight() == 2
    (tmp_path / "g.csv").write_text("from,to,cost\nUlm,Rom,9\n")
    assert mst.read_graph(tmp_path / "g.csv").labels == ["Ulm", "Rom"]

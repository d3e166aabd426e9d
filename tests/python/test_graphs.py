"""Graphs and their forests, beside networkx."""

import gc
import itertools
import pickle

import networkx as nx
import numpy as np
import pytest

import mst_toolkit as mst

NUMBERS = [np.dtype(code) for code in "?bBhHiIqQefdg"] + [np.dtype(">f8")]


def to_networkx(graph, ids=None, kind=nx.MultiGraph):
    other = kind()
    other.add_nodes_from(range(graph.num_vertices))
    for i in range(graph.num_edges) if ids is None else ids:
        other.add_edge(int(graph.sources[i]), int(graph.targets[i]),
                       weight=int(graph.weights[i]), id=int(i))
    return other


@pytest.mark.parametrize("algorithm",
                         ["auto", "filter-kruskal", "boruvka", "kkt"])
def test_forests_weigh_as_those_of_networkx(graph, algorithm):
    other = to_networkx(graph)
    light = mst.minimum_spanning_forest(graph, algorithm=algorithm, threads=2)
    heavy = mst.maximum_spanning_forest(graph, algorithm=algorithm, seed=1)
    assert (graph.total_weight(light), graph.total_weight(heavy)) == (
        nx.minimum_spanning_tree(other).size("weight"),
        nx.maximum_spanning_tree(other).size("weight"))
    assert mst.verify(graph, light[::-1])
    assert mst.verify(graph, heavy, maximum=True).witness is None
    assert mst.verify(graph, light[1:]).witness.kind == "not_spanning"


@pytest.mark.parametrize("dtype", NUMBERS)
def test_takes_any_type_and_stride(dtype):
    weights = np.array([0, 9, 1, 9, 0], dtype)[::-2]
    ends = np.array([[0, 1], [1, 2], [0, 2]],
                    dtype if dtype.kind in "iu" else ">i2")
    graph = mst.Graph(3, ends[:, 0], ends[:, 1], weights)
    assert mst.minimum_spanning_forest(graph).tolist() == [0, 2]
    assert mst.minimum_arborescence(graph, 0).tolist() == [0, 2]
    assert graph.weights.tolist() == weights.tolist()


@pytest.mark.parametrize("weights", [[2**63 - 1, 2**63 - 2],
                                     [2**64 - 1, 2**64 - 2],
                                     [2**63, 2**63 - 1],
                                     [1 - 2**63, -2**63]])
def test_64_bit_weights_stay_exact(weights):
    graph = mst.Graph(2, [0, 0], [1, 1], weights)
    assert mst.minimum_spanning_forest(graph).tolist() == [1]
    assert mst.minimum_arborescence(graph).tolist() == [1]
    assert graph.total_weight() == sum(weights)
    assert mst.clusters(graph, threshold=weights[1]).tolist() == [0, 0]
    forest = mst.IncrementalForest(2)
    assert [forest.insert(0, 1, weight) for weight in weights] == [None, 0]
    assert forest.worst_edge(0, 1).weight == weights[1]


@pytest.mark.parametrize("weights", [
    [np.uint64(2**60 + 1), 2**60], range(2**63, 2**63 - 2, -1),
    np.array([2**60 + 1, 2**60], object)])
def test_integers_of_mixed_types_stay_exact(weights):
    graph = mst.Graph(2, [np.uint64(0), 0], [1, 1], weights)
    assert graph.weights.tolist() == [int(weight) for weight in weights]


def test_columns_outlive_their_graph_and_cannot_change_it():
    targets = mst.Graph(9, [0], [8], [1]).targets
    gc.collect()
    assert targets.tolist() == [8]
    with pytest.raises(ValueError):
        targets.setflags(write=True)


def test_a_graph_of_networkx_converts_and_pickles():
    other = nx.MultiGraph([("a", "b", {"km": 3}), ("a", "b"), ("b", (1, 2))])
    graph = pickle.loads(pickle.dumps(mst.Graph.from_networkx(other, "km", 2)))
    assert graph.labels == ["a", "b", (1, 2)]
    assert graph.weights.tolist() == [3, 2, 2]


@pytest.mark.parametrize("kind", ["default", "cartesian", "layered", "komlos",
                                  "long-path", "bitmask", "offline"])
def test_oracles_answer_as_a_walk_does(graph, kind):
    ids = mst.minimum_spanning_forest(graph)
    tree = to_networkx(graph, ids, nx.Graph)
    vertices = np.arange(graph.num_vertices)
    for op, sign in (("max", 1), ("min", -1)):
        oracle = mst.PathOracle(graph, ids, op, kind=kind)
        expected = np.full((len(vertices),) * 2, -1)
        for u, paths in nx.all_pairs_shortest_path(tree):
            for v, path in paths.items():
                edges = [tree.edges[ends] for ends in itertools.pairwise(path)]
                expected[u, v] = max(
                    ((sign * edge["weight"], edge["id"]) for edge in edges),
                    default=(0, -1))[1]
        assert (oracle.query(vertices[:, None], vertices) == expected).all()


def test_sensitivity_agrees_with_solving_again(graph):
    found = mst.sensitivity(graph)
    ids = set(np.flatnonzero(found.in_forest))
    for i in ids:
        other = set(mst.minimum_spanning_forest(graph, forbidden=[i]))
        assert (other - ids or {-1}) == {found.replacement[i]}


def test_forests_come_in_the_order_of_networkx():
    other = nx.complete_graph(5)
    for i, edge in enumerate(other.edges):
        other.edges[edge]["weight"] = i * i % 7
    graph = mst.Graph.from_networkx(other)
    totals = [tree.size("weight") for tree in nx.SpanningTreeIterator(other)]
    assert list(map(graph.total_weight, mst.best_forests(graph))) == totals
    optimal = list(mst.best_forests(graph, only_optimal=True))
    assert len(optimal) == totals.count(totals[0])


def test_changing_forests_follow_the_solver(graph):
    growing = mst.IncrementalForest(1)
    growing.grow_to(graph.num_vertices)
    growing.insert_batch(graph.sources, graph.targets, graph.weights)
    assert (growing.forest() == mst.minimum_spanning_forest(graph)).all()
    tree, ids = growing.snapshot()
    assert tree.weights.tolist() == graph.weights[ids].tolist()

    changing = mst.DynamicForest.from_graph(graph, maximum=True)
    weights = graph.weights.astype(float)
    for i in range(0, graph.num_edges - 1, 2):
        changing.erase(i)
        weights[i + 1] = i % 5 + 0.5
        changing.set_weight(i + 1, weights[i + 1])
        now = mst.Graph(30, graph.sources, graph.targets, weights)
        expected = mst.maximum_spanning_forest(now,
                                               forbidden=range(0, i + 1, 2))
        assert changing.forest().tolist() == expected.tolist()
        assert changing.find(i) is None


@pytest.mark.parametrize("maximum", [False, True])
def test_maximum_says_what_the_older_spellings_do(graph, maximum):
    named = (mst.minimum_spanning_forest, mst.maximum_spanning_forest)[maximum]
    ids = mst.spanning_forest(graph, maximum=maximum)
    assert ids.tolist() == named(graph).tolist()
    by_op = mst.PathOracle(graph, ids, ("max", "min")[maximum])
    assert (mst.PathOracle(graph, ids, maximum=maximum).query(0, range(30))
            == by_op.query(0, range(30))).all()


def test_a_weight_that_no_edge_has_is_noticed():
    roads = nx.Graph([(0, 1, {"length": 4}), (1, 2, {})])
    with pytest.raises(ValueError, match="'lenght'; they have 'length'"):
        mst.Graph.from_networkx(roads, weight="lenght")
    with pytest.warns(mst.InputWarning, match="they have 'length'"):
        assert mst.Graph.from_networkx(roads).total_weight() == 2
    assert mst.Graph.from_networkx(roads, "length").total_weight() == 5
    assert mst.Graph.from_networkx(roads, "toll", 3).total_weight() == 6
    assert mst.Graph.from_networkx(roads, None).total_weight() == 2

"""The backend gives exactly what networkx does, or declines."""

import os
import random
import re
import subprocess
import sys
from fractions import Fraction

import numpy as np
import pytest

nx = pytest.importorskip("networkx", minversion="3.4")

WEIGHTS = {
    "ties": lambda r: r.randrange(4),
    "mixed": lambda r: r.choice([1, 1.0, 2.5, True, -np.inf, np.float64(2)]),
    "huge": lambda r: 2**63 + r.randrange(9),
    "float32": lambda r: np.float32(r.randrange(9) / 7),
    "nan": lambda r: r.choice([float("nan"), 1.0, 2.0])}


class Roads(nx.Graph):
    pass


def random_graph(kind, weigh, seed):
    r = random.Random(seed)
    nodes = r.sample([*range(9), *"abcdefg", (0, 1)], 17)
    graph = kind(name="sample")
    graph.add_nodes_from((node, {"colour": r.random()}) for node in nodes)
    for i in range(8 * seed):
        graph.add_edge(r.choice(nodes), r.choice(nodes), km=weigh(r), road=i)
    return graph


def contents(graph):
    return (type(graph), graph.graph, list(graph.nodes(data=True)),
            [(u, list(graph[u].items())) for u in graph])


@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiGraph, Roads])
@pytest.mark.parametrize("weights", WEIGHTS)
@pytest.mark.parametrize("objective", ["minimum", "maximum"])
def test_gives_networkxs_result_in_its_order(kind, weights, objective):
    edges = getattr(nx, f"{objective}_spanning_edges")
    tree = getattr(nx, f"{objective}_spanning_tree")
    for seed in range(8):
        graph = random_graph(kind, WEIGHTS[weights], seed)
        if seed % 4 == 3:
            graph = nx.restricted_view(graph, [0], list(graph.edges)[::2])
        options = {"weight": "km" if seed != 5 else "none", "ignore_nan": True}
        assert (contents(tree(graph, **options, backend="mst_toolkit"))
                == contents(tree(graph, **options)))
        options.update(keys=seed % 2 == 0, data=seed % 3 == 0)
        assert (list(edges(graph, **options, backend="mst_toolkit"))
                == list(edges(graph, **options)))


@pytest.mark.filterwarnings("error")
def test_sees_each_change_and_shares_no_attributes():
    graph = nx.cycle_graph(3)
    for heavy in graph.edges:
        nx.set_edge_attributes(graph, 1, "weight")
        graph.edges[heavy]["weight"] = 9
        tree = nx.minimum_spanning_tree(graph, backend="mst_toolkit")
        assert not tree.has_edge(*heavy)
        assert all(tree.edges[e] is not graph.edges[e] for e in tree.edges)


@pytest.mark.parametrize("weight, algorithm", [
    (Fraction(1, 3), "kruskal"), (2**70, "kruskal"), (1, "prim")])
def test_declines_and_leaves_it_to_networkx(weight, algorithm):
    graph = nx.Graph([(0, 1, {"weight": weight})])
    with pytest.raises(NotImplementedError):
        nx.minimum_spanning_tree(graph, "weight", algorithm,
                                 backend="mst_toolkit")
    with nx.config.backend_priority(algos=["mst_toolkit"]):
        assert len(list(nx.minimum_spanning_edges(graph, algorithm))) == 1


def test_the_priority_setting_sends_calls_here(monkeypatch):
    monkeypatch.setitem(nx.algorithms.tree.mst.ALGORITHMS, "kruskal", None)
    with nx.config.backend_priority(algos=["mst_toolkit"],
                                    generators=["mst_toolkit"]):
        assert nx.minimum_spanning_tree(nx.cycle_graph(4)).size() == 3


@pytest.mark.parametrize("kind", [nx.DiGraph, nx.MultiDiGraph])
@pytest.mark.parametrize("name", ["minimum_branching", "maximum_branching"])
def test_a_branching_weighs_what_networkxs_does(kind, name):
    for seed in range(8):
        graph = random_graph(kind, lambda r: r.randrange(-4, 5), seed)
        graph.remove_edges_from(list(nx.selfloop_edges(graph)))
        ours = getattr(nx, name)(graph, "km", preserve_attrs=True,
                                 backend="mst_toolkit")
        assert nx.is_branching(ours) and list(ours) == list(graph)
        assert ours.size("km") == getattr(nx, name)(graph, "km").size("km")
        arcs = list(graph.edges(data=True))
        assert all(arc in arcs for arc in ours.edges(data=True))


def test_an_arborescence_must_span():
    with pytest.raises(nx.NetworkXException, match="No maximum spanning"):
        nx.maximum_spanning_arborescence(nx.DiGraph([(0, 1), (2, 1)]),
                                         backend="mst_toolkit")


def expect_to_pass(*arguments, **environment):
    run = subprocess.run(
        [sys.executable, "-B", *arguments, "-q", "-pno:cacheprovider"],
        env={**os.environ, **environment}, capture_output=True, text=True)
    assert run.returncode == 0, run.stdout
    assert re.search(r"\d\d passed", run.stdout)
    assert "xfailed" not in run.stdout


def test_passes_networkxs_own_tests_of_spanning_trees():
    pytest.importorskip("scipy", minversion="1.11")  # Their harness needs it.
    expect_to_pass(
        "-m", "pytest", "--pyargs", "networkx.algorithms.tree.tests.test_mst",
        # The test that is left out asks for Prim's algorithm.
        "-k", "(Kruskal or unknown_algorithm) and not weights_MultiGraph",
        NETWORKX_TEST_BACKEND="mst_toolkit")


# NETWORKX_TEST_BACKEND would also demand networkx's own choice among optimal
# trees. Naming the backend in each call leaves the tests' own assertions.
NAME_THE_BACKEND = """
import functools, sys, networkx as nx, pytest
for name in ("minimum_branching", "maximum_branching", "minimal_branching",
             "minimum_spanning_arborescence", "maximum_spanning_arborescence"):
    ours = functools.partial(getattr(nx.tree.branchings, name),
                             backend="mst_toolkit")
    for module in (nx, nx.tree.branchings):
        setattr(module, name, ours)
sys.exit(pytest.main(sys.argv[1:]))
"""


def test_passes_networkxs_own_tests_of_branchings():
    expect_to_pass("-c", NAME_THE_BACKEND, "--pyargs",
                   "networkx.algorithms.tree.tests.test_branchings")

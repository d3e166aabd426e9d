"""The networkx backend "mst_toolkit".

networkx loads this module through an entry point, and calls the functions that
have the names of its own. Those of this file give exactly networkx's result,
also in its ties and its order, or else decline with NotImplementedError.

>>> import networkx as nx
>>> graph = nx.Graph([(0, 1, {"km": 4}), (1, 2, {"km": 1}), (0, 2, {"km": 2})])
>>> list(nx.minimum_spanning_tree(graph, "km", backend="mst_toolkit").edges)
[(0, 2), (1, 2)]
"""

import contextlib
import gc
from collections.abc import Iterator
from typing import Any

import networkx as nx
import numpy as np

from ._forests import spanning_forest
from ._graph import Graph
from ._networkx_directed import (  # noqa: F401
    maximum_branching, maximum_spanning_arborescence, minimal_branching,
    minimum_branching, minimum_spanning_arborescence)
from ._networkx_edges import EdgeList, forget_conversion

_Edge = tuple[Any, ...]


def convert_from_nx(graph: Any, **options: Any) -> Any:
    """Each call reads the graph afresh, so no copy can go stale."""
    return graph


def convert_to_nx(result: Any, **options: Any) -> Any:
    return result


def minimum_spanning_edges(G: Any, algorithm: str = "kruskal",
                           weight: Any = "weight", keys: bool = True,
                           data: bool = True,
                           ignore_nan: bool = False) -> Iterator[_Edge]:
    return _spanning_edges(G, False, algorithm, weight, keys, data, ignore_nan)


def maximum_spanning_edges(G: Any, algorithm: str = "kruskal",
                           weight: Any = "weight", keys: bool = True,
                           data: bool = True,
                           ignore_nan: bool = False) -> Iterator[_Edge]:
    return _spanning_edges(G, True, algorithm, weight, keys, data, ignore_nan)


def minimum_spanning_tree(G: Any, weight: Any = "weight",
                          algorithm: str = "kruskal",
                          ignore_nan: bool = False) -> Any:
    return _subgraph(
        G, minimum_spanning_edges(G, algorithm, weight, ignore_nan=ignore_nan))


def maximum_spanning_tree(G: Any, weight: Any = "weight",
                          algorithm: str = "kruskal",
                          ignore_nan: bool = False) -> Any:
    return _subgraph(
        G, maximum_spanning_edges(G, algorithm, weight, ignore_nan=ignore_nan))


def _spanning_edges(graph: Any, maximum: bool, algorithm: str, weight: Any,
                    keys: bool, data: bool,
                    ignore_nan: bool) -> Iterator[_Edge]:
    forget_conversion(graph)
    if graph.is_directed():
        raise nx.NetworkXNotImplemented("not implemented for directed type")
    if algorithm not in nx.algorithms.tree.mst.ALGORITHMS:
        raise ValueError(
            f"{algorithm} is not a valid choice for an algorithm.")
    if algorithm != "kruskal":
        raise NotImplementedError(
            f"{algorithm} breaks ties in an order that only networkx has")
    edges = EdgeList(graph)
    weights = edges.weights(weight, default=1)
    is_nan = np.isnan(weights)
    if is_nan.any() and not ignore_nan:
        first = next(edges.select(np.flatnonzero(is_nan)[:1], True, True))
        return _failing(f"NaN found as an edge weight. Edge {first}")
    kept = np.flatnonzero(~is_nan)
    numbered = Graph(len(graph), edges.sources[kept], edges.targets[kept],
                     weights[kept])
    ids = kept[spanning_forest(numbered, maximum=maximum)]
    # Kruskal's order: the best edge first, and of equal ones the earliest.
    step = -1 if maximum else 1
    order = np.argsort(weights[ids][::step], kind="stable")
    return edges.select(ids[::step][order][::step], keys, data)


def _failing(message: str) -> Iterator[_Edge]:
    """networkx raises only once its edges are asked for."""
    yield from ()
    raise ValueError(message)


@contextlib.contextmanager
def _no_garbage_collection() -> Iterator[None]:
    """New dicts would trigger passes over the whole graph, and free nothing.
    """
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _subgraph(graph: Any, edges: Iterator[_Edge]) -> Any:
    """All the nodes of `graph` and `edges`, with copies of all attributes."""
    result = graph.__class__()
    result.graph.update(graph.graph)
    with _no_garbage_collection():
        if type(graph) is nx.Graph:
            _fill_plain_graph(result, graph, edges)
        else:
            result.add_nodes_from(graph.nodes.items())
            result.add_edges_from(edges)
    return result


def _fill_plain_graph(result: Any, graph: Any, edges: Iterator[_Edge]) -> None:
    """What add_nodes_from and add_edges_from do, without their checks."""
    result._node = {node: dict(data) for node, data in graph._node.items()}
    neighbours: dict[Any, Any] = {node: {} for node in result._node}
    result._adj = neighbours
    for u, v, data in edges:
        neighbours[u][v] = neighbours[v][u] = dict(data)

"""networkx's branchings and arborescences, for the backend.

Each result is optimal, and has the attributes that networkx would give it. Of
several optimal ones it may be another than networkx's. No input is changed.

>>> import networkx as nx
>>> graph = nx.DiGraph([(0, 1, {"weight": 5}), (1, 2, {"weight": -2})])
>>> list(nx.maximum_branching(graph, backend="mst_toolkit").edges)
[(0, 1)]
"""

from collections.abc import Callable
from functools import partial
from typing import Any

import networkx as nx

from . import _directed
from ._arguments import Ids
from ._graph import Graph
from ._networkx_edges import EdgeList, forget_conversion


def minimum_branching(
        G: Any, attr: Any = "weight", default: Any = 1,
        preserve_attrs: bool = False, partition: Any = None) -> Any:
    return _solve(_directed.minimum_branching,
                  G, attr, default, preserve_attrs, partition)


def maximum_branching(
        G: Any, attr: Any = "weight", default: Any = 1,
        preserve_attrs: bool = False, partition: Any = None) -> Any:
    return _solve(_directed.maximum_branching,
                  G, attr, default, preserve_attrs, partition)


def minimal_branching(
        G: Any, attr: Any = "weight", default: Any = 1,
        preserve_attrs: bool = False, partition: Any = None) -> Any:
    return _solve(_directed.minimum_arborescence,
                  G, attr, default, preserve_attrs, partition)


def minimum_spanning_arborescence(
        G: Any, attr: Any = "weight", default: Any = 1,
        preserve_attrs: bool = False, partition: Any = None) -> Any:
    return _spanning("minimum", minimal_branching(
        G, attr, default, preserve_attrs, partition))


def maximum_spanning_arborescence(
        G: Any, attr: Any = "weight", default: Any = 1,
        preserve_attrs: bool = False, partition: Any = None) -> Any:
    return _spanning("maximum", _solve(
        _directed.maximum_arborescence,
        G, attr, default, preserve_attrs, partition))


def _spanning(objective: str, branching: Any) -> Any:
    if not branching.is_directed():
        raise nx.NetworkXNotImplemented("not implemented for undirected type")
    if not branching:
        raise nx.NetworkXPointlessConcept("G has no nodes.")
    if branching.number_of_edges() < len(branching) - 1:
        raise nx.NetworkXException(
            f"No {objective} spanning arborescence in G.")
    return branching


def _marked(edges: EdgeList, partition: Any, mark: Any) -> list[int]:
    return [] if partition is None else [
        i for i, data in enumerate(edges.data) if data.get(partition) == mark]


def _solve(solver: Callable[..., Ids], graph: Any, attr: Any, default: Any,
           preserve_attrs: bool, partition: Any) -> Any:
    forget_conversion(graph)
    edges = EdgeList(graph)
    marked = partial(_marked, edges, partition)
    try:
        ids = solver(Graph(len(graph), edges.sources, edges.targets,
                           edges.weights(attr, default)),
                     required=marked(nx.EdgePartition.INCLUDED),
                     forbidden=marked(nx.EdgePartition.EXCLUDED))
    except ValueError as error:  # A NaN, or included arcs that no tree has.
        raise NotImplementedError(str(error)) from None
    result = graph.__class__()
    result.add_nodes_from(graph)
    result.add_edges_from(
        (u, v, {attr: data.get(attr, default),
                **(data if preserve_attrs else {})})
        for u, v, data in edges.select(ids, keys=False, data=True))
    return result

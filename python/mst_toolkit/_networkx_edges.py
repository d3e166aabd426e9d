"""The edges of a networkx graph as arrays.

For speed, map, chain and compress walk the graph's dicts in place of loops.

>>> import networkx as nx
>>> EdgeList(nx.path_graph("abc")).targets.tolist()
[1, 2]
"""

from collections.abc import Iterable, Iterator
from itertools import chain, compress, count
from operator import methodcaller
from typing import Any

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from ._arguments import Ids, numeric_array

_PLAIN_CLASSES = (nx.Graph, nx.MultiGraph, nx.DiGraph, nx.MultiDiGraph)


def _integers(values: Iterable[int]) -> Ids:
    return np.fromiter(values, np.int64)


def _as_dicts(mappings: Iterable[Any]) -> list[Any]:
    """A view's len may count more items than the view shows."""
    listed = list(mappings)
    if set(map(type, listed)) <= {dict}:
        return listed
    return [dict(mapping.items()) for mapping in listed]


def _all_values(mappings: Iterable[Any]) -> Iterator[Any]:
    return chain.from_iterable(map(dict.values, mappings))


def forget_conversion(graph: Any) -> None:
    """networkx keeps what convert_from_nx gave, and would warn of its age."""
    cache = getattr(graph, "__networkx_cache__", None) or {}
    cache.get("backends", {}).pop("mst_toolkit", None)


class EdgeList:
    """In the order of `graph.edges`, with the nodes numbered from 0."""

    def __init__(self, graph: Any) -> None:
        if all(type(graph).edges is not kind.edges for kind in _PLAIN_CLASSES):
            raise NotImplementedError("the graph lists its edges its own way")
        self.nodes = list(graph._adj)
        number_of = dict(zip(self.nodes, count())).__getitem__
        neighbours = _as_dicts(graph._adj.values())
        sources = np.repeat(np.arange(len(neighbours)),
                            _integers(map(len, neighbours)))
        targets = _integers(map(number_of, chain.from_iterable(neighbours)))
        # An undirected edge is listed from the earlier of its two ends.
        is_listed = (sources <= targets) | graph.is_directed()
        self.sources, self.targets = sources[is_listed], targets[is_listed]
        self.data = list(compress(_all_values(neighbours), is_listed.tolist()))
        self.keys: list[Any] | None = None
        if graph.is_multigraph():
            self.data = _as_dicts(self.data)
            parallel = _integers(map(len, self.data))
            self.sources = np.repeat(self.sources, parallel)
            self.targets = np.repeat(self.targets, parallel)
            self.keys = list(chain.from_iterable(self.data))
            self.data = list(_all_values(self.data))

    def weights(self, name: Any, default: Any) -> NDArray[Any]:
        """Declines those that no array compares as Python does."""
        values = list(map(methodcaller("get", name, default), self.data))
        kinds = set(map(type, values))
        if kinds <= {float, np.float64}:
            return np.fromiter(values, np.float64, len(values))
        is_one_type = len(kinds) == 1 and isinstance(values[0], np.number)
        if not (is_one_type or kinds <= {bool, int, float, np.float64,
                                         np.int32, np.int64}):
            raise NotImplementedError("the weights are no plain numbers")
        try:
            return numeric_array("weights", values)
        except (TypeError, ValueError) as error:
            raise NotImplementedError(str(error)) from None

    def select(self, ids: Ids, keys: bool,
               data: bool) -> Iterator[tuple[Any, ...]]:
        """The edges `ids`, as `graph.edges` would give them."""
        columns = [(self.nodes, self.sources[ids]),
                   (self.nodes, self.targets[ids])]
        if keys and self.keys is not None:
            columns.append((self.keys, ids))
        if data:
            columns.append((self.data, ids))
        return zip(*(map(items.__getitem__, places.tolist())
                     for items, places in columns))

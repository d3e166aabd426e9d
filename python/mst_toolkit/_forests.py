"""Spanning forests, and forests in order."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arguments import Ids, choice, constraints, integer, thread_count
from ._directed import Arborescence  # noqa: F401 (stored pickles look here)
from ._graph import Graph, core_of, summable_core_of

_ALGORITHMS: dict[str, _core.Algorithm | None] = {
    **_core.Algorithm.__members__, "kkt": None}


def spanning_forest(graph: Graph, *, maximum: bool = False,
                    algorithm: str = "auto", seed: int | None = None,
                    threads: int = 1, required: ArrayLike = (),
                    forbidden: ArrayLike = ()) -> Ids:
    """The ascending ids of the best forest that spans each component.

    `algorithm` is "auto", "filter-kruskal", "boruvka", or "kkt" for Karger,
    Klein and Tarjan's, which draws a `seed` unless it is given one. All give
    the same ids. The forest has the edges `required`, and lacks the edges
    `forbidden`.

    >>> graph = Graph(3, [0, 1, 0], [1, 2, 2], [2.5, 1, 4])
    >>> spanning_forest(graph, maximum=True).tolist()
    [0, 2]
    >>> spanning_forest(graph, required=[2]).tolist()
    [1, 2]
    """
    maximum = bool(maximum)
    core = core_of(graph)
    kept = constraints(required, forbidden)
    given = None if seed is None else integer("seed", seed, 2**64 - 1)
    chosen = choice("algorithm", algorithm, _ALGORITHMS)
    if chosen is not None:
        return _core.solve(core, maximum, chosen, kept, thread_count(threads))
    if np.size(required) or np.size(forbidden):
        raise ValueError("required and forbidden take every algorithm but kkt")
    return _core.solve_by_kkt(core, maximum, given, thread_count(threads))


def minimum_spanning_forest(graph: Graph, *, algorithm: str = "auto",
                            seed: int | None = None, threads: int = 1,
                            required: ArrayLike = (),
                            forbidden: ArrayLike = ()) -> Ids:
    """spanning_forest, with maximum=False.

    >>> minimum_spanning_forest(Graph(2, [0, 0], [1, 1], [3, 8])).tolist()
    [0]
    """
    return spanning_forest(graph, algorithm=algorithm, seed=seed,
                           threads=threads, required=required,
                           forbidden=forbidden)


def maximum_spanning_forest(graph: Graph, *, algorithm: str = "auto",
                            seed: int | None = None, threads: int = 1,
                            required: ArrayLike = (),
                            forbidden: ArrayLike = ()) -> Ids:
    """spanning_forest, with maximum=True.

    >>> maximum_spanning_forest(Graph(2, [0, 0], [1, 1], [3, 8])).tolist()
    [1]
    """
    return spanning_forest(graph, maximum=True, algorithm=algorithm, seed=seed,
                           threads=threads, required=required,
                           forbidden=forbidden)


def best_forests(graph: Graph, *, maximum: bool = False,
                 only_optimal: bool = False, required: ArrayLike = (),
                 forbidden: ArrayLike = ()) -> Iterator[Ids]:
    """Each spanning forest once, from the best on, as ascending ids.

    >>> graph = Graph(3, [0, 1, 0], [1, 2, 2], [1, 2, 4])
    >>> [ids.tolist() for ids in best_forests(graph)]
    [[0, 1], [0, 2], [1, 2]]
    """
    forests = _core.ForestsInOrder(summable_core_of(graph), bool(maximum),
                                   constraints(required, forbidden))

    def generate() -> Iterator[Ids]:
        for ids, is_optimal in iter(forests.next, None):
            if only_optimal and not is_optimal:
                return
            yield ids

    return generate()

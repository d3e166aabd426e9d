"""Spanning forests, arborescences, and forests in order."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arguments import MAX_ID, Ids, choice, constraints, integer, thread_count
from ._graph import Graph, core_of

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


def _summable(graph: Graph) -> _core.Graph:
    core = core_of(graph)
    if graph.weights.itemsize <= 8:
        return core
    return core_of(Graph(graph.num_vertices, graph.sources, graph.targets,
                         graph.weights.astype(np.float64)))


class Arborescence(NamedTuple):
    """Three ascending arrays: of arcs, and twice of vertices."""

    ids: Ids
    roots: Ids
    unreached: Ids


def arborescence(graph: Graph, root: int | None = None, *,
                 maximum: bool = False) -> Arborescence:
    """The best tree of arcs, each from its source to its target.

    It spans all that `root` reaches. Without a root it spans every vertex,
    from as few roots as can be. All sums are exact, but a longdouble is
    first rounded to float64.

    >>> found = arborescence(Graph(3, [0, 2], [1, 1], [5, 1]), root=0)
    >>> found.ids.tolist(), found.unreached.tolist()
    ([0], [2])
    """
    start = None if root is None else integer("root", root, MAX_ID)
    return Arborescence(
        *_core.arborescence(_summable(graph), bool(maximum), start))


def minimum_arborescence(graph: Graph, root: int | None = None) -> Ids:
    """Just the ids of the lightest arborescence.

    >>> minimum_arborescence(Graph(2, [0, 1], [1, 0], [5, 1])).tolist()
    [1]
    """
    return arborescence(graph, root).ids


def maximum_arborescence(graph: Graph, root: int | None = None) -> Ids:
    """Just the ids of the heaviest arborescence.

    >>> maximum_arborescence(Graph(2, [0, 1], [1, 0], [5, 1])).tolist()
    [0]
    """
    return arborescence(graph, root, maximum=True).ids


def best_forests(graph: Graph, *, maximum: bool = False,
                 only_optimal: bool = False, required: ArrayLike = (),
                 forbidden: ArrayLike = ()) -> Iterator[Ids]:
    """Each spanning forest once, from the best on, as ascending ids.

    >>> graph = Graph(3, [0, 1, 0], [1, 2, 2], [1, 2, 4])
    >>> [ids.tolist() for ids in best_forests(graph)]
    [[0, 1], [0, 2], [1, 2]]
    """
    forests = _core.ForestsInOrder(_summable(graph), bool(maximum),
                                   constraints(required, forbidden))

    def generate() -> Iterator[Ids]:
        for ids, is_optimal in iter(forests.next, None):
            if only_optimal and not is_optimal:
                return
            yield ids

    return generate()

"""Arborescences and branchings: trees of arcs, each from source to target."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arguments import (
    MAX_ID, Ids, constraints, id_array, id_list, integer, numeric_array)
from ._graph import Graph, core_of, summable_core_of


def _root(root: int | None) -> int | None:
    return None if root is None else integer("root", root, MAX_ID)


class Arborescence(NamedTuple):
    """Three ascending arrays: of arcs, and twice of vertices."""

    ids: Ids
    roots: Ids
    unreached: Ids


def arborescence(graph: Graph, root: int | None = None, *,
                 maximum: bool = False, single_child: bool = False,
                 required: ArrayLike = (),
                 forbidden: ArrayLike = ()) -> Arborescence:
    """The best tree of arcs, each from its source to its target.

    It spans all that `root` reaches. Without a root it spans every vertex,
    from as few roots as can be. With `single_child`, exactly one arc leaves
    the root, unless it reaches nothing. The tree has the arcs `required`, and
    lacks the arcs `forbidden`. All sums are exact, but a longdouble is first
    rounded to float64.

    >>> found = arborescence(Graph(3, [0, 2], [1, 1], [5, 1]), root=0)
    >>> found.ids.tolist(), found.unreached.tolist()
    ([0], [2])
    """
    return Arborescence(*_core.arborescence(
        summable_core_of(graph), bool(maximum), _root(root),
        bool(single_child), constraints(required, forbidden)))


def minimum_arborescence(graph: Graph, root: int | None = None, *,
                         single_child: bool = False, required: ArrayLike = (),
                         forbidden: ArrayLike = ()) -> Ids:
    """Just the ids of the lightest arborescence.

    >>> minimum_arborescence(Graph(2, [0, 1], [1, 0], [5, 1])).tolist()
    [1]
    """
    return arborescence(graph, root, single_child=single_child,
                        required=required, forbidden=forbidden).ids


def maximum_arborescence(graph: Graph, root: int | None = None, *,
                         single_child: bool = False, required: ArrayLike = (),
                         forbidden: ArrayLike = ()) -> Ids:
    """Just the ids of the heaviest arborescence.

    >>> maximum_arborescence(Graph(2, [0, 1], [1, 0], [5, 1])).tolist()
    [0]
    """
    return arborescence(graph, root, maximum=True, single_child=single_child,
                        required=required, forbidden=forbidden).ids


def branching(graph: Graph, *, maximum: bool = False, required: ArrayLike = (),
              forbidden: ArrayLike = ()) -> Ids:
    """The ascending ids of the best forest of arcs, with any number of roots.

    It takes an arc only if that improves the total, or is required.

    >>> branching(Graph(4, [0, 1, 2], [1, 2, 3], [5, -2, 3])).tolist()
    [1]
    """
    return _core.branching(summable_core_of(graph), bool(maximum),
                           constraints(required, forbidden))[0]


def minimum_branching(graph: Graph, *, required: ArrayLike = (),
                      forbidden: ArrayLike = ()) -> Ids:
    """branching, with maximum=False.

    >>> minimum_branching(Graph(2, [0], [1], [5])).tolist()
    []
    """
    return branching(graph, required=required, forbidden=forbidden)


def maximum_branching(graph: Graph, *, required: ArrayLike = (),
                      forbidden: ArrayLike = ()) -> Ids:
    """branching, with maximum=True.

    >>> maximum_branching(Graph(4, [0, 1, 2], [1, 2, 3], [5, -2, 3])).tolist()
    [0, 2]
    """
    return branching(graph, maximum=True, required=required,
                     forbidden=forbidden)


def parents(graph: Graph, ids: ArrayLike) -> Ids:
    """For each vertex the source of the arc of `ids` that enters it, or -1.

    >>> parents(Graph(3, [2, 0, 0], [0, 1, 2], [1, 1, 1]), [0, 1]).tolist()
    [2, 0, -1]
    """
    return _core.parents(core_of(graph), id_list("ids", ids))


def matrix_arborescence(weights: ArrayLike, root: int = 0, *,
                        maximum: bool = False, single_child: bool = False,
                        sizes: ArrayLike | None = None) -> Ids:
    """The parents in the best arborescence of a matrix, or of each of a stack.

    weights[..., u, v] is that of the arc from u to v. The diagonal and the
    root's column are not read. Of a padded matrix, only the first `sizes` rows
    and columns count, and the root's are among those. The root and the padding
    have the parent -1.

    >>> scores = [[0, 9, 8], [0, 0, 3], [0, 1, 0]]
    >>> matrix_arborescence(scores, maximum=True, single_child=True).tolist()
    [-1, 0, 1]
    """
    array = numeric_array("weights", weights)
    if array.ndim < 2 or array.shape[-1] != array.shape[-2]:
        raise ValueError("weights must be a square matrix or a stack of them, "
                         f"not of the shape {array.shape}")
    stack, side = array.shape[:-2], array.shape[-1]
    used = (np.full(stack, side, np.uint32) if sizes is None
            else id_array("sizes", sizes, side))
    if used.shape != stack:
        raise ValueError(
            f"sizes must have the shape {stack}, not {used.shape}")
    kind = ("f4" if array.dtype == np.float32
            else {"f": "f8", "u": "u8"}.get(array.dtype.kind, "i8"))
    matrices = np.ascontiguousarray(array, kind).reshape(used.size, side, side)
    return _core.matrix_parents(
        matrices, used.reshape(-1), bool(maximum),
        integer("root", root, MAX_ID),
        bool(single_child)).reshape(array.shape[:-1])


class ArborescenceViolation(NamedTuple):
    """What is wrong with the `listed` arcs, and which are to come in.

    `kind` is "repeated_arc", "forbidden_arc", "into_root", "second_parent",
    "cycle", "second_child", "detached_arc", "missing_arc" or "unreached". Or
    it is "too_many_roots" or "better_arcs", and the tree gains by the
    `unlisted` arcs in place of the `listed` ones.
    """

    kind: str
    listed: tuple[int, ...]
    unlisted: tuple[int, ...]
    vertex: int | None
    message: str


@dataclass(frozen=True)
class ArborescenceVerdict:
    """True if the tree is accepted."""

    witness: ArborescenceViolation | None

    @property
    def accepted(self) -> bool:
        return self.witness is None

    def __bool__(self) -> bool:
        return self.accepted


def _verdict(found: "_core.ArcWitness") -> ArborescenceVerdict:
    return ArborescenceVerdict(
        None if found is None else ArborescenceViolation(*found))


def verify_arborescence(graph: Graph, ids: ArrayLike, root: int | None = None,
                        *, maximum: bool = False, single_child: bool = False,
                        required: ArrayLike = (),
                        forbidden: ArrayLike = ()) -> ArborescenceVerdict:
    """Checks that `ids` are as good as what `arborescence` finds.

    >>> graph = Graph(3, [0, 0, 1], [1, 2, 2], [1, 5, 2])
    >>> verify_arborescence(graph, [0, 1], root=0).witness.message
    'arc 2 should replace arc 1'
    """
    return _verdict(_core.verify_arborescence(
        summable_core_of(graph), id_list("ids", ids), bool(maximum),
        _root(root), bool(single_child), constraints(required, forbidden)))


def verify_branching(graph: Graph, ids: ArrayLike, *, maximum: bool = False,
                     required: ArrayLike = (),
                     forbidden: ArrayLike = ()) -> ArborescenceVerdict:
    """Checks that `ids` are as good as what `branching` finds.

    >>> verify_branching(Graph(2, [0], [1], [5]), [0], maximum=True).accepted
    True
    """
    return _verdict(_core.verify_branching(
        summable_core_of(graph), id_list("ids", ids), bool(maximum),
        constraints(required, forbidden)))

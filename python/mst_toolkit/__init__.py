"""Minimum spanning trees of graphs, points and matrices.

Vertices count from 0, and an edge's id is its index. Long calls release the
GIL. `threads` is how many a call may use, or 0 for all cores, and never
changes a result. A bad argument raises ValueError or TypeError.

>>> import mst_toolkit as mst
>>> graph = mst.Graph(3, [0, 1, 0], [1, 2, 2], [2.5, 1, 4])
>>> ids = mst.minimum_spanning_forest(graph)
>>> graph.total_weight(ids), mst.verify(graph, ids).accepted
(3.5, True)
"""

from . import _core
from ._arguments import InputWarning
from ._changing import Change, DynamicForest, Edge, IncrementalForest
from ._clustering import clusters, hdbscan, linkage
from ._directed import (
    Arborescence, ArborescenceVerdict, ArborescenceViolation, arborescence,
    branching, matrix_arborescence, maximum_arborescence, maximum_branching,
    minimum_arborescence, minimum_branching, parents, verify_arborescence,
    verify_branching)
from ._files import (
    Guess, Matrix, Points, Reading, ReadNote, describe, read, read_graph)
from ._forests import (
    best_forests, maximum_spanning_forest, minimum_spanning_forest,
    spanning_forest)
from ._graph import Graph
from ._oracle import PathOracle
from ._points import (
    matrix_tree, point_tree, verify_matrix_tree, verify_point_tree)
from ._verify import Sensitivity, Verdict, Violation, sensitivity, verify

__version__: str = _core.version

__all__ = [
    "Arborescence", "ArborescenceVerdict", "ArborescenceViolation", "Change",
    "DynamicForest", "Edge", "Graph", "Guess", "IncrementalForest",
    "InputWarning", "Matrix", "PathOracle", "Points", "ReadNote", "Reading",
    "Sensitivity", "Verdict", "Violation", "arborescence", "best_forests",
    "branching", "clusters", "describe", "hdbscan", "linkage",
    "matrix_arborescence", "matrix_tree", "maximum_arborescence",
    "maximum_branching", "maximum_spanning_forest", "minimum_arborescence",
    "minimum_branching", "minimum_spanning_forest", "parents", "point_tree",
    "read", "read_graph", "sensitivity", "spanning_forest", "verify",
    "verify_arborescence", "verify_branching", "verify_matrix_tree",
    "verify_point_tree",
]

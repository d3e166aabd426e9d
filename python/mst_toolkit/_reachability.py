"""Trees of mutual reachabilities, for inputs that the library cannot read.

>>> rows = np.array([[0.0, 1, 5], [1, 0, 2], [5, 2, 0]])
>>> tree_of_rows(lambda: [rows[:2], rows[2:]], 2).weights.tolist()
[1.0, 2.0]
"""

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._forests import spanning_forest
from ._graph import Graph


def _forest_of(size: int, *columns: NDArray[Any]) -> Graph:
    ids = spanning_forest(Graph(size, *columns))
    return Graph(size, *(column[ids] for column in columns))


def tree_of_rows(blocks: Callable[[], Iterable[NDArray[Any]]],
                 min_samples: int) -> Graph:
    """Of a symmetric matrix, of which only one block of rows is held at once.

    `blocks` is called twice: for the core distances, and for the edges.
    """
    kth = min_samples - 1
    cores = np.concatenate(
        [np.partition(block, kth)[:, kth].copy() for block in blocks()])
    tree = Graph(len(cores), [], [], [])
    top = 0
    for block in blocks():
        if np.isnan(block).any():
            u, v = np.argwhere(np.isnan(block))[0]
            raise ValueError(
                f"the distance between the points {top + u} and {v} is NaN")
        rows, targets = np.triu_indices(len(block), top + 1, len(cores))
        weights = np.maximum(block[rows, targets],
                             np.maximum(cores[top + rows], cores[targets]))
        tree = _forest_of(len(cores), np.append(tree.sources, top + rows),
                          np.append(tree.targets, targets),
                          np.append(tree.weights, weights))
        top += len(block)
    return tree


def forest_of_stored_entries(matrix: Any, min_samples: int,
                             max_distance: float) -> Graph:
    """Of a symmetric CSR matrix.

    A point's core distance is the min_samples-th smallest entry of its row. If
    it has too few, its edges weigh `max_distance`.
    """
    size = matrix.shape[0]
    lengths = np.diff(matrix.indptr)
    sources = np.repeat(np.arange(size), lengths)
    targets, entries = matrix.indices[:matrix.nnz], matrix.data[:matrix.nnz]
    has_core = lengths >= min_samples
    cores = np.full(size, np.inf)
    cores[has_core] = entries[np.lexsort((entries, sources))][
        matrix.indptr[:-1][has_core] + min_samples - 1]
    weights = np.maximum(entries, np.maximum(cores[sources], cores[targets]))
    weights[np.isinf(weights)] = max_distance
    return _forest_of(size, sources, targets, weights)

"""Times the stand-ins for SciPy beside SciPy, with all conversions counted."""

import time
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import sparse
from scipy.cluster import hierarchy
from scipy.sparse import csgraph
from scipy.spatial.distance import pdist

from mst_toolkit.scipy import minimum_spanning_tree, single_linkage


def race(name: str, ours: Callable[[Any], Any], theirs: Callable[[Any], Any],
         data: Any, total: Callable[[Any], float]) -> None:
    """Prints the best of three runs, taken in turn."""
    best = [np.inf, np.inf]
    totals = [0.0, 0.0]
    for _ in range(3):
        for i, function in enumerate((ours, theirs)):
            start = time.perf_counter()
            result = function(data)
            best[i] = min(best[i], 1e3 * (time.perf_counter() - start))
            totals[i] = total(result)
    if not np.isclose(totals[0], totals[1]):
        raise SystemExit(f"{name}: the totals differ")
    print(f"| {name} | {best[0]:.0f} | {best[1]:.0f} "
          f"| {best[1] / best[0]:.1f} |")


def main() -> None:
    random = np.random.default_rng(1)
    print("| Input | Ours, ms | SciPy, ms | Times as fast |")
    print("| --- | --- | --- | --- |")
    size, count = 1 << 21, 1 << 23
    ends = tuple(random.integers(size, size=(2, count)))
    for kind in ("float64", "float32"):
        weights = (1 - random.random(count)).astype(kind)
        race(f"The sparse family, {kind}", minimum_spanning_tree,
             csgraph.minimum_spanning_tree,
             sparse.csr_matrix((weights, ends), (size, size)),
             lambda tree: float(tree.sum()))
    for dimensions in (2, 20):
        race(f"A condensed matrix of 15,000 points in {dimensions} dimensions",
             single_linkage, hierarchy.single,
             pdist(random.normal(size=(15000, dimensions))),
             lambda merges: float(merges[:, 2].sum()))


if __name__ == "__main__":
    main()

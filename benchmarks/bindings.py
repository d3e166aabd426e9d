"""Times the package beside SciPy, networkx and scikit-learn.

All conversions are counted.
"""

import functools
import sys
import time
from collections.abc import Callable
from typing import Any

import networkx as nx
import numpy as np
from scipy import sparse
from scipy.cluster import hierarchy
from scipy.sparse import csgraph
from scipy.spatial.distance import pdist
from sklearn import cluster

from mst_toolkit.scipy import minimum_spanning_tree, single_linkage
from mst_toolkit.sklearn import HDBSCAN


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
            del result
    if not np.isclose(totals[0], totals[1]):
        raise SystemExit(f"{name}: the totals differ")
    print(f"| {name} | {best[0]:.0f} | {best[1]:.0f} "
          f"| {best[1] / best[0]:.1f} |")


def race_scipy(random: np.random.Generator) -> None:
    size, count = 1 << 21, 1 << 23
    ends = tuple(random.integers(size, size=(2, count)))
    for kind in ("float64", "float32"):
        weights = (1 - random.random(count)).astype(kind)
        race(f"SciPy, the sparse family, {kind}", minimum_spanning_tree,
             csgraph.minimum_spanning_tree,
             sparse.csr_matrix((weights, ends), (size, size)),
             lambda tree: float(tree.sum()))
    for dimensions in (2, 20):
        race(f"SciPy, a condensed matrix of 15,000 points in {dimensions} "
             "dimensions",
             single_linkage, hierarchy.single,
             pdist(random.normal(size=(15000, dimensions))),
             lambda merges: float(merges[:, 2].sum()))


def race_networkx(random: np.random.Generator) -> None:
    """Each graph has about a million edges."""
    makers: dict[str, Callable[[], Any]] = {
        "a random graph of 100,000 nodes":
            lambda: nx.gnm_random_graph(10**5, 10**6, seed=1),
        "a grid of 500,000 nodes": lambda: nx.grid_2d_graph(707, 707),
        "a multigraph of 100,000 nodes":
            lambda: nx.MultiGraph(nx.gnm_random_graph(10**5, 10**6, seed=1))}
    for name, make in makers.items():
        graph = make()
        for _, _, data in graph.edges(data=True):
            data["weight"] = random.random()
        race(f"networkx, {name}",
             functools.partial(nx.minimum_spanning_tree,
                               backend="mst_toolkit"),
             nx.minimum_spanning_tree, graph,
             lambda tree: float(tree.size("weight")))


def race_sklearn(random: np.random.Generator) -> None:
    """Without ties, which min_samples=2 avoids, both find the same noise."""
    centres = 10 * random.normal(size=(20, 5))
    points = centres[random.integers(20, size=50000)] + random.normal(
        size=(50000, 5))
    race("scikit-learn, 50,000 points in 5 dimensions",
         HDBSCAN(15, 2).fit_predict,
         cluster.HDBSCAN(15, 2, copy=True).fit_predict, points,
         lambda labels: float((labels < 0).sum()))


def main() -> None:
    races = {"scipy": race_scipy, "networkx": race_networkx,
             "sklearn": race_sklearn}
    print("| Peer and input | Ours, ms | The peer, ms | Times as fast |")
    print("| --- | --- | --- | --- |")
    for name in sys.argv[1:] or races:
        races[name](np.random.default_rng(1))


if __name__ == "__main__":
    main()

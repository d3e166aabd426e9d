"""Times one peer's tree of points, for points.py.

Usage: points_peers.py PEER FILE DIMENSIONS MIN_SAMPLES THREADS SECONDS

The file has raw floats. Prints the milliseconds and the total weight. SIGALRM
ends a run that takes more than SECONDS.
"""

import signal
import sys
import time
from typing import Any, Callable

import numpy


def by_quitefastmst(points: Any, min_samples: int, threads: int) -> Any:
    import quitefastmst
    return quitefastmst.mst_euclid(points, M=min_samples - 1)[0]


def by_fast_hdbscan(points: Any, min_samples: int, threads: int) -> Any:
    from fast_hdbscan.hdbscan import compute_minimum_spanning_tree
    return compute_minimum_spanning_tree(
        points, min_samples=max(min_samples - 1, 1))[0][:, 2]


def by_hdbscan(points: Any, min_samples: int, threads: int) -> Any:
    import hdbscan
    model = hdbscan.HDBSCAN(
        min_samples=max(min_samples - 1, 1), approx_min_span_tree=False,
        core_dist_n_jobs=threads)
    return model.fit(points).single_linkage_tree_.to_numpy()[:, 2]


def by_mlpack(points: Any, min_samples: int, threads: int) -> Any:
    import mlpack
    return mlpack.emst(input_=points.astype(float))["output"][:, 2]


def by_scikit_learn(points: Any, min_samples: int, threads: int) -> Any:
    from sklearn.cluster import HDBSCAN
    model = HDBSCAN(min_samples=min_samples, n_jobs=threads, copy=False)
    return model.fit(points)._single_linkage_tree_["value"]


def by_numpy(points: Any, min_samples: int, threads: int) -> Any:
    """All distances from one product of matrices, then Prim's algorithm."""
    centred = points - points.mean(axis=0, dtype=float)
    norms = (centred * centred).sum(axis=1)
    squares = centred @ (-2 * centred).T
    cores = numpy.zeros(len(points))
    for v, row in enumerate(squares):
        row += norms + norms[v]
        if min_samples > 1:
            cores[v] = numpy.partition(row, min_samples - 1)[min_samples - 1]
    best = numpy.full(len(points), numpy.inf)
    weights = []
    v = 0
    for _ in range(len(points) - 1):
        reach = numpy.maximum(squares[v], cores).clip(cores[v])
        numpy.minimum(best, reach, out=best)
        best[v] = cores[v] = numpy.inf
        v = int(best.argmin())
        weights.append(best[v])
    return numpy.sqrt(weights)


PEERS: dict[str, Callable[[Any, int, int], Any]] = {
    "quitefastmst": by_quitefastmst, "NumPy": by_numpy,
    "fast_hdbscan": by_fast_hdbscan, "hdbscan": by_hdbscan,
    "mlpack": by_mlpack, "scikit-learn": by_scikit_learn}


def main() -> None:
    peer = PEERS[sys.argv[1]]
    dimensions, min_samples, threads = map(int, sys.argv[3:6])
    points = numpy.fromfile(sys.argv[2], numpy.float32).reshape(-1, dimensions)
    peer(points[:300], min_samples, threads)  # Imports and compiles.
    times: list[float] = []
    while len(times) < 3 and sum(times) < 2:
        signal.setitimer(signal.ITIMER_REAL, float(sys.argv[6]))
        start = time.perf_counter()
        weights = peer(points, min_samples, threads)
        times.append(time.perf_counter() - start)
    signal.setitimer(signal.ITIMER_REAL, 0)
    print(1000 * min(times), weights.sum(dtype=float))


if __name__ == "__main__":
    main()

"""Measures trees of points and of matrices beside Debian's peers, as Markdown.

Usage: points.py POINTS_BENCHMARK [points|matrix|scaling]...
"""

import math
import subprocess
import sys
import tempfile
import timeit
from typing import Any

import fastcluster
import numpy
from scipy.spatial import cKDTree
from scipy.spatial.distance import pdist
from sklearn.neighbors import NearestNeighbors

# Points, dimensions, blobs, min_samples.
CASES = [
    (1_000_000, 2, 1, 1), (1_000_000, 2, 1, 10),
    (1_000_000, 3, 1, 1), (1_000_000, 3, 1, 10),
    (250_000, 5, 1, 1), (250_000, 5, 1, 10),
    (100_000, 10, 1, 1), (100_000, 20, 20, 10),
    (20_000, 128, 20, 1), (20_000, 128, 20, 10), (10_000, 768, 1, 1),
]


def cloud(size: int, dimensions: int, blobs: int = 1) -> Any:
    """Gaussians whose centres are ten times as spread as their points."""
    random = numpy.random.default_rng(1)
    points = random.normal(size=(size, dimensions))
    if blobs > 1:
        centres = 10 * random.normal(size=(blobs, dimensions))
        points += centres[random.integers(blobs, size=size)]
    return points.astype(numpy.float32)


def ours(data: Any, min_samples: int = 1,
         threads: int = 1) -> tuple[float, float]:
    """Returns the milliseconds and the total weight."""
    dimensions = data.shape[1] if data.ndim == 2 else 0
    with tempfile.NamedTemporaryFile() as file:
        data.tofile(file.name)
        numbers = map(str, (dimensions, min_samples, threads))
        output = subprocess.check_output([sys.argv[1], file.name, *numbers])
    milliseconds, total = map(float, output.split())
    return milliseconds, total


def neighbours(points: Any, count: int) -> None:
    """Less than a tree needs, since no package of Debian makes one fast."""
    if points.shape[1] <= 5:
        cKDTree(points).query(points, count)
    else:
        search = NearestNeighbors(algorithm="brute").fit(points)
        search.kneighbors(points, count)


def print_points() -> None:
    print("| Points | Dimensions | Blobs | min_samples | Tree, ms "
          "| On two threads | Peer's neighbours alone, ms |")
    print("| --- " * 7 + "|")
    for size, dimensions, blobs, min_samples in CASES:
        points = cloud(size, dimensions, blobs)
        one, two = (ours(points, min_samples, t)[0] for t in (1, 2))
        peer = timeit.timeit(
            lambda: neighbours(points, max(min_samples, 2)), number=1)
        print(f"| {size:,} | {dimensions} | {blobs} | {min_samples} "
              f"| {one:.0f} | {one / two:.2f}× | {1000 * peer:.0f} |",
              flush=True)


def print_matrix() -> None:
    print("| Matrix of 15,000 | Tree, ms | fastcluster, ms | Times as fast |")
    print("| --- " * 4 + "|")
    for name, dimensions, blobs in [("2 dimensions", 2, 1),
                                    ("20 blobs in 20 dimensions", 20, 20)]:
        matrix = pdist(cloud(15_000, dimensions, blobs))
        milliseconds, total = ours(matrix)
        peer = 1000 * min(timeit.repeat(
            lambda: fastcluster.single(matrix), number=1, repeat=2))
        if not math.isclose(total, fastcluster.single(matrix)[:, 2].sum()):
            sys.exit("the weights disagree")
        print(f"| {name} | {milliseconds:.0f} | {peer:.0f} "
              f"| {peer / milliseconds:.1f} |", flush=True)


def print_scaling() -> None:
    times = [ours(cloud(10**power, 2))[0] for power in (5, 6, 7)]
    print("10^5, 10^6 and 10^7 points in 2 dimensions, ms:",
          ", ".join(f"{time:.0f}" for time in times))


if __name__ == "__main__":
    tables = {"points": print_points, "matrix": print_matrix,
              "scaling": print_scaling}
    for table in sys.argv[2:] or tables:
        print()
        tables[table]()

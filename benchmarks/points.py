"""Measures trees of points and of matrices beside their peers, as Markdown.

Usage: points.py POINTS_BENCHMARK [TABLE]... [--peers=NAME,...]
"""

import argparse
import contextlib
import math
import os
import signal
import subprocess
import sys
import tempfile
import timeit
from functools import partial
from typing import Any, Callable, Iterable

import fastcluster
import numpy
from scipy.spatial.distance import pdist

import points_data as data
import points_peers

Case = tuple[str, Callable[[], Any], int]  # The last is min_samples.


def made(kind: Callable[[int, int], Any], size: int, dimensions: int,
         min_samples: int = 1) -> Case:
    name = kind.__name__.replace("_", "-")
    return name, partial(kind, size, dimensions), min_samples


CLOUDS = [
    *(made(data.gaussian, size, dimensions, min_samples)
      for size, dimensions in [(1_000_000, 2), (1_000_000, 3), (250_000, 5)]
      for min_samples in (1, 10)),
    made(data.gaussian, 300_000, 2, 100), made(data.gaussian, 100_000, 10),
    made(data.blobs, 100_000, 20, 10), made(data.blobs, 20_000, 128),
    made(data.blobs, 20_000, 128, 10), made(data.gaussian, 10_000, 768)]
SHAPES = [
    made(data.clusters, 300_000, 8, 15), made(data.clusters, 200_000, 12),
    made(data.manifold, 200_000, 10), made(data.manifold, 200_000, 20, 5),
    made(data.plane, 262_143, 9), made(data.gaussian, 65_536, 8),
    made(data.cauchy, 120_000, 3), made(data.rounded, 80_000, 2),
    made(data.one_hot, 25_000, 12)]
REAL: list[Case] = [
    ("colours", data.colours, 1),
    ("colours and positions", data.colours_and_positions, 10),
    ("patches of 3 × 3", partial(data.patches, 3, 2), 1),
    ("patches of 8 × 8", partial(data.patches, 8, 4), 5),
    ("digits", data.digits, 5),
    ("sentences", partial(data.sentences, 20_000), 1)]

# A peer is stopped once it has taken so many times as long as we do.
PATIENCE = {"quitefastmst": 40, "NumPy": 40}
USUAL_PATIENCE = 4


class Input:
    """Points, or a condensed matrix, in a file that the programs read."""

    def __init__(self, values: Any, min_samples: int = 1) -> None:
        is_matrix = values.ndim == 1
        self.size = len(values)
        self.dimensions = 0 if is_matrix else values.shape[1]
        self.min_samples = min_samples
        self.file = tempfile.NamedTemporaryFile()
        values.astype("f8" if is_matrix else "f4").tofile(self.file.name)

    def run(self, program: list[str], threads: int, last: object) -> Any:
        """Returns the milliseconds and the total weight."""
        counts = {f"{name}_NUM_THREADS": str(threads)
                  for name in ("OMP", "OPENBLAS", "NUMBA")}
        numbers = map(str, (self.dimensions, self.min_samples, threads, last))
        with subprocess.Popen(
                [*program, self.file.name, *numbers], env=os.environ | counts,
                stdout=subprocess.PIPE, start_new_session=True) as child:
            try:
                status = child.wait()
            finally:
                # A peer's worker processes would outlive it.
                with contextlib.suppress(ProcessLookupError):
                    os.killpg(child.pid, signal.SIGKILL)
            if status != 0:
                raise subprocess.CalledProcessError(status, program)
            return tuple(map(float, child.communicate()[0].split()))

    def ours(self, task: str = "tree", threads: int = 1) -> Any:
        return self.run([ARGUMENTS.program], threads, task)

    def beside(self, peer: str, threads: int, ours: Any) -> str:
        """How many times as long `peer` takes."""
        if (peer == "NumPy" and self.dimensions <= 100 or
                peer == "mlpack" and self.min_samples > 1):
            return "–"
        patience = PATIENCE.get(peer, USUAL_PATIENCE)
        seconds = max(patience * ours[0] / 1000, 1)
        try:
            milliseconds, total = self.run(
                [sys.executable, points_peers.__file__, peer], threads,
                seconds)
        except subprocess.CalledProcessError as error:
            if error.returncode != -signal.SIGALRM:
                raise
            return f"> {1000 * seconds // ours[0]:.0f}"
        agrees = math.isclose(total, ours[1], rel_tol=1e-4)
        return f"{milliseconds / ours[0]:.1f}" + ("" if agrees else "*")


def print_row(cells: Iterable[object]) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def print_header(*cells: str) -> None:
    print_row(cells)
    print_row(["---"] * len(cells))


def print_cases(cases: list[Case]) -> None:
    print("One thread / two threads. A star marks another total weight.\n")
    print_header("Points", "Columns", "`min_samples`", "Ours, ms",
                 "Verifier, in builds", *ARGUMENTS.peers)
    for name, make, min_samples in cases:
        points = Input(make(), min_samples)
        ours = {threads: points.ours("tree", threads) for threads in (1, 2)}
        print_row([
            f"{points.size:,} {name}", points.dimensions, min_samples,
            f"{ours[1][0]:.0f} / {ours[2][0]:.0f}",
            f"{points.ours('verify')[0] / ours[1][0]:.1f}",
            *(" / ".join(points.beside(peer, t, ours[t]) for t in ours)
              for peer in ARGUMENTS.peers)])


def print_choice() -> None:
    print_header("Points", "Columns", "`min_samples`", "Chosen, ms",
                 "k-d tree", "On shadows", "All pairs")
    for kind in (data.gaussian, data.clusters, data.manifold):
        for size, dimensions, min_samples in [
                (4_000, 6, 1), (20_000, 8, 5), (50_000, 9, 1), (50_000, 12, 5),
                (10_000, 60, 1), (30_000, 200, 5)]:
            points = Input(kind(size, dimensions), min_samples)
            hopeless = dimensions > 16 and kind is not data.manifold
            skipped = {"kd": dimensions > 16, "shadows": hopeless}
            print_row([
                f"{size:,} {kind.__name__}", dimensions, min_samples,
                *("–" if skipped.get(task) else f"{points.ours(task)[0]:.1f}"
                  for task in ("tree", "kd", "shadows", "pairs"))])


def print_matrix() -> None:
    print_header("Matrix of 15,000", "Tree, ms", "fastcluster, ms",
                 "Times as fast")
    for kind, dimensions in [(data.gaussian, 2), (data.blobs, 20)]:
        matrix = pdist(kind(15_000, dimensions).astype(numpy.float32))
        milliseconds, total = Input(matrix).ours()
        peer = 1000 * min(timeit.repeat(
            lambda: fastcluster.single(matrix), number=1, repeat=2))
        if not math.isclose(total, fastcluster.single(matrix)[:, 2].sum()):
            sys.exit("the weights disagree")
        print_row([f"{kind.__name__} in {dimensions} dimensions",
                   f"{milliseconds:.0f}", f"{peer:.0f}",
                   f"{peer / milliseconds:.1f}"])


def print_scaling() -> None:
    times = [Input(data.gaussian(10**n, 2)).ours()[0] for n in (5, 6, 7)]
    print("10^5, 10^6 and 10^7 points in 2 dimensions, ms:",
          ", ".join(f"{time:.0f}" for time in times))


TABLES: dict[str, Callable[[], None]] = {
    "clouds": partial(print_cases, CLOUDS),
    "shapes": partial(print_cases, SHAPES),
    "real": partial(print_cases, REAL),
    "choice": print_choice, "matrix": print_matrix, "scaling": print_scaling}

if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("program")
    parser.add_argument("tables", nargs="*")
    parser.add_argument("--peers", default=list(points_peers.PEERS),
                        type=lambda names: names.replace(",", " ").split())
    ARGUMENTS = parser.parse_args()
    for table in ARGUMENTS.tables or TABLES:
        print()
        TABLES[table]()

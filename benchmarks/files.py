"""Measures the readers and the mst command on large files, as Markdown.

Usage: files.py BAZEL_BIN
"""

import math
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

VERTICES = 1_000_000
EDGES = 10_000_000

# What a user of SciPy would write. Parallel edges would be summed, so the
# benchmark's graph has none.
SCIPY_SCRIPT = """
import sys, numpy, scipy.sparse, scipy.sparse.csgraph
u, v, w = numpy.loadtxt(sys.argv[1], dtype="i4,i4,f8", unpack=True)
n = max(u.max(), v.max()) + 1
graph = scipy.sparse.coo_matrix((w, (u, v)), shape=(n, n))
print(scipy.sparse.csgraph.minimum_spanning_tree(graph).sum())
"""


def edge_program(vertices: int, edges: int, line: str) -> str:
    """An awk program that prints random edges, none of them parallel."""
    band = max(vertices // 2 // (edges // vertices) - 1, 1)
    return f"""BEGIN {{
      srand(1)
      for (i = 0; i < {edges}; ++i) {{
        u = (i * 738961 + int(i / {vertices})) % {vertices}
        v = (u + 1 + int(i / {vertices}) * {band} + int(rand() * {band}))
        printf "{line}\\n", u + 1, v % {vertices} + 1, 1 + rand() * 99999
      }} }}"""


def best_run(command: list[str], runs: int) -> tuple[float, str]:
    """Returns the least seconds that the command took, and its output."""
    best = math.inf
    output = ""
    for _ in range(runs):
        start = time.perf_counter()
        output = subprocess.check_output(
            command, text=True, env={**os.environ, "LC_ALL": "C"})
        best = min(best, time.perf_counter() - start)
    return best, output


def print_reading(binaries: Path, folder: Path) -> None:
    print("| File | MB | MB/s | Times as fast as `wc -w` |")
    print("| --- | --- | --- | --- |")
    for name, header, line in [
        ("integers.txt", "", "%d %d %d"),
        ("reals.txt", "", "%d %d %.4f"),
        ("reals.csv", "source,target,weight\n", "%d,%d,%.4f"),
        ("dimacs.gr", f"p sp {VERTICES} {EDGES}\n", "a %d %d %d"),
    ]:
        path = folder / name
        path.write_text(header)
        with path.open("a") as file:
            program = edge_program(VERTICES, EDGES, line)
            subprocess.run(["awk", program], stdout=file, check=True)
        reader = str(binaries / "benchmarks/read_benchmark")
        seconds = float(best_run([reader, str(path)], 1)[1]) / 1000
        words = best_run(["wc", "-w", str(path)], 3)[0]
        size = path.stat().st_size / 1e6
        print(f"| {name} | {size:.0f} | {size / seconds:.0f} "
              f"| {words / seconds:.2f} |")


def print_whole_solve(mst: str, path: Path) -> None:
    ours, summary = best_run([mst, "solve", str(path), "--threads=1"], 5)
    theirs, total = best_run(
        [sys.executable, "-c", SCIPY_SCRIPT, str(path)], 2)
    if not math.isclose(float(summary.split()[-1]), float(total)):
        sys.exit("the weights disagree")
    print(f"\nmst solve: {ours:.2f} s; SciPy: {theirs:.1f} s; "
          f"{theirs / ours:.1f} times as fast")


def print_commands(mst: str, folder: Path) -> None:
    print("\n| Vertices | Threads | solve, s | verify | analyze --output |")
    print("| --- | --- | --- | --- | --- |")
    graph, tree, table = (str(folder / name)
                          for name in ("graph.txt", "tree.txt", "table.csv"))
    for vertices in (100_000, 300_000, 1_000_000):
        with open(graph, "w") as file:
            program = edge_program(vertices, 3_000_000, "%d %d %.4f")
            subprocess.run(["awk", program], stdout=file, check=True)
        best_run([mst, "solve", graph, f"--output={tree}"], 1)
        for threads in (1, 2):
            solve, verify, analyze = (
                best_run([mst, *command, f"--threads={threads}"], 5)[0]
                for command in (["solve", graph], ["verify", graph, tree],
                                ["analyze", graph, f"--output={table}"]))
            print(f"| {vertices:,} | {threads} | {solve:.2f} "
                  f"| {verify / solve:.2f}× | {analyze / solve:.2f}× |")


def print_pipe_memory(mst: str, edges: int) -> None:
    program = edge_program(100_000, edges, "%d %d %.4f")
    with subprocess.Popen(["awk", program], stdout=subprocess.PIPE) as awk:
        solver = subprocess.Popen([mst, "solve", "--stream", "-"],
                                  stdin=awk.stdout, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(solver.pid, 0)
    if status != 0:
        sys.exit("mst solve --stream failed")
    print(f"{edges:,} edges on 100,000 vertices through a pipe: "
          f"{usage.ru_maxrss * 1024 / 1e6:.0f} MB at the peak")


def main() -> None:
    binaries = Path(sys.argv[1])
    mst = str(binaries / "cli/mst")
    with tempfile.TemporaryDirectory() as folder:
        print_reading(binaries, Path(folder))
        print_whole_solve(mst, Path(folder) / "reals.txt")
        print_commands(mst, Path(folder))
    for edges in (30_000_000, 300_000_000):
        print_pipe_memory(mst, edges)


if __name__ == "__main__":
    main()

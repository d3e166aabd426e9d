"""Turns a benchmark's output, on standard input, into tables and plots.

Usage: report.py peers|oracle|bounds
"""

import csv
import json
import math
import sys
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt

DOCS = Path(__file__).resolve().parent.parent / "docs"

# Okabe and Ito's, which most people with colour blindness can tell apart.
COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7",
           "#56b4e9", "#d55e00", "#000000", "#999999"]


def print_table(header: list[str], rows: Iterable[list[str]]) -> None:
    print()
    for row in [header, ["---"] * len(header), *rows]:
        print("| " + " | ".join(row) + " |")


def save(figure: Any, name: str) -> None:
    figure.savefig(DOCS / name, bbox_inches="tight", metadata={"Date": None})


def report_peers() -> None:
    rows = []
    for line in sys.stdin:
        print(line, end="", flush=True)
        if line.startswith("| ") and "---" not in line:
            rows.append(line.strip("| \n").split(" | "))
    header, *rows = rows
    figure, axes = plt.subplots(figsize=(8, 3.2))
    width = 0.8 / (len(header) - 1)
    for column, name in enumerate(header[1:]):
        times = [float(row[column + 1].split()[0]) for row in rows]
        axes.bar([i - 0.4 + (column + 0.5) * width for i in range(len(rows))],
                 times, width, label=name, color=COLOURS[column - 1])
    axes.set_xticks(range(len(rows)), [row[0] for row in rows])
    axes.set(yscale="log", ylabel="milliseconds, one thread")
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    save(figure, "peers.svg")


def report_oracle() -> None:
    best: dict[tuple[str, ...], dict[str, float]] = defaultdict(dict)
    for run in json.load(sys.stdin)["benchmarks"]:
        if run["run_type"] != "iteration":
            continue
        shape, size, oracle, task = run["name"].split("/")[:4]
        case = best[size, shape, oracle]
        case[task] = min(case.get(task, math.inf), run["real_time"])
        if task == "build":
            case["bytes"] = run["bytes_per_vertex"]
    tasks = ["bytes", "build", "single_random", "single_near",
             "batch_random", "batch_near"]
    titles = [task.replace("_", ", ").capitalize() for task in tasks]
    print_table(
        ["log2 n", "Tree", "Oracle", *titles],
        ([*key, *(f"{case.get(task, math.nan):.1f}" for task in tasks)]
         for key, case in best.items()))


def report_bounds() -> None:
    rows = list(csv.DictReader(sys.stdin))
    oracles = list(dict.fromkeys(row["oracle"] for row in rows))
    sizes = sorted({int(row["vertices"]).bit_length() - 1 for row in rows})
    measures = {
        "build_comparisons": "Build comparisons a vertex",
        "bytes": "Bytes a vertex",
        "query_comparisons": "Most comparisons a query",
        "build_ns": "Build, ns a vertex",
        "query_ns": "Query, ns",
    }
    figure, grid = plt.subplots(2, 3, figsize=(10, 6), layout="tight")
    for axes, (key, title) in zip(grid.flat, measures.items()):
        series = [[row[key] for row in rows if row["oracle"] == oracle]
                  for oracle in oracles]
        print_table([title, *(f"2^{size}" for size in sizes)],
                    ([name, *cells] for name, cells in zip(oracles, series)))
        for name, cells, colour in zip(oracles, series, COLOURS):
            axes.plot(sizes, [float(cell) for cell in cells], ".-",
                      label=name, color=colour)
        axes.set(title=title, xlabel="log2 n", ylim=(0, None))
    grid.flat[-1].axis("off")
    grid.flat[-1].legend(*grid.flat[0].get_legend_handles_labels(),
                         loc="center", frameon=False)
    save(figure, "bounds.svg")


if __name__ == "__main__":
    plt.switch_backend("svg")
    plt.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "mst"})
    reports = {"peers": report_peers, "oracle": report_oracle,
               "bounds": report_bounds}
    reports[sys.argv[1]]()

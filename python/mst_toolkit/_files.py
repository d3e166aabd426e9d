"""Reading files, in all the formats of the mst command."""

import numbers
import os
import warnings
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._arguments import choice
from ._graph import Graph


class ReadNote(UserWarning):
    """What a reader assumed, skipped or rounded."""


class Matrix(NamedTuple):
    """Square, with NaN for no edge."""

    entries: NDArray[np.float64]
    labels: list[str]


class Points(NamedTuple):
    """`metric` is the one that was asked for, or that suits the file.

    That is "great-circle" for latitudes and longitudes, and "hamming" for
    allele profiles, in which NaN is a missing allele.
    """

    coordinates: NDArray[np.float64]
    labels: list[str]
    metric: str


class Guess(NamedTuple):
    """What was assumed, and the flags that would say so."""

    flags: list[str]
    note: str


class Reading(NamedTuple):
    """How a file is read.

    `kind` is "edges", "matrix" or "points", and for a table `rule` says why.
    `columns` has the name and the role of each column. `missing` is what
    stands for none. `flags` are those of the mst command that read the file
    the same way, without a guess.
    """

    format: str
    kind: str
    rule: str | None
    columns: list[tuple[str, str]]
    metric: str | None
    missing: list[str]
    guesses: list[Guess]
    flags: list[str]


def _texts(encoded: list[bytes]) -> list[str]:
    return [text.decode(errors="replace") for text in encoded]


def _options(given: dict[str, Any]) -> _core.ReadOptions:
    options = _core.ReadOptions()
    for name, value in given.items():
        if name.startswith("_") or not hasattr(options, name):
            raise TypeError(f"there is no option {name!r}")
        if name == "format":
            value = choice(name, value, _core.Format.__members__)
        elif name == "metric" and value is not None:
            value = choice(name, value, _core.Metric.__members__)
        elif name == "missing" and isinstance(value, (list, tuple)):
            value = ",".join(map(str, value))
        elif name == "columns" and isinstance(value, (list, tuple)):
            value = [str(column) for column in value]
        elif name.endswith(("_column", "missing", "network")) and (
                isinstance(value, numbers.Real)):
            value = str(value)
        try:
            setattr(options, name, value)
        except TypeError:
            raise TypeError(f"{name} cannot be {value!r}") from None
    return options


def _read_quietly(path: str | os.PathLike[str], given: dict[str, Any],
                  as_edges: bool) -> dict[str, Any]:
    name = os.fsencode(path)
    if b"\0" in name:
        raise ValueError("the path has a zero byte")
    return _core.read(name, _options(given), as_edges)


def _read(path: str | os.PathLike[str], given: dict[str, Any],
          as_edges: bool) -> dict[str, Any]:
    file = _read_quietly(path, given, as_edges)
    notes = _texts(file["notes"])
    if file.get("has_rule"):
        notes.append("TSPLIB has distances of its own, which read_graph gives")
    for note in notes:
        warnings.warn(f"{os.fsdecode(path)}: {note}", ReadNote, stacklevel=3)
    return file


def read_graph(path: str | os.PathLike[str], **options: Any) -> Graph:
    """The edges of a file, or an edge for each entry of its matrix.

    The format is told from the content, and the graph's `labels` are the
    file's names for its vertices. Each guess is a ReadNote warning, or with
    strict=True a ValueError.

    Messages name an option by its flag in the mst command, such as --skip-nan
    for skip_nan=True. The options are format, directed, strict, header,
    skip_lines, comments, delimiter, decimal_comma, encoding, member, network,
    source_column, target_column, weight_column, id_column, columns, metric,
    transpose, missing, skip_nan, zero_is_missing and maximum (for --max). A
    column goes by its name, or by its number from 1.

    >>> import pathlib
    >>> _ = pathlib.Path("roads.csv").write_text("from,to,cost\\nUlm,Rom,9\\n")
    >>> read_graph("roads.csv").labels
    ['Ulm', 'Rom']
    """
    file = _read(path, options, as_edges=True)
    return Graph._wrap(file["graph"], file["labels"])


def read(path: str | os.PathLike[str],
         **options: Any) -> Graph | Matrix | Points:
    """Whichever of the three the file holds; see read_graph.

    >>> import pathlib
    >>> _ = pathlib.Path("stars.csv").write_text("x,y\\n0.5,1\\n3,4\\n")
    >>> read("stars.csv").coordinates.tolist()
    [[0.5, 1.0], [3.0, 4.0]]
    """
    file = _read(path, options, as_edges=False)
    if "graph" in file:
        return Graph._wrap(file["graph"], file["labels"])
    if "entries" in file:
        return Matrix(file["entries"], file["labels"])
    return Points(file["coordinates"], file["labels"],
                  file["reading"]["metric"] or "euclidean")


def describe(path: str | os.PathLike[str], **options: Any) -> Reading:
    """How `read` reads the file with these options.

    >>> import pathlib
    >>> _ = pathlib.Path("trains.csv").write_text("to,from,km\\nUlm,Rom,9\\n")
    >>> describe("trains.csv").columns
    [('to', 'target'), ('from', 'source'), ('km', 'weight')]
    """
    file = _read_quietly(path, options, as_edges=False)
    reading = file["reading"]
    guesses = [Guess(_texts(flags), note.decode(errors="replace"))
               for flags, note in reading["guesses"]]
    return Reading(file["format"].name, reading["kind"],
                   reading["rule"] or None, reading["columns"],
                   reading["metric"] or None, _texts(reading["missing"]),
                   guesses, _texts(reading["flags"]))

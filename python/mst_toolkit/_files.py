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
    """`metric` is "great-circle" for latitudes and longitudes."""

    coordinates: NDArray[np.float64]
    labels: list[str]
    metric: str


def _options(given: dict[str, Any]) -> _core.ReadOptions:
    options = _core.ReadOptions()
    for name, value in given.items():
        if name.startswith("_") or not hasattr(options, name):
            raise TypeError(f"there is no option {name!r}")
        if name == "format":
            value = choice(name, value, _core.Format.__members__)
        elif name == "columns" and isinstance(value, (list, tuple)):
            value = [str(column) for column in value]
        elif name.endswith(("_column", "missing")) and (
                isinstance(value, numbers.Real)):
            value = str(value)
        try:
            setattr(options, name, value)
        except TypeError:
            raise TypeError(f"{name} cannot be {value!r}") from None
    return options


def _read(path: str | os.PathLike[str], given: dict[str, Any],
          as_edges: bool) -> dict[str, Any]:
    name = os.fsencode(path)
    if b"\0" in name:
        raise ValueError("the path has a zero byte")
    file = _core.read(name, _options(given), as_edges)
    notes = [note.decode(errors="replace") for note in file["notes"]]
    if file.get("has_rule"):
        notes.append("TSPLIB has distances of its own, which read_graph gives")
    for note in notes:
        warnings.warn(f"{os.fsdecode(path)}: {note}", ReadNote, stacklevel=3)
    return file


def read_graph(path: str | os.PathLike[str], **options: Any) -> Graph:
    """The edges of a file, or an edge for each entry of its matrix.

    The format is told from the content, and the graph's `labels` are the
    file's names for its vertices. Each guess is a ReadNote warning.

    Messages name an option by its flag in the mst command, such as --skip-nan
    for skip_nan=True. The options are format, directed, header, comments,
    delimiter, decimal_comma, encoding, member, source_column, target_column,
    weight_column, id_column, columns, missing, skip_nan and zero_is_missing.
    A column goes by its name, or by its number from 1.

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
                  "great-circle" if file["on_globe"] else "euclidean")

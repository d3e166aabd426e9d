"""Brings arguments to the types that the extension module takes."""

import numbers
import operator
import os
from collections.abc import Mapping, Sequence
from typing import Any, NoReturn, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core

T = TypeVar("T")
Ids = NDArray[np.int64]

MAX_ID = 2**32 - 2
_MAX_THREADS = 1024

if not np.__version__.startswith("1.") and not _core.knows_numpy_2:
    raise ImportError("for NumPy 2, build mst_toolkit with pybind11 2.12 or "
                      "later")


class InputWarning(UserWarning):
    """An argument could be read in two ways, and this says which was taken."""


class Uncopyable:
    """For a class that holds an object of the library."""

    def __reduce__(self) -> NoReturn:
        raise TypeError(f"cannot pickle or copy a {type(self).__name__}")


def integer(name: str, value: Any, most: int = 2**63 - 1) -> int:
    """A whole number from 0 to `most`."""
    try:
        number = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} must be an integer, not "
                        f"{type(value).__name__}") from None
    if not 0 <= number <= most:
        raise ValueError(f"{name} is {number}, " + (
            f"not from 0 to {most}" if most >= 0 else "but there is none"))
    return number


def thread_count(threads: Any) -> int:
    """0 stands for all cores."""
    count = integer("threads", threads) or os.cpu_count() or 1
    return min(count, _MAX_THREADS)


def choice(name: str, value: Any, choices: Mapping[str, T]) -> T:
    if not isinstance(value, str):
        raise TypeError(f"{name} must be a str, not {type(value).__name__}")
    if value not in choices:
        raise ValueError(
            f"{name} is {value!r}, not one of {', '.join(choices)}")
    return choices[value]


def number(name: str, value: Any) -> int | float:
    """An int of up to 64 bits, or a float."""
    if isinstance(value, (int, np.integer, np.bool_)):
        if not -2**63 <= int(value) < 2**64:
            raise ValueError(f"{name} does not fit in 64 bits")
        return int(value)
    if not isinstance(value, (float, numbers.Real)):
        raise TypeError(f"{name} must be a number, not {type(value).__name__}")
    try:
        return float(value)
    except OverflowError:
        raise ValueError(f"{name} does not fit in a float") from None


def _without_rounding(name: str, values: Sequence[Any],
                      reals: NDArray[Any]) -> NDArray[Any]:
    """NumPy makes `reals` even of integers, if their types differ."""
    if not ((reals == np.floor(reals)).all() or (abs(reals) >= 2**53).any()):
        return reals
    items = np.array(values, object).ravel()
    whole = [int(item) for item in items
             if isinstance(item, (int, np.integer))]
    if len(whole) < len(items):
        if any(float(item) != item for item in whole):
            raise ValueError(f"{name} has floats, and an integer that no "
                             "float64 holds")
        return reals
    if min(whole) < 0 and max(whole) >= 2**63:
        raise ValueError(f"{name} fit in no one 64-bit type")
    kind = np.int64 if max(whole) < 2**63 else np.uint64
    return np.array(whole, kind).reshape(reals.shape)


def has_masked_entries(values: Any) -> bool:
    """Also in a list of masked rows, whose masks np.asarray would drop."""
    if not isinstance(values, (list, tuple)):
        return (isinstance(values, np.ma.MaskedArray)
                and bool(values.mask.any()))
    nested = (list, tuple, np.ma.MaskedArray)
    return (any(issubclass(kind, nested) for kind in set(map(type, values)))
            and any(map(has_masked_entries, values)))


def numeric_array(name: str, values: ArrayLike) -> NDArray[Any]:
    """Of booleans, integers or reals, aligned and in native byte order."""
    if has_masked_entries(values):
        raise ValueError(f"{name} has masked entries")
    array = np.asarray(values)
    if array.dtype == object and not isinstance(values, Sequence):
        values = array.tolist()  # As of a table with columns of several types.
        array = np.asarray(values)
    if array.dtype.kind not in "biuf":
        raise TypeError(f"{name} must be numbers of up to 64 bits, not "
                        f"{array.dtype}")
    if (isinstance(values, Sequence) and array.dtype == np.float64
            and array.size):
        array = _without_rounding(name, values, array)
    if array.flags.aligned and array.dtype.isnative:
        return array
    return array.astype(array.dtype.newbyteorder("="))


def integer_array(name: str, values: ArrayLike) -> NDArray[Any]:
    array = numeric_array(name, values)
    if array.size == 0:
        return array.astype(np.int64)
    if array.dtype.kind not in "iu":
        raise TypeError(f"{name} must be integers, not {array.dtype}")
    return array


def one_axis(name: str, array: NDArray[Any]) -> NDArray[Any]:
    if array.ndim != 1:
        raise ValueError(f"{name} must have one axis, not {array.ndim}")
    return array


def id_array(name: str, values: ArrayLike,
             most: int = MAX_ID) -> NDArray[np.uint32]:
    """Of any shape, with values from 0 to `most`."""
    array = integer_array(name, values)
    for extreme in (array.min(), array.max()) if array.size else ():
        integer(f"one of {name}", extreme, most)
    return array.astype(np.uint32, order="C")


def id_list(name: str, values: ArrayLike) -> NDArray[np.uint32]:
    return one_axis(name, id_array(name, values))


def constraints(required: ArrayLike,
                forbidden: ArrayLike) -> _core.Constraints:
    return _core.Constraints(id_list("required", required),
                             id_list("forbidden", forbidden))

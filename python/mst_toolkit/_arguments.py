"""Brings arguments to the types that the extension module takes."""

import numbers
import operator
import os
from collections.abc import Mapping
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core

T = TypeVar("T")
Ids = NDArray[np.int64]

MAX_ID = 2**32 - 2
_MAX_THREADS = 1024


def integer(name: str, value: Any, most: int = 2**63 - 1) -> int:
    """A whole number from 0 to `most`."""
    try:
        number = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} must be an integer, not "
                        f"{type(value).__name__}") from None
    if not 0 <= number <= most:
        raise ValueError(f"{name} is {number}, not from 0 to {most}")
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
    return float(value)


def numeric_array(name: str, values: ArrayLike) -> NDArray[Any]:
    """Of booleans, integers or reals, aligned and in native byte order."""
    if np.ma.is_masked(values):  # type: ignore[no-untyped-call]
        raise ValueError(f"{name} has masked entries")
    array = np.asarray(values)
    if array.dtype.kind not in "biuf":
        raise TypeError(f"{name} must be numbers of up to 64 bits, not "
                        f"{array.dtype}")
    # NumPy makes reals of a list with integers on both sides of 2**63.
    if (isinstance(values, (list, tuple)) and array.dtype.kind == "f"
            and values and all(isinstance(value, int) for value in values)):
        if min(values) < 0:
            raise ValueError(f"{name} fit in no one 64-bit type")
        array = np.array(values, np.uint64)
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

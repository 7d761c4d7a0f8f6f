"""Python's numbers as text that the library reads exactly."""

import numbers
import re
import reprlib
import struct
import sys
from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any, SupportsFloat, TypeAlias

from . import _core
from ._errors import InputError, InputTypeError

Number: TypeAlias = int | float | Fraction | Decimal | str | SupportsFloat

MISSING = "NaN"


def is_a(value: object, module: str, *names: str) -> bool:
    """`isinstance`, for classes of an optional package, which it does not import."""
    package = sys.modules.get(module)
    return bool(package) and isinstance(value, tuple(getattr(package, name) for name in names))


def is_list(value: object) -> bool:
    """Whether it has items in an order, and is no text."""
    if isinstance(value, (str, bytes, bytearray, Mapping, set, frozenset)):
        return False
    return isinstance(value, Iterable) and getattr(value, "ndim", 1) != 0


def items(values: Any) -> list[Any]:
    """The items of a list, an array or a series.

    Some of those give a float32 as a Python float, so that 0.1 turns into 0.10000000149. Here it
    becomes the decimal 0.1.
    """
    if is_a(values, "pyarrow", "Array", "ChunkedArray"):
        kind, values = values.type, values.to_pylist()
    elif is_a(values, "pandas", "Series", "Index") or is_a(values, "polars", "Series"):
        kind = getattr(getattr(values.dtype, "categories", None), "dtype", values.dtype)
    else:
        return list(values)
    if re.search("float16|halffloat", str(kind), re.IGNORECASE):
        return [_narrowed(value, "e") for value in values]
    if re.search(r"float32|\bfloat\b", str(kind), re.IGNORECASE):
        return [_narrowed(value, "f") for value in values]
    return list(values)


def _narrowed(value: object, width: str) -> object:
    """The shortest decimal that gives a float back at this width, as `struct` names widths."""
    if isinstance(value, float):
        for digits in range(1, 10):
            text = f"{value:.{digits}g}"
            try:
                if struct.pack(width, float(text)) == struct.pack(width, value):
                    return Decimal(text)
            except OverflowError:  # Rounding went past the largest number of that width.
                continue
    return value


def shown(value: object) -> str:
    """A short `repr`, for a message."""
    try:
        return reprlib.repr(value)
    except ValueError:  # It holds an integer that is too long for Python to print.
        return "..."


def found(value: object) -> str:
    """A few words on a value, for a message."""
    return f"found the {type(value).__name__} {shown(value)}"


def spell(value: object, options: _core.Options) -> str | None:
    """The text of a number or of a missing value, or `None` for anything else."""
    if type(value) is int and value.bit_length() < 2000:
        return str(value)
    if isinstance(value, float):
        return float.__repr__(value)
    if isinstance(value, bool):
        return None
    if isinstance(value, Decimal):
        return MISSING if value.is_nan() else str(value)
    numpy, pandas = sys.modules.get("numpy"), sys.modules.get("pandas")
    if numpy and isinstance(value, numpy.floating):
        return str(numpy.format_float_scientific(value, unique=True, trim="-"))
    if numpy and isinstance(value, numpy.timedelta64):  # numpy counts it among the integers.
        return None
    if isinstance(value, numbers.Rational):
        return _core.spell(int(value.numerator), int(value.denominator), options)
    if is_a(value, "pyarrow", "Scalar"):
        return spell(items(sys.modules["pyarrow"].repeat(value, 1))[0], options)
    if value is None or (numpy and value is numpy.ma.masked) or (pandas and value is pandas.NA):
        return MISSING
    return None


def cell(value: object, options: _core.Options) -> str:
    """The same for a cell of a table, where a string must be a number and anything else is wrong."""
    if isinstance(value, str):
        if not value.strip():
            return MISSING
        _core.number(value, options)
        return value.strip()
    text = spell(value, options)
    if text is None:
        raise InputTypeError(f"{found(value)}, expected a number")
    return text


def placed(error: InputError | InputTypeError, place: str) -> Exception:
    """The same error, with its place in front."""
    return type(error)(f"{place}: {error}")


def exact(value: object, place: str, options: _core.Options) -> Fraction:
    """One number that must be there, such as a price."""
    try:
        return _core.number(cell(value, options), options)
    except (InputError, InputTypeError) as error:
        raise placed(error, place) from None

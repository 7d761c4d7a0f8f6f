"""Python's numbers as text that the library reads exactly."""

import numbers
import reprlib
import sys
from decimal import Decimal
from fractions import Fraction
from typing import SupportsFloat, TypeAlias

from . import _core
from ._errors import InputError, InputTypeError

Number: TypeAlias = int | float | Fraction | Decimal | str | SupportsFloat

MISSING = "NaN"


def found(value: object) -> str:
    """A few words on a value, for a message."""
    try:
        return f"found the {type(value).__name__} {reprlib.repr(value)}"
    except ValueError:  # It holds an integer that is too long for Python to print.
        return f"found a {type(value).__name__}"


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

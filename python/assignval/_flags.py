"""The keyword arguments that stand for the command's flags."""

import sys
from collections.abc import Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal, TypeAlias, TypedDict

Lot: TypeAlias = int | float | Fraction | Decimal | str


class Limits(TypedDict, total=False):
    """Each raises the limit of that name."""

    max_digits: int
    max_total_digits: int
    max_phi: int
    max_values: int
    max_cells: int
    max_steps: int


class Flags(Limits, total=False):
    """How to read a table or bids. `None` is the same as leaving one out."""

    delimiter: Literal["comma", "semicolon", "tab", "space"] | None
    decimal: Literal["point", "comma"] | None
    labels: Literal["yes", "no", "rows", "columns"] | None
    down: Literal["x1", "x2"] | None
    range: str | None
    columns: str | Mapping[str, str] | None
    names: str | Sequence[str] | None
    lot: Lot | Sequence[Lot] | None
    phi: int | None
    rectangle: bool
    saturate: bool
    transpose: bool
    sheet: str | int | None
    bidder: int | str | None
    round: int | None
    max_denominator: int | None


NO_LIMITS: Any = dict.fromkeys(Limits.__optional_keys__, sys.maxsize)


def changes_reading(flags: Flags) -> bool:
    """Whether there is a flag other than a limit."""
    given = (name for name, value in flags.items() if value is not None and value is not False)
    return any(name not in Limits.__optional_keys__ for name in given)

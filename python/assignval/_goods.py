"""The names of the goods and their lots.

The library counts lots. What Python takes and gives is in units, and is converted here.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Any, NamedTuple, TypeAlias

from . import _core
from ._errors import InputError, InputTypeError, ReadingWarning, warn
from ._numbers import Number, found, is_a, is_list, items, shown

Quantity: TypeAlias = int | Fraction
"""A number of units. It is a fraction only if a lot is."""

ByGood: TypeAlias = Iterable[Number] | Mapping[Any, Number]
"""A number for each good, in order or by label."""


class Goods(NamedTuple):
    """What is known of the goods of a table or of bids."""

    names: tuple[str, ...] | None = None
    lots: tuple[Fraction, ...] | None = None

    @staticmethod
    def of(naming: _core._Naming) -> Goods:
        """From the library's lists."""
        names, lots = naming
        return Goods(None if names is None else tuple(names), None if lots is None else tuple(lots))

    @property
    def common_lot(self) -> Fraction | None:
        """The units in a lot, unless the goods differ in that."""
        lots = set(self.lots or [Fraction(1)])
        return lots.pop() if len(lots) == 1 else None

    def units(self, lots: Iterable[int]) -> tuple[Any, ...]:
        """A bundle in units, given its lots. Each is a `Quantity`."""
        if self.lots is None:
            return tuple(lots)
        return tuple(quantity(count * lot) for count, lot in zip(lots, self.lots, strict=True))

    def in_lots(self, units: Sequence[Any]) -> tuple[int, ...] | None:
        """A bundle in lots, if it has whole lots of each good."""
        if self.lots is None:
            return tuple(units)
        if len(units) != len(self.lots):
            return None
        exact = (Fraction(str(count) if isinstance(count, float) else count) for count in units)
        lots = [count / lot for count, lot in zip(exact, self.lots, strict=True)]
        return tuple(map(int, lots)) if all(count.denominator == 1 for count in lots) else None


class HasGoods:
    """A table or a list of bids, whose goods may have names and lots."""

    @property
    def _goods(self) -> Goods:
        """Each subclass says what it knows. Without that, nothing is known."""
        return Goods()

    @property
    def names(self) -> tuple[str, ...] | None:
        """The name of each good, if they have names."""
        return self._goods.names

    @property
    def lots(self) -> tuple[Fraction, ...] | None:
        """The units in a lot of each good, if they come in lots."""
        return self._goods.lots


def quantity(units: Fraction) -> Quantity:
    """An `int`, if it is whole."""
    return int(units) if units.denominator == 1 else units


def by_good(values: object, what: str, goods: int, names: Sequence[str] | None) -> list[Any]:
    """One value for each good, in the order of the goods.

    A dict or a pandas series goes by its labels, and any other list by position.
    """
    if isinstance(values, Mapping):
        labels, listed = list(values), list(values.values())
    elif is_a(values, "pandas", "Series"):
        labels, listed = list(getattr(values, "index", ())), items(values)
    elif is_list(values):
        return items(values)
    else:
        raise InputTypeError(f"{what}: {found(values)}, expected a number for each good")
    is_dict = isinstance(values, Mapping)
    # An index that counts from 0 is that of a plain list, which may since have been sorted.
    first = 0 if not is_dict and set(labels) == set(range(len(labels))) else 1
    places = [_place(label, first, goods, names) for label in labels]
    if not is_dict and names is None and all(place is None for place in places):
        warn(f"{what}: the labels name no good, so they were taken in order", ReadingWarning)
        return listed
    if len(places) != goods or set(places) != set(range(goods)):
        expected = list(names or (f"x{good + 1}" for good in range(goods)))
        raise InputError(f"{what}: found the labels {shown(labels)}, expected {expected}")
    return [listed[places.index(good)] for good in range(goods)]


def _place(label: object, first: int, goods: int, names: Sequence[str] | None) -> int | None:
    """Which good a label stands for, counted from 0. A bare number counts from `first`."""
    text = label.strip() if isinstance(label, str) else shown(label)
    for same in (str.__eq__, lambda a, b: a.casefold() == b.casefold()):
        if matches := [good for good, name in enumerate(names or ()) if same(name, text)]:
            return matches[0]
    number = re.fullmatch(r"(x|p|w|q|good|price)?[ _]?(\d{1,7})", text, re.IGNORECASE)
    place = int(number[2]) - (1 if number[1] else first) if number else -1
    return place if 0 <= place < goods else None

"""Tables."""

from __future__ import annotations

import os
import re
import sys
from array import array
from collections.abc import Callable, Iterable, Mapping, Sequence
from collections.abc import Set as AbstractSet
from fractions import Fraction
from functools import partial
from itertools import islice
from math import isfinite
from numbers import Rational
from typing import IO, TYPE_CHECKING, Any, Literal, TypeAlias, cast

from . import _boxes, _core, _frames, _sources
from ._errors import InputError, InputTypeError, ReadingWarning, warn
from ._flags import NO_LIMITS, Flags, Limits, changes_reading
from ._goods import Goods, HasGoods, Quantity, quantity
from ._numbers import Number, exact, found, is_a, is_list
from ._sources import Source

if TYPE_CHECKING:
    import pandas
    from typing_extensions import Unpack

File: TypeAlias = str | os.PathLike[str] | IO[str] | IO[bytes]


class HasValues(HasGoods):
    """A table, whole or partial."""

    _native: _core.Table | _core.PartialTable
    _notes: Sequence[str] = ()

    @property
    def goods(self) -> int:
        """The number of goods."""
        return self._native.goods

    @property
    def _goods(self) -> Goods:
        return Goods.of(_core.naming(self._native))

    @property
    def notes(self) -> list[str]:
        """How the input was read, where that was not the plain way, or how the table was made."""
        return [*self._native.notes, *self._notes]

    def to_dict(self) -> dict[tuple[int, ...], Fraction]:
        """The value of each bundle, by its units of each good."""
        goods = self._goods
        return {goods.units(point): value for point, value in self._native.entries()}


class Table(HasValues):
    """The exact values of f. `read`, `build` and `generate` make one.

    >>> import assignval as av
    >>> table = av.read([[0, 0.1], ["1/3"]])
    >>> table.phi, table[1, 0]
    (1, Fraction(1, 10))
    """

    _native: _core.Table
    _named_frames = True
    """Whether frames have the goods' names unless they are told otherwise."""

    def __init__(self, table: TableLike, /, **flags: Unpack[Flags]) -> None:
        """The same as `read`."""
        same = read(table, **flags)
        self._native, self._named_frames = same._native, same._named_frames

    @classmethod
    def _of(cls, native: _core.Table, said: _core.Said | None = None) -> Table:
        table = cls.__new__(cls)
        table._native, table._notes = native, said["notes"] if said else ()
        return table

    @staticmethod
    def from_function(
        phi: int | None,
        function: Callable[..., Number],
        *,
        goods: int = 2,
        caps: Sequence[int] | None = None,
        **flags: Unpack[Limits],
    ) -> Table:
        """Ask `function(x1, ..., xn)` once at each point.

        `caps` has the most units of each good, and so gives the number of goods. With caps, a `phi`
        of `None` takes the whole box.

        >>> print(Table.from_function(2, lambda x1, x2: 3 * x1 + 5 * x2))
        0,3,6
        5,8
        10
        """
        options = _core.Options(flags)
        if caps is not None:
            goods = len(caps) if goods == 2 else goods
        elif phi is None:
            raise InputTypeError("expected phi, caps= or both")
        points = partial(_core.Points, (goods, phi, caps), options)
        values: list[Any] = [function(*x) for x in points()]
        if all(type(value) is int and value.bit_length() < 64 for value in values):
            integers = array("q", values).tobytes()
            return Table._of(_core.of_integers(integers, (goods, phi, caps), options))

        def place(row: int) -> str:
            return f"f at {tuple(next(islice(points(), row, None)))}"

        source = _sources.from_points(points(), values, place, options)
        source.flags["rectangle"] = caps is not None
        table = _read(source, cast(Flags, flags))
        # To the reader, a value such as NaN may mark the end of a smaller table.
        for row, (x, value) in enumerate(zip(points(), values, strict=True)):
            is_number = isinstance(value, Rational) or (type(value) is float and isfinite(value))
            if not is_number and table._native.value(x) is None:
                raise InputError(f"{place(row)}: {found(value)}, expected a number")
        return table

    @property
    def phi(self) -> int:
        """Φ, the most units in a bundle. If the goods come in lots, it counts lots."""
        return self._native.phi

    @property
    def caps(self) -> tuple[int, ...] | None:
        """The most units of each good, if some good is capped below Φ. Like Φ, they count lots."""
        caps = self._native.caps
        return None if caps is None else tuple(caps)

    def __getitem__(self, point: tuple[Quantity, ...] | Quantity | AbstractSet[Any]) -> Fraction:
        """The value of a bundle, given its units of each good. A set has one of each of its goods."""
        x: tuple[int, ...] | None
        if isinstance(point, AbstractSet):
            x = _boxes.bundle_of(point, self.goods, self.names)
        else:
            x = self._goods.in_lots(point if isinstance(point, tuple) else (point,))
        value = self._native.value(x) if x and all(0 <= lots <= self.phi for lots in x) else None
        if value is None:
            raise KeyError(point)
        return value

    __iter__ = None  # Python would otherwise try table[0], table[1], ...

    def rows(self) -> list[list[Fraction]]:
        """For two goods: one row for each x2 from 0, with x1 running across."""
        if self.goods != 2:
            raise InputError(f"found {self.goods} goods, expected 2; to_dict() takes any number")
        rows: list[list[Fraction]] = []
        for (x1, _), value in self._native.entries():
            if x1 == 0:
                rows.append([])
            rows[-1].append(value)
        return rows

    def to_pandas(
        self, *, long: bool = False, floats: bool = False, named: bool | None = None
    ) -> pandas.DataFrame:
        """A frame in units: a grid with good 2 down, or for other than two goods the long form.

        The values are exact fractions. `floats` rounds them to numbers that Excel and plots can
        use. `named` says whether the goods go by their names, or by x1, x2 and so on.
        """
        names = self.names if (self._named_frames if named is None else named) else None
        labels = names or [f"x{good + 1}" for good in range(self.goods)]
        if long or self.goods != 2:
            lines = ((*x, value) for x, value in self.to_dict().items())
            return _frames.to_frame(lines, [*labels, "value"], floats)
        rows = self.rows()
        padded = ([*row, *[None] * (len(rows[0]) - len(row))] for row in rows)
        frame = _frames.to_frame(padded, range(len(rows[0])), floats)
        if lots := self.lots:
            number = float if floats and any(lot.denominator > 1 for lot in lots) else quantity
            frame.columns = [number(lots[0] * count) for count in range(len(rows[0]))]
            frame.index = [number(lots[1] * count) for count in range(len(rows))]
        return frame.rename_axis(index=labels[1], columns=labels[0])

    def to_excel(self, path: str | os.PathLike[str]) -> None:
        """Write an xlsx workbook, with the goods' names and quantities in units."""
        _frames.save(_core.sheet(self._native, True), path)

    def to_text(self, to: Literal["grid", "long", "json"] | None = None) -> str:
        """The table as the command writes it, which counts lots."""
        return self._native.text(to)

    def __add__(self, other: Table) -> Table:
        if not isinstance(other, Table):
            return NotImplemented
        return Table._of(_core.add(self._native, other._native, _core.Options({})))

    def __mul__(self, factor: Number) -> Table:
        options = _core.Options({})
        return Table._of(_core.scale(self._native, exact(factor, "factor", options), options))

    __rmul__ = __mul__

    def __eq__(self, other: object) -> bool:
        return self._native.equals(other._native) if isinstance(other, Table) else NotImplemented

    def __hash__(self) -> int:
        return hash((self.goods, self.phi, self.caps))

    def __str__(self) -> str:
        if self.lots is None:
            return self.to_text().rstrip()
        return _core.sheet(self._native, False).decode().rstrip()

    def __repr__(self) -> str:
        return f"<assignval.Table: {self._native.shape}>"

    def __reduce__(self) -> tuple[Callable[..., Table], tuple[object, ...], dict[str, bool]]:
        parts = (self.to_text(), self.caps is not None, self.names, self.lots)
        return _unpickle, parts, {"_named_frames": self._named_frames}


TableLike: TypeAlias = Table | File | Mapping[Any, Number] | Iterable[Any]


def _unpickle(
    text: str,
    rectangle: bool,
    names: Sequence[str] | None = None,
    lots: Sequence[Fraction] | None = None,
) -> Table:
    table = _read(Source(text.encode(), flags={"rectangle": rectangle}), NO_LIMITS)
    return Table._of(table._native.with_goods(names, lots))


def _read(source: Source, flags: Flags) -> Table:
    table = Table._of(source.read(_core.read_table, flags))
    # Programs that map columns to x1 and x2, or give a grid, look for x1 and w1 in their frames.
    if table.names and not table.lots and flags.get("names") is None:
        table._named_frames = not flags.get("columns") and not _is_grid(table)
    return table


def _is_grid(table: Table) -> bool:
    return any("grid" in note for note in table.notes)


def _read_again(table: Table, flags: Flags) -> Table:
    """The table under other flags. It keeps its names and lots, unless those flags change them."""
    known: Flags = {"rectangle": table.caps is not None and flags.get("phi") is None}
    if table._goods == Goods():
        return _read(Source(table.to_text().encode(), flags=known), flags)
    known.update({"names": table.names, "lot": table.lots or 1})
    again = _read(Source(_core.sheet(table._native, False), flags=known), flags)
    again._named_frames = table._named_frames or flags.get("names") is not None
    return again


def read(table: TableLike, /, **flags: Unpack[Flags]) -> Table:
    """Read a list of rows, a dict from points or sets to values, an array, a frame or a file.

    >>> read({(0, 0): 0, (1, 0): 2, (0, 1): 3}).rows()
    [[Fraction(0, 1), Fraction(2, 1)], [Fraction(3, 1)]]
    """
    options = _core.Options(flags)
    if isinstance(table, Table):
        return _read_again(table, flags) if changes_reading(flags) else table
    if source := _frames.from_frame(table, options):
        result = _read(source, flags)
        if is_a(table, "pandas", "DataFrame"):
            _warn_of_unnamed_goods(table, result, flags)
        return result
    if is_a(table, "numpy", "matrix"):
        table = sys.modules["numpy"].asarray(table)
    if box := _boxes.of_integers(table, flags, options):
        return Table._of(box)
    if _boxes.is_deep(table):
        return _read(_boxes.from_deep(table, flags, options), flags)
    if _boxes.is_set_function(table):
        return _read(_boxes.from_sets(table, options), flags)
    if source := _sources.from_file(table):
        return _read(source, flags)
    if isinstance(table, Mapping):
        return _read(_sources.from_mapping(table, options), flags)
    if isinstance(table, Iterable) and is_list(table):
        return _read(_sources.from_rows(table, options), flags)
    if callable(table):
        raise InputTypeError(f"{found(table)}, expected a table; Table.from_function makes one")
    raise InputTypeError(f"{found(table)}, expected rows, a dict, an array, a frame or a path")


def _warn_of_unnamed_goods(frame: Any, table: Table, flags: Flags) -> None:
    """A file's note on which good runs down would be printed, but here no one would see it."""
    if table.goods != 2 or any(flags.get(name) for name in ("down", "transpose", "names")):
        return
    names = [name for name in (frame.index.name, frame.columns.names[-1]) if name is not None]
    if _is_grid(table) and names and not re.search("[12]", str(names)):
        advice = 'so the rows were taken for x2; down="x1" or down="x2" settles it'
        warn(f"the frame: the names {names} do not number the goods, {advice}", ReadingWarning)

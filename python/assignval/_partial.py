"""Tables that give values for some bundles only."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, Literal, overload

from . import _core, _frames, _sources, _table
from ._flags import NO_LIMITS, Flags, changes_reading
from ._table import HasValues, Table, TableLike

if TYPE_CHECKING:
    from typing_extensions import Unpack


class PartialTable(HasValues):
    """Values for some bundles only, which `fit` and `verify` take.

    >>> PartialTable({(3, 0): 1, (2, 5): 8.5}).to_dict()
    {(3, 0): Fraction(1, 1), (2, 5): Fraction(17, 2)}
    """

    _native: _core.PartialTable

    def __init__(self, table: TableLike | PartialTable, /, **flags: Unpack[Flags]) -> None:
        """The same as `read` with `partial=True`."""
        if isinstance(table, PartialTable):
            if not changes_reading(flags):
                self._native = table._native
                return
            flags = {"names": table.names, "lot": table.lots, **flags}
            table = table.to_dict()
        options = _core.Options(flags)
        source = _frames.from_frame(table, options) or _sources.from_file(table)
        if isinstance(table, Mapping):
            source = _sources.from_mapping(table, options)
        elif isinstance(table, list) and _sources.are_records(table):
            source = _sources.from_rows(table, options)
        if source:
            self._native = source.read(_core.read_partial, flags)
        else:
            self._native = _core.PartialTable(_table.read(table, **flags)._native)

    def to_text(self) -> str:
        """The table as the command writes it, which counts lots."""
        return self._native.text()

    def __eq__(self, other: object) -> bool:
        return str(self) == str(other) if isinstance(other, PartialTable) else NotImplemented

    def __hash__(self) -> int:
        return hash(str(self))

    def __str__(self) -> str:
        return self.to_text().rstrip()

    def __repr__(self) -> str:
        return f"<assignval.PartialTable: {len(self.to_dict())} bundles of {self.goods} goods>"

    def __reduce__(self) -> tuple[Callable[..., PartialTable], tuple[object, ...]]:
        return _unpickle, (self.to_dict(), self.names, self.lots)


def _unpickle(values: Any, names: Any, lots: Any) -> PartialTable:
    return PartialTable(values, names=names, lot=lots or 1, **NO_LIMITS)


@overload
def read(
    table: TableLike, /, *, partial: Literal[False] = False, **flags: Unpack[Flags]
) -> Table: ...
@overload
def read(
    table: TableLike | PartialTable, /, *, partial: bool, **flags: Unpack[Flags]
) -> Table | PartialTable: ...
def read(
    table: TableLike | PartialTable, /, *, partial: bool = False, **flags: Unpack[Flags]
) -> Table | PartialTable:
    """Read a list of rows, a dict from bundles to values, an array, a frame or a file.

    With `partial`, it may leave bundles out, and the result is a `PartialTable`.

    >>> read({(0, 0): 0, (1, 0): 2, (0, 1): 3}).rows()
    [[Fraction(0, 1), Fraction(2, 1)], [Fraction(3, 1)]]
    """
    if partial or isinstance(table, PartialTable):
        return PartialTable(table, **flags)
    return _table.read(table, **flags)

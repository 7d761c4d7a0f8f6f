"""Testing a conjecture on many tables."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

from . import _boxes, _core
from ._decide import check
from ._errors import InputError, InputTypeError
from ._flags import Flags, changes_reading
from ._numbers import placed
from ._results import Verdict
from ._table import Table, TableLike, read

if TYPE_CHECKING:
    from typing_extensions import Unpack

LARGEST_BATCH = 1024


def concave_tables(
    phi: int | None = None,
    w: int = 1,
    *,
    goods: int | None = None,
    caps: Sequence[int] | None = None,
) -> Iterator[Table]:
    """Every concave table of whole numbers in which each unit adds from 0 to `w`.

    Give `phi`, `caps` or both. With no caps there are two goods, unless `goods` says otherwise.
    The tables are 0 at the origin, and come in order of the most that a unit adds. They are made
    as they are asked for.

    >>> len(list(concave_tables(2, w=2)))
    46
    """
    if phi is None and caps is None:
        raise InputTypeError("expected phi=, caps= or both")
    if goods is None:
        goods = 2 if caps is None else len(caps)
    native = _core.ConcaveTables((goods, phi, caps), w)

    def tables() -> Iterator[Table]:
        count = 1
        while batch := native.take(count):
            yield from map(Table._of, batch)
            count = min(2 * count, LARGEST_BATCH)

    return tables()


def counterexample(
    conjecture: Callable[[Verdict], object],
    /,
    phi: int | None = None,
    w: int = 1,
    *,
    goods: int | None = None,
    caps: Sequence[int] | None = None,
) -> Table | None:
    """The first of `concave_tables` for which the conjecture is false, if there is one.

    The conjecture is given each table's `Verdict`, which holds the table and any bids.

    >>> print(counterexample(lambda verdict: verdict.is_assignment, phi=2, w=5))
    0,2,2
    2,3
    2
    """
    tables = concave_tables(phi, w, goods=goods, caps=caps)
    return next((table for table in tables if not conjecture(check(table))), None)


def check_all(tables: Iterable[TableLike], /, **flags: Unpack[Flags]) -> list[bool]:
    """For each table, whether a list of bids gives it. Other threads run meanwhile.

    Each answer has passed the checker, but only `check` gives its reason and certificate. The
    quickest to take are `Table`s, triangles as lists of `int`s, and integer arrays of three or more
    dimensions.

    >>> check_all([[[0, 2, 2], [2, 3], [2]], [[0, 1], [2]]])
    [False, True]
    """
    options, is_plain = _core.Options(flags), not changes_reading(flags)

    def native(index: int, table: TableLike) -> _core.Table:
        if is_plain and isinstance(table, Table):
            return table._native
        try:
            quick = _core.small_triangle(table, options) if is_plain else None
            return (
                quick or _boxes.of_integers(table, flags, options) or read(table, **flags)._native
            )
        except (InputError, InputTypeError) as error:
            raise placed(error, f"the table at index {index}") from None

    return _core.check_all([native(index, table) for index, table in enumerate(tables)], options)

"""New tables from old ones. The goods keep their names and lots.

`caps`, `phi` and `units` count lots, as the attributes of a `Table` do.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from collections.abc import Set as AbstractSet
from typing import TYPE_CHECKING, Any

from . import _boxes, _core
from ._errors import InputError
from ._flags import Limits
from ._goods import ByGood, by_good
from ._numbers import Number, exact, found
from ._table import Table, TableLike, read

if TYPE_CHECKING:
    from typing_extensions import Unpack


def add(f: TableLike, g: TableLike, /, **limits: Unpack[Limits]) -> Table:
    """The sum of two tables of the same bundles. For two `Table`s it is also `f + g`.

    >>> print(add([[0, 1, 1], [1, 1], [1]], [[0, 1, 1], [1, 2], [1]]))
    0,2,2
    2,3
    2
    """
    one, other = read(f, **limits), read(g, **limits)
    return Table._of(_core.add(one._native, other._native, _core.Options(limits)))


def scale(f: TableLike, factor: Number, /, **limits: Unpack[Limits]) -> Table:
    """Each value times a factor. For a `Table` it is also `factor * f`."""
    options = _core.Options(limits)
    native = read(f, **limits)._native
    return Table._of(_core.scale(native, exact(factor, "factor", options), options))


def convolve(f: TableLike, g: TableLike, /, **limits: Unpack[Limits]) -> Table:
    """Two bidders as one: each bundle is worth the most that they can make of it by sharing it out.

    The result has the units of both. A good that either table caps keeps the lower of its caps, so
    two set functions give a set function.

    >>> print(convolve([[0, 3], [1]], [[0, 2], [5]]))
    0,3,5
    5,8
    6
    """
    one, other = read(f, **limits), read(g, **limits)
    return Table._of(_core.convolve(one._native, other._native, _core.Options(limits)))


def truncate(f: TableLike, units: int, /, **limits: Unpack[Limits]) -> Table:
    """Each bundle is worth as much as its best part of at most so many units."""
    return Table._of(_core.truncate(read(f, **limits)._native, units, _core.Options(limits)))


def restrict(
    f: TableLike,
    /,
    goods: Iterable[object] | None = None,
    *,
    caps: Sequence[int] | None = None,
    phi: int | None = None,
    **limits: Unpack[Limits],
) -> Table:
    """The same values on fewer goods, or within lower bounds.

    `goods` has names, or numbers from 1. `caps` has one number for each good that is kept.
    """
    table = read(f, **limits)
    kept = None if goods is None else _boxes.places(list(goods), table.goods, table.names)
    if kept and isinstance(goods, AbstractSet):
        kept.sort()
    return Table._of(_core.restrict(table._native, kept, caps, phi, _core.Options(limits)))


def contract(
    f: TableLike, endowment: ByGood | AbstractSet[Any], /, **limits: Unpack[Limits]
) -> Table:
    """What each bundle adds for a bidder who already holds the endowment e: f(e + x) - f(e).

    The endowment is a set of goods, or the units of each. A good at its cap is left out.
    """
    table = read(f, **limits)
    lots: tuple[int, ...] | None
    if isinstance(endowment, AbstractSet):
        lots = _boxes.bundle_of(endowment, table.goods, table.names)
    else:
        lots = table._goods.in_lots(by_good(endowment, "endowment", table.goods, table.names))
    if lots is None:
        raise InputError(f"endowment: {found(endowment)}, expected whole lots of each good")
    return Table._of(_core.contract(table._native, lots, _core.Options(limits)))

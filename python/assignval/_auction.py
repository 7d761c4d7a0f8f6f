"""Between tables and bids: building, signed bids, cells, demand, validity and learning."""

from __future__ import annotations

import gc
from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import chain
from typing import TYPE_CHECKING, Any

from . import _core
from ._bids import Bids, BidsLike, read_bidders, read_bids, read_valuation
from ._errors import InputError
from ._flags import Flags
from ._goods import ByGood, Goods, by_good, quantity
from ._numbers import exact
from ._results import Bounds, Demand, Validity
from ._table import Table, TableLike, read

if TYPE_CHECKING:
    from typing_extensions import Unpack


def build(bids: BidsLike, /, **flags: Unpack[Flags]) -> Table:
    """The table of a list of bids, some of which may be negative.

    >>> print(build([(3, 5, 2)]))
    0,3,6
    5,8
    10
    """
    return Table._of(*_core.build(read_bids(bids, **flags), _core.Options(flags)))


def bids(table: TableLike, /, **flags: Unpack[Flags]) -> Bids:
    """The bids that give a table, negative ones included.

    >>> [bid.supply for bid in bids([[0, 2, 2], [2, 3], [2]])]
    [1, 1, -1, 1]
    """
    table = read(table, **flags)
    return Bids._of(*_core.signed_bids(table._native, _core.Options(flags)), table)


def cells(
    table: TableLike | None = None, /, *, bids: BidsLike | None = None, **flags: Unpack[Flags]
) -> list[Any]:
    """Every cell of a concave table, or of bids, sorted by slope.

    Each has a `slope`, its `points` and a `supply`. It is a `Cell` in two goods with no caps, and
    otherwise a `ListedCell`.

    >>> [cell.type for cell in cells([[0, 2, 2], [2, 3], [2]])]
    ['positive', 'positive', 'negative', 'positive']
    """
    each, was_enabled = iter_cells(table, bids=bids, **flags), gc.isenabled()
    gc.disable()  # Cells hold no cycles, so the garbage collector would search them in vain.
    try:
        return list(each)
    except InputError as error:
        raise InputError(f"{error}; iter_cells() gives the cells one at a time") from None
    finally:
        if was_enabled:
            gc.enable()


def iter_cells(
    table: TableLike | None = None, /, *, bids: BidsLike | None = None, **flags: Unpack[Flags]
) -> Iterator[Any]:
    """The same cells one at a time. In two goods with no caps they are never all in memory.

    >>> next(iter_cells([[0, 2, 2], [2, 3], [2]])).slope
    (Fraction(0, 1), Fraction(1, 1))
    """
    valuation = read_valuation(table, bids, flags, lambda bids: read_bids(bids, **flags))
    return chain.from_iterable(_core.CellBatches(valuation, _core.Options(flags)))


def demand(
    table: TableLike | None = None,
    /,
    price: ByGood = (),
    *,
    bids: BidsLike | None = None,
    **flags: Unpack[Flags],
) -> Demand:
    """The bundles that the bidder likes best at a price, from a table or from bids.

    Prices and bundles are in units. A dict or a series gives the prices by the goods' names.

    >>> result = demand(bids=[(3, 5, 2)], price=(1, "1/2"))
    >>> result.utility, result.bounds
    (Fraction(9, 1), Bounds(x1=(0, 0), x2=(2, 2), sum=(2, 2)))
    """
    options = _core.Options(flags)
    buyer = read_valuation(table, bids, flags, lambda bids: read_bidders(bids, flags))
    goods = Goods.of(_core.naming(buyer))
    listed = enumerate(by_good(price, "price", buyer.goods, goods.names))
    prices = [exact(number, f"price[{index}]", options) for index, number in listed]
    (utility, bounds, points, explanation), _ = _core.demand(buyer, prices)
    return Demand(
        utility,
        None if bounds is None else _bounds_in_units(bounds, goods),
        None if points is None else tuple(map(goods.units, points)),
        explanation=explanation.rstrip(),
    )


def _bounds_in_units(bounds: list[tuple[int, int]], goods: Goods) -> Bounds:
    """If the lots of the two goods differ, their sum still counts lots."""
    lots = [*(goods.lots or [Fraction(1)] * 2), goods.common_lot or Fraction(1)]
    ends: list[Any] = [
        (quantity(least * lot), quantity(most * lot))
        for (least, most), lot in zip(bounds, lots, strict=True)
    ]
    return Bounds(*ends)


def validate(bids: BidsLike, /, **flags: Unpack[Flags]) -> Validity:
    """Whether demand for a good never rises with its price. Each bidder is judged singly.

    >>> bool(validate([(2, 2, 1), (1, 1, -1)]))
    False
    """
    reports, _ = _core.validate(read_bidders(bids, flags))
    explanation = "\n".join(
        f"Bidder {name or number}: {words}" if name or len(reports) > 1 else words
        for number, name, _, words in reports
    )
    for number, name, failure, _ in reports:
        if failure:
            price, goods = failure
            return Validity(False, number, tuple(price), goods, name=name, explanation=explanation)
    return Validity(True, explanation=explanation)


def learn_bids(
    phi: int, bound: int, oracle: Callable[[Fraction, Fraction], tuple[int, int]]
) -> Bids:
    """Learn the bids of an assignment valuation from `oracle(p1, p2)`, a bundle that it demands.

    The weights must be whole, and at most `bound` in size. This trusts the oracle: the bids agree
    with every answer that it gave, and that is all that is known.

    >>> def oracle(p1, p2):
    ...     bounds = demand(bids=[(3, 5, 2)], price=(p1, p2)).bounds
    ...     return bounds.x1[0], bounds.x2[0]
    >>> print(learn_bids(2, 10, oracle))
    w1,w2,supply
    3,5,2
    """
    return Bids._of(_core.learn_bids(phi, bound, oracle))

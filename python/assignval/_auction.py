"""Between tables and bids: building, signed bids, cells, demand, validity and learning."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from fractions import Fraction
from typing import TYPE_CHECKING, Any, TypeVar

from . import _core
from ._bids import Bids, BidsLike, read_bidders, read_bids
from ._errors import InputTypeError
from ._flags import Flags
from ._numbers import Number, exact, found
from ._results import Bounds, Cell, Demand, Edges, ListedCell, Validity
from ._sources import is_list
from ._table import Table, TableLike, read

if TYPE_CHECKING:
    from typing_extensions import Unpack

T = TypeVar("T")


def _valuation(
    table: TableLike | None, bids: BidsLike | None, flags: Flags, reader: Callable[[BidsLike], T]
) -> _core.Table | T:
    if table is None and bids is not None:
        return reader(bids)
    if table is None or bids is not None:
        raise InputTypeError("expected either a table or bids=")
    return read(table, **flags)._native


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
    return Bids._of(*_core.signed_bids(read(table, **flags)._native, _core.Options(flags)))


def cells(
    table: TableLike | None = None, /, *, bids: BidsLike | None = None, **flags: Unpack[Flags]
) -> list[Any]:
    """Every cell of a concave table, or of bids, sorted by slope.

    Each has a `slope`, its `points` and a `supply`. It is a `Cell` in two goods with no caps, and
    otherwise a `ListedCell`.

    >>> [cell.type for cell in cells([[0, 2, 2], [2, 3], [2]])]
    ['positive', 'positive', 'negative', 'positive']
    """
    valuation = _valuation(table, bids, flags, lambda bids: read_bids(bids, **flags))
    hexagons, listed = _core.cells(valuation, _core.Options(flags))
    if listed:
        return [ListedCell(tuple(p), tuple(map(tuple, xs)), supply) for p, xs, supply in listed]
    return [Cell(p, Bounds(*bounds), Edges(*edges), kind) for p, bounds, edges, kind in hexagons]


def demand(
    table: TableLike | None = None,
    /,
    price: Iterable[Number] = (),
    *,
    bids: BidsLike | None = None,
    **flags: Unpack[Flags],
) -> Demand:
    """The bundles that the bidder likes best at a price, from a table or from bids.

    >>> result = demand(bids=[(3, 5, 2)], price=(1, "1/2"))
    >>> result.utility, result.bounds
    (Fraction(9, 1), Bounds(x1=(0, 0), x2=(2, 2), sum=(2, 2)))
    """
    options = _core.Options(flags)
    if not is_list(price):
        raise InputTypeError(f"price: {found(price)}, expected a number for each good")
    prices = [exact(number, f"price[{index}]", options) for index, number in enumerate(price)]
    buyer = _valuation(table, bids, flags, lambda bids: read_bidders(bids, flags))
    (utility, bounds, points, explanation), _ = _core.demand(buyer, prices)
    return Demand(
        utility,
        None if bounds is None else Bounds(*bounds),
        None if points is None else tuple(map(tuple, points)),
        explanation=explanation.rstrip(),
    )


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

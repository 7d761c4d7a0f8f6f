"""Clearing an auction."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import TYPE_CHECKING, Literal

from . import _core, _frames
from ._bids import BidsLike, read_bidders_in_units, read_offers
from ._flags import Flags
from ._goods import ByGood, by_good
from ._numbers import exact
from ._results import Verification, _Certified

if TYPE_CHECKING:
    import pandas
    from typing_extensions import Unpack


@dataclass(frozen=True)
class Clearing(_Certified):
    """The answer of `clear`. The checker has accepted it."""

    prices: tuple[Fraction, ...]
    sold: tuple[int, ...]
    """The units sold of each good."""
    bundles: dict[str, tuple[int, ...]]
    """The units of each good that each bidder gets, by the bidder's name."""
    payments: dict[str, Fraction]
    names: tuple[str, ...] | None = field(kw_only=True)
    """The names of the goods, if they have any."""

    def to_pandas(self, *, floats: bool = False) -> pandas.DataFrame:
        """A frame with a row for each bidder: its units of each good, and its payment.

        `floats` rounds the payments to numbers that Excel and plots can use.
        """
        import pandas

        goods = self.names or [f"x{good + 1}" for good in range(len(self.prices))]
        rows = [(*bundle, self.payments[name]) for name, bundle in self.bundles.items()]
        frame = _frames.to_frame(rows, [*goods, "payment"], floats)
        return frame.set_axis(pandas.Index(list(self.bundles), name="bidder"))


def _bidders(bids: BidsLike, flags: Flags) -> list[_core.Bidders]:
    """The bidders of one argument, which may be a dict of them by name, or a list of paths."""
    if isinstance(bids, Mapping) and "bidlists" not in bids:
        return [
            read_bidders_in_units(own, flags).of_bidder(str(name)) for name, own in bids.items()
        ]
    if isinstance(bids, (str, os.PathLike)):
        return [read_bidders_in_units(bids, flags).in_file(os.fsdecode(bids))]
    items = bids if isinstance(bids, (list, tuple)) else []
    if items and all(isinstance(item, (str, os.PathLike)) for item in items):
        return [file for path in items for file in _bidders(path, flags)]
    return [read_bidders_in_units(bids, flags)]


def sale(
    supply: ByGood | None,
    reserve: ByGood | None,
    offers: BidsLike | None,
    buyers: Sequence[_core.Bidders | _core.Table],
    flags: Flags,
) -> _core.Sale:
    """What is for sale. Labels refer to the goods of the buyers."""
    goods = buyers[0].goods if buyers else 0
    names = next(filter(None, (_core.naming(buyer)[0] for buyer in buyers)), None)
    options = _core.Options(flags)
    reserves = None if reserve is None else by_good(reserve, "reserve", goods, names)
    return _core.Sale(
        None if supply is None else by_good(supply, "supply", goods, names),
        reserves and [exact(it, f"reserve[{index}]", options) for index, it in enumerate(reserves)],
        None if offers is None else read_offers(offers, flags),
    )


def clear(
    *bids: BidsLike,
    supply: ByGood | None = None,
    reserve: ByGood | None = None,
    offers: BidsLike | None = None,
    rule: Literal["lowest", "highest"] = "lowest",
    explain: str | int | None = None,
    **flags: Unpack[Flags],
) -> Clearing:
    """Find the prices and the allocation of a product-mix auction.

    Each argument is a list of bids, a frame, a file, or a dict of these by bidder. `None` in place
    of a weight means that the bid never takes that good. `offers` are lines (c1, ..., cn, quantity).
    With `explain`, the result prints as an account for that one bidder.

    >>> result = clear({"A": [(5, None, 1)], "B": [(4, 2, 1), (None, 1, 1)]}, supply=(1, 1))
    >>> result.prices, result.bundles
    ((Fraction(3, 1), Fraction(1, 1)), {'A': (1, 0), 'B': (0, 1)})
    """
    files = [file for argument in bids for file in _bidders(argument, flags)]
    bidder = None if explain is None else str(explain)
    (names, prices, sold, rows, words, text), said = _core.clear(
        files, sale(supply, reserve, offers, files, flags), rule, bidder
    )
    return Clearing(
        tuple(prices),
        tuple(sold),
        {name: tuple(bundle) for name, bundle, _ in rows},
        {name: payment for name, _, payment in rows},
        names=None if names is None else tuple(names),
        json=text,
        explanation=words.rstrip(),
        notes=tuple(said["notes"]),
    )


def verify_clearing(
    bids: BidsLike,
    certificate: _core.Certificate,
    for_sale: tuple[ByGood | None, ByGood | None, BidsLike | None],
    flags: Flags,
) -> Verification:
    """What `verify` does with the certificate of a clearing, given supply, reserve and offers."""
    files = _bidders(bids, flags)
    reason, words = _core.verify_clearing(files, sale(*for_sale, files, flags), certificate)
    return Verification(reason is None, reason, explanation=words.rstrip())

"""Lists of bids."""

from __future__ import annotations

import os
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias, TypeVar, cast

from . import _core, _frames, _sources
from ._errors import InputError, InputTypeError
from ._flags import Flags
from ._goods import Goods, HasGoods, quantity
from ._numbers import found, is_a, is_list, items
from ._sources import Source
from ._table import File, Table, TableLike, read

if TYPE_CHECKING:
    import pandas
    from typing_extensions import Unpack

T = TypeVar("T")

BidsLike: TypeAlias = File | Mapping[str, Any] | Iterable[Any]


class Bid(NamedTuple):
    """A bid for `supply` units, each of any one good. A negative bid has a negative supply."""

    weights: tuple[Fraction, ...]
    supply: int


class Bids(list[Bid], HasGoods):
    """A list of bids. It prints as CSV that the command reads.

    Even if the goods come in lots, a weight is the price of one unit and a supply counts units.
    Only if their lots differ do both refer to lots.

    >>> print(read_bids([(3, 5, 2), (0.5, 1, 1)]))
    w1,w2,supply
    3,5,2
    1/2,1,1
    """

    notes: Sequence[str] = ()
    """What is worth knowing about these bids, such as that others may do as well."""
    _goods = Goods()
    _named_frames = True

    @classmethod
    def _of(
        cls, pairs: _core._Pairs, said: _core.Said | None = None, table: Table | None = None
    ) -> Bids:
        goods = Goods.of(pairs[1])
        bids = cls(Bid(tuple(weights), supply) for weights, supply in pairs[0])
        if goods.lots and (lot := goods.common_lot):
            bids[:] = (_regrouped(bid, 1 / lot) for bid in list(bids))
        bids._goods, bids._named_frames = goods, table is None or table._named_frames
        bids.notes = tuple(said["notes"]) if said else ()
        return bids

    def _in_lots(self) -> tuple[list[Bid], Goods]:
        """The bids as the library holds them."""
        lot = self._goods.common_lot
        if lot is None or lot == 1:
            return list(self), self._goods
        bids = [_regrouped(Bid(*bid), lot) for bid in self]
        # The user may have added a bid for part of a lot.
        if all(isinstance(bid.supply, int) for bid in bids):
            return bids, self._goods
        return list(self), self._goods._replace(lots=None)

    @property
    def _count(self) -> int:
        """The number of goods. An empty list that names none has two."""
        return len(self[0][0] if self else self.names or self.lots or ()) or 2

    def to_pandas(self, *, floats: bool = False, named: bool | None = None) -> pandas.DataFrame:
        """A frame with a column for each good, and one for the quantity.

        The prices are exact fractions. `floats` rounds them to numbers that Excel and plots can
        use. `named` says whether the goods go by their names, or by w1, w2 and so on.
        """
        names = self.names if (self._named_frames if named is None else named) else None
        header = _header(self._count)
        if (names or self.lots) and self._goods.common_lot:
            header[-1] = "quantity"
        rows = ((*weights, supply) for weights, supply in self)
        return _frames.to_frame(rows, [*(names or header[:-1]), header[-1]], floats)

    def to_text(self) -> str:
        """The bids as the command writes them, which counts lots."""
        return _core.bids_text(self)

    def to_sheet(self) -> str:
        """The bid sheet as CSV: the goods' names and `quantity`, with decimals where they end."""
        return _core.sheet(self, False).decode()

    def to_excel(self, path: str | os.PathLike[str]) -> None:
        """Write the bid sheet as an xlsx workbook."""
        _frames.save(_core.sheet(self, True), path)

    def to_product_mix(self, supply: Sequence[int] | None = None) -> str:
        """The JSON of E. Lock's product-mix package. `supply` is the auctioneer's."""
        return _core.product_mix(self, supply)

    def __str__(self) -> str:
        is_sheet = self._goods.common_lot and (self.lots or (self.names and self._named_frames))
        return (self._quiet_sheet() if is_sheet else self.to_text()).rstrip()

    def _quiet_sheet(self) -> str:
        """The sheet with no warning about fractions, which matters only if it is handed over."""
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", UserWarning)
            return self.to_sheet()


def _regrouped(bid: Bid, lot: Fraction) -> Bid:
    """The same bid for lots of so many of its units. Its supply is a fraction if it must be."""
    weights = tuple(weight * lot for weight in bid.weights)
    return Bid(weights, cast(int, quantity(bid.supply / lot)))


class _Words(NamedTuple):
    """What a kind of list and its columns are called."""

    name: str
    letter: str
    last: str


_BIDS, _OFFERS = _Words("bids", "w", "supply"), _Words("offers", "c", "quantity")


def _header(goods: int, words: _Words = _BIDS) -> list[str]:
    return [*(f"{words.letter}{good + 1}" for good in range(goods)), words.last]


def _from_list(bids: list[Any], words: _Words, options: _core.Options) -> Source:
    name, letter, last = words
    if _sources.are_records(bids):
        return _sources.from_json(bids, options)
    if all(isinstance(bid, Bid) for bid in bids) and len({len(bid[0]) for bid in bids}) < 2:
        # As rows there could not be none of these, and the last might look like a total.
        listed = [{"vector": weights, "weight": supply} for weights, supply in bids]
        goods = len(bids[0].weights) if bids else 2
        return _sources.from_json({"goods": goods, "bidlists": [listed]}, options)
    lines: list[list[object]] = []
    for index, bid in enumerate(bids):
        if not is_list(bid):
            line_of = f"({letter}1, ..., {letter}n, {last})"
            raise InputTypeError(f"{name}[{index}]: {found(bid)}, expected {line_of}")
        line = items(bid)
        lines.append([*items(line[0]), line[1]] if len(line) == 2 and is_list(line[0]) else line)
        if len(lines[-1]) != (expected := max(len(lines[0]), 2)):
            raise InputError(
                f"{name}[{index}]: found {len(lines[-1])} numbers, expected {expected}"
            )
    header = _header(len(lines[0]) - 1, words)
    return _sources.from_lines(header, lines, _sources.indexed(name), options, none="")


def _from_named(bids: Bids, flags: Flags, options: _core.Options) -> Source:
    """Our own list, which keeps its names and lots unless the flags change them."""
    listed, (names, lots) = bids._in_lots()
    if flags.get("names") is None and flags.get("lot") is None:
        source = _from_list(listed, _BIDS, options)
    elif bids._goods.common_lot:
        source = Source(bids._quiet_sheet().encode())
    else:
        raise InputError("found bids whose goods differ in their lots, expected no names= or lot=")
    source.flags.update({"names": names, "lot": lots})
    return source


def _read(
    bids: BidsLike,
    reader: _sources.Reader[T],
    flags: Flags,
    words: _Words = _BIDS,
) -> T:
    options = _core.Options(flags)
    if isinstance(bids, Bids) and bids and bids._goods != Goods():
        source = _from_named(bids, flags, options)
    elif not is_a(bids, "pandas", "Series") and (frame := _frames.from_frame(bids, options)):
        source = frame
    elif file := _sources.from_file(bids):
        source = file
    elif isinstance(bids, Mapping):
        source = _sources.from_json(bids, options)
    elif isinstance(bids, Iterable) and is_list(bids):
        source = _from_list(list(bids), words, options)
    else:
        raise InputTypeError(f"{found(bids)}, expected a list of {words.name}, a frame or a path")
    return source.read(reader, flags)


def read_bidders(bids: BidsLike, flags: Flags) -> _core.Bidders:
    """The bids bidder by bidder, with their blanks."""
    return _read(bids, _core.read_bidders, flags)


def read_bidders_in_units(bids: BidsLike, flags: Flags) -> _core.Bidders:
    """The same for an auction, which counts single units. Our own bids already do."""
    if isinstance(bids, Bids) and bids.lots and bids._goods.common_lot:
        names, bids = bids.names, Bids(bids)
        bids._goods = Goods(names)
    return read_bidders(bids, flags)


def read_offers(offers: BidsLike, flags: Flags) -> _core.Offers:
    """What an auction has for sale."""
    return _read(offers, _core.read_offers, flags, _OFFERS)


def read_bids(bids: BidsLike, /, **flags: Unpack[Flags]) -> Bids:
    """Read bids as they are listed: (w1, ..., wn, supply) or `Bid`s, a frame, or a file.

    The bidders of a product-mix file, or of its dict, are joined unless `bidder` picks one.
    """
    joined = Bids._of(_read(bids, _core.read_bids, flags))
    joined._named_frames = getattr(bids, "_named_frames", not flags.get("columns"))
    return joined


def read_valuation(
    table: TableLike | None, bids: BidsLike | None, flags: Flags, reader: Callable[[BidsLike], T]
) -> _core.Table | T:
    """The table, or what `reader` makes of the bids, whichever was given."""
    if table is None and bids is not None:
        return reader(bids)
    if table is None or bids is not None:
        raise InputTypeError("expected either a table or bids=")
    return read(table, **flags)._native

"""Lists of bids."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias, TypeVar

from . import _core, _sources
from ._errors import InputError, InputTypeError, ReadingWarning, warn
from ._flags import Flags
from ._numbers import found
from ._sources import Source, is_a, is_list
from ._table import File

if TYPE_CHECKING:
    import pandas
    from typing_extensions import Unpack

T = TypeVar("T")

BidsLike: TypeAlias = File | Mapping[str, Any] | Iterable[Any]


class Bid(NamedTuple):
    """A bid for `supply` units, each of any one good. A negative bid has a negative supply."""

    weights: tuple[Fraction, ...]
    supply: int


class Bids(list[Bid]):
    """A list of bids. It prints as the CSV that the command reads.

    >>> print(read_bids([(3, 5, 2), (0.5, 1, 1)]))
    w1,w2,supply
    3,5,2
    1/2,1,1
    """

    notes: Sequence[str] = ()
    """What is worth knowing about these bids, such as that others may do as well."""

    @classmethod
    def _of(
        cls, pairs: Iterable[tuple[Sequence[Fraction], int]], said: _core.Said | None = None
    ) -> Bids:
        bids = cls(Bid(tuple(weights), supply) for weights, supply in pairs)
        bids.notes = tuple(said["notes"]) if said else ()
        return bids

    def to_pandas(self) -> pandas.DataFrame:
        """A frame with the columns w1, ..., wn and supply."""
        import pandas

        names = _header(len(self[0].weights) if self else 2)
        return pandas.DataFrame([(*weights, supply) for weights, supply in self], columns=names)

    def to_product_mix(self, supply: Sequence[int] | None = None) -> str:
        """The JSON of E. Lock's product-mix package. `supply` is the auctioneer's."""
        return _core.product_mix(self, supply)

    def __str__(self) -> str:
        return _core.bids_text(self).rstrip()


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
        line = list(bid)
        lines.append([*line[0], line[1]] if len(line) == 2 and is_list(line[0]) else line)
        if len(lines[-1]) != (expected := max(len(lines[0]), 2)):
            raise InputError(f"{name}[{index}]: found {len(lines[-1])} numbers, expected {expected}")
    header = _header(len(lines[0]) - 1, words)
    return _sources.from_lines(header, lines, _sources.indexed(name), options, none="")


def _read(
    bids: BidsLike,
    reader: Callable[[bytes | str, _core.Options], tuple[T, list[str]]],
    flags: Flags,
    words: _Words = _BIDS,
) -> T:
    options = _core.Options(flags)
    if is_a(bids, "pandas", "DataFrame"):
        source = _sources.from_frame(bids, options)
    elif file := _sources.from_file(bids):
        source = file
    elif isinstance(bids, Mapping):
        source = _sources.from_json(bids, options)
    elif isinstance(bids, Iterable) and is_list(bids):
        source = _from_list(list(bids), words, options)
    else:
        raise InputTypeError(f"{found(bids)}, expected a list of {words.name}, a frame or a path")
    value, warnings = source.read(reader, flags)
    for warning in warnings:
        warn(source.reword(warning), ReadingWarning)
    return value


def read_bidders(bids: BidsLike, flags: Flags) -> _core.Bidders:
    """The bids bidder by bidder, with their blanks."""
    return _read(bids, _core.read_bidders, flags)


def read_offers(offers: BidsLike, flags: Flags) -> _core.Offers:
    """What an auction has for sale."""
    return _read(offers, _core.read_offers, flags, _OFFERS)


def read_bids(bids: BidsLike, /, **flags: Unpack[Flags]) -> Bids:
    """Read bids as they are listed: (w1, ..., wn, supply) or `Bid`s, a frame, or a file.

    The bidders of a product-mix file, or of its dict, are joined unless `bidder` picks one.
    """
    return Bids._of(_read(bids, _core.read_bids, flags))

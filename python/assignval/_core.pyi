from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from typing import TypeAlias, TypedDict, final, type_check_only

from typing_extensions import Self

from ._bids import Bids

__all__ = [
    "Bidders",
    "CellBatches",
    "Certificate",
    "ConcaveTables",
    "Offers",
    "Options",
    "PartialTable",
    "Points",
    "Sale",
    "Table",
    "__version__",
    "add",
    "bids_text",
    "box_of_integers",
    "build",
    "check",
    "check_all",
    "clear",
    "command",
    "contract",
    "convolve",
    "demand",
    "export",
    "fit",
    "generate",
    "learn_bids",
    "number",
    "product_mix",
    "read_bidders",
    "read_bids",
    "read_certificate",
    "read_offers",
    "read_partial",
    "read_table",
    "restrict",
    "scale",
    "sheet",
    "shrink",
    "signed_bids",
    "small_triangle",
    "spell",
    "table_of_integers",
    "truncate",
    "validate",
    "verify",
    "verify_clearing",
]

_Pair: TypeAlias = tuple[int, int]
_Cell: TypeAlias = tuple[_Pair, _Pair, _Pair, _Pair, _Pair]
_ListedCell: TypeAlias = tuple[list[Fraction], list[list[int]], int]
_Failure: TypeAlias = tuple[list[Fraction], tuple[int, int]]
_Cleared: TypeAlias = tuple[
    list[str] | None, list[Fraction], list[int], list[tuple[str, list[int], Fraction]], str, str
]

__version__: str

@type_check_only
class Pairs(TypedDict):
    bids: list[tuple[list[Fraction], int]]
    names: list[str] | None
    lots: list[Fraction] | None

@type_check_only
class Said(TypedDict):
    notes: list[str]
    advice: list[str]
    reading: list[str]

@final
class Options:
    def __new__(cls, flags: Mapping[str, object]) -> Self: ...

@final
class CellBatches:
    def __new__(cls, valuation: Table | Bids, options: Options) -> Self: ...
    def __iter__(self) -> Self: ...
    def __next__(self) -> tuple[list[_Cell], list[_ListedCell]]: ...

@final
class Certificate:
    @property
    def is_of_clearing(self) -> bool: ...

@final
class Bidders:
    @property
    def goods(self) -> int: ...
    @property
    def names(self) -> list[str] | None: ...
    @property
    def lots(self) -> list[Fraction] | None: ...
    def in_file(self, name: str) -> Bidders: ...
    def of_bidder(self, name: str) -> Bidders: ...

@final
class Offers: ...

@final
class Sale:
    def __new__(
        cls,
        quantities: Sequence[int] | None,
        reserves: Sequence[Fraction] | None,
        offers: Offers | None,
    ) -> Self: ...

@final
class ConcaveTables:
    def __new__(cls, goods: int, phi: int, caps: Sequence[int] | None, w: int) -> Self: ...
    def take(self, count: int) -> list[Table]: ...

@final
class Points:
    def __new__(
        cls, goods: int, phi: int, caps: Sequence[int] | None, options: Options
    ) -> Self: ...
    def __iter__(self) -> Self: ...
    def __next__(self) -> list[int]: ...

@final
class Table:
    @property
    def goods(self) -> int: ...
    @property
    def phi(self) -> int: ...
    @property
    def caps(self) -> list[int] | None: ...
    @property
    def names(self) -> list[str] | None: ...
    @property
    def lots(self) -> list[Fraction] | None: ...
    def with_goods(self, names: Sequence[str] | None, lots: Sequence[Fraction] | None) -> Table: ...
    @property
    def shape(self) -> str: ...
    @property
    def notes(self) -> list[str]: ...
    def value(self, point: Sequence[int]) -> Fraction | None: ...
    def entries(self) -> list[tuple[list[int], Fraction]]: ...
    def equals(self, other: Table) -> bool: ...
    def text(self, to: str | None) -> str: ...

@final
class PartialTable:
    def __new__(cls, table: Table) -> PartialTable: ...
    @property
    def goods(self) -> int: ...
    @property
    def names(self) -> list[str] | None: ...
    @property
    def lots(self) -> list[Fraction] | None: ...
    @property
    def notes(self) -> list[str]: ...
    def entries(self) -> list[tuple[list[int], Fraction]]: ...
    def text(self) -> str: ...

def command(arguments: Sequence[str]) -> int: ...
def number(text: str, options: Options) -> Fraction: ...
def spell(numerator: int, denominator: int, options: Options) -> str: ...
def read_table(content: bytes | str, options: Options) -> tuple[Table, list[str]]: ...
def read_partial(content: bytes | str, options: Options) -> tuple[PartialTable, list[str]]: ...
def read_bids(content: bytes | str, options: Options) -> tuple[Pairs, list[str]]: ...
def read_bidders(content: bytes | str, options: Options) -> tuple[Bidders, list[str]]: ...
def read_offers(content: bytes | str, options: Options) -> tuple[Offers, list[str]]: ...
def read_certificate(content: bytes | str, options: Options) -> Certificate: ...
def table_of_integers(square: bytes, phi: int, options: Options) -> Table: ...
def check(
    table: Table, options: Options
) -> tuple[tuple[Pairs | None, str, str, str, bool | None], Said]: ...
def verify(
    table: Table | PartialTable, certificate: Certificate, options: Options
) -> tuple[tuple[str | None, str], Said]: ...
def fit(
    table: Table | PartialTable,
    amounts: Sequence[Fraction | None],
    counts: Sequence[int | None],
    flags: Options,
) -> tuple[
    tuple[Pairs, list[Fraction], Fraction | None, list[int], bool | None, str, str], Said
]: ...
def export(
    subject: Table | Bidders | PartialTable,
    to: str,
    standalone: bool,
    figure: tuple[str | None, str | None, Sale, str],
    fit: Certificate | None,
    options: Options,
) -> str: ...
def generate(
    kind: str,
    phi: int | None,
    size: tuple[int, Sequence[int] | None],
    seed: int,
    plain: bool,
    options: Options,
) -> tuple[Table, Said]: ...
def shrink(table: Table, crop: bool, options: Options) -> tuple[Table, Said]: ...
def sheet(valuation: Table | Bids, workbook: bool) -> bytes: ...
def bids_text(bids: Bids) -> str: ...
def product_mix(bids: Bids, supply: Sequence[int] | None) -> str: ...
def build(bids: Bids, options: Options) -> tuple[Table, Said]: ...
def signed_bids(table: Table, options: Options) -> tuple[Pairs, Said]: ...
def demand(
    buyer: Table | Bidders, price: Sequence[Fraction]
) -> tuple[tuple[Fraction, list[tuple[int, int]] | None, list[list[int]] | None, str], Said]: ...
def validate(
    bidders: Bidders,
) -> tuple[list[tuple[int, str | None, _Failure | None, str]], Said]: ...
def clear(
    files: Sequence[Bidders], sale: Sale, rule: str, explain: str | None
) -> tuple[_Cleared, Said]: ...
def verify_clearing(
    files: Sequence[Bidders], sale: Sale, certificate: Certificate
) -> tuple[str | None, str]: ...
def learn_bids(
    phi: int, bound: int, oracle: Callable[[Fraction, Fraction], tuple[int, int]]
) -> Pairs: ...
def add(f: Table, g: Table, options: Options) -> Table: ...
def scale(f: Table, factor: Fraction, options: Options) -> Table: ...
def convolve(f: Table, g: Table, options: Options) -> Table: ...
def truncate(f: Table, units: int, options: Options) -> Table: ...
def restrict(
    f: Table,
    goods: Sequence[int] | None,
    caps: Sequence[int] | None,
    phi: int | None,
    options: Options,
) -> Table: ...
def contract(f: Table, endowment: Sequence[int], options: Options) -> Table: ...
def check_all(tables: Sequence[Table], options: Options) -> list[bool]: ...
def small_triangle(rows: object, options: Options) -> Table | None: ...
def box_of_integers(bytes: bytes, caps: Sequence[int], options: Options) -> Table: ...

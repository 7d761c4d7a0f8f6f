"""What the functions return. Each result prints, compares and pickles."""

from __future__ import annotations

import html
import json
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Literal, NamedTuple

from . import _core
from ._bids import Bids
from ._errors import InputError
from ._partial import PartialTable
from ._table import Table

LARGEST_PHI_DRAWN = 20


@dataclass(frozen=True)
class _Explained:
    explanation: str = field(repr=False, compare=False, kw_only=True)
    """The result in words, as the command prints it."""
    notes: tuple[str, ...] = field(default=(), repr=False, compare=False, kw_only=True)
    """What is worth knowing about the result. The command prints these as notes."""

    def __str__(self) -> str:
        return self.explanation

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(self.explanation)}</pre>"


@dataclass(frozen=True)
class _Certified(_Explained):
    json: str = field(repr=False, kw_only=True)
    """The certificate, as the command writes it."""

    @property
    def certificate(self) -> dict[str, Any]:
        """The certificate, which the checker has accepted."""
        return dict(json.loads(self.json))


@dataclass(frozen=True)
class Verdict(_Certified):
    """The answer of `check`. It is true for an assignment valuation."""

    table: Table = field(kw_only=True)
    is_assignment: bool
    reason: str = field(compare=False)
    bids: Bids | None = field(repr=False, hash=False)
    """For a yes, bids that give the table."""
    is_oxs: bool | None = field(default=None, repr=False, compare=False, kw_only=True)
    """For a monotone set function, whether it is OXS."""

    def __bool__(self) -> bool:
        return self.is_assignment

    def _repr_html_(self) -> str:
        table, figure = self.table, ""
        if table.goods == 2 and table.phi <= LARGEST_PHI_DRAWN:
            try:
                plain = (None, None, _core.Sale(None, None, None), "lowest")
                figure = _core.export(table._native, "svg", False, plain, None, _core.Options({}))
            except InputError:  # Its numbers are too long to print.
                figure = ""
        return super()._repr_html_() + figure[max(figure.find("<svg"), 0) :]


@dataclass(frozen=True)
class Fit(_Certified):
    """The answer of `fit`."""

    table: Table | PartialTable = field(kw_only=True)
    distance: Fraction
    """The largest difference between the table and that of the bids."""
    lower_bound: Fraction
    """No bids at all are nearer than this."""
    farthest: tuple[int, ...]
    """A point at which the distance is attained."""
    within: bool | None
    """Whether some bids are within the distance asked for, or `None` if neither was shown."""
    bids: Bids = field(repr=False, hash=False)
    distance_without_limits: Fraction | None = field(default=None, repr=False, kw_only=True)
    """With `max_bids`, `tick` or `floor`, the least distance that was found without them."""

    @property
    def is_optimal(self) -> bool:
        """Whether the bids are proved to be the nearest."""
        return self.distance == self.lower_bound


@dataclass(frozen=True)
class Verification(_Explained):
    """The answer of `verify`. It is true for a right certificate, whichever verdict that states."""

    is_right: bool
    reason: str | None
    """Why the certificate is wrong."""

    def __bool__(self) -> bool:
        return self.is_right


@dataclass(frozen=True)
class Validity(_Explained):
    """The answer of `validate`. It is true if every bidder's list is valid."""

    is_valid: bool
    bidder: int | None = None
    """The first bidder whose list is not, counted from 1."""
    price: tuple[Fraction, ...] | None = None
    """A price at which that list fails."""
    goods: tuple[int, int] | None = None
    """The two goods between which it fails there. Good 0 is nothing."""
    name: str | None = field(default=None, repr=False, kw_only=True)
    """The name of that bidder, if it has one."""

    def __bool__(self) -> bool:
        return self.is_valid


class Bounds(NamedTuple):
    """The points of a hexagon (2.6): the least and greatest x1, x2 and x1 + x2."""

    x1: tuple[int, int]
    x2: tuple[int, int]
    sum: tuple[int, int]


class Edges(NamedTuple):
    """The lengths of a cell's edges (2.8). The diagonals are in units of √2."""

    lh: Fraction
    uh: Fraction
    lv: Fraction
    rv: Fraction
    urd: Fraction
    lld: Fraction


class Cell(NamedTuple):
    """A two-dimensional demand set, and the price at which it is demanded."""

    slope: tuple[Fraction, Fraction]
    bounds: Bounds
    edges: Edges
    type: Literal["positive", "zero", "negative"]

    @property
    def points(self) -> tuple[tuple[int, ...], ...]:
        """Its bundles, sorted."""
        x1, x2, sums = (range(least, most + 1) for least, most in self.bounds)
        return tuple((a, b) for a in x1 for b in x2 if a + b in sums)

    @property
    def supply(self) -> int:
        """The supply of the signed bid whose weights are the slope."""
        return int(self.edges.lh - self.edges.uh)


class ListedCell(NamedTuple):
    """A cell of a table that is not a triangle."""

    slope: tuple[Fraction, ...]
    """The price at which its bundles are demanded."""
    points: tuple[tuple[int, ...], ...]
    """Its bundles, sorted."""
    supply: int
    """The supply of the signed bid whose weights are the slope."""


@dataclass(frozen=True)
class Demand(_Explained):
    """The answer of `demand`. Like the command, it gives either `bounds` or `points`."""

    utility: Fraction
    bounds: Bounds | None
    """For a concave valuation in two goods: every point within these is demanded."""
    points: tuple[tuple[int, ...], ...] | None
    """For any other: the demanded points, sorted."""

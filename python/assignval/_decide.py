"""Verdicts on tables, their certificates, and examples."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, cast

from . import _core, _partial, _sources
from ._bids import Bids, BidsLike, read_bidders_in_units, read_valuation
from ._clearing import Clearing, sale, verify_clearing
from ._errors import InputTypeError
from ._flags import Flags, Limits
from ._goods import ByGood
from ._numbers import Number, exact, found
from ._partial import PartialTable
from ._results import Fit, Verdict, Verification
from ._table import File, Table, TableLike, read

if TYPE_CHECKING:
    from typing_extensions import Unpack

CertificateLike: TypeAlias = Mapping[str, Any] | Verdict | Fit | Clearing | File


def _explained(text: str, table: Table | PartialTable, said: _core.Said) -> str:
    """The result in words, then how the table was read, then any advice."""
    notes = table._native.notes
    reading = [f"The table was read as: {'; '.join(notes)}."] if notes else []
    return "\n".join([text.rstrip(), *reading, *said["advice"]])


def _certificate(certificate: CertificateLike, flags: Flags) -> _core.Certificate:
    if isinstance(certificate, (Verdict, Fit, Clearing)):
        certificate = certificate.json
    if isinstance(certificate, Mapping):
        source = _sources.from_json(certificate, _core.Options(flags))
    elif isinstance(certificate, str) and certificate.lstrip().startswith("{"):
        source = _sources.Source(certificate.encode())
    elif file := _sources.from_file(certificate):
        source = file
    else:
        raise InputTypeError(
            f"{found(certificate)}, expected a certificate: a dict, JSON or a path"
        )
    source.name = source.name or "the certificate"
    return source.read(_core.read_certificate, flags)


def check(table: TableLike, /, **flags: Unpack[Flags]) -> Verdict:
    """Decide whether a list of bids gives the table.

    >>> check([[0, 3, 6], [5, 8], [10]]).bids
    [Bid(weights=(Fraction(3, 1), Fraction(5, 1)), supply=2)]
    >>> check([[0, 1, 1], [1, 3], [1]]).reason.split(":")[0]
    'a unit of good 1 adds 1 alone, but 2 beside a unit of good 2'
    """
    table = read(table, **flags)
    (bids, reason, explanation, json, oxs), said = _core.check(table._native, _core.Options(flags))
    return Verdict(
        bids is not None,
        reason,
        None if bids is None else Bids._of(bids, table=table),
        is_oxs=oxs,
        table=table,
        json=json,
        explanation=_explained(explanation, table, said),
        notes=tuple(said["notes"]),
    )


def verify(
    table: TableLike | PartialTable,
    certificate: CertificateLike,
    /,
    *,
    partial: bool = False,
    supply: ByGood | None = None,
    reserve: ByGood | None = None,
    offers: BidsLike | None = None,
    **flags: Unpack[Flags],
) -> Verification:
    """Check a certificate from anyone: a dict, JSON text or a file.

    With `partial`, the table may leave bundles out, as for `fit`.
    For a certificate of `clear`, give the bids in place of the table, and the same supply.

    >>> verify([[0, 1], [2]], check([[0, 1], [3]]).certificate).reason
    'the table has f(0, 1) = 2, but the bids give 3'
    """
    claim = _certificate(certificate, flags)
    if claim.is_of_clearing or any(it is not None for it in (supply, reserve, offers)):
        bids = cast(BidsLike, table)
        return verify_clearing(bids, claim, (supply, reserve, offers), flags)
    table = _partial.read(table, partial=partial, **flags)
    (reason, words), said = _core.verify(table._native, claim, _core.Options(flags))
    return Verification(reason is None, reason, explanation=_explained(words, table, said))


def fit(
    table: TableLike | PartialTable,
    /,
    *,
    within: Number | None = None,
    effort: int | None = None,
    max_bids: int | None = None,
    tick: Number | None = None,
    floor: Number | None = None,
    units: int | None = None,
    partial: bool = False,
    **flags: Unpack[Flags],
) -> Fit:
    """Find the nearest bids to a table, and prove how near any can be.

    The bids are at most `max_bids` in number, with prices on the `tick` and not below the `floor`.
    They are for `units` units in all. With `partial`, the table may leave bundles out.

    >>> result = fit([[0, 2, 2], [2, 3], [2]])
    >>> result.distance, result.is_optimal
    (Fraction(1, 4), True)
    >>> fit({(3, 0): 6, (1, 2): 8}, partial=True, within=0).within
    True
    """
    table, options = _partial.read(table, partial=partial, **flags), _core.Options(flags)
    amounts = {"within": within, "tick": tick, "floor": floor}
    answer, said = _core.fit(
        table._native,
        [None if it is None else exact(it, name, options) for name, it in amounts.items()],
        [effort, max_bids, units],
        options,
    )
    bids, (distance, lower_bound), unlimited, farthest, is_within, explanation, json = answer
    return Fit(
        distance,
        lower_bound,
        table._goods.units(farthest),
        is_within,
        Bids._of(bids, table=table if isinstance(table, Table) else None),
        distance_without_limits=unlimited,
        table=table,
        json=json,
        explanation=_explained(explanation, table, said),
        notes=tuple(said["notes"]),
    )


def export(
    table: TableLike | PartialTable | None = None,
    /,
    to: Literal["latex", "tikz", "svg", "coq"] = "svg",
    *,
    bids: BidsLike | None = None,
    title: str | None = None,
    supply: ByGood | None = None,
    reserve: ByGood | None = None,
    offers: BidsLike | None = None,
    rule: Literal["lowest", "highest"] = "lowest",
    standalone: bool = False,
    view: Literal["cells", "prices"] | None = None,
    fit: CertificateLike | None = None,
    partial: bool = False,
    **flags: Unpack[Flags],
) -> str:
    """The verdict as LaTeX text, a figure or a Coq theorem. With `fit`, its bound as a theorem.

    With `fit` and `partial`, the table may leave bundles out.
    With `bids` in place of a table, it is a figure of what they demand at each price. If
    there is a supply, as for `clear`, the figure marks the clearing prices.

    >>> "2 + 2 + 0 = 4" in export([[0, 2, 2], [2, 3], [2]], "latex")
    True
    """
    subject: _core.Table | _core.Bidders | _core.PartialTable
    if partial or isinstance(table, PartialTable):
        if table is None or bids is not None:
            raise InputTypeError("partial= is for a table, not for bids=")
        subject = _partial.read(table, partial=True, **flags)._native
    else:
        subject = read_valuation(table, bids, flags, lambda it: read_bidders_in_units(it, flags))
    buyers = [] if isinstance(subject, _core.PartialTable) else [subject]
    figure = (view, title, sale(supply, reserve, offers, buyers, flags), rule)
    bound = None if fit is None else _certificate(fit, flags)
    return _core.export(subject, to, standalone, figure, bound, _core.Options(flags))


def generate(
    kind: Literal["assignment", "negative-cell", "not-concave", "wrong-origin"],
    /,
    phi: int | None = None,
    *,
    goods: int = 2,
    caps: Sequence[int] | None = None,
    seed: int = 0,
    plain: bool = False,
    **limits: Unpack[Limits],
) -> Table:
    """A random table of this kind. A seed gives the same table as it does in the command.

    `caps` gives the most units of each good, and so the number of goods. With it, `phi` may be
    left out for the whole box.

    >>> check(generate("negative-cell", phi=6, seed=1)).is_assignment
    False
    >>> generate("assignment", caps=[1, 2, 1]).phi
    4
    """
    return Table._of(*_core.generate(kind, phi, (goods, caps), seed, plain, _core.Options(limits)))


def shrink(table: TableLike, /, *, crop: bool = False, **flags: Unpack[Flags]) -> Table:
    """A small table that fails in the same way. With `crop`, a small part of it that fails.

    >>> shrink([[0, 1, 1, 1], [1, 9, 9], [1, 9], [1]], crop=True).phi
    2
    """
    return Table._of(*_core.shrink(read(table, **flags)._native, crop, _core.Options(flags)))

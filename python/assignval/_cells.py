"""Cells as Python objects. Equal parts are shared, which saves most of the time and memory."""

import gc
from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import lru_cache
from typing import Any, Literal

from . import _core
from ._errors import InputError
from ._results import Bounds, Cell, Edges, ListedCell


def one_by_one(batches: _core.CellBatches) -> Iterator[Any]:
    """Each cell of the batches."""
    fraction = lru_cache(1 << 12)(Fraction)

    @lru_cache(1 << 12)
    def shape(lh: int, uh: int, lv: int, urd: int) -> tuple[Edges, str]:
        # Opposite edges differ by the same amount, the cell's excess.
        excess = lh - uh
        kind: Literal["positive", "zero", "negative"]
        kind = "positive" if excess > 0 else "negative" if excess < 0 else "zero"
        return Edges(*map(fraction, (lh, uh, lv, lv - excess, urd, urd - excess))), kind

    make: Any = tuple.__new__  # It is twice as quick as calling a named tuple's class.
    for hexagons, listed in batches:
        for p1, p2, x1, x2, total in hexagons:
            (l1, m1), (l2, m2), (l0, m0) = x1, x2, total
            edges, kind = shape(m1 - l0 + l2, m0 - m2 - l1, m2 - l0 + l1, m1 - m0 + m2)
            slope = fraction(*p1), fraction(*p2)
            yield make(Cell, (slope, make(Bounds, (x1, x2, total)), edges, kind))
        for p, points, supply in listed:
            yield ListedCell(tuple(p), tuple(map(tuple, points)), supply)


def as_list(cells: Iterable[Any]) -> list[Any]:
    """All the cells. They hold no cycles, so the garbage collector would search them in vain."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        return list(cells)
    except InputError as error:
        raise InputError(f"{error}; iter_cells() gives the cells one at a time") from None
    finally:
        if was_enabled:
            gc.enable()

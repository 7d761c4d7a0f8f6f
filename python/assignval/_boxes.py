"""Set functions and arrays of three or more dimensions."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from . import _core, _sources
from ._errors import InputError, InputTypeError
from ._flags import Flags, changes_reading
from ._numbers import found, is_list, items, shown
from ._sources import Source

MOST_GOODS = 16


def is_set_function(table: object) -> bool:
    """Whether it is a dict with sets for keys."""
    return isinstance(table, Mapping) and any(isinstance(key, frozenset) for key in table)


def from_sets(table: Any, options: _core.Options) -> Source:
    """Values by sets. The items are the goods, in sorted order, and they give the goods' names."""
    keys = list(table)
    for key in keys:
        if not isinstance(key, frozenset):
            raise InputTypeError(f"a key: {found(key)}, expected a frozenset like the other keys")
    every = frozenset().union(*keys)
    if not 1 <= len(every) <= MOST_GOODS:
        raise InputError(f"found {len(every)} items, expected 1 to {MOST_GOODS}")
    # Sets, which may be items too, have only a partial order.
    is_plain = any(all(isinstance(item, kind) for item in every) for kind in (int, str))
    goods = sorted(every) if is_plain else sorted(every, key=name)
    points = [[int(good in key) for good in goods] for key in keys]
    values = list(table.values())
    source = _sources.from_points(points, values, lambda row: f"table[{shown(keys[row])}]", options)
    if goods != list(range(1, len(goods) + 1)):
        source.flags["names"] = [name(good) for good in goods]
    return source


def name(item: object) -> str:
    """The name of the good that an item stands for. It is the same in every run."""
    if isinstance(item, frozenset):
        return "{" + ", ".join(sorted(map(name, item))) + "}"
    return str(item).strip()


def places(goods: Sequence[object], count: int, names: Sequence[str] | None) -> list[int]:
    """The number, from 1, of each of these goods. A name counts before a number."""
    known = {str(good): good for good in range(1, count + 1)}
    known.update({text: good for good, text in enumerate(names or (), 1)})
    for good in goods:
        if name(good) not in known:
            expected = f"one of {list(names)}" if names else f"a good from 1 to {count}"
            raise InputError(f"{found(good)}, expected {expected}")
    return [known[name(good)] for good in goods]


def bundle_of(goods: Any, count: int, names: Sequence[str] | None) -> tuple[int, ...]:
    """The bundle with one of each good in a set."""
    held = places(list(goods), count, names)
    return tuple(int(good in held) for good in range(1, count + 1))


def is_deep(table: Any) -> bool:
    """Whether it is an array of three or more dimensions, or lists that are nested so deep."""
    for _ in range(3):
        if getattr(table, "ndim", 0) >= 3:
            return True
        if not isinstance(table, (list, tuple)) or not table:
            return False
        table = table[0]
    return True


def of_integers(array: Any, flags: Flags, options: _core.Options) -> _core.Table | None:
    """The table of a numpy array of machine integers, which needs no text.

    It is the whole of a deep array, or the triangle that `phi` takes from a large flat one.
    """
    numpy, phi = sys.modules.get("numpy"), flags.get("phi")
    if not numpy or type(array) is not numpy.ndarray or changes_reading({**flags, "phi": None}):
        return None
    if array.dtype.kind not in "iu" or not numpy.can_cast(array.dtype, "i8"):
        return None
    shape: _core._Shape
    if array.ndim == 2 and isinstance(phi, int) and _sources.WIDEST_LONG < phi < min(array.shape):
        is_in_triangle = numpy.tri(phi + 1, dtype=bool)[::-1]
        array, shape = array[: phi + 1, : phi + 1][is_in_triangle], (2, phi, None)
    elif array.ndim >= 3 and array.size and phi is None:
        shape = (array.ndim, None, [size - 1 for size in array.shape])
    else:
        return None
    return _core.of_integers(array.astype("=i8", copy=False).tobytes(order="F"), shape, options)


def from_deep(array: Any, flags: Flags, options: _core.Options) -> Source:
    """Values that are indexed [x1, x2, x3, ...]. `phi` cuts the box, and keeps its caps."""

    def entries(part: Any, point: tuple[int, ...]) -> Iterator[tuple[tuple[int, ...], object]]:
        if not is_list(part):
            yield point, part
        elif len(point) == MOST_GOODS:
            raise InputError(f"found more than {MOST_GOODS} dimensions, expected one for each good")
        else:
            for units, inner in enumerate(items(part)):
                yield from entries(inner, (*point, units))

    source = _sources.from_mapping(dict(entries(array, ())), options)
    source.flags["rectangle"] = flags.get("phi") is not None
    return source

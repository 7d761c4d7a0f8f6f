"""Python's containers as files, so that one reader, with one set of rules, reads them all."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain
from numbers import Integral
from typing import Any, TypeAlias, TypeVar

from . import _core, _errors
from ._errors import InputError, InputTypeError, MissingFileError, UnreadableFileError
from ._flags import Flags
from ._numbers import MISSING, cell, found, is_list, items, placed, shown

T = TypeVar("T")
Reader: TypeAlias = Callable[[bytes | str, _core.Options], tuple[T, list[str]]]

WIDEST_LONG = 16
"""No long table has more columns of numbers."""


@dataclass
class Source:
    """What the reader is given, and how its places are named to the user."""

    content: bytes | str
    """The bytes, or the path of a regular file."""
    name: str | None = None
    place: Callable[[int, int | None], str] | None = None
    """The user's name for a line and column of the content, both from 0."""
    flags: Flags = field(default_factory=Flags)
    """What is known of the content."""

    def read(self, reader: Reader[T], flags: Flags) -> T:
        """What `reader` makes of it. Its warnings are issued."""
        given = {name: value for name, value in flags.items() if value is not None}
        options = _core.Options({**self.flags, **given})
        try:
            value, doubts = reader(self.content, options)
        except InputError as error:
            raise InputError(self.reword(str(error))) from None
        for warning in doubts:
            _errors.warn(self.reword(warning), _errors.ReadingWarning)
        return value

    def reword(self, message: str) -> str:
        """The reader's message, in the user's terms."""
        if place := self.place:
            message = re.sub(
                r"\bline (\d+)(?:, column (\d+))?",
                lambda at: place(int(at[1]) - 1, int(at[2]) - 1 if at[2] else None),
                message,
            )
        return f"{self.name}: {message}" if self.name else message


def are_records(items: Sequence[object]) -> bool:
    """Whether these are dicts, as from `to_dict("records")`."""
    return bool(items) and all(isinstance(item, Mapping) for item in items)


def from_file(file: object) -> Source | None:
    """A path or an open file, if it is one."""
    if isinstance(file, (str, os.PathLike)):
        name = os.fsdecode(file)
        try:
            with open(name, "rb") as opened:
                return Source(name if os.path.isfile(name) else opened.read(), name)
        except OSError as error:
            kind = MissingFileError if isinstance(error, FileNotFoundError) else UnreadableFileError
            raise kind(f"{name}: cannot read: {error.strerror}") from None
    if callable(read := getattr(file, "read", None)):
        content = read()
        return Source(content.encode() if isinstance(content, str) else bytes(content))
    return None


def from_json(document: object, options: _core.Options) -> Source:
    """A certificate, records or a product-mix file, as `json.load` gives it."""

    def text(value: object) -> str:
        # `json.dumps` alone would refuse an integer of more than a few thousand digits.
        if isinstance(value, Mapping):
            pairs = (f"{json.dumps(str(key))}: {text(item)}" for key, item in value.items())
            return "{" + ", ".join(pairs) + "}"
        if isinstance(value, (list, tuple)):
            return "[" + ", ".join(map(text, value)) + "]"
        if value is None or isinstance(value, (bool, str, float)):
            return json.dumps(value)
        number = cell(value, options)
        return number if isinstance(value, Integral) else json.dumps(number)

    try:
        return Source(text(document).encode())
    except RecursionError:
        raise InputError("found lists nested without end, expected JSON") from None


def from_lines(
    header: Sequence[str],
    lines: Iterable[Iterable[object]],
    place: Callable[[int, int | None], str],
    options: _core.Options,
    none: str = MISSING,
) -> Source:
    """Lines of numbers, under a header if there is one.

    `place` does not count the header, and `none` is the text for `None`.
    """
    text = [",".join(header)] if header else []
    above = len(text)
    for row, line in enumerate(lines):
        cells: list[str] = []
        for value in line:
            try:
                cells.append(none if value is None else cell(value, options))
            except (InputError, InputTypeError) as error:
                raise placed(error, place(row, len(cells))) from None
        # The reader would pass over a blank line.
        text.append(",".join(cells) or MISSING)
    return Source(
        "\n".join(text).encode(),
        place=lambda line, column: place(max(line - above, 0), column),
        flags={"delimiter": "comma", "decimal": "point"},
    )


def indexed(name: str) -> Callable[[int, int | None], str]:
    """Places in a list of lists."""
    return lambda row, column: f"{name}[{row}]" + ("" if column is None else f"[{column}]")


def from_rows(rows: Iterable[Any], options: _core.Options) -> Source:
    """A grid, which has no labels unless a flag says so; records; or the values of one good."""
    rows = items(rows)
    if are_records(rows):
        return from_json(rows, options)
    if rows and not any(map(is_list, rows)):
        return from_points(zip(range(len(rows))), rows, lambda row: f"table[{row}]", options)
    for index, row in enumerate(rows):
        if not is_list(row):
            raise InputTypeError(f"table[{index}]: {found(row)}, expected a row of numbers")
    rows = [items(row) for row in rows]
    source = from_lines([], rows, indexed("table"), options)
    # What is tall and narrow may list points, so there the reader keeps its doubts.
    if not (rows and len(rows[0]) < min(len(rows), WIDEST_LONG + 1)):
        source.flags["labels"] = "no"
    return source


def from_points(
    points: Iterable[Sequence[object]],
    values: Sequence[object],
    place: Callable[[int], str],
    options: _core.Options,
) -> Source:
    """A long table, of at least one point."""
    first = next(points := iter(points))
    header = [*(f"x{good + 1}" for good in range(len(first))), "value"]
    lines = ((*point, value) for point, value in zip(chain([first], points), values, strict=True))
    return from_lines(header, lines, lambda row, _: place(min(row, len(values) - 1)), options)


def from_mapping(table: Mapping[Any, object], options: _core.Options) -> Source:
    """Values by their points, or a table's JSON as `json.load` gives it."""
    if list(table) == ["rows"] and is_list(rows := table.get("rows")):
        return from_rows(rows, options)  # type: ignore[arg-type]
    keys = list(table)
    points = [key if isinstance(key, tuple) else (key,) for key in keys]
    if not points:
        raise InputError("found no points, expected a table")
    for key, point in zip(keys, points, strict=True):
        if len(point) != (goods := len(points[0])):
            cause = f"found {len(point)} coordinates, expected {goods}"
            raise InputError(f"table[{shown(key)}]: {cause}")
    values = list(table.values())
    return from_points(points, values, lambda row: f"table[{shown(keys[row])}]", options)

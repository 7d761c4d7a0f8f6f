"""Frames of pandas, polars and Arrow on their way in, and results on their way to spreadsheets."""

from __future__ import annotations

import csv
import io
import os
import sys
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from . import _core
from ._errors import InputError
from ._numbers import is_a, items, spell
from ._sources import Source

if TYPE_CHECKING:
    import pandas


def from_frame(frame: Any, options: _core.Options) -> Source | None:
    """A frame or a pandas series, if it is one, as the file that pandas would save."""
    if is_a(frame, "pandas", "DataFrame", "Series"):
        return _from_pandas(frame, options)
    if is_a(frame, "polars", "LazyFrame"):
        frame = frame.collect()
    if is_a(frame, "polars", "DataFrame"):
        return _from_columns(frame.columns, frame.get_columns(), options)
    if is_a(frame, "pyarrow", "RecordBatchReader"):
        frame = frame.read_all()
    if not is_a(frame, "pyarrow", "Table", "RecordBatch"):
        return None
    # An Arrow table that came from pandas keeps the index in columns of its own.
    if frame.schema.pandas_metadata and "pandas" in sys.modules:
        arrow_types = sys.modules["pandas"].ArrowDtype
        return _from_pandas(frame.to_pandas(types_mapper=arrow_types), options)
    return _from_columns(frame.schema.names, frame.columns, options)


def _texts(column: Any, options: _core.Options) -> list[str]:
    texts = (spell(value, options) or str(value) for value in items(column))
    return ["" if text.lower() == "nan" else text for text in texts]


def _from_columns(header: Sequence[str], columns: Sequence[Any], options: _core.Options) -> Source:
    """A frame with no index gets the row numbers that pandas would give it."""
    if not columns:
        raise InputError("found a frame with no columns, expected some")
    rows, file = range(len(columns[0])), io.StringIO()
    writer = csv.writer(file, lineterminator="\n")
    writer.writerow(["", *header])
    writer.writerows(zip(rows, *(_texts(column, options) for column in columns), strict=True))
    return _source(file.getvalue(), rows, header, 1)


def _from_pandas(frame: Any, options: _core.Options) -> Source:
    pandas = sys.modules["pandas"]
    if frame.ndim == 1:
        is_plain = frame.index.names == [None]
        frame = (frame.rename_axis("x1") if is_plain else frame).to_frame("value")
    columns = range(frame.shape[1])
    spelt = pandas.DataFrame({index: _texts(frame.iloc[:, index], options) for index in columns})
    if spelt.shape != frame.shape:
        raise InputError("found a frame with no columns, expected some")
    spelt.index, spelt.columns = frame.index, frame.columns
    text = spelt.to_csv(lineterminator="\n")
    # pandas saves the name of the columns only if they have several levels.
    if frame.columns.nlevels == 1 and frame.columns.name is not None:
        title = [[""] * frame.index.nlevels + [frame.columns.name]]
        text = pandas.DataFrame(title).to_csv(header=False, index=False, lineterminator="\n") + text
    return _source(text, frame.index, frame.columns, frame.index.nlevels)


def _source(text: str, rows: Sequence[object], columns: Sequence[object], beside: int) -> Source:
    """CSV whose places are named by these labels. `beside` counts the columns of row labels."""
    above = text.count("\n") - len(rows)

    def place(line: int, column: int | None) -> str:
        row = f"row {rows[line - above]}" if 0 <= line - above < len(rows) else "the header"
        if column is None or not 0 <= column - beside < len(columns):
            return row
        return f"{row}, column {columns[column - beside]}"

    return Source(text.encode(), "the frame", place, {"delimiter": "comma"})


def to_frame(
    rows: Iterable[Iterable[object]], columns: Sequence[object], floats: bool
) -> pandas.DataFrame:
    """A frame of these rows. With `floats`, each fraction becomes the nearest float."""
    import pandas

    def convert(value: object) -> object:
        return float(value) if floats and isinstance(value, Fraction) else value

    try:
        return pandas.DataFrame([list(map(convert, row)) for row in rows], columns=list(columns))
    except OverflowError:
        raise InputError("floats=True: found a number that is too large for a float") from None


def save(content: bytes, path: str | os.PathLike[str]) -> None:
    """Writes a file."""
    with open(path, "wb") as file:
        file.write(content)

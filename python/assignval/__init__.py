"""Decide in exact arithmetic whether a table of values is a list of product-mix bids.

>>> import assignval as av
>>> result = av.check([[0, 2, 2], [2, 3], [2]])
>>> result.is_assignment
False
>>> bool(av.verify([[0, 2, 2], [2, 3], [2]], result.certificate))
True

A list of rows has one row for each x2 from 0, with x1 running across. Each function is the
command of that name, and its flags are keyword arguments.
"""

from ._algebra import add, contract, convolve, restrict, scale, truncate
from ._auction import bids, build, cells, demand, iter_cells, learn_bids, validate
from ._bids import Bid, Bids, read_bids
from ._clearing import Clearing, clear
from ._core import __version__
from ._decide import check, export, fit, generate, shrink, verify
from ._errors import (
    FaultError,
    InputError,
    InputTypeError,
    NoAnswerError,
    NoiseWarning,
    ReadingWarning,
)
from ._partial import PartialTable, read
from ._results import Bounds, Cell, Demand, Edges, Fit, ListedCell, Validity, Verdict, Verification
from ._search import check_all, concave_tables, counterexample
from ._table import Table

__all__ = [
    "Bid",
    "Bids",
    "Bounds",
    "Cell",
    "Clearing",
    "Demand",
    "Edges",
    "FaultError",
    "Fit",
    "InputError",
    "InputTypeError",
    "ListedCell",
    "NoAnswerError",
    "NoiseWarning",
    "PartialTable",
    "ReadingWarning",
    "Table",
    "Validity",
    "Verdict",
    "Verification",
    "__version__",
    "add",
    "bids",
    "build",
    "cells",
    "check",
    "check_all",
    "clear",
    "concave_tables",
    "contract",
    "convolve",
    "counterexample",
    "demand",
    "export",
    "fit",
    "generate",
    "iter_cells",
    "learn_bids",
    "read",
    "read_bids",
    "restrict",
    "scale",
    "shrink",
    "truncate",
    "validate",
    "verify",
]

"""Numbers, containers and bad input."""

import io
import numbers
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction
from functools import partial

import numpy as np
import pandas as pd
import pytest

import assignval as av

ROWS = [[0, 3, 5], [7, 9], [8]]
POINTS = {(x1, x2): value for x2, row in enumerate(ROWS) for x1, value in enumerate(row)}
LONG = pd.DataFrame([(*x, value) for x, value in POINTS.items()], columns=["x1", "x2", "value"])
SQUARE = np.array([[0, 3, 5], [7, 9, np.nan], [8, np.nan, np.nan]])


@numbers.Rational.register
class Third:
    numerator, denominator = np.int8(1), 3


@pytest.mark.parametrize(
    ("number", "value"),
    [
        (0.1, Fraction(1, 10)),
        (5e-324, Fraction(5, 10**324)),
        (np.float64(0.1), Fraction(1, 10)),
        (np.float32(0.1), Fraction(1, 10)),
        (np.float16(0.1), Fraction(1, 10)),
        (np.uint64(2**64 - 1), 2**64 - 1),
        (Decimal("-1.50E+3"), -1500),
        (" 3/4 ", Fraction(3, 4)),
        (Third(), Fraction(1, 3)),
        pytest.param(-(7**9000), -(7**9000), id="longer than Python prints"),
        pytest.param(Fraction(1, 7**9000), Fraction(1, 7**9000), id="long denominator"),
    ],
)
def test_numbers_are_read_exactly(number, value):
    frame = pd.DataFrame({"x1": [0, 1], "value": pd.Series([0, number], dtype=object)})
    for table in [[0, number], pd.Series([0, number], dtype=object), {0: 0, 1: number}, frame]:
        assert av.read(table)[1] == value
        assert type(av.read(table)[1]) is Fraction


@pytest.mark.parametrize(
    "table",
    [
        ROWS,
        tuple(map(iter, ROWS)),
        {"rows": ROWS},
        POINTS,
        SQUARE,
        SQUARE.astype("f4"),
        np.ma.masked_equal(np.nan_to_num(SQUARE, nan=-1).astype(int), -1),
        pd.DataFrame(SQUARE),
        av.read(ROWS).to_pandas(),
        av.read(ROWS).to_pandas().T,
        av.read(ROWS).to_pandas(long=True),
        pd.DataFrame(SQUARE).astype("Int64"),
        LONG,
        LONG.to_dict("records"),
        LONG.sort_values("value", ascending=False).assign(checked=True, remark='a "b", c\nd'),
        LONG.set_index(["x2", "x1"]),
        LONG.set_index(["x1", "x2"])["value"],
        LONG.pivot(index="x2", columns="x1", values="value"),
        LONG.pivot(index="x1", columns="x2", values="value"),
        LONG.pivot(index="x1", columns="x2"),
        LONG.pivot(index="x1", columns="x2", values="value").rename_axis(index=None),
        LONG.pivot(index="x1", columns="x2", values="value").rename_axis(columns=None),
        LONG.pivot(index="x1", columns="x2", values="value").rename_axis(index="q1", columns="q2"),
        LONG.pivot(index="x2", columns="x1", values="value").rename_axis(index=None),
        io.StringIO("0;3;5\n7;9\n8\n"),
    ],
)
def test_containers(table):
    assert av.read(table).rows() == ROWS


def test_a_float32_column_is_read_at_its_own_width():
    for width in ["float32", "Float32"]:
        frame = pd.DataFrame({"x1": [0, 1], "value": [0, 0.1]}).astype({"value": width})
        assert av.read(frame)[1] == Fraction(1, 10)


def test_a_pivot_under_other_names_is_not_transposed_in_silence():
    pivot = LONG.pivot(index="x1", columns="x2", values="value")
    pivot = pivot.rename_axis(index="apples", columns="pears")
    with pytest.warns(av.ReadingWarning, match="down=") as caught:
        av.read(pivot)
    assert caught[0].filename == __file__
    assert av.read(pivot, down="x1").rows() == ROWS


@pytest.mark.parametrize("dtype", ["i8", ">i4", "u2", "u8", "f8", object])
def test_an_array_is_cut_by_phi_in_any_layout(dtype):
    x2, x1 = np.indices((30, 25))
    array = (x1 + 100 * x2).astype(dtype)
    expected = av.Table.from_function(20, lambda x1, x2: str(x1 + 100 * x2))
    assert av.Table.from_function(20, lambda x1, x2: x1 + 100 * x2) == expected
    for edge in (2**63 - 1, 2**63, -(2**63) - 1):
        assert av.Table.from_function(1, partial(max, edge, key=abs))[1, 0] == edge
    assert av.read(array, phi=20) == av.read(np.asfortranarray(array), phi=20) == expected
    assert av.read(array.T, phi=20, transpose=True) == expected
    with pytest.raises(av.InputError, match="max_phi"):
        av.read(array, phi=20, max_phi=19)


def test_an_array_that_lists_points_is_not_cut_as_a_grid():
    with pytest.raises(av.InputError, match="list points"):
        av.read(LONG.to_numpy(), phi=2)


def test_more_goods_and_rectangles():
    table = av.Table.from_function(2, lambda *x: sum(x), goods=3)
    assert av.check(table).bids == [((1, 1, 1), 2)]
    assert av.read(table.to_pandas()) == av.read(table.to_dict()) == av.build([(1, 1, 1, 2)])
    block = [[0, 2, 2], [2, 3, 3], [2, 3, 3]]
    with pytest.raises(av.InputError, match="rectangle"):
        av.check(block)
    result = av.check(block, rectangle=True)
    assert not result
    assert result.certificate["caps"] == [2, 2]
    assert result.table == av.Table.from_function(4, lambda x1, x2: block[x2][x1], caps=(2, 2))
    assert av.read(result.table.to_pandas()).rows() == block


@pytest.mark.parametrize(
    ("table", "error", "words"),
    [
        ([[0, True], [1]], TypeError, r"table\[0\]\[1\].*bool"),
        (np.ones((2, 2), bool), TypeError, r"table\[0\]\[0\].*bool"),
        ([[0, 1], [1j]], TypeError, r"table\[1\]\[0\].*complex"),
        ([[0, 1], 2], TypeError, r"table\[1\]"),
        (np.ones((2, 2, 2), bool), TypeError, "bool"),
        (None, TypeError, "NoneType"),
        ([[0, 1, 2], [float("nan"), 2], [2]], ValueError, r"table\[1\]\[0\]"),
        ([[0, float("inf")], [2]], ValueError, r"table\[0\]\[1\]"),
        ([["a", "b"], [0, 1], [2]], ValueError, r"table\[0\]\[0\]"),
        ([[], [0, 1], [2]], ValueError, r"table\[\d\]"),
        ([[None, None, None], [0, 1], [2]], ValueError, r"table\[0\]"),
        ([[0, "1e999999999"], [2]], ValueError, "max_digits"),
        pytest.param([[0, 1 << 10**7], [2]], ValueError, "max_digits", id="huge"),
        ([], ValueError, "expected"),
        ({}, ValueError, "no points"),
        ({(0, 0): 0, (1,): 1}, ValueError, r"table\[\(1,\)\]"),
        ({(0, 0): 0, (1, 0): 1, (0, -1): 1}, ValueError, r"table\[\(0, -1\)\]"),
        (LONG.assign(value=[0, 3, 5, 7, True, 8]), ValueError, "row 4, column value"),
        (pd.DataFrame([[0, 3], [None, None]]), ValueError, "row 1, column 0"),
        (pd.DataFrame(), ValueError, "frame"),
        ("no such file.csv", FileNotFoundError, "no such file.csv"),
        (".", ValueError, "cannot read"),
    ],
)
def test_bad_tables(table, error, words):
    with pytest.raises(error, match=words) as caught:
        av.check(table)
    assert isinstance(caught.value, (av.InputError, av.InputTypeError))


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: av.check(ROWS, fi=2), "fi"),
        (lambda: av.check(ROWS, phi=-1), "phi"),
        (lambda: av.check(ROWS, phi=10**30), "phi"),
        (lambda: av.check(ROWS, phi="2"), "phi"),
        (lambda: av.check(ROWS, down="x3"), "down"),
        (lambda: av.check(ROWS, round=1, max_denominator=2), "round"),
        (lambda: av.check(ROWS, max_denominator=0), "max_denominator"),
        (lambda: av.build([(1, 1, 10**9)]), "max_phi"),
        (lambda: av.build([(1, 1, 0.5)]), r"bids\[0\]\[2\]"),
        (lambda: av.build([(1, 1, 1), (1, 1)]), r"bids\[1\]"),
        (lambda: av.build([]), "expected"),
        (lambda: av.Table.from_function(10**9, max), "max_phi"),
        (lambda: av.Table.from_function(-1, max), "phi"),
        (lambda: av.Table.from_function(1, lambda x1, x2: x1 > 0), r"f at \(0, 0\)"),
        (lambda: av.demand(ROWS, [1]), "price"),
        (lambda: av.demand(ROWS, [1, None]), r"price\[1\]"),
        (lambda: av.demand(price=[1, 1]), "table or bids"),
        (lambda: av.generate("assignment", 10**9), "max_phi"),
        (lambda: av.generate("assignment", 2, seed=-1), "seed"),
        (lambda: av.generate("other", 2), "kind"),
        (lambda: av.export(ROWS, "pdf"), "pdf"),
        (lambda: av.fit(ROWS, tick=0), "tick"),
        (lambda: av.fit(ROWS, effort=-1), "effort"),
        (lambda: av.verify(ROWS, {"format": "assignval/9"}), "format"),
        (lambda: av.learn_bids(2, 5, lambda p1, p2: "none"), "oracle"),
    ],
)
def test_bad_arguments(call, words):
    with pytest.raises((av.InputError, av.InputTypeError), match=words):
        call()


def test_warnings():
    floats = [[0, 0.1, 0.2], [0.2, 0.1 + 0.2], [0.4]]
    with pytest.warns(av.NoiseWarning, match="fit"):
        assert not av.check(floats)
    with pytest.warns(av.ReadingWarning, match="1 value was changed"):
        assert av.check(floats, round=9)


def test_numpy_and_pandas_are_optional():
    program = (
        "import sys; sys.modules.update(numpy=None, pandas=None);"
        "import assignval as av; assert av.check({(0, 0): 0, (1, 0): 0.5, (0, 1): '1/3'})"
    )
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0

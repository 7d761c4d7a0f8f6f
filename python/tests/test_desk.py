"""Names, lots, other kinds of frame, and the way out to a spreadsheet."""

import pickle
from fractions import Fraction
from io import StringIO

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import assignval as av

# One bid for 100 units, at 21.78 for Gilts or 5.25 for RMBS.
DESK = {
    "Gilts": [0, 50, 100, 0, 50, 0],
    "RMBS": [0, 0, 0, 50, 50, 100],
    "Value": [0.0, 1089, 2178, 262.5, 1351.5, 525],
}
BID = av.Bid((Fraction("21.78"), Fraction("5.25")), 100)
SHEET = "Gilts,RMBS,quantity\n21.78,5.25,100\n"

# As decimals this is one bid at (0.1, 0.2). As the exact values of float32 it has no bids.
TENTHS = {
    "x1": [0, 1, 2, 0, 1, 0],
    "x2": [0, 0, 0, 1, 1, 2],
    "value": [0.0, 0.1, 0.2, 0.2, 0.3, 0.4],
}

FRAMES = [pd.DataFrame, pl.DataFrame, pl.LazyFrame, pa.table, pa.record_batch]


def desk():
    return av.read(pd.DataFrame(DESK))


@pytest.mark.parametrize("frame", FRAMES)
def test_every_kind_of_frame_is_read_alike(frame):
    table = av.read(frame(DESK))
    assert (table.names, table.lots, table[50, 0]) == (("Gilts", "RMBS"), (50, 50), 1089)
    grid = {"0": [0, 5, 10], "1": [3, 8, None], "2": [6, None, None]}
    assert av.read(frame(grid)).rows() == [[0, 3, 6], [5, 8], [10]]
    assert av.read_bids(frame({"w2": [5], "supply": [2], "w1": [3]})) == [((3, 5), 2)]
    with pytest.raises(av.InputError, match="row 1, column value"):
        av.read(frame({"x1": [0, 1], "value": ["0", "abc"]}))


def test_an_arrow_table_keeps_the_index_that_pandas_gave_it():
    table = av.read([[0, 3, 6], [5, 8], [10]])
    assert (
        av.read(pa.Table.from_pandas(table.to_pandas(floats=True).T.rename(columns=str))) == table
    )


@pytest.mark.parametrize(
    "frame",
    [
        pl.DataFrame(TENTHS, schema_overrides={"value": pl.Float32}),
        pa.table({**TENTHS, "value": pa.array(TENTHS["value"], pa.float32())}),
        *(
            pd.DataFrame(TENTHS).astype({"value": kind})
            for kind in ["float32[pyarrow]", "Float32", "float32", "float16", "Sparse[float32]"]
        ),
        pd.DataFrame(TENTHS).astype({"value": "float32"}).astype({"value": "category"}),
        [pl.Series(row, dtype=pl.Float32) for row in [[0.0, 0.1, 0.2], [0.2, 0.3], [0.4]]],
        [list(pa.array(row, pa.float32())) for row in [[0.0, 0.1, 0.2], [0.2, 0.3], [0.4]]],
    ],
)
def test_a_narrow_float_is_read_at_its_own_width(frame):
    assert av.check(frame).bids == [((Fraction(1, 10), Fraction(1, 5)), 2)]


def test_narrow_floats_are_the_decimals_that_numpy_prints():
    values = np.random.default_rng(1).normal(size=200).astype("float32") * np.float32(1e5)
    table = av.read(pa.array([0, *values], pa.float32()))
    assert [table[k + 1] for k in range(200)] == [Fraction(str(value)) for value in values]


@pytest.mark.parametrize(
    "price",
    [
        {"RMBS": 1, "Gilts": 20},
        {"x2": 1, "x1": 20},
        {2: 1, 1: 20},
        pd.Series({"rmbs": 1, "gilts": 20}),
        pd.Series({"p2": 1, "p1": 20}),
        pd.Series([20, 1]),
        pd.Series([20, 1]).sort_values(),
        pl.Series([20, 1]),
    ],
)
def test_a_price_goes_by_its_labels_and_is_for_one_unit(price):
    for result in [av.demand(desk(), price), av.demand(bids=av.bids(desk()), price=price)]:
        assert (result.utility, result.bounds) == (425, ((0, 0), (100, 100), (100, 100)))


def test_labels_that_do_not_fit_are_refused_or_doubted():
    for price in [{"Gilts": 1}, {"Gilts": 1, "x1": 2}, pd.Series({"a": 1, "b": 2})]:
        with pytest.raises(av.InputError, match=r"expected \['Gilts', 'RMBS'\]"):
            av.demand(desk(), price)
    with pytest.warns(av.ReadingWarning, match="taken in order"):
        assert av.demand([[0, 3], [5]], pd.Series({"a": 1, "b": 9})).utility == 2


def test_integers_beyond_the_interpreter_s_digit_limit():
    huge = 10**5000
    for bids in [
        [av.Bid((huge, 1), 1)],
        [{"w1": huge, "w2": 1, "supply": 1}],
        {"goods": 2, "bidlists": [[{"vector": [huge, 1], "weight": 1}]]},
    ]:
        assert av.build(bids)[1, 0] == huge
    with pytest.raises(av.InputError):
        av.build([av.Bid((1, 1), huge)])
    with pytest.raises(av.InputError):
        av.read({(0, 0): 0, (huge, 0, 0): 1})


def test_results_have_names_and_real_quantities():
    table = desk()
    assert table.to_dict()[50, 50] == Fraction("1351.5")
    with pytest.raises(KeyError):
        table[1, 0]
    for bids in [av.bids(table), av.check(table).bids, av.fit(table, tick="0.01").bids]:
        assert (bids, bids.names, bids.to_sheet()) == ([BID], ("Gilts", "RMBS"), SHEET)
        assert str(bids) == SHEET.rstrip()
        assert av.build(bids).to_dict() == table.to_dict()
        assert '"weight": 2, "vector": [1089, 262.5]' in _quietly(bids.to_product_mix)
    assert av.read_bids(StringIO(SHEET), names=["RMBS", "Gilts"], lot=50) == [
        (BID.weights[::-1], 100)
    ]
    assert av.read_bids(av.bids(table), names="RMBS,Gilts") == [(BID.weights[::-1], 100)]


def _quietly(call):
    with pytest.warns(UserWarning, match="not integers"):
        return call()


def test_names_and_lots_survive_pickling_and_reading_again():
    table = desk()
    copy, bids = pickle.loads(pickle.dumps((table, av.bids(table))))
    assert (copy.names, copy.to_dict(), bids.to_sheet()) == (table.names, table.to_dict(), SHEET)
    swapped = av.read(table, transpose=True, phi=1)
    assert (swapped.names, swapped[0, 50]) == (("RMBS", "Gilts"), 1089)


def test_bids_count_lots_if_the_lots_differ():
    table = av.read({(0, 0): 0, (5, 0): 30, (0, 100): 200})
    bids = av.bids(table)
    assert (bids, bids.lots) == ([((30, 200), 1)], (5, 100))
    assert av.demand(bids=bids, price=(1, 2)).bounds == ((5, 5), (0, 0), (1, 1))
    with pytest.raises(av.InputError, match="expected equal lots"):
        bids.to_sheet()


def test_frames_offer_numbers_that_plots_can_use():
    table = desk()
    frame = av.bids(table).to_pandas(floats=True)
    assert frame.to_dict("list") == {"Gilts": [21.78], "RMBS": [5.25], "quantity": [100]}
    assert [kind.kind for kind in frame.dtypes] == ["f", "f", "i"]
    grid = table.to_pandas(floats=True)
    assert (grid.index.name, grid.loc[50, 0], set(grid.dtypes)) == ("RMBS", 262.5, {np.dtype("f8")})
    assert av.read(grid, names=table.names).to_dict() == table.to_dict()
    assert list(table.to_pandas(long=True)) == ["Gilts", "RMBS", "value"]
    with pytest.raises(av.InputError, match="too large"):
        av.read([0, 10**400]).to_pandas(floats=True)


def test_columns_that_are_mapped_to_symbols_keep_them_in_frames():
    frame = pd.DataFrame({"a": [0, 1, 0], "b": [0, 0, 1], "value": [0, 3, 5]})
    bids = av.bids(frame, columns={"x1": "a", "x2": "b"})
    assert list(bids.to_pandas()) == ["w1", "w2", "supply"]
    assert list(bids.to_pandas(named=True)) == ["a", "b", "quantity"]


def test_workbooks_and_figures(tmp_path):
    table = desk()
    table.to_excel(tmp_path / "values.xlsx")
    av.bids(tmp_path / "values.xlsx").to_excel(tmp_path / "bids.xlsx")
    bids = av.read_bids(tmp_path / "bids.xlsx", names=table.names)
    assert bids == [BID]
    figure = av.export(bids=bids, title="Our bids")
    assert "<title>Our bids</title>" in figure and "Price of Gilts" in figure


def test_a_supply_goes_by_its_labels_and_its_clearing_prices_are_drawn():
    bids, supply = av.bids(desk()), pd.Series({"RMBS": 0, "Gilts": 50})
    assert av.clear(bids, supply=supply).sold == (50, 0)
    assert "clearing prices" in av.export(bids=bids, supply={"RMBS": 50, "Gilts": 50})

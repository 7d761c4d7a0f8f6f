"""`clear`, and the other functions on bids with bidders and blanks."""

import pickle
from fractions import Fraction
from pathlib import Path

import pandas
import pytest

import assignval as av

BANK = Path(__file__).parents[2] / "corpus/clearing"
BIDS = {"A": [(5, None, 1)], "B": [(4, 2, 1), (None, 1, 1)]}
FRAME = pandas.DataFrame(
    {"bidder": ["A", "B", "B"], "w1": [5, 4, None], "w2": [None, 2, 1], "supply": [1, 1, 1]}
)


@pytest.mark.parametrize("bids", [BIDS, FRAME, FRAME.astype({"w1": "Int64"})])
def test_each_rule_takes_its_end_of_the_prices(bids):
    lowest = av.clear(bids, supply=(1, 1))
    assert (lowest.prices, lowest.sold) == ((3, 1), (1, 1))
    assert lowest.bundles == {"A": (1, 0), "B": (0, 1)}
    assert lowest.payments == {"A": 3, "B": 1}
    assert av.clear(bids, supply=(1, 1), rule="highest").prices == (5, 2)
    assert av.verify(bids, lowest.certificate, supply=(1, 1))
    assert not av.verify(bids, lowest, supply=(2, 1))
    assert pickle.loads(pickle.dumps(lowest)) == lowest


def test_reserves_and_offers_say_the_same():
    by_reserve = av.clear(BIDS, supply=[1, 1], reserve=[-1, 1.5])
    assert by_reserve.prices == (Fraction(7, 2), Fraction(3, 2))
    assert av.clear(BIDS, offers=[(-1, None, 1), (None, "3/2", 1)]) == by_reserve


def test_workbooks_are_bidders():
    files = sorted(BANK.glob("*.xlsx"))
    flags = {"offers": BANK / "offers.csv", "names": ["Strong", "Weak"]}
    result = av.clear(*files, **flags)
    assert result.to_pandas().loc["North"].to_dict() == {
        "Strong": 200,
        "Weak": 150,
        "payment": 200 * 6 + 150 * 26,
    }
    assert av.verify(files, result, **flags)
    assert "Bid 3 is for 100 of Weak" in str(av.clear(files, explain="South", **flags))


@pytest.mark.parametrize(
    ("bids", "flags", "error", "words"),
    [
        (BIDS, {}, av.InputError, "nothing for sale"),
        (BIDS, {"supply": 2}, av.InputTypeError, "supply"),
        (BIDS, {"supply": (1, -1)}, av.InputError, "supply"),
        (BIDS, {"supply": (1, 1), "rule": "middle"}, av.InputError, "rule"),
        (BIDS, {"supply": (1, 0), "rule": "highest"}, av.NoAnswerError, "no highest"),
        (BIDS, {"offers": [(0, 0, -1)]}, av.InputError, r"offers\[0\]"),
        ({"A": [(1, 1, -1)]}, {"supply": (1, 1)}, av.NoAnswerError, "bidder A"),
        ([(1, float("nan"), 1)], {"supply": (1, 1)}, av.InputError, r"bids\[0\]\[1\]"),
    ],
)
def test_refusals(bids, flags, error, words):
    with pytest.raises(error, match=words):
        av.clear(bids, **flags)


def test_blanks_and_names_elsewhere():
    assert av.demand(bids=FRAME, price=(9, -100)).utility == 203
    assert av.validate(FRAME)
    with pytest.raises(av.InputError, match="no table"):
        av.build(FRAME)
    named = pandas.DataFrame({"bidder": ["B", "A"], "w1": [1, 1], "supply": [1, -1]})
    outcome = av.validate(named)
    assert (outcome.is_valid, outcome.bidder, outcome.name) == (False, 2, "A")

"""What the released package (commit fdfdf42) offers, and every later one must.

A later release may add names, and parameters that have defaults.
"""

import dataclasses
import inspect
import operator
import pickle
from fractions import Fraction

import pytest

import assignval as av

# Each function, with its released parameters as those of a lambda.
SIGNATURES = {
    "bids": lambda table, /, **flags: None,
    "build": lambda bids, /, **flags: None,
    "cells": lambda table=None, /, *, bids=None, **flags: None,
    "check": lambda table, /, **flags: None,
    "demand": lambda table=None, /, price=(), *, bids=None, **flags: None,
    "export": lambda table, /, to, *, standalone=False, view=None, fit=None, **flags: None,
    "fit": lambda table, /, *, within=None, effort=None, max_bids=None, tick=None, **flags: None,
    "generate": lambda kind, /, phi, *, goods=2, seed=0, plain=False, **limits: None,
    "learn_bids": lambda phi, bound, oracle: None,
    "read": lambda table, /, **flags: None,
    "read_bids": lambda bids, /, **flags: None,
    "shrink": lambda table, /, *, crop=False, **flags: None,
    "validate": lambda bids, /, **flags: None,
    "verify": lambda table, certificate, /, **flags: None,
    "Bids.to_pandas": lambda self: None,
    "Bids.to_product_mix": lambda self, supply=None: None,
    "Table": lambda table, /, **flags: None,
    "Table.from_function": lambda phi, function, *, goods=2, caps=None, **flags: None,
    "Table.rows": lambda self: None,
    "Table.to_dict": lambda self: None,
    "Table.to_pandas": lambda self, *, long=False: None,
    "Table.to_text": lambda self, to=None: None,
    "Demand": lambda utility, bounds, points, *, explanation: None,
    "Fit": lambda distance, lower_bound, farthest, within, bids, *, explanation, table, json: None,
    "Validity": lambda is_valid, bidder=None, price=None, goods=None, *, explanation: None,
    "Verdict": lambda is_assignment, reason, bids, *, explanation, table, json: None,
    "Verification": lambda is_right, reason, *, explanation: None,
}

# Programs unpack these, so they cannot gain a field.
TUPLES = {
    "Bid": ("weights", "supply"),
    "Bounds": ("x1", "x2", "sum"),
    "Cell": ("slope", "bounds", "edges", "type"),
    "Edges": ("lh", "uh", "lv", "rv", "urd", "lld"),
}

BASES = {
    "Bids": list,
    "FaultError": RuntimeError,
    "InputError": ValueError,
    "InputTypeError": TypeError,
    "NoAnswerError": ValueError,
    "NoiseWarning": UserWarning,
    "ReadingWarning": UserWarning,
}

LIMITS = dict.fromkeys(
    ["max_cells", "max_digits", "max_phi", "max_total_digits", "max_values"], 1000
)
FLAGS = {
    **LIMITS,
    **dict.fromkeys(["bidder", "columns", "decimal", "delimiter", "down", "labels"]),
    **dict.fromkeys(["max_denominator", "phi", "range", "round", "sheet"]),
    "rectangle": False,
    "transpose": False,
}

ONE_BID = [(3, 5, 2)]
YES = [[0, 3, 6], [5, 8], [10]]
NO = [[0, 2, 2], [2, 3], [2]]


def test_every_name_is_exported():
    names = {name.partition(".")[0] for name in [*SIGNATURES, *TUPLES, *BASES, "__version__"]}
    assert names <= set(av.__all__) & set(dir(av))


@pytest.mark.parametrize("name", SIGNATURES)
def test_every_released_call_still_binds(name):
    function = operator.attrgetter(name)(av)
    now = list(inspect.signature(function).parameters.values())
    kept = []
    for place, old in enumerate(inspect.signature(SIGNATURES[name]).parameters.values()):
        if old.kind == old.VAR_KEYWORD:
            new = now[-1]
        elif old.kind == old.KEYWORD_ONLY:
            new = {parameter.name: parameter for parameter in now}[old.name]
        else:
            new = now[place]
        assert new.kind in (old.kind, old.POSITIONAL_OR_KEYWORD), old
        assert (new.kind == old.VAR_KEYWORD) == (old.kind == old.VAR_KEYWORD), old
        assert new.name == old.name or old.kind != old.POSITIONAL_OR_KEYWORD, old
        assert old.default in (old.empty, new.default), old
        kept.append(new)
    for new in now:
        assert new in kept or new.default is not new.empty or new.kind == new.VAR_KEYWORD, new


def test_classes_keep_their_fields_and_bases():
    assert {name: getattr(av, name)._fields for name in TUPLES} == TUPLES
    for name, base in BASES.items():
        assert issubclass(getattr(av, name), base)


# A limit on tables is still accepted where no table is made, with a warning that says so.
@pytest.mark.filterwarnings("ignore:.*has no effect, since no table is made")
def test_every_function_takes_every_flag():
    for function in [av.bids, av.cells, av.check, av.fit, av.read, av.shrink, av.Table]:
        assert function(NO, **FLAGS) == function(NO)
    for function in [av.build, av.read_bids, av.validate]:
        assert function(ONE_BID, **FLAGS) == function(ONE_BID)
    assert av.demand(NO, (1, 1), **FLAGS) == av.demand(NO, (1, 1))
    assert av.export(NO, "latex", **FLAGS) == av.export(NO, "latex")
    assert av.verify(NO, av.check(NO), **FLAGS)
    assert av.generate("assignment", 2, **LIMITS) == av.generate("assignment", 2)
    assert av.Table.from_function(2, lambda x1, x2: 3 * x1 + 5 * x2, **LIMITS).rows() == YES


def test_tables_keep_their_attributes():
    table = av.read(YES)
    assert (table.goods, table.phi, table.caps, table.notes, table[1, 1]) == (2, 2, None, [], 8)
    rectangle = av.Table.from_function(2, lambda x1, x2: x1 + 2 * x2, caps=(1, 1))
    assert rectangle.caps == (1, 1)
    assert rectangle.to_dict() == {(0, 0): 0, (1, 0): 1, (0, 1): 2, (1, 1): 3}
    assert av.build([(1, 2, 3, 1)]).caps is None
    assert table.to_text("grid") == "0,3,6\n5,8\n10\n"
    assert list(table.to_pandas(long=True).columns) == ["x1", "x2", "value"]
    assert av.bids(YES).to_pandas().to_dict("list") == {"w1": [3], "w2": [5], "supply": [2]}


def test_results_keep_their_attributes():
    verdict = av.check(YES)
    assert verdict and verdict.is_assignment and verdict.table == av.read(YES)
    assert verdict.bids == [av.Bid((3, 5), 2)] and str(verdict.bids) == "w1,w2,supply\n3,5,2"
    assert verdict.certificate["format"] == "assignval/1"

    fit = av.fit(NO, within=1)
    assert fit.within is True and fit.lower_bound <= fit.distance <= 1
    assert fit.is_optimal == (fit.lower_bound == fit.distance)
    assert isinstance(fit.distance, Fraction) and isinstance(fit.farthest, tuple)
    assert fit.certificate["format"] == "assignval-fit/1"

    wrong = av.verify(NO, verdict)
    assert not wrong and not wrong.is_right and wrong.reason

    invalid = av.validate([(2, 2, 1), (1, 1, -1)])
    assert not invalid and not invalid.is_valid and invalid.bidder == 1
    assert (len(invalid.price), len(invalid.goods)) == (2, 2)

    demand = av.demand(bids=ONE_BID, price=(1, 1))
    assert (demand.utility, demand.bounds, demand.points) == (8, ((0, 0), (2, 2), (2, 2)), None)
    assert av.demand(bids=[(1, 2, 3, 1)], price=(0, 0, 0)).points == ((0, 0, 1),)
    assert av.cells(YES) == [((3, 5), ((0, 2), (0, 2), (0, 2)), (2, 0, 2, 0, 2, 0), "positive")]

    for result in [verdict, fit, wrong, invalid, demand]:
        assert dataclasses.is_dataclass(result) and str(result) == result.explanation
        assert pickle.loads(pickle.dumps(result)) == result


def test_errors_keep_their_classes(tmp_path):
    with pytest.raises(av.InputError) as missing:
        av.read(tmp_path / "lost.csv")
    assert isinstance(missing.value, FileNotFoundError)
    with pytest.raises(av.InputTypeError):
        av.read([[0, True], [1]])
    with pytest.raises(av.NoAnswerError):
        av.bids([[0, 1, 1], [1, 3], [1]])

"""Set functions, arrays, operations on tables and conjectures."""

import pickle
from collections.abc import Callable, Iterable
from fractions import Fraction
from itertools import combinations, islice
from pathlib import Path
from typing import Any

import nbclient
import nbformat
import numpy
import pytest

import assignval as av

TRIANGLES = [set("abd"), set("ace"), set("bcf"), set("def")]


def set_function(items: Iterable[Any], f: Callable[[frozenset[Any]], int]) -> dict[Any, int]:
    items = list(items)
    sizes = range(len(items) + 1)
    return {S: f(S) for size in sizes for S in map(frozenset, combinations(items, size))}


K4 = set_function("fedcba", lambda S: min(len(S), 3) - (S in TRIANGLES))


def test_a_set_function_is_the_same_in_each_form() -> None:
    def rank(*x: int) -> int:
        return K4[frozenset(item for item, units in zip("abcdef", x, strict=True) if units)]

    table = av.read(K4)
    array = numpy.array([rank(*x) for x in numpy.ndindex(*[2] * 6)]).reshape([2] * 6)
    assert (table.names, table.caps, table.phi) == (tuple("abcdef"), (1,) * 6, 6)
    assert table == av.Table.from_function(None, rank, caps=[1] * 6)
    assert table == av.read(array) == av.read(array / 1.0) == av.read(array.tolist())
    assert pickle.loads(pickle.dumps(table)) == table
    assert all(table[S] == value for S, value in K4.items())
    verdict = av.check(K4)
    assert verdict.is_oxs is False and "not OXS" in str(verdict) and "{a}" in verdict.reason
    assert verdict.certificate["evidence"]["sets"] == [[1, 2, 4], [1, 3, 5], [2, 3, 6], [4, 5, 6]]
    assert av.verify(array, verdict.certificate)


def test_an_array_is_indexed_by_the_goods_in_order() -> None:
    x1, x2, x3 = numpy.indices((4, 2, 3))
    for array in (x1 + 10 * x2 + 100 * x3, x1 + 10.0 * x2 + 100 * x3):
        table = av.read(array)
        assert (table.caps, table[3, 1, 2], table[1, 0, 0]) == ((3, 1, 2), 213, 1)
        assert av.read(array, phi=2).phi == 2


def test_items_may_be_any_objects() -> None:
    assert av.read(set_function([2, 1, 3], sum)).names is None
    assert av.read(set_function([0, 1, 2], sum))[{1, 2}] == 3
    assert av.read(set_function([(1, 2), (0, 1), "e"], len)).names == ("(0, 1)", "(1, 2)", "e")


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ({S: f for S, f in K4.items() if S != set("ab")}, "no value"),
        ({S: f for S, f in K4.items() if len(S) < 6}, "rectangle=True"),
        (numpy.array([*[1.0] * 7, numpy.nan]).reshape(2, 2, 2), "rectangle=True"),
        ({**K4, "a": 1}, "expected a frozenset"),
        ({frozenset(): 0}, "0 items"),
        (numpy.zeros((2, 1, 2), dtype=int), "cap of 0"),
        (len, "from_function"),
    ],
)
def test_what_is_no_box_is_refused(table: Any, words: str) -> None:
    with pytest.raises((av.InputError, av.InputTypeError), match=words):
        av.check(table)


@pytest.mark.parametrize("gap", [None, float("nan"), float("-inf"), "", numpy.float32("nan")])
@pytest.mark.parametrize("caps", [None, (1, 1), (1, 2)])
def test_a_function_with_a_gap_never_gives_a_smaller_table(gap: Any, caps: Any) -> None:
    with pytest.raises(av.InputError):
        av.Table.from_function(2, lambda x1, x2: gap if x1 + x2 == 2 else x1, caps=caps)


def test_the_tools_take_a_set_function() -> None:
    assert [(cell.slope, len(cell.points)) for cell in av.cells(K4) if cell.supply < 0] == [
        ((1,) * 6, 38)
    ]
    assert av.shrink(7 * av.read(K4)) == av.read(K4)
    any_two = set_function("abc", lambda S: min(len(S), 2))
    assert av.check(any_two).is_oxs and "saturate=True" in str(av.check(any_two))
    assert not av.check(any_two, saturate=True)
    assert not av.check(av.read(any_two), saturate=True)
    middle = av.cells([[0, 2, 2], [2, 3], [2]])[2]
    assert (middle.points, middle.supply) == (((0, 1), (1, 0), (1, 1)), -1)


def test_operations_follow_their_definitions() -> None:
    f, size = av.read(K4), set_function("abcdef", len)
    assert f + Fraction(1, 2) * av.read(size) * 2 == av.read({S: K4[S] + len(S) for S in K4})
    assert av.truncate(f, 2) == av.read({S: min(K4[S], 2) for S in K4})
    assert av.convolve(f, f) == av.read(size)  # K4 is two spanning trees.
    assert av.restrict(f, "abd") == av.read(set_function("abd", K4.__getitem__))
    assert av.restrict(f, [2, "a"]).names == ("b", "a")
    minor = av.read(set_function("bcdef", lambda S: K4[S | {"a"}] - 1))
    assert av.contract(f, {"a"}) == av.contract(f, [1, 0, 0, 0, 0, 0]) == minor
    with pytest.raises(av.InputError, match="expected one of"):
        av.contract(f, {"z"})
    with pytest.raises(av.InputError, match="same goods"):
        av.add(f, set_function("uvwxyz", len))


def test_a_batch_agrees_with_the_census() -> None:
    tables = list(av.concave_tables(3, w=2))
    answers = av.check_all(tables)
    # There are C(9 + 2, 3) lists of three unit bids with weights from 0 to 2.
    assert (len(answers), sum(answers)) == (173, 165)
    assert av.check_all([[int(v) for v in row] for row in t.rows()] for t in tables) == answers
    assert av.check_all([K4, numpy.zeros((2, 2, 2), dtype=int)]) == [False, True]
    with pytest.raises(av.InputTypeError, match="index 1"):
        av.check_all([[[0, 1], [1]], [[0, True], [1]]])


def test_a_search_is_lazy_and_finds_four_items_that_are_not_oxs() -> None:
    assert len(list(islice(av.concave_tables(caps=[1] * 7, w=10**6), 5))) == 5
    assert av.counterexample(bool, caps=[1] * 3, w=2) is None
    found = av.counterexample(bool, caps=[1] * 4, w=2)
    assert found and av.check(found).certificate["evidence"]["kind"] == "sets"


def test_the_notebook_ends_in_a_proof(tmp_path: Path) -> None:
    notebook = nbformat.read(Path(__file__).parents[1] / "conjecture.ipynb", as_version=4)
    nbclient.NotebookClient(notebook, resources={"metadata": {"path": tmp_path}}).execute()
    assert "is not OXS" in notebook.cells[-1].outputs[0].text


def test_a_set_function_that_is_always_zero_is_not_taken_for_padding():
    sets = [frozenset(items) for items in ["", "a", "b", "ab"]]
    assert av.check(dict.fromkeys(sets, 0)).table.caps == (1, 1)
    assert av.check(numpy.zeros((2, 2, 2))).is_assignment

"""Results, the user's functions, threads and Ctrl-C."""

import doctest
import json
import pickle
import signal
import subprocess
import sys
import threading
import time
from fractions import Fraction
from pathlib import Path

import nbclient
import nbformat
import pytest

import assignval as av

ROOT = Path(__file__).parents[2]
NEGATIVE = [[0, 2, 2], [2, 3], [2]]


@pytest.mark.parametrize(
    "make",
    [
        lambda: av.read(NEGATIVE),
        lambda: av.read([[0, 7**9000], [1]]),
        lambda: av.read([[0, 2, 2], [2, 3, 3], [2, 3]], rectangle=True),
        lambda: av.generate("assignment", 2, goods=3),
        lambda: av.check(NEGATIVE),
        lambda: av.check([[0, 1], [2]]),
        lambda: av.fit(NEGATIVE),
        lambda: av.verify(NEGATIVE, av.fit(NEGATIVE)),
        lambda: av.bids(NEGATIVE),
        lambda: av.cells(NEGATIVE),
        lambda: av.demand(NEGATIVE, (1, 1)),
        lambda: av.validate([(2, 2, 1), (1, 1, -1)]),
    ],
)
def test_results_print_compare_and_pickle(make):
    result, copy = make(), pickle.loads(pickle.dumps(make()))
    assert result == copy
    assert result != av.check([[0, 5], [5]])
    assert (str(result), repr(result)) == (str(copy), repr(copy))
    assert "object at" not in repr(result)


def test_a_notebook_shows_the_explanation_and_a_small_figure():
    shown = av.check(NEGATIVE)._repr_html_()
    assert "&lt; u(2, 1)" in shown
    assert "<svg" in shown
    assert "<svg" not in av.check(av.generate("assignment", 40, plain=True))._repr_html_()


def test_a_wrong_certificate_is_false_with_the_reason():
    certificate = av.check(NEGATIVE).certificate
    certificate["evidence"]["step"] = Fraction(-1)
    result = av.verify(NEGATIVE, certificate)
    assert not result
    assert "step is -1" in result.reason
    assert not av.verify(NEGATIVE, {**av.fit(NEGATIVE).certificate, "lower_bound": "1/3"})


def test_fit_takes_the_flags():
    assert av.fit(NEGATIVE, within=0.25).within is True
    assert av.fit(NEGATIVE, within="1/5").within is False
    (bid,) = av.fit(NEGATIVE, max_bids=1, tick=1).bids
    assert all(weight.denominator == 1 for weight in bid.weights)


def test_bids_go_to_pandas_and_product_mix_and_back():
    bids = av.bids(NEGATIVE)
    assert bids == [((0, 1), 1), ((1, 0), 1), ((1, 1), -1), ((2, 2), 1)]
    document = json.loads(bids.to_product_mix([2, 1]))
    assert document["supply"] == [2, 1]
    for form in [bids, document]:
        assert av.build(form).rows() == NEGATIVE
    with pytest.warns(av.ReadingWarning, match='row 3.*sums.*range=":4"'):
        assert av.build(bids.to_pandas()).rows() == NEGATIVE
    with pytest.warns(UserWarning, match="integer"):
        av.read_bids([(0.5, 1, 1)]).to_product_mix()


def test_bidders_are_validated_singly():
    assert av.validate([])
    lists = [[], [{"weight": 1, "vector": [1, 1]}], [{"weight": -1, "vector": [1, 1]}]]
    result = av.validate({"goods": 2, "bidlists": lists})
    assert (result.is_valid, result.bidder, result.price) == (False, 3, (1, 1))


@pytest.mark.parametrize("goods", [1, 2, 3])
def test_a_seed_gives_the_table_of_the_command(command, goods):
    run = command("generate", "not-concave", "--phi", 4, "--seed", 7, "--goods", goods)
    assert av.generate("not-concave", 4, seed=7, goods=goods).to_text() == run.stdout


@pytest.mark.parametrize(
    "call", [lambda f: av.Table.from_function(2, f), lambda f: av.learn_bids(2, 5, f)]
)
def test_an_exception_of_the_users_function_passes_unchanged(call):
    own = av.InputError("mine")

    def function(*_):
        raise own

    with pytest.raises(av.InputError) as caught:
        call(function)
    assert caught.value is own


@pytest.fixture
def interruptible():
    """A shell's background job starts with SIGINT ignored, and hands that on to its children."""
    inherited = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, inherited)


@pytest.mark.usefixtures("interruptible")
def test_an_interrupt_from_another_thread_stops_long_work():
    # The timer can fire only if the GIL is released. Left alone, the fit takes some minutes.
    table = av.Table.from_function(60, lambda x1, x2: round((x1 + 2 * x2 + x1 * x2) ** 0.5, 2))
    threading.Timer(0.3, signal.raise_signal, [signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        av.fit(table, effort=1000)
    # The work itself ends too: the process comes to rest.
    for _ in range(100):
        before = time.process_time()
        time.sleep(0.3)
        if time.process_time() - before < 0.01:
            break
    else:
        pytest.fail("the work goes on")


@pytest.mark.usefixtures("interruptible")
def test_ctrl_c_ends_the_command():
    words = [sys.executable, "-m", "assignval", "check", "missing.csv", "-"]
    with subprocess.Popen(words, stdin=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stderr.readline()
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == -signal.SIGINT


@pytest.mark.parametrize("name", [name for name in sys.modules if name.startswith("assignval")])
def test_docstrings(name):
    assert doctest.testmod(sys.modules[name]).failed == 0


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_manual(page, monkeypatch):
    monkeypatch.chdir(ROOT)
    text = (ROOT / page).read_text(encoding="utf-8").replace("```", "")
    result = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, page, "", 0))
    assert result.attempted > 0
    assert result.failed == 0


def test_the_example_notebook(tmp_path):
    notebook = nbformat.read(ROOT / "python/example.ipynb", as_version=4)
    nbclient.NotebookClient(notebook, resources={"metadata": {"path": tmp_path}}).execute()
    assert "<svg" in notebook.cells[-1].outputs[0].data["text/html"]

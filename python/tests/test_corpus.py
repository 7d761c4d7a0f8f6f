"""The package gives what the command gives, on every file of the corpus."""

import json
from fractions import Fraction
from pathlib import Path

import pytest

import assignval as av

CORPUS = Path(__file__).parents[2] / "corpus"
FILES = sorted(
    path
    for path in CORPUS.rglob("*")
    if path.is_file() and path.suffix != ".md" and "fuzz" not in path.relative_to(CORPUS).parts
)

pytestmark = [
    pytest.mark.filterwarnings("ignore::UserWarning"),
    pytest.mark.parametrize("path", FILES, ids=lambda path: str(path.relative_to(CORPUS))),
]


def as_written(result):
    return str(result) if isinstance(result, av.Demand) else result.to_text().strip()


def agree(run, call, show=as_written, parse=str.strip):
    """The command's refusal is the exception of its exit code, and its output is the result."""
    if run.stdout and '{"error"' not in run.stdout:
        assert show(call()) == parse(run.stdout)
    else:
        with pytest.raises({1: av.NoAnswerError, 2: av.InputError}[run.returncode]):
            call()


def test_read_and_check(command, path):
    agree(command("read", path), lambda: av.read(path))
    run = command("check", path, "--json")
    agree(run, lambda: av.check(path).certificate, dict, json.loads)
    if run.returncode < 2:
        assert bool(av.check(path)) == (run.returncode == 0)
        assert av.verify(path, run.stdout)


def test_bids_and_build(command, path):
    agree(command("bids", path), lambda: av.bids(path))
    agree(command("build", path), lambda: av.build(path))


def test_validate(command, path):
    run = command("validate", path)
    if run.returncode == 2:
        with pytest.raises(av.InputError):
            av.validate(path)
    else:
        assert bool(av.validate(path)) == (run.returncode == 0)


def test_cells(command, path):
    def cell_of(cell):
        slope = tuple(map(Fraction, cell["slope"]))
        if "points" in cell:
            return av.ListedCell(slope, tuple(map(tuple, cell["points"])), cell["supply"])
        return av.Cell(
            slope,
            av.Bounds(**{name: tuple(ends) for name, ends in cell["bounds"].items()}),
            av.Edges(**{name: Fraction(length) for name, length in cell["edges"].items()}),
            cell["type"],
        )

    def parse(text):
        return [cell_of(cell) for cell in json.loads(text)["cells"]]

    agree(command("cells", path, "--json"), lambda: av.cells(path), list, parse)
    agree(command("cells", "--bids", path, "--json"), lambda: av.cells(bids=path), list, parse)


@pytest.mark.parametrize("price", [("1", "1/2"), ("1", "1", "1")])
def test_demand(command, path, price):
    flag = ["--price", ",".join(price)]
    agree(command("demand", path, *flag), lambda: av.demand(path, price))
    agree(command("demand", "--bids", path, *flag), lambda: av.demand(bids=path, price=price))


def test_shrink_and_fit(command, path):
    agree(command("shrink", path), lambda: av.shrink(path))
    agree(command("shrink", path, "--crop"), lambda: av.shrink(path, crop=True))
    run = command("fit", path, "--json", "--effort", 1)
    agree(run, lambda: av.fit(path, effort=1).certificate, dict, json.loads)


@pytest.mark.parametrize("to", ["latex", "tikz", "svg", "coq"])
def test_export(command, path, to):
    def without_source(text):
        return [line for line in text.splitlines() if "Written by assignval" not in line]

    run = command("export", path, "--to", to)
    agree(run, lambda: av.export(path, to), without_source, without_source)

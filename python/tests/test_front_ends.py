"""Every operation gives the same answer, notes and class of error from Python as from the command."""

import os
import re
import signal
import subprocess
import sys
import warnings
from pathlib import Path

import pytest

import assignval as av

CORPUS = Path(__file__).parents[2] / "corpus"
FILES = {
    "yes": CORPUS / "yes/three-bids.csv",
    "no": CORPUS / "no/negative-smallest.csv",
    "complements": CORPUS / "no/rhombus-complements.csv",
    "noisy": CORPUS / "no/negative-tenths-as-doubles.csv",
    "rectangle": CORPUS / "goods/yes/rectangle.csv",
    "scattered": CORPUS / "fit/mix.csv",
    "its_fit": CORPUS / "fit/mix.json",
    "k4": CORPUS / "boxes/no/sets-k4.csv",
    "workbook": CORPUS / "formats/saved/libreoffice.ods",
}
TEXTS = {
    "bids": "w1,w2,supply\n1/3,5,2\n",
    "invalid": "w1,w2,supply\n2,2,2\n1,1,-1\n",
    "either": "0;1,500\n2\n",
    "origin": '{"format": "assignval/1", "phi": 3, "assignment_valuation": false,'
    ' "evidence": {"kind": "origin"}}',
}
EXCEPTIONS = {1: av.NoAnswerError, 2: av.InputError}

# The command's words, with a file's key in braces, and the same call in Python.
CASES = [
    ("check {yes}", lambda f: av.check(f["yes"])),
    ("check {no}", lambda f: av.check(f["no"])),
    ("check {noisy}", lambda f: av.check(f["noisy"])),
    ("check {either}", lambda f: av.check(f["either"])),
    ("check {workbook}", lambda f: av.check(f["workbook"])),
    ("check {workbook} --sheet Grid", lambda f: av.check(f["workbook"], sheet="Grid")),
    ("check {yes} --max-phi 2", lambda f: av.check(f["yes"], max_phi=2)),
    ("verify {yes} {origin}", lambda f: av.verify(f["yes"], f["origin"])),
    ("verify {yes} {bids}", lambda f: av.verify(f["yes"], f["bids"])),
    ("read {noisy} --round 1", lambda f: av.read(f["noisy"], round=1)),
    ("read --bids {bids}", lambda f: av.read_bids(f["bids"])),
    ("build {bids}", lambda f: av.build(f["bids"])),
    ("build {invalid}", lambda f: av.build(f["invalid"])),
    ("bids {rectangle}", lambda f: av.bids(f["rectangle"])),
    ("bids {noisy}", lambda f: av.bids(f["noisy"])),
    ("bids {complements}", lambda f: av.bids(f["complements"])),
    ("bids {yes} --to product-mix", lambda f: av.bids(f["yes"]).to_product_mix()),
    ("validate {invalid}", lambda f: av.validate(f["invalid"])),
    ("clear {bids} --supply 1,1", lambda f: av.clear(f["bids"], supply=(1, 1))),
    ("clear {invalid} --supply 1,1", lambda f: av.clear(f["invalid"], supply=(1, 1))),
    ("clear {bids}", lambda f: av.clear(f["bids"])),
    ("cells {complements}", lambda f: av.cells(f["complements"])),
    ("cells {no} --max-cells 3", lambda f: av.cells(f["no"], max_cells=3)),
    ("check {no} --max-steps 0", lambda f: av.check(f["no"], max_steps=0)),
    ("demand {rectangle} --price 1,1", lambda f: av.demand(f["rectangle"], (1, 1))),
    ("demand --bids {bids} --price 1", lambda f: av.demand(bids=f["bids"], price=[1])),
    ("generate not-concave --phi 3", lambda f: av.generate("not-concave", 3)),
    ("generate not-concave --phi 1", lambda f: av.generate("not-concave", 1)),
    ("fit {no} --within 0 --tick 1", lambda f: av.fit(f["no"], within=0, tick=1)),
    ("fit {rectangle} --floor 0 --units 9", lambda f: av.fit(f["rectangle"], floor=0, units=9)),
    ("fit {scattered} --partial", lambda f: av.fit(f["scattered"], partial=True)),
    ("fit {scattered}", lambda f: av.fit(f["scattered"])),
    ("read {scattered} --partial", lambda f: av.read(f["scattered"], partial=True)),
    (
        "verify {scattered} {its_fit} --partial",
        lambda f: av.verify(f["scattered"], f["its_fit"], partial=True),
    ),
    ("fit {no} --tick 0", lambda f: av.fit(f["no"], tick=0)),
    ("shrink {no}", lambda f: av.shrink(f["no"])),
    ("check {k4}", lambda f: av.check(f["k4"])),
    ("bids {k4}", lambda f: av.bids(f["k4"])),
    ("bids {rectangle} --saturate", lambda f: av.bids(f["rectangle"], saturate=True)),
    ("shrink {k4}", lambda f: av.shrink(f["k4"])),
    ("shrink {yes}", lambda f: av.shrink(f["yes"])),
    ("export {noisy} --to latex", lambda f: av.export(f["noisy"], "latex")),
    ("export {no} --to coq --view cells", lambda f: av.export(f["no"], "coq", view="cells")),
]


def neutral(text, files):
    """The words of a text, without the names of files and the spelling of settings."""
    for path in files.values():
        text = text.replace(f"{path}: ", "").replace(f" from {path}", "")
    text = text.replace("The file was read", "The table was read").replace("=True", "")
    return re.findall(r"[^\s`\"()=_,.:;-]+", text.replace("`assignval ", ""))


@pytest.mark.parametrize(("words", "call"), CASES, ids=[words for words, _ in CASES])
def test_both_front_ends_agree(command, tmp_path, words, call):
    files = FILES | {key: tmp_path / key for key in TEXTS}
    for key, text in TEXTS.items():
        files[key].write_text(text)
    run = command(*(word.format(**files) for word in words.split()))

    def printed(label):
        lines = [line for line in run.stderr.splitlines() if line.startswith(label)]
        # How a file was read is a note of the table in Python, and not of the result.
        kept = [line.removeprefix(label) for line in lines if " was read as: " not in line]
        return [neutral(line, files) for line in kept]

    with warnings.catch_warnings(record=True) as issued:
        warnings.simplefilter("always")
        if errors := printed("error: "):
            with pytest.raises(EXCEPTIONS[run.returncode]) as raised:
                call(files)
            assert [neutral(str(raised.value), files)] == errors
        else:
            result = call(files)
            assert neutral(str(result), files) == neutral(run.stdout, files)
            notes = [] if words.startswith("read") else getattr(result, "notes", [])
            assert [neutral(note, files) for note in notes] == printed("note: ")
    assert [neutral(str(it.message), files) for it in issued] == printed("warning: ")


def test_every_command_has_a_case(command):
    listed = command("--help").stdout.split("Commands:")[1].split("\n\n")[0]
    commands = set(re.findall(r"^  (\w+)", listed, re.MULTILINE)) - {"help"}
    assert commands == {words.split()[0] for words, _ in CASES}


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux signals that a file was made")
@pytest.mark.parametrize("name", ["SIGHUP", "SIGINT", "SIGTERM", "SIGKILL"])
def test_a_signal_while_the_output_is_put_in_place(tmp_path, name):
    """The kernel sends the command the signal at the moment when it makes its hidden file."""
    import fcntl

    words = ["check", FILES["yes"], "missing.csv", "-", "-o", tmp_path / "out.txt"]
    pipes = {"stdin": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-m", "assignval", *words], **pipes) as child:
        # It complains of the second table, and then waits for the third.
        assert b"missing.csv" in child.stderr.readline()
        folder = os.open(tmp_path, os.O_RDONLY)
        fcntl.fcntl(folder, fcntl.F_SETOWN, child.pid)
        fcntl.fcntl(folder, fcntl.F_SETSIG, getattr(signal, name))
        fcntl.fcntl(folder, fcntl.F_NOTIFY, fcntl.DN_CREATE)
        child.communicate(b"0,1\n2\n")
        os.close(folder)
    (left,) = tmp_path.iterdir()
    if name == "SIGKILL":
        # No program can put this one off, so it shows that the signals come at the worst moment.
        assert left.name.startswith(".assignval")
    else:
        assert (left.name, len(left.read_text().splitlines())) == ("out.txt", 3)

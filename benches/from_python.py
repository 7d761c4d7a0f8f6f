"""Hold `assignval.check` on an int64 array against the command on the same table as a file.

Usage: python benches/from_python.py target/release/assignval, with the package and numpy installed.
It fails if the package is the slower.
"""

import subprocess
import sys
import tempfile
import timeit
from pathlib import Path

import numpy

import assignval

PHI = 1000
RUNS = 15


def compare(binary: str, table: assignval.Table, path: Path) -> float:
    """The package's best time over the command's."""
    array = numpy.zeros((PHI + 1, PHI + 1), dtype=numpy.int64)
    for x2, row in enumerate(table.rows()):
        array[x2, : len(row)] = [int(value) for value in row]
    path.write_text(table.to_text())

    def command() -> None:
        subprocess.run([binary, "check", path], stdout=subprocess.DEVNULL, check=False)

    calls = [lambda: assignval.check(array, phi=PHI), command]
    ours, theirs = (min(timeit.repeat(call, number=1, repeat=RUNS)) for call in calls)
    print(f"{path.stem}: {ours:.3f} s from Python, {theirs:.3f} s by the command")
    return ours / theirs


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        tables = {
            "yes": assignval.generate("assignment", PHI, plain=True),
            "no": assignval.generate("negative-cell", PHI, plain=True),
        }
        ratios = [compare(sys.argv[1], tables[name], Path(folder, name)) for name in tables]
    return int(max(ratios) > 1)


if __name__ == "__main__":
    sys.exit(main())

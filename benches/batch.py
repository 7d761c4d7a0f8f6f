"""Time `assignval.check_all` on tables of about 20 values.

Usage: python benches/batch.py, with the package and numpy installed. It prints the second table of
docs/boxes.md, and fails if a table takes more than 20 µs of processor time.
"""

import sys
import time
import timeit
from functools import partial
from itertools import islice
from typing import Any

import numpy

import assignval as av

COUNT = 10_000
TARGET = 20


def array(table: av.Table) -> Any:
    """A table with the caps (4, 1, 1)."""
    return numpy.array([int(value) for value in table.to_dict().values()]).reshape(2, 2, 5).T


def main() -> int:
    triangles = list(islice(av.concave_tables(5, w=3), COUNT))
    boxes = list(islice(av.concave_tables(caps=(4, 1, 1), w=3), COUNT))
    batches: dict[str, list[Any]] = {
        "Φ = 5, as tables": triangles,
        "Φ = 5, as lists": [[list(map(int, row)) for row in table.rows()] for table in triangles],
        "3 goods, Φ = 3, as tables": list(islice(av.concave_tables(3, w=3, goods=3), COUNT)),
        "caps (4, 1, 1), as tables": boxes,
        "caps (4, 1, 1), as arrays": [array(table) for table in boxes],
    }
    print("| batch | time for a table | target |\n|---|---|---|")
    worst = 0.0
    for name, tables in batches.items():
        times = timeit.repeat(partial(av.check_all, tables), timer=time.process_time, number=1)
        each = min(times) / len(tables) * 1e6
        worst = max(worst, each)
        print(f"| {name} | {each:.1f} µs | {TARGET} µs |")
    return int(worst > TARGET)


if __name__ == "__main__":
    sys.exit(main())

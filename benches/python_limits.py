"""Large work from Python in 2 GB of address space: each answers or names a limit, and none aborts.

It also holds the cells to their targets of time and memory, and fails if one is missed.

Usage: python benches/python_limits.py, with the package installed. It needs Linux.
"""

import subprocess
import sys

SETUP = """
import gc, resource, time
resource.setrlimit(resource.RLIMIT_AS, (2_000_000_000,) * 2)
from fractions import Fraction
import assignval as av

def megabytes():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1000

def copies(cells, slopes):
    gc.disable()
    fractions = [Fraction(*pair) for pair in slopes]
    new, cell, bounds = tuple.__new__, av.Cell, av.Bounds
    return [new(cell, ((p, q), new(bounds, (a, b, c)), e, t)) for (p, q), (a, b, c), e, t in cells]

interpreter = megabytes()
table = av.generate("assignment", {phi}, plain=True)
{before}
start = time.process_time()
try:
    {work}
    outcome = "done"
except av.InputError as error:
    assert "memory" in str(error) or "limit" in str(error)
    outcome = "an error that names the limit"
print(time.process_time() - start, megabytes() - interpreter, outcome, sep="|", end="")
"""

CELLS, STREAM = "av.cells(table)", "sum(1 for _ in av.iter_cells(table))"

WORK = [
    (1000, CELLS),
    (1000, STREAM),
    (2100, CELLS),
    (10000, 'table.to_text("long")'),
    (10000, 'av.export(table, "coq")'),
    (10000, "table.to_dict()"),
    (8000, "av.PartialTable(table)"),
    (4000, 'av.bids(table + av.generate("assignment", 4000, plain=True, seed=1))'),
    (3000, "av.Table.from_function(3000, max)"),
    (3000, "av.convolve(table, table)"),
    (300, "av.convolve(table, -1 * table)"),
    (1000, "av.convolve(table, -1 * table)"),
]

MOST_TIMES_THE_OBJECTS = 2
MOST_MEGABYTES_TO_STREAM = 20


def measure(phi: int, work: str, before: str = "") -> tuple[float, float, str]:
    """The seconds, the megabytes beyond the interpreter's own, and the outcome."""
    program = SETUP.format(phi=phi, work=work, before=before)
    run = subprocess.run([sys.executable, "-c", program], capture_output=True, check=False)
    seconds, megabytes, outcome = (run.stdout.decode() or "0|0|FAILED").split("|")
    return float(seconds), float(megabytes), outcome


def main() -> int:
    print("| work | Φ | time | memory | outcome |\n|---|---|---|---|---|")
    results = {}
    for phi, work in WORK:
        seconds, megabytes, outcome = results[phi, work] = measure(phi, work)
        print(f"| `{work}` | {phi:,} | {seconds:.1f} s | {megabytes:.0f} MB | {outcome} |")
    failures = sum(outcome == "FAILED" for _, _, outcome in results.values())

    # The least that Python can do: each cell's three tuples, and each different fraction once.
    parts = f"cells = {CELLS}; slopes = {{p.as_integer_ratio() for c in cells for p in c.slope}}"
    objects = min(measure(1000, "copies(cells, slopes)", parts)[0] for _ in range(3))
    cells = min(measure(1000, CELLS)[0] for _ in range(3))
    print("\n| at Φ = 1,000 | measured | target |\n|---|---|---|")
    for what, value, most, unit in [
        (
            f"`cells` ÷ its objects alone, {objects:.2f} s",
            cells / objects,
            MOST_TIMES_THE_OBJECTS,
            "×",
        ),
        ("`iter_cells`, memory", results[1000, STREAM][1], MOST_MEGABYTES_TO_STREAM, "MB"),
    ]:
        failures += value > most
        print(f"| {what} | {value:.1f} {unit} | {most} {unit}{' MISSED' * (value > most)} |")
    return int(failures > 0)


if __name__ == "__main__":
    sys.exit(main())

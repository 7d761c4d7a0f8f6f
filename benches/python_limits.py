"""Large results from Python in 2 GB of address space: each answers or names a limit, and none aborts.

Usage: python benches/python_limits.py, with the package installed. It needs Linux.
"""

import subprocess
import sys

SETUP = """
import resource, time
resource.setrlimit(resource.RLIMIT_AS, (2_000_000_000,) * 2)
import assignval as av
table = av.generate("assignment", {phi}, plain=True)
start = time.process_time()
try:
    {work}
    outcome = "done"
except av.InputError as error:
    assert "memory" in str(error) or "limit" in str(error)
    outcome = "an error that names the limit"
seconds = time.process_time() - start
megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1000
print(f"{{seconds:.1f}} s | {{megabytes:.0f}} MB | {{outcome}}", end="")
"""

WORK = [
    (1000, "av.cells(table)"),
    (1000, "sum(1 for _ in av.iter_cells(table))"),
    (2100, "av.cells(table)"),
    (10000, 'table.to_text("long")'),
    (10000, 'av.export(table, "coq")'),
    (10000, "table.to_dict()"),
]


def main() -> int:
    print("| work | Φ | time | memory | outcome |\n|---|---|---|---|---|")
    failures = 0
    for phi, work in WORK:
        program = SETUP.format(phi=phi, work=work)
        run = subprocess.run([sys.executable, "-c", program], capture_output=True, check=False)
        failures += run.returncode != 0
        print(f"| `{work}` | {phi:,} | {run.stdout.decode() or 'FAILED'} |")
    return int(failures > 0)


if __name__ == "__main__":
    sys.exit(main())

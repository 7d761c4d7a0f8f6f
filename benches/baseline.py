"""`assignval check` on Python's fractions: the same rhombi, merging and verification.

Usage: baseline.py GRID. It exits 0 for yes and 1 for no.
"""

import sys
from collections import Counter
from fractions import Fraction
from itertools import pairwise

Row = list[Fraction]
Pair = tuple[Fraction, Fraction]


def differences(lower: Row, upper: Row) -> Row:
    return [b - a for a, b in zip(lower, upper)]


def is_concave(along: list[Row], across: list[Row]) -> bool:
    """(2.3)-(2.5), each as a comparison of two differences."""
    return all(
        along[h][k] >= rise >= along[h][k + 1] and across[h + 1][k] <= across[h][k + 1]
        for h in range(len(across) - 1)
        for k, rise in enumerate(along[h + 1])
    )


def signed_bids(along: list[Row], across: list[Row]) -> dict[Pair, int]:
    """Merges each strip's runs of equal slope, and sums the runs' excesses by cell."""
    excess: Counter[Pair] = Counter()
    for h, rises in enumerate(across):
        slope, count = (along[h][0], rises[0]), 0
        for t in range(2 * len(rises) - 1):
            following = (along[h + t % 2][t // 2], rises[(t + 1) // 2])
            if following != slope:
                if count:
                    excess[slope] += count
                slope, count = following, 0
            count += -1 if t % 2 else 1
        if count:
            excess[slope] += count
    return {slope: count for slope, count in excess.items() if count}


def gives_table(bids: dict[Pair, int], rows: list[Row]) -> bool:
    """Rebuilds each row by successive shortest paths."""
    units = sorted(Counter(bids).elements(), key=lambda w: w[1] - w[0])
    by_1 = sorted(range(len(units)), key=lambda unit: -units[unit][0])
    by_2 = sorted(range(len(units)), key=lambda unit: -units[unit][1])
    for x2, row in enumerate(rows):
        if x2 > 0 and row[0] - rows[x2 - 1][0] != units[by_2[x2 - 1]][1]:
            return False
        holds = [0] * len(units)
        for unit in by_2[:x2]:
            holds[unit] = 2
        i, j, mover = 0, x2, 0
        for step in differences(row, row[1:]):
            while holds[by_1[i]]:
                i += 1
            while holds[by_2[j]]:
                j += 1
            while mover < len(units) and holds[mover] != 2:
                mover += 1
            gain, taker = units[by_1[i]][0], by_1[i]
            if mover < len(units):
                by_moving = units[mover][0] - units[mover][1] + units[by_2[j]][1]
                if by_moving > gain:
                    gain, taker, holds[by_2[j]] = by_moving, mover, 2
            holds[taker] = 1
            if step != gain:
                return False
    return True


def main(path: str) -> int:
    sys.set_int_max_str_digits(0)
    with open(path, encoding="ascii") as lines:
        rows = [[Fraction(cell) for cell in line.split(",")] for line in lines]
    along = [differences(row, row[1:]) for row in rows]
    across = [differences(lower, upper) for lower, upper in pairwise(rows)]
    if rows[0][0] != 0 or not is_concave(along, across):
        return 1
    bids = signed_bids(along, across)
    if min(bids.values()) < 0:
        return 1
    return 0 if gives_table(bids, rows) else 3


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))

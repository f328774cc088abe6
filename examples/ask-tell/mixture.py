"""The model of the ask-and-tell examples. Its constants are made up, for illustration.

As a program, it reads a CSV table of designs and prints it with their results.
"""

import csv
import sys
from typing import TextIO


def measure(cement: float, water: float, fly_ash: float) -> dict[str, float]:
    """Strength falls with the ratio of water to binder, as in Abrams' law."""
    binder = cement + 0.4 * fly_ash
    return {
        "cost": 35 + 0.13 * cement + 0.04 * fly_ash,
        "strength": 110 / 7 ** (1.1 * water / binder),
        "slump": 2.2 * (water - 135) + 0.25 * fly_ash - 0.08 * (cement - 300),
    }


def evaluate(designs: TextIO, results: TextIO) -> None:
    rows = [{name: float(cell) for name, cell in row.items()} for row in csv.DictReader(designs)]
    table = csv.DictWriter(results, ["cement", "water", "fly_ash", "cost", "strength", "slump"])
    table.writeheader()
    table.writerows({**row, **measure(**row)} for row in rows)


if __name__ == "__main__":
    evaluate(sys.stdin, sys.stdout)

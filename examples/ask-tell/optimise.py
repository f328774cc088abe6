"""Optimises a Python function from Python:  python3 optimise.py PISA4J FOLDER"""

import io
import subprocess
import sys
from pathlib import Path

from mixture import evaluate

PISA4J, FOLDER = sys.argv[1:3]
PROBLEM = Path(__file__).with_name("mixture.toml")
ROUNDS, BATCH = 4, 10


def pisa4j(command: str, *arguments: object) -> str:
    words = [PISA4J, command, "--problem", PROBLEM, "--out", FOLDER, *arguments]
    return subprocess.run(map(str, words), check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


for _ in range(ROUNDS):
    designs = pisa4j("ask", "--count", BATCH, "--evaluations", ROUNDS * BATCH)
    results = Path(FOLDER, "batch.csv")
    with results.open("w", newline="") as table:
        evaluate(io.StringIO(designs), table)
    summary = pisa4j("tell", results)
print(summary, end="")

"""The wave equation in time: the rows of transient.csv, a NumPy baseline, and a long span."""

import itertools
import sys

from harness import REFERENCE, median, rows, study, timed

KEYS = ("dimensions", "kernel", "delta", "l", "displacement", "velocity", "source", "signal", "density")
# Solves one row by transient.evolve on n points of the period (-width, width), and prints its largest error.
BASELINE = """
import sys
sys.path.insert(0, sys.argv[1])
import csv, numpy as np, transient
from scipy.special import j1
d, delta, n, width = int(sys.argv[2]), sys.argv[3], int(sys.argv[4]), float(sys.argv[5])
own = [r for r in csv.DictReader(open(sys.argv[1] + "/transient.csv")) if r["density"] and (int(r["dimensions"]), r["delta"]) == (d, delta)]
formula = lambda key: lambda x, y=0: eval(own[0][key].replace("^", "**"), {"exp": np.exp, "x": x, "y": y})
symbol = (lambda z: -4 * np.expm1(-z * z / 4)) if d == 1 else lambda z: 8 * (1 - 2 * j1(z + 1e-100) / (z + 1e-100))
times = np.linspace(0, max(float(r["t"]) for r in own), 101)
x, u = transient.evolve(symbol, float(delta), width, n, times, d, formula("displacement"), density=formula("density"))
near = lambda points, at: np.abs(points - float(at)).argmin()
print(max(abs(u[(near(times, r["t"]), near(x, r["x"])) + (n // 2,) * (d - 1)] - float(r["u"])) for r in own))
"""


def text(case: dict[str, str], end: float, method: str) -> str:
    data = "".join(f", {key}: '{case[key]}'" for key in ("displacement", "velocity", "signal") if case[key])
    return ("".join(f"{key}: {case[key]}\n" for key in KEYS[:4]) + f"time: {{end: {end}{data}}}\nreference: none\n"
            + f"discretization: {{type: {method}, tolerance: 1e-8}}\n"
            + (f"source: {case['source']}\n" if case["source"] else "")
            + (f"medium: {{density: '{case['density']}'}}\n" if case["density"] else ""))


def baseline(case: dict[str, str], end: float) -> float:
    """The time of the coarsest grid, with the rows' points among its nodes, that reaches 1e-8 there."""
    width = int(float(case["l"]) + end / 2 + 1)
    for per_unit in (12, 16, 20, 24, 32, 40, 48, 64, 80, 96, 128):
        run = timed([sys.executable, "-B", "-c", BASELINE, REFERENCE, case["dimensions"], case["delta"], 2 * width * per_unit, width])
        if float(run.printed) < 1e-8:
            return run.seconds
    sys.exit("transient.py did not reach the rows")


def waves() -> None:
    print("| Row | Method | Unknowns | Estimate | Time | Memory | `transient.py` | Ratio |\n|---|---|--:|--:|--:|--:|--:|--:|")
    table = [row for row in rows(REFERENCE / "transient.csv") if row["dimensions"] != "3"]
    for _, group in itertools.groupby(table, lambda row: [row[key] for key in KEYS]):
        own = list(group)
        case, end = own[0], max(float(row["t"]) for row in own)
        theirs = baseline(case, end) if case["density"] else None
        solves = [(method, end) for method in ("galerkin", "fourier")[case["dimensions"] != "1":]]
        if case["kernel"] == "sech":
            solves.append(("galerkin", 10 * end))
        for method, span in solves:
            run = median(lambda: study(text(case, span, method)), 1 if span > end else 3)
            name = f"{case['dimensions']}D, {case['kernel']}, δ = {case['delta']}, T = {span:g}{', a density' * bool(theirs)}"
            against = f"{theirs:.1f} s | {theirs / run.seconds:.1f}" if theirs else " | "
            print(f"| {name} | `{method}` | {run.rows[0]['unknowns']} | {float(run.rows[0]['estimate']):.0e} "
                  f"| {run.seconds:.1f} s | {run.megabytes:.0f} MB | {against} |", flush=True)

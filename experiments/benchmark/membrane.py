"""The lattice: a crack at one frequency and in time, beside the reference lattice.py."""

import sys

from harness import REFERENCE, median, study, timed

CRACKED = """dimensions: 2
kernel: constant
delta: 3*h
l: 1
medium: {cracks: [{from: [0, -0.5], to: [0, 0.5]}]}
reference: none
output: {solutions: false}
"""
LIT = "incident: {angle: 0.4}\n"
PULSE = "exp(-25*((x + 0.2)^2 + y^2))"

# Three crossings of the square take a time of 6, in which nothing may come back from the reference's edge.
CROSSINGS = f"time: {{end: 6, frames: 7, displacement: {PULSE}}}\n"
BASELINE = f"""
import sys
sys.path.insert(0, {str(REFERENCE)!r})
import numpy as np, lattice
u = lattice.evolve("constant", 0.075, 1, 0.025, 4.2, np.arange(7), lambda x, y: np.exp(-25*((x + 0.2)**2 + y**2)),
                   cracks=[((0, -0.5), (0, 0.5))]).u
np.save(sys.argv[1], u)
"""


def run(keys: str, method: str, repeats: int = 1, heap: str = "2g"):
    return median(lambda: study(f"{CRACKED}{keys}discretization: {{type: ac, {method}}}\n", NLPML_HEAP=heap), repeats)


def steps(cells: int, count: int, **options):
    return run(f"time: {{end: {count / cells}, frames: 11, displacement: {PULSE}}}\n", f"h: 2/{cells}, dt: 1/{cells}", **options)


def membrane() -> None:
    print("| The lattice | Unknowns | Whole process | Peak memory |\n|---|--:|--:|--:|")

    def show(name, result):
        print(f"| {name} | {result.rows[0]['unknowns']} | {result.seconds:.2f} s | {result.megabytes:.0f} MB |", flush=True)
        return result

    show("The crack of `lattice.csv`", run(f"k: 6\n{LIT}", "h: 0.05", 3))
    show("A crack among 300² nodes, 15 wavelengths across", run(f"k: 15*pi\n{LIT}", "h: 1/150"))
    large = show("400² nodes with a crack, 1,000 steps", steps(400, 1000, heap="800m"))
    small = show("126² nodes likewise, 10,000 steps", steps(126, 10000))
    ours = show("A pulse that crosses the square three times", run(CROSSINGS, "h: 0.025, dt: STEP", 3))
    theirs = timed([sys.executable, "-B", "-c", BASELINE, "/dev/null"])
    print(f"| The same by the reference `lattice.py` | 112896 | {theirs.seconds:.2f} s | {theirs.megabytes:.0f} MB |")
    growth = 10 * float(large.rows[0]["seconds"]) / float(small.rows[0]["seconds"])
    print(f"\nThe pulse is {theirs.seconds / ours.seconds:.1f} times as fast as `lattice.py`. "
          f"Ten times the nodes take {growth:.1f} times as long a step.")

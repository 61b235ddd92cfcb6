"""Space: a lens by both methods beside the reference space.py, and one of 20 wavelengths."""

import sys

from harness import REFERENCE, median, study, timed

COMMON = "dimensions: 3\nl: 1\nincident: {direction: [2, 1, 2]}\nreference: none\n"
LENS = "k: 6\ndelta: 0.05\nmedium: {density: 1 + 0.8*exp(-30*((x - 0.1)^2 + y^2 + z^2))}\n"
# The same lens and kδ, with 20 wavelengths of the outer medium across the cube.
LARGE = LENS.replace("k: 6\ndelta: 0.05", "k: 20*pi\ndelta: 0.3/k")

BASELINE = f"""
import sys
sys.path.insert(0, {str(REFERENCE)!r})
import numpy as np, space
space.scatter(space.SYMBOLS["gaussian"], 6, 0.05, 1, lambda x, y, z: 1 + 0.8*np.exp(-30*((x - 0.1)**2 + y**2 + z**2)), (2, 1, 2), n=32)
"""


def space() -> None:
    print("| The lens | Unknowns | Estimate | Whole process | Peak memory |\n|---|--:|--:|--:|--:|")
    times = []
    for name, size, method, tolerance, heap, repeats in [
        ("Gaussian", LENS, "fourier", "1e-8", "3g", 3),
        ("Gaussian", LENS, "galerkin", "1e-6", "2800m", 3),
        ("20 wavelengths", LARGE, "fourier", "1e-6", "7600m", 1),
    ]:
        text = f"{COMMON}kernel: gaussian\n{size}discretization: {{type: {method}, tolerance: {tolerance}}}\n"
        run = median(lambda: study(text, NLPML_HEAP=heap), repeats)
        row = run.rows[0]
        if row["message"]:
            sys.exit(row["message"])
        times.append(run.seconds)
        print(f"| {name}, `{method}` at {tolerance} | {row['unknowns']} | {float(row['estimate']):.0e} "
              f"| {run.seconds:.1f} s | {run.megabytes:.0f} MB |", flush=True)
    theirs = median(lambda: timed([sys.executable, "-B", "-c", BASELINE]))
    print(f"| Gaussian, the reference `space.py` | 32768 | | {theirs.seconds:.1f} s | {theirs.megabytes:.0f} MB |")
    print(f"\n`fourier` takes {times[0] / theirs.seconds:.1f} times as long as `space.py`.")

"""Media that vary: the reference table, a spectrum beside scattering.py, and ever more slabs."""

import sys

from harness import REFERENCE, ROOT, median, rows, study, timed
from release import built

DELTA = 0.02
SPECTRUM = (3, 9, 200)
METHODS = ("galerkin", "modal")


def stack(slabs: int) -> tuple[float, list[tuple[float, float, float]]]:
    """l, and quarter-wave layers for k = 2π as (from, to, density)."""
    indices = [(2.3, 1.45)[i % 2] for i in range(slabs)]
    edges = [-sum(1 / (8 * n) for n in indices)]
    for n in indices:
        edges.append(edges[-1] + 1 / (4 * n))
    return edges[-1] + 0.3, [(a, b, n * n) for a, b, n in zip(edges, edges[1:], indices)]


def stack_study(slabs: int, method: str, more: str) -> str:
    l, layers = stack(slabs)
    listed = ", ".join(f"{{from: {a}, to: {b}, density: {density}}}" for a, b, density in layers)
    return (f"kernel: gaussian\ndelta: {DELTA}\nl: {l}\nmedium: {{slabs: [{listed}]}}\nincident: left\n"
            f"discretization: {{type: {method}, tolerance: 1e-8}}\n{more}\n")


def number(row: dict[str, str], name: str) -> complex:
    return complex(float(row[f"{name}_re"]), float(row[f"{name}_im"]))


def scattering_table() -> None:
    print("| The rows of `scattering.csv` at 1e-10 | Fastest | Slowest | Worst error of r and t |\n|---|--:|--:|--:|")
    for method in METHODS:
        times, errors = [], []
        for row in rows(REFERENCE / "scattering.csv"):
            medium = ", ".join(f"{key}: '{row[key]}'" for key in ("density", "stiffness", "horizon", "bond"))
            text = "".join(f"{key}: {row[key]}\n" for key in ("kernel", "k", "delta", "l"))
            run = median(lambda: study(f"{text}medium: {{{medium}}}\nincident: left\nreference: none\n"
                                       f"discretization: {{type: {method}, tolerance: 1e-10}}\n"))
            times.append(run.seconds)
            errors += [abs(number(run.rows[0], name) - number(row, name)) for name in "rt"]
        print(f"| `{method}` | {min(times):.2f} s | {max(times):.2f} s | {max(errors):.0e} |", flush=True)


def spectrum() -> None:
    theirs = timed([sys.executable, __file__])
    expected = [complex(word) for word in theirs.printed.split()]
    print("| 200 values of k, ten slabs, 1e-8 | Time | 1.1.0 | Ratio | `scattering.py` | Ratio | r differs by |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    homes = (ROOT, built("1.1.0"))
    sweep = "sweep: {k: {from: %s, to: %s, count: %s}}" % SPECTRUM
    for method, reference in (("galerkin", "none"), ("modal", "none"), ("galerkin", "exact")):
        text = stack_study(10, method, f"reference: {reference}\n{sweep}")
        run, old = (median(lambda: study(text, home)) for home in homes)
        gap = max(abs(number(row, "r") - r) for row, r in zip(run.rows, expected, strict=True))
        print(f"| `{method}`, `reference: {reference}` | {run.seconds:.1f} s | {old.seconds:.1f} s "
              f"| {old.seconds / run.seconds:.1f} | {theirs.seconds:.0f} s | {theirs.seconds / run.seconds:.1f} | {gap:.0e} |", flush=True)


def slabs() -> None:
    print("| Slabs, k = 3 | Unknowns | `seconds` | Whole process | Peak memory |\n|--:|--:|--:|--:|--:|")
    for count in (10, 100, 1000):
        run = median(lambda: study(stack_study(count, "galerkin", "k: 3\nreference: none")))
        print(f"| {count} | {run.rows[0]['unknowns']} | {float(run.rows[0]['seconds']):.2f} | {run.seconds:.2f} s "
              f"| {run.megabytes:.0f} MB |", flush=True)


def baseline_spectrum() -> None:
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(REFERENCE))
    import numpy as np
    import scattering

    l, layers = stack(10)
    breaks = [layers[0][0], *(layer[1] for layer in layers)]

    def density(x):
        return 1 + sum((rho - 1) * ((a < x) & (x < b)) for a, b, rho in layers)

    for k in np.linspace(*SPECTRUM):
        # Panels and margin are as coarse as still gives 1e-8.
        print(complex(scattering.solve("gaussian", k, DELTA, l, density, breaks=breaks, width=8, margin=1).r))


if __name__ == "__main__":
    baseline_spectrum()

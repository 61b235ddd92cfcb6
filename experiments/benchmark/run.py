#!/usr/bin/env python3
"""Times nlpml as whole processes, and prints the tables of docs/performance.md.

Needs NumPy and SciPy, and an otherwise idle machine. Takes about twenty-five minutes.
"""

import argparse
import csv
import math
import statistics
import sys
import tempfile
from pathlib import Path

sys.dont_write_bytecode = True

from flags import flags
from harness import HERE, REPEATS, ROOT, rows, timed
from media import scattering_table, slabs, spectrum
from membrane import membrane
from plane import plane
from space import space
from release import RELEASES, built, release, startup
from waves import waves

FIRST = ("exponential", 4 * math.pi / 5, 1 / (4 * math.pi), 1)
SECH = ("sech", *FIRST[1:])
EVANESCENT = ("exponential", math.pi / 5, 11 / (2 * math.pi), 0)
NARROW = ("exponential", 4 * math.pi / 5, 1 / 400, 1)


def nlpml(problem: tuple, method: str, reference: str, **environment: str) -> tuple[float, dict[str, str], complex]:
    """The wall time, the row of results.csv and u(0)."""
    kernel, k, delta, sigma0 = problem
    with tempfile.TemporaryDirectory() as name:
        study, out = Path(name, "study.yaml"), Path(name, "out")
        study.write_text(f"kernel: {kernel}\nk: {k}\ndelta: {delta}\ndiscretization: {method}\n"
                         f"pml: {{profile: linear, d: 10, sigma0: {sigma0}}}\nreference: {reference}\n")
        seconds = timed([ROOT / "nlpml", "run", study, "--no-report", "--out", out], **environment).seconds
        row = rows(out / "results.csv")[0]
        # A child's peak memory is never below this script's, so the nodes are not kept.
        with (out / "solutions" / f"{row['case']}.csv").open(encoding="utf-8") as nodes:
            centre = min(csv.DictReader(nodes), key=lambda node: abs(float(node["x"])))
        return seconds, row, complex(float(centre["re"]), float(centre["im"]))


def ac(cells: int) -> str:
    return f"{{type: ac, h: 40/{cells}}}"


def baseline() -> None:
    print("| Work | Unknowns | Error | SciPy | nlpml | Ratio | u(0) differs by |\n|---|--:|--:|--:|--:|--:|--:|")
    for name, problem, cells, method in [
        ("`ac`, exponential", FIRST, 16000, ac(16000)),
        ("`ac`, sech", SECH, 16000, ac(16000)),
        ("`ac`, evanescent and dense", EVANESCENT, 8192, ac(8192)),
        ("`galerkin`, tolerance 1e-10, against the first line", FIRST, 16000, "{type: galerkin, tolerance: 1e-10}"),
        ("`ac`, exponential, coarse", FIRST, 1000, ac(1000)),
        ("`ac`, δ = 1/400, a narrow band", NARROW, 4000, ac(4000)),
    ]:
        theirs, ours = [], []
        # Short runs are the noisiest, so they are repeated more.
        while len(theirs) < REPEATS or (sum(theirs) < 60 and len(theirs) < 21):
            script = timed([sys.executable, HERE / "scipy_baseline.py", *problem, cells])
            theirs.append(script.seconds)
            ours.append(nlpml(problem, method, "none")[0])
        _, row, centre = nlpml(problem, method, "exact")
        gap = abs(centre / complex(script.printed.split()[3]) - 1)
        slow, fast = statistics.median(theirs), statistics.median(ours)
        print(f"| {name} | {row['unknowns']} | {float(row['l2']):.1e} | {slow:.2f} s | {fast:.2f} s "
              f"| {slow / fast:.1f} | {gap:.0e} |", flush=True)


def scaling() -> None:
    print("| Unknowns | Error | `seconds` | Ratio |\n|--:|--:|--:|--:|")
    first = None
    for cells in (16000, 160000, 480000):
        runs = [nlpml(FIRST, ac(cells), "exact", NLPML_HEAP="2g")[1] for _ in range(REPEATS)]
        seconds = statistics.median(float(row["seconds"]) for row in runs)
        first = first or seconds
        print(f"| {runs[0]['unknowns']} | {float(runs[0]['l2']):.2e} | {seconds:.2f} | {seconds / first:.1f} |", flush=True)


def precision() -> None:
    out = ROOT / "results" / "work-precision"
    timed([ROOT / "nlpml", "run", HERE / "work-precision.yaml", "--jobs", 1, "--force", "--out", out])
    print(f"The figure is {out / 'figures' / 'work-precision.png'}")


def jmh() -> None:
    timed(["mvn", "-B", "-q", "-Pjmh", "test-compile"])
    results = rows(ROOT / "experiments" / "target" / "jmh" / "jmh.csv")
    print("| Loop | Case | Time | Allocated |\n|---|---|--:|--:|")
    times = [row for row in results if ":" not in row["Benchmark"]]
    allocations = [row for row in results if row["Benchmark"].endswith("gc.alloc.rate.norm")]
    for row, allocated in zip(times, allocations, strict=True):
        size = float(allocated["Score"])
        print(f"| {row['Benchmark'].split('.')[-1]} | {row['Param: kernel']}{row['Param: method']} "
              f"| {float(format(float(row['Score']), '.3g')):g} {row['Unit'].split('/')[0]} "
              f"| {f'{size / 1e6:.0f} MB' if size > 1e6 else f'{size:.0f} B'} |")


if __name__ == "__main__":
    comparisons = {part.__name__: part for part in (startup, release)}
    parts = {part.__name__: part for part in (flags, baseline, scaling, scattering_table, spectrum, slabs, plane, waves, membrane, space, precision, jmh)}
    names = [*comparisons, *parts]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(names)}; by default all")
    parser.add_argument("--against", default="1.1.0", metavar="RELEASE",
                        help=f"{' or '.join(RELEASES)}, or the folder of another clone; by default %(default)s")
    asked = parser.parse_args()
    if unknown := set(asked.parts) - set(names):
        parser.error(f"no part is named {', '.join(sorted(unknown))}; choose from {', '.join(names)}")
    if asked.against not in RELEASES and not Path(asked.against, "nlpml").is_file():
        parser.error(f"{asked.against} is neither a release nor a clone")
    timed([ROOT / "nlpml", "run", "--help"])  # builds the jar and its class archive
    for chosen in asked.parts or names:
        if chosen in comparisons:
            comparisons[chosen](built(asked.against) if asked.against in RELEASES else Path(asked.against).resolve())
        else:
            parts[chosen]()
        print()

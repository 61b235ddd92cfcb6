"""Today's build against a release, which is built from the repository's history."""

import statistics
import tempfile
from pathlib import Path

from harness import HERE, ROOT, Run, study, timed
from plane import WORKS, lens

RELEASES = {"1.0.0": "3b81957", "1.1.0": "ffaafb6"}
CUTOFF = "kernel: exponential\nk: 2\nsource: exp(-(2.5*(x-1))^2)\ndelta: "
JUMP = "k: 2\ndelta: 0.5\nsource: step(1-abs(x))\nkernel: "


def folder(home: Path, name: str, *options: str) -> Run:
    with tempfile.TemporaryDirectory() as out:
        return timed([home / "nlpml", "run", home / "experiments" / "studies" / name, "--out", out, *options])


def stored(home: Path, out: Path) -> Run:
    return timed([home / "nlpml", "run", home / "experiments" / "studies" / "quickstart.yaml", "--no-report", "--out", out])


def outcome(run: Run) -> str:
    if run.status:
        return "refused"
    error = f", {float(run.rows[0]['l2']):.0e}" if run.rows and run.rows[0]["l2"] else ""
    return f"{run.seconds:.2f} s, {run.cpu:.1f} s, {run.megabytes:.0f} MB{error}"


def coarse(home: Path) -> Run:
    return study("kernel: exponential\nk: 4*pi/5\ndelta: 1/(4*pi)\nreference: none\n"
                 "pml: {profile: linear, d: 10, sigma0: 1}\ndiscretization: {type: ac, h: 40/1000}\n", home)


def built(version: str) -> Path:
    """The release's checkout, which is kept for the next comparison."""
    home = ROOT / "experiments" / "target" / f"release-{version}"
    if not (home / "nlpml").exists():
        home.mkdir(parents=True, exist_ok=True)
        timed(["git", "archive", "--output", home / "release.tar", RELEASES[version]])
        timed(["tar", "-xf", home / "release.tar", "-C", home])
    timed([home / "nlpml", "--version"])
    return home


def compare(old: Path, works: list) -> None:
    """The two builds take turns, so that a change in the machine's load meets both."""
    print(f"| Work | {old.name}: wall, CPU, memory, `l2` | Today | Today's share of the wall time |\n|---|--:|--:|--:|")
    for work, repeats, measure in works:
        turns = [(measure(old), measure(ROOT)) for _ in range(repeats)]
        before, after = (statistics.median_low(runs) for runs in zip(*turns))
        ratio = "" if before.status or after.status else f"{after.seconds / before.seconds:.2f}"
        print(f"| {work} | {outcome(before)} | {outcome(after)} | {ratio} |", flush=True)


def startup(old: Path) -> None:
    with tempfile.TemporaryDirectory() as out:
        compare(old, [
            ("`ac` with 999 unknowns", 9, coarse),
            ("`quickstart.yaml`, with its report", 5, lambda home: folder(home, "quickstart.yaml")),
            ("The same, stored, with no report", 9, lambda home: stored(home, Path(out, home.name))),
        ])


def release(old: Path) -> None:
    fractional = (HERE / "fractional.yaml").read_text(encoding="utf-8")
    compare(old, [
        ("`paper`, with reports", 1, lambda home: folder(home, "paper")),
        ("`galerkin` at kδ = 0.999", 3, lambda home: study(CUTOFF + "0.4995", home, True)),
        ("`galerkin` at kδ = 0.9998", 3, lambda home: study(CUTOFF + "0.4999", home, True)),
        ("A jump under 1/r, compact", 3, lambda home: study(JUMP + "{type: formula, gamma: 1/r, horizon: 1}", home, True)),
        ("A jump under exp(-r)/r", 3, lambda home: study(JUMP + "{type: formula, gamma: exp(-r)/r}", home, True)),
        ("`fractional` by `galerkin` at 1e-8", 3, lambda home: study(fractional, home, True)),
        *[(f"The plane's lens: {work[0]}, `{work[3]}`", 3, lambda home, work=work: lens(work, home)) for work in WORKS],
    ])

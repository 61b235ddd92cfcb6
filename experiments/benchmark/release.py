"""Today's build against release 1.0.0, which is built from the repository's history."""

import tempfile
from pathlib import Path

from harness import HERE, ROOT, Run, median, study, timed

RELEASE = "3b81957"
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
    error = f", {float(run.rows[0]['l2']):.0e}" if run.rows else ""
    return f"{run.seconds:.2f} s, {run.cpu:.1f} s, {run.megabytes:.0f} MB{error}"


def release() -> None:
    with tempfile.TemporaryDirectory() as name:
        old = Path(name)
        timed(["git", "archive", "--output", old / "release.tar", RELEASE])
        timed(["tar", "-xf", old / "release.tar", "-C", old])
        timed([old / "nlpml", "--version"])
        print("| Work | 1.0.0: wall, CPU, memory, `l2` | Today | Ratio of wall times |\n|---|--:|--:|--:|")
        for work, repeats, measure in [
            ("`paper`, with reports", 1, lambda home: folder(home, "paper")),
            ("`quickstart.yaml`, with its report", 5, lambda home: folder(home, "quickstart.yaml")),
            ("Start-up: the same, stored, with no report", 9, lambda home: stored(home, old / f"stored-{home.name}")),
            ("`galerkin` at kδ = 0.999", 1, lambda home: study(CUTOFF + "0.4995", home, True)),
            ("`galerkin` at kδ = 0.9998", 1, lambda home: study(CUTOFF + "0.4999", home, True)),
            ("A jump under 1/r, compact", 1,
             lambda home: study(JUMP + "{type: formula, gamma: 1/r, horizon: 1}", home, True)),
            ("A jump under exp(-r)/r", 1, lambda home: study(JUMP + "{type: formula, gamma: exp(-r)/r}", home, True)),
        ]:
            before, after = median(lambda: measure(old), repeats), median(lambda: measure(ROOT), max(3, repeats))
            ratio = "" if before.status else f"{before.seconds / after.seconds:.1f}"
            print(f"| {work} | {outcome(before)} | {outcome(after)} | {ratio} |", flush=True)
        fractional = median(lambda: study((HERE / "fractional.yaml").read_text(encoding="utf-8")))
        print(f"| `fractional` by `galerkin` at 1e-8 | refused | {outcome(fractional)} | |")

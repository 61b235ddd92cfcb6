"""Runs whole processes and times them."""

import csv
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
REFERENCE = ROOT / "plugins-pml" / "src" / "test" / "resources" / "reference"
REPEATS = 3
# An OPENBLAS_* variable can pin a baseline to a slow kernel or to one core.
ENVIRONMENT = {name: value for name, value in os.environ.items() if not name.startswith("OPENBLAS_")}


class Run(NamedTuple):
    seconds: float
    cpu: float
    megabytes: float
    status: int
    printed: str
    rows: list[dict[str, str]] = []


def timed(command: list, may_fail: bool = False, **environment: str) -> Run:
    with tempfile.TemporaryFile("w+", encoding="utf-8") as printed:
        start = time.perf_counter()
        child = subprocess.Popen([str(word) for word in command], env=ENVIRONMENT | environment, cwd=ROOT,
                                 stdout=printed, stderr=subprocess.STDOUT)
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - start
        child.returncode = os.waitstatus_to_exitcode(status)
        printed.seek(0)
        run = Run(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, child.returncode, printed.read())
    if run.status and not may_fail:
        sys.exit(f"{command} failed:\n{run.printed}")
    return run


def rows(file: Path) -> list[dict[str, str]]:
    with file.open(encoding="utf-8") as text:
        return list(csv.DictReader(text))


def study(text: str, home: Path = ROOT, may_fail: bool = False, **environment: str) -> Run:
    """Runs a study with no report, into an empty folder."""
    with tempfile.TemporaryDirectory() as name:
        file, out = Path(name, "study.yaml"), Path(name, "out")
        file.write_text(text, encoding="utf-8")
        run = timed([home / "nlpml", "run", file, "--no-report", "--out", out], may_fail, **environment)
        return run._replace(rows=rows(out / "results.csv") if (out / "results.csv").exists() else [])


def median(measure, repeats: int = REPEATS) -> Run:
    """The run whose wall time is the median."""
    return statistics.median_low([measure() for _ in range(repeats)])

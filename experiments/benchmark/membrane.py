"""The lattice: a crack at one frequency and in time, beside the reference lattice.py."""

import base64
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

import numpy as np

from harness import REFERENCE, ROOT, median, study, timed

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
CROSSING_METHOD = "h: 1/30, dt: 1/600"
BASELINE = f"""
import sys
sys.path.insert(0, {str(REFERENCE)!r})
import numpy as np, lattice
u = lattice.evolve("constant", 0.1, 1, 1/30, 4.2, np.arange(7), lambda x, y: np.exp(-25*((x + 0.2)**2 + y**2)),
                   cracks=[((0, -0.5), (0, 0.5))]).u
np.save(sys.argv[1], u)
"""


def text(keys: str, method: str) -> str:
    return f"{CRACKED}{keys}discretization: {{type: ac, {method}}}\n"


def run(keys: str, method: str, repeats: int = 1, heap: str = "2g"):
    return median(lambda: study(text(keys, method), NLPML_HEAP=heap), repeats)


def steps(cells: int, count: int, **options):
    return run(f"time: {{end: {count / cells}, frames: 11, displacement: {PULSE}}}\n", f"h: 2/{cells}, dt: 1/{cells}", **options)


def crossing_error(folder: Path, exact: np.ndarray) -> float:
    """The largest error of a frame, relative to the largest frame, from the files for ParaView."""
    (folder / "study.yaml").write_text(text(CROSSINGS, CROSSING_METHOD).replace("solutions: false", "solutions: true"), encoding="utf-8")
    timed([ROOT / "nlpml", "run", folder / "study.yaml", "--no-report", "--out", folder / "out"])
    # An array starts with its length, in eight bytes, and runs through x fastest.
    frames = [np.frombuffer(base64.b64decode(ElementTree.parse(file).find(".//DataArray[@Name='u']").text))[1:]
              for file in sorted(folder.glob("out/solutions/*.vtr"))]
    error = np.reshape(frames, exact.shape).transpose(0, 2, 1) - exact
    return np.linalg.norm(error, axis=(1, 2)).max() / np.linalg.norm(exact, axis=(1, 2)).max()


def membrane() -> None:
    print("| The lattice | Unknowns | Whole process | CPU | Peak memory |\n|---|--:|--:|--:|--:|")

    def show(name, result, unknowns=None):
        print(f"| {name} | {unknowns or result.rows[0]['unknowns']} | {result.seconds:.2f} s | {result.cpu:.1f} s "
              f"| {result.megabytes:.0f} MB |", flush=True)
        return result

    show("The crack of `lattice.csv`", run(f"k: 6\n{LIT}", "h: 0.05", 3))
    show("A crack among 300² nodes, 15 wavelengths across", run(f"k: 15*pi\n{LIT}", "h: 1/150"))
    large = show("400² nodes with a crack, 1,000 steps", steps(400, 1000, heap="800m"))
    small = show("126² nodes likewise, 5,000 steps", steps(126, 5000))
    ours = show("A pulse that crosses the square three times", run(CROSSINGS, CROSSING_METHOD))
    with tempfile.TemporaryDirectory() as name:
        exact = Path(name, "exact.npy")
        theirs = show("The same by the reference `lattice.py`", timed([sys.executable, "-B", "-c", BASELINE, exact]), 252**2)
        error = crossing_error(Path(name), np.load(exact))
    growth = 5 * float(large.rows[0]["seconds"]) / float(small.rows[0]["seconds"])
    print(f"\nThe pulse is {theirs.seconds / ours.seconds:.1f} times as fast as `lattice.py`, with an error of {error:.1e}. "
          f"Ten times the nodes in the square take {growth:.1f} times as long a step.")

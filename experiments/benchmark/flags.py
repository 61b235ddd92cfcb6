"""What each group of JVM flags in jvm.sh and the launcher is worth. One stays only if it saves 5% somewhere."""

import statistics
import tempfile

from harness import ROOT, Run, timed

# Each group, and the options that put the JVM's own choices back.
GROUPS = {
    "The serial collector": "-XX:+UseG1GC",
    "Less inlining": "-XX:InlineSmallCode=2500 -XX:FreqInlineSize=325",
    "Later optimizing": "-XX:Tier4InvocationThreshold=5000 -XX:Tier4MinInvocationThreshold=600 -XX:Tier4CompileThreshold=15000 -XX:Tier4BackEdgeThreshold=40000",
    "Huge pages": "-XX:-UseTransparentHugePages",
}
STUDIES = ["quickstart.yaml", "plane/4-sigma0.yaml", "space/1-source.yaml"]
REPEATS = 5


def run(study: str, options: str) -> Run:
    with tempfile.TemporaryDirectory() as out:
        return timed([ROOT / "nlpml", "run", ROOT / "experiments" / "studies" / study, "--no-report", "--out", out],
                     NLPML_JAVA_OPTS=options)


def flags() -> None:
    """The groups take turns, so that a change in the machine's load meets them all."""
    print("| Study | Without | Wall time | CPU time |\n|---|---|--:|--:|")
    for study in STUDIES:
        turns = [[run(study, options) for options in ["", *GROUPS.values()]] for _ in range(REPEATS)]
        usual, *others = (statistics.median_low(runs) for runs in zip(*turns))
        for group, other in zip(GROUPS, others):
            print(f"| `{study}` | {group} | {other.seconds / usual.seconds - 1:+.0%} | {other.cpu / usual.cpu - 1:+.0%} |", flush=True)

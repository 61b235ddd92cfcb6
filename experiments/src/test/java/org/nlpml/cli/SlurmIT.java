package org.nlpml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Against a real one-node Slurm, which needs root and the packages that .ci/run installs. */
@EnabledIfEnvironmentVariable(named = "NLPML_SLURM", matches = ".+")
class SlurmIT {
  private static final String AWKWARD = "it's \"$(touch ran)\" 100%a";

  private static final String SCENARIO =
      """
      nlpml() { "$JAVA" -XX:TieredStopAtLevel=1 -jar "$JAR" run "$NAME.yaml" --set "title=$NAME" "$@"; }
      settle() { while [ -n "$(squeue -h)" ]; do sleep 0.2; done; }

      nlpml --out local --no-report >/dev/null; cp local/results.csv local.csv
      nlpml --slurm 2 --sbatch=--partition=nowhere; echo "refused: $?"

      # One task dies before it starts, and the study is edited while the other is queued.
      nlpml --slurm 2 --no-report --sbatch=--hold --sbatch '-t 5'
      nlpml --slurm 2 --no-report; echo "again: $? with $(squeue -h -r | wc -l) jobs"
      cp "$NAME.yaml" kept; echo broken >"$NAME.yaml"
      scancel "$(squeue -h -o %F | sort -n | head -1)_1"
      scontrol release "$(squeue -h -o %F | sort -u | paste -sd,)"
      settle
      cp kept "$NAME.yaml"; cp "results/$NAME/results.csv" partial.csv

      nlpml --slurm 5000 --wait --sbatch=--export=NONE; echo "made up: $?"
      cp "results/$NAME/results.csv" whole.csv
      nlpml --slurm 2 --wait --no-report; echo "stored: $?"
      nlpml --slurm 2 --wait --no-report --out cutoff --set k=10 --set discretization.h=0.1; echo "cutoff: $?"

      # No task of a forced run starts, and a second command waits for the same jobs.
      nlpml --slurm 2 --force --no-report --out local --sbatch=--hold
      nlpml --slurm 2 --force --no-report --out local --wait >forced &
      until [ -s forced ]; do sleep 0.2; done
      scancel "$(squeue -h -o %F | sort -n | head -1)"
      scontrol release "$(squeue -h -o %F | sort -n | tail -1)"
      wait $!; status=$?; cat forced; echo "forced: $status"
      """;

  @Test
  void aTaskThatDiedIsMadeUpAndTheResultsAreThoseOfALocalRun(@TempDir Path folder)
      throws Exception {
    Files.writeString(
        folder.resolve(AWKWARD + ".yaml"),
        """
        kernel: exponential
        delta: 0.1
        l: 4
        discretization: ac
        sweep: {k: [2, 3], discretization.h: [0.05, 0.025]}
        """);
    Shell.Ran ran =
        new Shell(folder)
            .with("JAVA", Shell.JAVA)
            .with("JAR", Shell.JAR)
            .with("NAME", AWKWARD)
            .run(Path.of("../.ci/with-slurm").toAbsolutePath(), "sh", "-c", SCENARIO);
    assertThat(ran.out())
        .as(ran.err())
        .containsSubsequence(
            "refused: 2",
            "Submitted 4 cases",
            "of 2 tasks",
            "already queued",
            "again: 0 with 3 jobs",
            "Submitted 2 cases",
            "of 2 tasks",
            AWKWARD,
            "4 ok",
            "made up: 0",
            "4 reused",
            "stored: 0",
            "cutoff: 1",
            "already queued",
            "4 failed",
            "forced: 1");
    assertThat(ran.err()).contains("nowhere", "nothing to submit", "cutoff k0");
    assertThat(Files.readAllLines(folder.resolve("partial.csv")))
        .filteredOn(line -> line.contains("Slurm task did not finish"))
        .hasSize(2);
    assertThat(Shell.untimed(folder.resolve("whole.csv")))
        .isEqualTo(Shell.untimed(folder.resolve("local.csv")));
    assertThat(folder.resolve("results").resolve(AWKWARD).resolve("report.html")).exists();
    assertThat(folder.resolve("results").resolve(AWKWARD))
        .isDirectoryRecursivelyContaining("glob:**task-0.log");
    assertThat(folder.resolve("ran")).doesNotExist();
  }
}

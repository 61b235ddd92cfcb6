package org.nlpml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Clusters that one real node cannot play. The mock queues jobs, and the scenario starts them. */
@EnabledOnOs(OS.LINUX)
class MockSlurmTest {
  private static final String PRELUDE =
      """
      set -f; PATH=$PWD:$PATH; export LC_ALL=C.UTF-8; : >calls; : >queue
      nlpml() { "$JAVA" -XX:TieredStopAtLevel=1 $JVM -cp "$CLASSES" org.nlpml.cli.Main run s.yaml --no-report --out "${OUT:-out}" "$@"; echo "status $?"; }
      script() { sed -n "s/^$1 //p" queue; }
      """;

  @TempDir Path folder;

  @BeforeEach
  void mock() throws IOException {
    Files.writeString(
        folder.resolve("s.yaml"),
        "{kernel: exponential, delta: 0.1, l: 2, source: exp(-9*x^2), discretization: {type: ac, h:"
            + " 0.05}, sweep: {k: [2, 3]}}");
    command(
        "sbatch",
        """
        echo "$*" >>calls; id=$(wc -l <calls)
        for word; do case $word in *.sh) echo "$id $word" >>queue ;; esac; done
        echo "$id$ON"
        """);
    command("squeue", "echo \"$*\" >asked; cat queue");
    command(
        "scontrol",
        "case $* in *=b*) echo 'MaxArraySize = 0' ;; *) echo 'MaxArraySize = 9' ;; esac");
  }

  private void command(String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + text + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private String play(String scenario) throws Exception {
    return new Shell(folder)
        .with("JAVA", Shell.JAVA)
        .with("CLASSES", System.getProperty("java.class.path"))
        .run("sh", "-c", "exec 2>&1\n" + PRELUDE + scenario)
        .out();
  }

  @Tag("long")
  @Test
  void withoutArraysEachTaskIsAJobOnTheClusterThatAnswered() throws Exception {
    String said =
        play(
            """
            export ON=';b'
            nlpml --slurm 2 --sbatch=--clusters=a,b
            nlpml --slurm 2 --sbatch=--clusters=a,b
            nlpml --slurm 2 --sbatch=--clusters=a,b --set l=3
            sh "$(script 1)" 0; sh "$(script 2)" 1; sh "$(script 3)"
            """);
    assertThat(said)
        .containsSubsequence(
            "as jobs 1, 2 on cluster b; job 3",
            "status 0",
            "Nothing was submitted: jobs 1, 2, 3 are already queued",
            "status 0",
            "scancel --clusters=b 1 2 3",
            "status 2",
            "2 cases: 2 ok");
    List<String> calls = Files.readAllLines(folder.resolve("calls"));
    assertThat(calls).hasSize(3).noneMatch(call -> call.contains("--array"));
    assertThat(calls.get(0)).endsWith("task.sh 0");
    assertThat(calls.get(1)).contains("--clusters=a,b --clusters=b").endsWith("task.sh 1");
    assertThat(calls.get(2)).contains("--clusters=a,b --clusters=b --dependency=afterany:1:2");
    assertThat(folder.resolve("asked")).content().contains("--clusters=b");
  }

  @Test
  void aJobWithNoEnvironmentKeepsItsLocaleAndOptionsAndFitsItsMemory() throws Exception {
    String said =
        play(
            """
            OUT=$(printf 'r\\303\\251sultats'); JVM="-Dmine=it's -XX:+UseParallelGC"
            nlpml --slurm 1
            env -i PATH="$PATH" SLURM_ARRAY_TASK_ID=0 SLURM_CPUS_ON_NODE=2 SLURM_MEM_PER_NODE=1000 JDK_JAVA_OPTIONS=-XshowSettings:properties \\
              JAVA_TOOL_OPTIONS=-XX:+PrintCommandLineFlags sh "$(script 1)"
            env -i PATH="$PATH" sh "$(script 2)"
            rm -r "$OUT"
            """);
    assertThat(said)
        .contains(
            "mine = it's",
            "-XX:+UseSerialGC",
            "-XX:FreqInlineSize=150",
            "-XX:MaxHeapSize=" + (700 << 20),
            "2 cases: 2 ok",
            "résultats/results.csv");
  }

  @Tag("long")
  @Test
  void aForcedCaseThatNoTaskComputedHasFailedAndIsMadeUpAlone() throws Exception {
    String said =
        play(
            """
            nlpml
            nlpml --slurm 2 --force
            SLURM_ARRAY_TASK_ID=1 sh "$(script 1)"; sh "$(script 2)"; echo "gathered $?"
            nlpml --slurm 2
            """);
    assertThat(said)
        .containsSubsequence(
            "2 ok", "1 ok", "1 failed", "without --force", "gathered 1", "Submitted 1 cases");
  }

  @Tag("long")
  @Test
  void aNumberThatSlurmHasReusedIsNotOurJobAndWaitingEndsWithTheJob() throws Exception {
    command("squeue", "echo '1 /other/job.sh'; echo '2 /other/job.sh'");
    assertThat(play("nlpml --slurm 2; nlpml --slurm 2 --wait"))
        .containsSubsequence(
            "job array 1", "job array 3", "gathering job did not finish", "status 1");
  }

  @Tag("long")
  @Test
  void jobsSearchOnTheDataAsTheyWereWhenSubmitted() throws Exception {
    Files.writeString(folder.resolve("f.csv"), "-2,0\n-1,0\n0,1\n1,0\n2,0\n");
    String said =
        play(
            """
            set -- '--set=source={file: f.csv, interpolation: linear}' --set=k=2 \\
              '--set=minimize={of: (pml.d-1.25)^2+0*l2, over: {pml.d: [1, 2]}, scan: 3}'
            nlpml --slurm 1 "$@"
            sha256sum f.csv; sed -i s/0,1/0,2/ f.csv
            nlpml --slurm 1 "$@"
            rm f.csv
            SLURM_ARRAY_TASK_ID=0 sh "$(script 1)"; sh "$(script 2)"
            grep f.csv out/run.json
            """);
    String checksum =
        said.lines()
            .filter(line -> line.endsWith("  f.csv"))
            .findFirst()
            .orElseThrow()
            .substring(0, 64);
    assertThat(said)
        .containsSubsequence(
            "status 0", "other data", "status 2", " 1.25 ", "1 ok", "\"f.csv\" : \"" + checksum);
  }
}

package org.nlpml.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nlpml.cli.InProcess.nlpml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.nlpml.cli.Main;

/**
 * The studies of 1.0.0 keep their ids, columns and numbers. The dear ones are solved only if
 * NLPML_ALL_STUDIES is set.
 */
class ReleasedStudiesTest {
  private static final Set<String> QUICK =
      Set.of("quickstart", "profiles", "1-illustration", "6-theory-dispersion", "6-theory-green");
  private static final Pattern TOLERANCE =
      Pattern.compile("(?m)^discretization: .*tolerance: ([^,}]+)");

  @TempDir static Path stored;
  @TempDir Path folder;

  @BeforeAll
  static void unpack() throws IOException {
    Released.unzip(Released.FILES.resolve("studies.zip"), stored);
  }

  static Stream<String> studies() {
    String[] files = stored.toFile().list((parent, name) -> name.endsWith(".yaml"));
    assertThat(files).hasSize(17);
    return Stream.of(files).map(name -> name.replace(".yaml", "")).sorted();
  }

  static Stream<String> solved() {
    return studies()
        .filter(name -> QUICK.contains(name) || System.getenv("NLPML_ALL_STUDIES") != null);
  }

  @ParameterizedTest
  @MethodSource("solved")
  void keepsItsColumnsAndNumbers(String name) throws IOException {
    Path study = stored.resolve(name + ".yaml");
    nlpml(0, "run", study, "--no-report", "--out", folder);
    Matcher asked = TOLERANCE.matcher(Files.readString(study));
    double tolerance = asked.find() ? Double.parseDouble(asked.group(1)) : 0;
    ResultsCsv.read(stored.resolve(name + ".csv"))
        .assertKeptBy(ResultsCsv.read(folder.resolve("results.csv")), tolerance);
  }

  /** A cluster that loses every task gives each case its row, and solves none. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void everyStudyKeepsItsIds() throws Exception {
    Map<String, String> commands =
        Map.of(
            "sbatch", "echo 1; for last; do :; done; case $last in *gather*) sh \"$last\";; esac",
            "scontrol", "",
            "squeue", "");
    for (Map.Entry<String, String> command : commands.entrySet()) {
      Path script =
          Files.writeString(
              folder.resolve(command.getKey()), "#!/bin/sh\n" + command.getValue() + "\n");
      assertThat(script.toFile().setExecutable(true)).isTrue();
    }
    Object[] run = {
      Main.class.getName(), "run", stored, "--no-report", "--out=out", "--slurm=1", "--wait"
    };
    Released.java(1, folder, System.getProperty("java.class.path"), run);
    for (String name : studies().toList()) {
      assertThat(ResultsCsv.read(folder.resolve("out/" + name + "/results.csv")).ids())
          .as(name)
          .isEqualTo(ResultsCsv.read(stored.resolve(name + ".csv")).ids());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "case-81c82abe, case-81c82abf",
    "paper_l2, paper_L2",
    "',399,', ',401,'",
    "0.00284282, 0.00284283",
    "1.28254983, 1.28254984",
    "propagating, evanescent",
  })
  void aChangeIsFound(String from, String to) throws IOException {
    Path file = stored.resolve("quickstart.csv");
    Path changed = Files.writeString(folder.resolve("c"), Files.readString(file).replace(from, to));
    ResultsCsv then = ResultsCsv.read(file);
    ResultsCsv now = ResultsCsv.read(changed);
    assertThatThrownBy(() -> then.assertKeptBy(now, 0)).hasMessageContaining(to.replace(",", ""));
  }
}

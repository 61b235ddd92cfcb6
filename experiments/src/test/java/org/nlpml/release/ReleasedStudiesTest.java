package org.nlpml.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nlpml.cli.InProcess.nlpml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.nlpml.cli.Main;

/** The studies of each release keep their ids, columns and numbers. */
class ReleasedStudiesTest {
  private static final Map<Released, Integer> COUNTS =
      Map.of(Released.V1_0_0, 17, Released.V1_1_0, 20);
  private static final Set<String> QUICK =
      Set.of(
          "quickstart",
          "profiles",
          "1-illustration",
          "6-theory-dispersion",
          "media-6-lossy",
          "plane-4-sigma0");
  private static final Pattern TOLERANCE =
      Pattern.compile("(?m)^discretization: .*tolerance: ([^,}]+)");

  @TempDir static Path stored;
  @TempDir Path folder;

  @BeforeAll
  static void unpack() throws IOException {
    for (Released release : Released.values()) {
      Released.unzip(release.file("studies.zip"), stored(release));
    }
  }

  private static Path stored(Released release) {
    return stored.resolve(release.toString());
  }

  private static List<String> names(Released release) {
    String[] files = stored(release).toFile().list((parent, name) -> name.endsWith(".yaml"));
    assertThat(files).hasSize(COUNTS.get(release));
    return Stream.of(files).map(name -> name.replace(".yaml", "")).sorted().toList();
  }

  private static Stream<Arguments> studies(boolean quick) {
    return Stream.of(Released.values())
        .flatMap(
            release ->
                names(release).stream()
                    .filter(name -> QUICK.contains(name) == quick)
                    .map(name -> Arguments.of(release, name)));
  }

  static Stream<Arguments> quickStudies() {
    return studies(true);
  }

  static Stream<Arguments> longStudies() {
    return studies(false);
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("longStudies")
  void aLongStudyKeepsItsColumnsAndNumbers(Released release, String name) throws IOException {
    keepsItsColumnsAndNumbers(release, name);
  }

  @ParameterizedTest
  @MethodSource("quickStudies")
  void keepsItsColumnsAndNumbers(Released release, String name) throws IOException {
    Path study = stored(release).resolve(name + ".yaml");
    nlpml(0, "run", study, "--no-report", "--out", folder);
    Matcher asked = TOLERANCE.matcher(Files.readString(study));
    double tolerance = asked.find() ? Double.parseDouble(asked.group(1)) : 0;
    ResultsCsv.read(stored(release).resolve(name + ".csv"))
        .assertKeptBy(ResultsCsv.read(folder.resolve("results.csv")), tolerance);
  }

  /** A cluster that loses every task gives each case its row, and solves none. */
  @Tag("long")
  @ParameterizedTest
  @EnumSource
  @DisabledOnOs(OS.WINDOWS)
  void everyStudyKeepsItsIds(Released release) throws Exception {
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
      Main.class.getName(),
      "run",
      stored(release),
      "--no-report",
      "--out=out",
      "--slurm=1",
      "--wait"
    };
    Released.java(1, folder, System.getProperty("java.class.path"), run);
    for (String name : names(release)) {
      assertThat(ResultsCsv.read(folder.resolve("out/" + name + "/results.csv")).ids())
          .as(name)
          .isEqualTo(ResultsCsv.read(stored(release).resolve(name + ".csv")).ids());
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
    Path file = stored(Released.V1_0_0).resolve("quickstart.csv");
    Path changed = Files.writeString(folder.resolve("c"), Files.readString(file).replace(from, to));
    ResultsCsv then = ResultsCsv.read(file);
    ResultsCsv now = ResultsCsv.read(changed);
    assertThatThrownBy(() -> then.assertKeptBy(now, 0)).hasMessageContaining(to.replace(",", ""));
  }
}

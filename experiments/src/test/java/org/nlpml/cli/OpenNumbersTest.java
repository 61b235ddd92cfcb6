package org.nlpml.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Numbers on their way out to other programs, and in from them. */
class OpenNumbersTest {
  private static final String STUDY =
      "kernel: exponential\nk: 2\ndelta: 0.1\nl: 2\nreference: none\n";

  @TempDir Path folder;

  @Test
  void aFigureGivesItsLinesAndItsPointsAsTextEvenOnceTheirFileIsGone() throws IOException {
    Path data = Files.writeString(folder.resolve("m.csv"), "x,k\n1,0.9\n3,2.5\n");
    Path study =
        Files.writeString(
            folder.resolve("s.yaml"),
            STUDY
                + "figures: {name: d, plot: dispersion, points: {file: m.csv, label: '=measured,"
                + " 1'}}");
    InProcess.nlpml(0, "run", study, "--no-report", "--out", folder.resolve("out"));
    Files.delete(data);
    assertThat(InProcess.nlpml(2, "check", study)).contains("s.yaml:6", "m.csv");
    InProcess.nlpml(0, "report", folder.resolve("out"));
    List<String> rows = Files.readAllLines(folder.resolve("out/figures/d.csv"));
    assertThat(rows).startsWith("panel,series,x,y").hasSizeGreaterThan(100);
    assertThat(rows.get(rows.size() - 1)).endsWith(",\"'=measured, 1\",3,2.5");
    for (String row : rows.subList(1, rows.size() - 2)) {
      String[] cells = row.split(",", -1);
      double xi = Double.parseDouble(cells[cells.length - 2]);
      assertThat(Double.parseDouble(cells[cells.length - 1]))
          .isCloseTo(xi / Math.hypot(1, 0.1 * xi), within(1e-6));
    }
  }

  @Test
  void theResultsSayWhichRangeIsPhysical() throws IOException {
    InProcess.nlpml(
        0,
        "run",
        Files.writeString(folder.resolve("s.yaml"), STUDY + "incident: left"),
        "--no-report",
        "--out",
        folder.resolve("out"));
    assertThat(folder.resolve("out/results.csv"))
        .content(StandardCharsets.UTF_8)
        .contains("physical from x = -2 to 2");
  }

  @Tag("long")
  @Test
  void aDenseSolveObeysTheTimeout() throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("s.yaml"),
            STUDY + "pml: {d: 2}\ndiscretization: {type: ac, h: 8/3000, solver: dense}");
    assertThat(
            InProcess.nlpml(
                1, "run", study, "--no-report", "--timeout", 2, "--out", folder.resolve("out")))
        .contains("longer than the timeout")
        .doesNotContain("could not be stopped");
  }

  /** A uniform medium lets the whole wave through, and a pulse starts as it was given. */
  @Test
  @Tag("long")
  void thePythonRecipeOfTheManualRuns() throws Exception {
    Shell shell =
        new Shell(folder)
            .with("PATH", folder + File.pathSeparator + System.getenv("PATH"))
            .with("CLASSPATH", System.getProperty("java.class.path"));
    String python = "/usr/bin/python3";
    assumeTrue(
        System.getenv("NLPML_REQUIRE_VTK") != null
            || (Files.isExecutable(Path.of(python))
                && shell.run(python, "-c", "import h5py").status() == 0),
        "no h5py");
    assertThat(
            Files.writeString(
                    folder.resolve("nlpml"),
                    "#!/bin/sh\nexec '" + Shell.JAVA + "' " + Main.class.getName() + " \"$@\"")
                .toFile()
                .setExecutable(true))
        .isTrue();
    String recipe =
        Pattern.compile("(?s)```python\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs/running.md")))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    Shell.Ran ran =
        shell.run(
            python,
            "-c",
            recipe
                + """
                assert len(rows) == 3 and abs(float(rows[0]["transmittance"]) - 1) < 1e-7
                assert len(u) > 20 and np.allclose(abs(u), 1, atol=1e-6)
                assert t[-1] == 2 and np.allclose(frames[0], np.exp(-4*x**2), atol=1e-6)
                """);
    assertThat(ran.status()).as("%s", ran).isZero();
  }

  @Test
  void aDispersionCurveHasTheSpeedOfItsMedium() throws IOException {
    String bar =
        "{kernel: exponential, k: 1e4, delta: 0.1, l: 2, reference: none, incident: left, medium:"
            + " {stiffness: 2e11, density: 8000}, figures: {name: d, plot: dispersion}}";
    InProcess.nlpml(
        0, "run", Files.writeString(folder.resolve("s.yaml"), bar), "--out", folder.resolve("out"));
    List<String> rows = Files.readAllLines(folder.resolve("out/figures/d.csv"));
    String[] cells = rows.get(rows.size() / 2).split(",", -1);
    double xi = Double.parseDouble(cells[cells.length - 2]);
    assertThat(Double.parseDouble(cells[cells.length - 1]))
        .isCloseTo(5000 * xi / Math.hypot(1, 0.1 * xi), within(1e-2));
  }
}

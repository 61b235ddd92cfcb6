package org.nlpml.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.nlpml.cli.InProcess.nlpml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nlpml.plugin.Plugins;
import org.nlpml.run.Listener;
import org.nlpml.run.Runner;
import org.nlpml.run.Timeout;
import org.nlpml.study.StudyFile;
import org.nlpml.wiring.Wiring;

/** The plane and space from the command line. */
class PlaneStudiesTest {
  private static final String LENS =
      "{dimensions: 2, kernel: gaussian, k: 4, delta: 0.1, l: 1, discretization: fourier,"
          + " reference: local, medium: {density: 1 + 0.5*exp(-40*((x - 0.1)^2 + y^2))}, incident:"
          + " {angle: 0.5}}";

  /** Prints the point at an index and its values, as VTK reads them. */
  private static final String READER =
      """
      import sys
      from vtkmodules.vtkIOXML import vtkXMLRectilinearGridReader
      reader = vtkXMLRectilinearGridReader()
      reader.SetFileName(sys.argv[1])
      reader.Update()
      grid = reader.GetOutput()
      data = grid.GetPointData()
      for i in range(grid.GetNumberOfPoints()):
          print(*grid.GetPoint(i)[:2], *(data.GetArray(name).GetValue(i) for name in ("re", "im", "abs")), sep=",")
      """;

  @TempDir Path folder;

  private String run(String study, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("s.yaml"), study);
    return nlpml(
        0,
        Stream.concat(Stream.of("run", file, "--out", folder.resolve("out")), Stream.of(options))
            .toArray());
  }

  private Path solution(String extension) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("out/solutions"))) {
      return files.filter(file -> file.toString().endsWith(extension)).findFirst().orElseThrow();
    }
  }

  private static double[] numbers(String line) {
    return Stream.of(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void aRunDrawsSmallPicturesAndIsResumed() throws IOException {
    assertThat(run(LENS)).contains("scattering_cross_section").doesNotContain("warning", "reused");
    Path figures = folder.resolve("out/figures");
    for (String name : List.of("solution", "error", "cut", "far-field")) {
      for (String type : List.of(".svg", ".pdf")) {
        assertThat(Files.size(figures.resolve(name + type))).isBetween(3_000L, 80_000L);
      }
    }
    assertThat(figures.resolve("solution.svg")).content().contains("data:image/png;base64,");
    Files.delete(solution(".vtr"));
    assertThat(run(LENS, "--no-report")).contains("reused");
    assertThat(solution(".vtr")).isNotEmptyFile();
  }

  @Test
  void vtkReadsTheSameNumbersAsTheCsvHolds() throws Exception {
    Shell shell = new Shell(folder);
    String python = "/usr/bin/python3";
    assumeTrue(
        System.getenv("NLPML_REQUIRE_VTK") != null
            || (Files.isExecutable(Path.of(python))
                && shell.run(python, "-c", "import vtkmodules").status() == 0),
        "no VTK for Python");
    // The block makes the grid uneven, and wider than it is high.
    run(
        "{dimensions: 2, kernel: gaussian, k: 2, delta: 0.5, l: 1, source: step(0.3 - abs(x -"
            + " 0.1))*exp(-40*y^2), reference: none, discretization: {h: 0.5, degree: 3}}",
        "--no-report");
    Shell.Ran read = shell.run(python, "-c", READER, solution(".vtr"));
    List<String> rows = Files.readAllLines(solution(".csv"));
    List<String> points = read.out().lines().toList();
    assertThat(read.err()).isEmpty();
    assertThat(rows.get(0)).isEqualTo("x,y,re,im");
    assertThat(points).hasSize(rows.size() - 1).hasSizeGreaterThan(100);
    for (int i = 0; i < points.size(); i++) {
      double[] row = numbers(rows.get(i + 1));
      assertThat(numbers(points.get(i)))
          .containsExactly(
              new double[] {row[0], row[1], row[2], row[3], Math.hypot(row[2], row[3])},
              within(1e-16));
    }
  }

  @Test
  void oneDimensionMayBeWrittenOutButNotMixedWithTwo() throws IOException {
    String line =
        "{kernel: gaussian, k: 2, delta: 0.1, l: 2, source: exp(-9*x^2), discretization: fourier}";
    run(line, "--no-report");
    assertThat(run(line, "--no-report", "--set", "dimensions=1")).contains("reused");
    for (String order : List.of("[1, 2]", "[2, 1]")) {
      Files.writeString(
          folder.resolve("s.yaml"), line.replace("}", ", sweep: {dimensions: " + order + "}}"));
      assertThat(nlpml(2, "check", folder.resolve("s.yaml"))).contains("the same in every case");
    }
  }

  /** For K0 in the plane, k̃ = k/√(1 - δ²k²) and k0 = 1/δ. */
  @Test
  void theDispersionRelationIsThePlanes() {
    assertThat(
            nlpml(
                0,
                "dispersion",
                "--kernel",
                "bessel",
                "--k",
                "6",
                "--delta",
                "0.1",
                "--dimensions",
                "2"))
        .containsPattern("ktilde +7.5\\R")
        .containsPattern("k0 +10\\R");
  }

  /** Two equal sources radiate as 1 + J0 of k times their distance. */
  @Test
  void minimizeSearchesInThePlane() throws IOException {
    String said =
        run(
            "{dimensions: 2, kernel: gaussian, k: 4, delta: 1e-8, l: 2, discretization: {type:"
                + " fourier, tolerance: 1e-6}, reference: none, source: exp(-16*((x - a)^2 + y^2))"
                + " + exp(-16*((x + a)^2 + y^2)), minimize: {of: radiated, over: {let.a: [0.3,"
                + " 0.7]}, scan: 3}}",
            "--no-report");
    // The first zero of J1 is 3.8317, which is 2ak.
    assertThat(said).contains("0.47896");
  }

  @Test
  void aLongSolveTellsItsIterations() {
    List<String> stages = new CopyOnWriteArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void notice(String message) {}

          @Override
          public void stage(String words) {
            stages.add(words);
          }
        };
    try (Plugins plugins = Plugins.load(List.of(), listener::notice)) {
      Runner runner = Wiring.of(plugins, listener, Timeout.NONE).get(Runner.class);
      runner.solve(runner.read(new StudyFile("lens", "lens", LENS), List.of("reference=none")), 0);
    }
    assertThat(stages).anyMatch(stage -> stage.matches("\\d+ × \\d+ unknowns, iteration 3"));
  }

  @Test
  @Tag("long")
  void everyShippedStudyPasses() {
    assertThat(nlpml(0, "run", "studies/plane", "--out", folder)).contains("7 of 7 studies passed");
  }

  @Test
  @Tag("long")
  void everyShippedStudyInSpacePasses() {
    assertThat(nlpml(0, "run", "studies/space", "--out", folder))
        .containsPattern("(\\d) of \\1 studies passed");
  }

  /** For exp(-r)/r in space, k̃ = k/√(1 - δ²k²) too. */
  @Test
  void theDispersionRelationIsThatOfSpace() {
    assertThat(
            nlpml(
                0,
                "dispersion",
                "--kernel",
                "{type: formula, gamma: exp(-r)/r}",
                "--k",
                "6",
                "--delta",
                "0.1",
                "--dimensions",
                "3"))
        .containsPattern("ktilde +7.5\\R")
        .containsPattern("k0 +10\\R");
  }

  @Test
  void aSmallCaseStoresLittle() throws IOException {
    run(
        "{dimensions: 2, kernel: gaussian, k: 2, delta: 0.1, l: 1, source: exp(-30*(x^2+y^2)),"
            + " reference: none, discretization: {h: 0.5, degree: 4}, pml: {d: 1}, output:"
            + " {solutions: false}}",
        "--no-report");
    try (Stream<Path> files = Files.walk(folder.resolve("out/.nlpml"))) {
      assertThat(files.filter(Files::isRegularFile).mapToLong(file -> file.toFile().length()).sum())
          .isLessThan(40_000);
    }
  }
}

package org.nlpml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nlpml.spi.Complex;

/** Data in place of a formula, from the study file to the numbers. */
class DataFilesTest {
  private static final String STUDY =
      "kernel: exponential\nk: 2\ndelta: 0.1\nl: 2\nreference: none\n";

  private static Nlpml nlpml;
  @TempDir Path folder;

  @BeforeAll
  static void open() {
    nlpml = Nlpml.open();
  }

  @AfterAll
  static void close() {
    nlpml.close();
  }

  private String data(String text) throws IOException {
    return "'" + Files.writeString(folder.resolve("d.csv"), text) + "'";
  }

  @Test
  void aSampledSourceGivesTheClosedForm() throws IOException {
    String rows =
        IntStream.rangeClosed(-200, 200)
            .mapToObj(i -> i / 100.0 + ";0;" + Math.exp(-9e-4 * i * i))
            .collect(Collectors.joining("\n"));
    Complex u =
        nlpml
            .solve(STUDY + "source: {file: " + data(rows.replace('.', ',')) + "}")
            .solution()
            .value(2);
    double a = 1 / (1 - 0.04);
    double root = 2 * Math.sqrt(a);
    Complex far =
        Complex.polar(
            -a * a * Math.sqrt(Math.PI) / 3 * Math.exp(-root * root / 36) / (2 * root), 2 * root);
    assertThat(u.minus(far).abs()).isLessThan(1e-8 * far.abs());
  }

  @Test
  void stepsAreASlabThatLetsAHalfWaveThrough() throws IOException {
    // Inside, k̃² = k²ρ/(1 - δ²k²ρ).
    double width = Math.PI / Math.sqrt(12 / (1 - 0.12));
    String medium = STUDY + "incident: left\nmedium: {density: {interpolation: steps, file: ";
    CaseResult whole =
        nlpml.solve(medium + data("-2,1\n0,3\n" + width + ",1\n2,1") + "}}").result();
    assertThat(whole.number("reflectance").orElseThrow()).isLessThan(1e-16);
    double ratio = (12 / (1 - 0.12)) / (4 / (1 - 0.04));
    CaseResult half =
        nlpml.solve(medium + data("-2,1\n0,3\n" + width / 2 + ",1\n2,1") + "}}").result();
    assertThat(half.number("reflectance").orElseThrow())
        .isCloseTo(Math.pow((ratio - 1) / (ratio + 1), 2), within(1e-8));
  }

  @Test
  void aFileIsFoundBesideItsStudyAndAnEditIsSolvedAgain() throws IOException {
    Path study =
        Files.writeString(
            Files.createDirectory(folder.resolve("in")).resolve("s.yaml"),
            STUDY + "source: {file: ../d.csv}\ndiscretization: {type: ac, h: 0.1}\nfigures: []");
    Path out = folder.resolve("out");
    List<String> ids = new ArrayList<>();
    for (String text : List.of("-2,0\n0,1\n2,0", "x;f\n2;0\n0;1,0\n-2;0", "-2,0\n0,2\n2,0")) {
      data(text);
      assertThat(nlpml.run(study, out).passed()).isTrue();
      ids.add(Files.readAllLines(out.resolve("results.csv")).get(1).split(",", 2)[0]);
    }
    assertThat(ids.get(1)).isEqualTo(ids.get(0)).isNotEqualTo(ids.get(2));
    assertThat(out.resolve("report.html"))
        .content()
        .contains(
            "../d.csv, SHA-256 44f1e188e19e5174ab766ddb19a2dc1644802db73403d5444f72107a2acd6717");
  }

  @Test
  void dataMustCoverTheDomainOrTheirSlab() throws IOException {
    String file = "{file: " + data("x,f\n-1,1\n1,2\n") + "}";
    assertThatThrownBy(() -> nlpml.solve(STUDY + "source: " + file))
        .hasMessageContaining("problem:6: source.file: ")
        .hasMessageContaining("d.csv:2: the data run from -1 to 1, and must cover -2 to 2");
    assertThatThrownBy(
            () ->
                nlpml.solve(
                    STUDY + "medium: {slabs: {from: -1, to: 1.5, stiffness: " + file + "}}"))
        .hasMessageContaining("d.csv:3: the data run from -1 to 1, and must cover -1 to 1.5");
    assertThatThrownBy(() -> nlpml.solve(STUDY + "source: d.csv"))
        .hasMessageContaining("write {file: d.csv}");
  }
}

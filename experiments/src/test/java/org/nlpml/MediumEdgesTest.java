package org.nlpml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.spi.UnsolvableException;

/** Media whose solved form could differ from what was written, against the local closed forms. */
class MediumEdgesTest {
  private static final String LOCAL =
      "kernel: gaussian, delta: 1e-14, k: 1, incident: left, reference: none, ";
  private static final String BAR =
      "{kernel: constant, l: 0.05, delta: 0.003, k: 2*pi*650000, incident: left, reference: none,"
          + " medium: {stiffness: 200e9, density: 7850, slabs: [{from: 0, stiffness: 70e9, density:"
          + " 2700}]}}";
  private static final Nlpml NLPML = Nlpml.open();

  @TempDir Path folder;

  private static CaseResult solve(String keys) {
    return NLPML.solve("{" + LOCAL + keys + "}").result();
  }

  /** Airy's formula for the density 4 and k = 1. */
  private static double slab(double width) {
    double finesse = Math.pow(0.75 * Math.sin(2 * width), 2);
    return finesse / (1 + finesse);
  }

  private static void assertReflects(CaseResult result, double share) {
    assertThat(result.messages()).isEmpty();
    assertThat(result.number("reflectance").orElseThrow()).isCloseTo(share, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "slabs: {from: 0, to: 12, density: 4} | medium.slabs.1 ends at x = 12",
        "slabs: {from: -10, to: 0, stiffness: 4} | leave out 'from'",
        "density: 1 + 3*(x > 11)*(x < 12) | medium.density differs by 3 at x = 11",
        "horizon: 1 + (abs(x + 30) < 1e-4) | at x = -30",
        "slabs: {from: 0, density: 4 + (x > 10)} | jumps at x = 10",
        "slabs: {from: 0, to: 1e-10, stiffness: 1e-6} | only 1e-10 wide"
      })
  void whatIsNotSolvedAsWrittenIsWarnedOf(String medium, String warning) {
    assertThat(solve("medium: {" + medium + "}").messages())
        .anyMatch(text -> text.contains(warning));
  }

  @Test
  void theRemediesGiveTheSlabAndTheInterface() {
    assertReflects(solve("l: 13, medium: {slabs: {from: 0, to: 12, density: 4}}"), slab(12));
    assertReflects(solve("medium: {slabs: {from: 0, density: 4}}"), 1.0 / 9);
    assertReflects(solve("medium: {slabs: {to: 0, density: 4}}"), 1.0 / 9);
  }

  /** A point mass m lets 1/(1 + (km/2)²) pass. */
  @ParameterizedTest
  @ValueSource(strings = {"{from: 1e-12, to: 1, density: 1}", "{from: -1, to: 0, density: 1}"})
  void aThinSlabOutlastsItsNeighbour(String neighbour) {
    String thin = "{from: 0, to: 1e-12, density: 2e12}";
    assertReflects(solve("medium: {slabs: [" + thin + ", " + neighbour + "]}"), 0.5);
    assertReflects(solve("medium: {slabs: [" + neighbour + ", " + thin + "]}"), 0.5);
  }

  @Test
  void aThinSlabHasAReferenceAndItsErrors() {
    String thin = "medium: {slabs: {from: 0, to: 1e-12, density: 2e12}}";
    CaseResult result = NLPML.solve("{" + LOCAL + thin + "}", "reference=exact").result();
    assertReflects(result, 0.5);
    assertThat(result.number("l2").orElseThrow()).isLessThan(1e-8);
  }

  @Test
  void aShareBelowTheErrorIsNoted() {
    assertThat(
            solve("medium: {slabs: {from: -2, to: 2, density: -400}}").label("notes").orElseThrow())
        .contains("transmittance is below", "noise");
  }

  private CaseResult fromFile(String text, double to, String keys) throws IOException {
    return solve(
        "medium: {slabs: {from: 0, to: "
            + to
            + ", density: {file: '"
            + Files.writeString(folder.resolve("d.txt"), text)
            + "'"
            + keys
            + "}}}");
  }

  @Test
  void theRemediesForADataFileWork() throws IOException {
    String survey = "# x y rho\n0 1 4\n1 1 4";
    assertThat(fromFile(survey, 1, "").messages())
        .singleElement()
        .asString()
        .contains("'rho'", "columns");
    assertReflects(fromFile(survey, 1, ", columns: [x, rho]"), slab(1));
    String log = "0 4\n1 4\n2 4\n3 4\n4 4\n5 -999.25";
    assertThat(fromFile(log, 4, "").messages()).singleElement().asString().contains("swings to");
    assertReflects(fromFile(log, 4, ", missing: -999.25"), slab(4));
    assertReflects(fromFile(log, 4, ", interpolation: monotone"), slab(4));
    assertReflects(fromFile("0 4\n1 4\n1 1\n3 1", 3, ""), slab(1));
  }

  @Test
  void aKernelsColumnsCanBeChosen() throws IOException {
    Path file = Files.writeString(folder.resolve("k.txt"), "# gamma r\n1 0\n0 1");
    String problem =
        "{k: 1, delta: 0.1, l: 3, reference: none, discretization: {type: ac, h: 0.1}, kernel:"
            + " {type: table, file: '"
            + file
            + "'}}";
    assertThatThrownBy(() -> NLPML.solve(problem)).hasMessageContaining("columns, such as [2, 1]");
    assertThat(NLPML.solve(problem, "kernel.columns=[2, 1]").result().number("k0").orElseThrow())
        .isCloseTo(10 * Math.sqrt(12), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"galerkin", "modal"})
  void aCutoffNearAJointIsNamedForEveryMethod(String method) {
    assertThatThrownBy(() -> NLPML.solve(BAR, "discretization=" + method))
        .hasMessageContaining("near the joint at x = 0")
        .hasMessageNotContaining("modal");
  }

  /**
   * Each row is a change to the bar that is refused or warned of, and the remedy that it is given.
   */
  @ParameterizedTest
  @Tag("long")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          l=0.05 | lower k | k=2*pi*400000
          l=0.05 | or δ | delta=0.002
          SMOOTH | lower k | k=2
          SMOOTH | or δ | delta=0.3
          SMOOTH | some loss | medium.density=1+(1+0.3*i)*exp(-8*x^2)
          SMOOTH | jump across | medium.density=1+(abs(x)<0.3)
          medium=null; k=800 | use discretization: modal | discretization=modal
          medium=null; k=1000; kernel=exponential | lower k | k=200
          medium=null; k=400; pml.d=0.005 | leave the pml keys out | pml=null
          """)
  void eachRemedyWorks(String change, String advice, String remedy) {
    String smooth =
        "kernel=gaussian; k=3; delta=0.5; l=2; medium.slabs=null; medium.stiffness=1;"
            + " medium.density=1+exp(-8*x^2)";
    String[] changes =
        change
            .replace("SMOOTH", smooth)
            .replace("medium=null", "medium.slabs=null; medium.stiffness=1; medium.density=1")
            .split("; ", -1);
    String said;
    try {
      said = NLPML.solve(BAR, changes).result().messages().toString();
    } catch (UnsolvableException refused) {
      said = refused.getMessage();
    }
    assertThat(said).contains(advice);
    CaseResult result =
        NLPML
            .solve(
                BAR,
                Stream.concat(Stream.of(changes), Stream.of(remedy))
                    .filter(set -> !remedy.equals("pml=null") || !set.startsWith("pml"))
                    .toArray(String[]::new))
            .result();
    assertThat(result.messages()).isEmpty();
    assertThat(result.number("estimate").orElseThrow()).isLessThan(1e-8);
  }
}

package org.nlpml.pml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nlpml.pml.Plane.NLPML;
import static org.nlpml.pml.Plane.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.SolvedProblem;

/**
 * The table of docs/peridynamics.md, against the dispersion relation of each micromodulus itself.
 */
class MicromodulusTest {
  private static final double STRENGTH = 3e18;
  private static final double DELTA = 0.004;
  private static final double DENSITY = 7800;
  private static final double WAVENUMBER = 300;
  private static final int POINTS = 400;

  /** C over c at a distance s, in the order of the table's rows. */
  private static final List<DoubleUnaryOperator> SHAPES =
      List.of(s -> 1 / s, s -> (1 - s / DELTA) / s, s -> 1, s -> 1 - s / DELTA);

  /**
   * {@code ρ ω² = ∫ C(|s|) (1 - cos ξ·s) ds}, by the midpoint rule in the distance and the angle.
   */
  private static double frequency(DoubleUnaryOperator shape, int d) {
    double sum = 0;
    for (int i = 0; i < POINTS; i++) {
      double s = DELTA * (i + 0.5) / POINTS;
      double phase = WAVENUMBER * s;
      double sphere =
          switch (d) {
            case 1 -> 2 * (1 - Math.cos(phase));
            case 2 ->
                2
                    * Math.PI
                    * s
                    * IntStream.range(0, 16)
                        .mapToDouble(j -> 1 - Math.cos(phase * Math.cos(Math.PI * (j + 0.5) / 16)))
                        .average()
                        .orElseThrow();
            default -> 4 * Math.PI * s * s * (1 - Math.sin(phase) / phase);
          };
      sum += STRENGTH * shape.applyAsDouble(s) * sphere * DELTA / POINTS;
    }
    return Math.sqrt(sum / DENSITY);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  @Tag("long")
  void eachRowGivesTheWavesOfItsMicromodulus(int d) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(Path.of("../docs/peridynamics.md")).stream()
            .filter(line -> line.startsWith("|") && line.contains("c*delta"))
            .map(
                line ->
                    Pattern.compile("`(.*?)`")
                        .matcher(line)
                        .results()
                        .map(found -> found.group(1))
                        .toList())
            .toList();
    assertThat(rows).hasSameSizeAs(SHAPES);
    for (int i = 0; i < rows.size(); i++) {
      SolvedProblem solved =
          NLPML.solve(
              "{l: 0.008, source: 1, reference: none, discretization: {type: ac, h: 0.002}, pml:"
                  + " {d: 0.008}}",
              "dimensions=" + d,
              "delta=" + DELTA,
              "let.c=" + STRENGTH,
              "medium.density=" + DENSITY,
              "kernel=" + rows.get(i).get(0),
              "medium.stiffness=" + rows.get(i).get(d),
              "k=" + frequency(SHAPES.get(i), d));
      assertThat(number(solved, "ktilde_re"))
          .as("%s", rows.get(i))
          .isCloseTo(WAVENUMBER, withinPercentage(2e-3));
    }
  }
}

package org.nlpml.report.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nlpml.data.Plot;
import org.nlpml.data.Samples;
import org.nlpml.numerics.Grids;
import org.nlpml.yaml.Yaml;

class CutTest {
  private static final List<Plot> FIELD =
      List.of(new Plot("u", "", "", false, List.of()).asField());

  private static Cut cut(String text) {
    return Cut.read(Yaml.parse("{cut: " + text + "}", "s.yaml"), FIELD).orElseThrow();
  }

  /** A cubic, which jumps at the edge of the square (-1, 1)². */
  private static double exact(double x, double y) {
    return x * x * x - 2 * x * y * y + y + (Math.max(Math.abs(x), Math.abs(y)) <= 1 + 1e-9 ? 5 : 0);
  }

  private static Samples field() {
    double[] grid = Grids.uniform(-2, 2, 20);
    double[] values =
        IntStream.range(0, 21 * 21).mapToDouble(i -> exact(grid[i % 21], grid[i / 21])).toArray();
    return new Samples(grid, grid, values, new double[values.length]);
  }

  @Test
  void aCutIsExactForCubicsOnEitherSideOfTheEdge() {
    Cut slanted = cut("{from: [-1.5, -0.3], to: [3.3, 3.3]}");
    Samples line = slanted.through(field(), false, OptionalDouble.of(1));
    assertThat(line.x()[40]).as("it ends with the field").isCloseTo(2.3 / 0.6, within(1e-12));
    assertThat(slanted.within(1))
        .containsExactly(new double[] {0.5 / 0.8, 1.3 / 0.6}, within(1e-12));
    for (int i = 0; i < line.x().length; i++) {
      assertThat(line.re()[i])
          .isCloseTo(exact(-1.5 + 0.8 * line.x()[i], -0.3 + 0.6 * line.x()[i]), within(1e-11));
    }
    Samples upright = cut("{x: 0.33}").through(field(), false, OptionalDouble.of(1));
    assertThat(upright.re()[23]).isCloseTo(exact(0.33, upright.x()[23]), within(1e-11));
    assertThat(cut("{y: 3}").through(field(), false, OptionalDouble.of(1)).x()).isEmpty();
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> cut("{x: 0, y: 0}")).hasMessageContaining("expected {y: 0}");
    assertThatThrownBy(() -> cut("{from: [1, 1], to: [1, 1]}")).hasMessageContaining("same point");
    assertThatThrownBy(() -> Cut.read(Yaml.parse("{cut: {y: 0}}", "s.yaml"), List.of()))
        .hasMessageContaining("only a field");
  }
}

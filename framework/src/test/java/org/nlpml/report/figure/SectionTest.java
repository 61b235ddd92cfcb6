package org.nlpml.report.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nlpml.data.Plot;
import org.nlpml.data.Samples;
import org.nlpml.numerics.Grids;
import org.nlpml.yaml.Yaml;

class SectionTest {
  private static final List<Plot> FIELD =
      List.of(new Plot("u", "", "", false, List.of()).over(List.of("x", "y")));

  private static Section cut(String text) {
    return Section.ofCurves(Yaml.parse("{cut: " + text + "}", "s.yaml"), FIELD).orElseThrow();
  }

  /** A cubic, which jumps at the edge of the square (-1, 1)². */
  private static double exact(double x, double y) {
    return x * x * x - 2 * x * y * y + y + (Math.max(Math.abs(x), Math.abs(y)) <= 1 + 1e-9 ? 5 : 0);
  }

  private static Samples field() {
    double[] grid = Grids.uniform(-2, 2, 20);
    double[] values =
        IntStream.range(0, 21 * 21).mapToDouble(i -> exact(grid[i % 21], grid[i / 21])).toArray();
    return new Samples(
        Samples.SPACE, new double[][] {grid, grid}, values, new double[values.length]);
  }

  @Test
  void aCutIsExactForCubicsOnEitherSideOfTheEdge() {
    Section slanted = cut("{from: [-1.5, -0.3], to: [3.3, 3.3]}");
    Samples line = slanted.of(field(), false, OptionalDouble.of(1)).get(0).field();
    assertThat(line.x()[line.x().length - 1])
        .as("it ends with the field")
        .isCloseTo(2.3 / 0.6, within(1e-12));
    assertThat(slanted.within(1))
        .containsExactly(new double[] {0.5 / 0.8, 1.3 / 0.6}, within(1e-12));
    for (int i = 0; i < line.x().length; i++) {
      assertThat(line.re()[i])
          .isCloseTo(exact(-1.5 + 0.8 * line.x()[i], -0.3 + 0.6 * line.x()[i]), within(1e-11));
    }
    Samples upright = cut("{x: 0.33}").of(field(), false, OptionalDouble.of(1)).get(0).field();
    assertThat(upright.re()[23]).isCloseTo(exact(0.33, upright.x()[23]), within(1e-11));
    assertThat(cut("{y: 3}").of(field(), false, OptionalDouble.of(1))).isEmpty();
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> cut("{x: 0, y: 0}")).hasMessageContaining("expected {y: 0}");
    assertThatThrownBy(() -> cut("{from: [1, 1], to: [1, 1]}")).hasMessageContaining("same point");
    assertThatThrownBy(() -> Section.ofCurves(Yaml.parse("{cut: {y: 0}}", "s.yaml"), List.of()))
        .hasMessageContaining("only a field");
  }

  @Test
  void aFieldOfMoreAxesIsSlicedAtTheCentreOrAtFrames() {
    double[] grid = Grids.uniform(-1, 1, 7);
    double[] frames = {0, 1, 5};
    double[] values =
        IntStream.range(0, 8 * 8 * 8 * 3)
            .mapToDouble(i -> grid[i % 8] + Math.pow(grid[i / 64 % 8], 3) + frames[i / 512])
            .toArray();
    List<String> axes = List.of("x", "y", "z", "t");
    Samples field =
        new Samples(
            axes, new double[][] {grid, grid, grid, frames}, values, new double[values.length]);
    Function<String, List<Section.View>> views =
        keys ->
            Section.ofMaps(Yaml.parse(keys, "s.yaml"), FIELD.get(0).over(axes))
                .of(field, false, OptionalDouble.empty());
    assertThat(views.apply("{slice: {t: 4}}"))
        .extracting(view -> view.label().text())
        .containsExactly("t = 5, z = 0", "t = 5, y = 0", "t = 5, x = 0");
    assertThat(views.apply("{slice: {z: 0.5}}"))
        .extracting(view -> view.field().re()[0])
        .usingElementComparator((a, b) -> Math.abs(a - b) < 1e-12 ? 0 : 1)
        .containsExactly(-0.875, 0.125, 4.125);
    assertThatThrownBy(() -> views.apply("{slice: {w: 0}}"))
        .hasMessageContaining("unknown key 'w'");
  }
}

package org.nlpml.pml.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.physics.lattice.KernelMoments;
import org.nlpml.physics.lattice.LatticeMedium;
import org.nlpml.physics.lattice.PosedLattice;
import org.nlpml.physics.problem.Problems;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.settings.Configured;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.MediumProperties;
import org.nlpml.spi.GridFunction;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Lattice;

/** The lattice's weights and bonds against their definitions. */
class OperatorTest {
  private static final double H = 0.1;

  private static Lattice lattice(
      int d,
      DoubleUnaryOperator gamma,
      double delta,
      Optional<GridFunction> stiffness,
      MediumProperties.Bond bond) {
    Kernel radial = r -> Math.pow(r, d - 1) * gamma.applyAsDouble(r);
    KernelMoments moments =
        new KernelMoments(
            new ParentKernel(new Configured<>("radial", "radial", radial)), d, delta, 1);
    return PosedLattice.inTime(
        LatticeMedium.continuing(moments, 1, Optional.empty(), stiffness, bond, List.of(), false),
        new Resolution(OptionalDouble.of(H), 2, OptionalDouble.empty(), true),
        Map.of(),
        new Problems(),
        LayerSettings.AUTOMATIC);
  }

  /** The hats reproduce the 1-norm, so the second moment is the continuum's without any scaling. */
  @ParameterizedTest
  @CsvSource({"1, 0, 0.37", "2, 0, 0.3", "2, 3.5, 0.27", "3, 0, 0.3", "3, 4.2, 0.17", "3, 1, 0.01"})
  void theSecondMomentIsTwiceTheDimension(int d, double singularity, double delta) {
    List<Stencil.Offset> half =
        new Stencil(
                lattice(
                    d,
                    r -> r < 1 ? Math.pow(r, -singularity) : 0,
                    delta,
                    Optional.empty(),
                    MediumProperties.Bond.HARMONIC))
            .half();
    assertThat(half).allMatch(offset -> offset.weight() > 0);
    assertThat(
            half.stream()
                .mapToDouble(
                    offset ->
                        offset.weight()
                            * H
                            * H
                            * Arrays.stream(offset.cells()).map(j -> j * j).sum())
                .sum())
        .isCloseTo(d, within(1e-7));
  }

  /** The wide kernel has so many bonds that its change is applied as products. */
  @ParameterizedTest
  @CsvSource({
    "0.05, HARMONIC, false",
    "0.4, HARMONIC, true",
    "0.4, HARMONIC, false",
    "0.4, GEOMETRIC, false",
    "0.4, ARITHMETIC, true"
  })
  void theOperatorIsTheSumOverItsBonds(double delta, MediumProperties.Bond bond, boolean levels) {
    GridFunction stiffness =
        (axes, re, im) ->
            Arrays.setAll(
                re,
                n -> {
                  double r =
                      Math.hypot(axes[0][n % axes[0].length] - 0.1, axes[1][n / axes[0].length]);
                  return r < 0.3 ? 0 : levels ? 2 + Math.floor(2 * r) : 0.01 + 9 * r * r;
                });
    Lattice lattice = lattice(2, r -> Math.exp(-r * r), delta, Optional.of(stiffness), bond);
    Stencil stencil = new Stencil(lattice);
    Cube cube = Cube.around(lattice, 2);
    Bonds bonds = new Bonds(lattice, stencil, cube, new Factorization(stencil, cube));
    double[] u = new Random(5).doubles(cube.size()).toArray();
    double[] expected = new double[u.length];
    for (Stencil.Offset offset : stencil.half()) {
      for (int p = 0; p < u.length; p++) {
        int q = cube.shifted(p, offset.cells());
        double force =
            offset.weight() * bond.of(bonds.stiffness[p], bonds.stiffness[q]) * (u[p] - u[q]);
        expected[p] += force;
        expected[q] -= force;
      }
    }
    assertThat(bonds.apply(u))
        .containsExactly(expected, within(1e-9 * Arrays.stream(expected).max().orElseThrow()));
  }
}

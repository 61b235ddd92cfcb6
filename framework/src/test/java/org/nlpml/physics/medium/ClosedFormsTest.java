package org.nlpml.physics.medium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nlpml.formula.Expression;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.Inline;
import org.nlpml.physics.problem.Problems;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.settings.Configured;
import org.nlpml.settings.Incident;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.MediumProperties;
import org.nlpml.settings.SourceSettings;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Field;
import org.nlpml.spi.Formula;
import org.nlpml.spi.Solution;
import org.nlpml.spi.UnsolvableException;

/** The parts of a medium, with no solve. The exponential kernel's symbol is ξ²/(1 + δ²ξ²). */
class ClosedFormsTest {
  private static final double K = 2;
  private static final double DELTA = 0.1;
  private static final Media MEDIA = new Media(new Problems());
  private static final Incident WAVE = new Incident(Incident.From.LEFT, Complex.ONE);

  private static Configured<Formula> formula(String text) {
    return new Configured<>(text, text, Expression.parse(text).bind("x", name -> 0));
  }

  private static MediumProperties properties(String density, String stiffness) {
    return new MediumProperties(
        List.of(new MediumProperties.Part("medium.density", -1, 1, formula(density), false)),
        List.of(new MediumProperties.Part("medium.stiffness", -1, 1, formula(stiffness), false)),
        List.of(),
        MediumProperties.Bond.HARMONIC);
  }

  private static TruncatedMedium problem(String kernel, String density, String stiffness) {
    return MEDIA.problem(
        new Media.Posed(
            new WaveSettings(Inline.kernel(kernel), K, DELTA),
            new SourceSettings(formula("0"), 1),
            LayerSettings.AUTOMATIC,
            properties(density, stiffness),
            Optional.of(WAVE),
            new Resolution(OptionalDouble.empty(), 2, OptionalDouble.of(1e-10), true)));
  }

  /** The root of {@code μ(κ) = k² ratio} under the exponential kernel. */
  private static Complex root(Complex ratio) {
    Complex target = ratio.times(K * K);
    return target.over(Complex.ONE.minus(target.times(DELTA * DELTA))).sqrt();
  }

  private static void assertClose(Complex actual, Complex expected, double error) {
    assertThat(actual.minus(expected).abs()).as("%s for %s", actual, expected).isLessThan(error);
  }

  @Test
  void propertiesKeepTheirJumpsTheirExtremesAndTheirEndValues() {
    Medium medium = MEDIA.medium(properties("2 + x + (x > 0.3)", "1 + (x - 0.2)^2"), 1);
    assertThat(medium.breakpoints()).containsExactly(new double[] {-1, 0.3, 1}, within(1e-12));
    assertClose(medium.density.at(0.31), Complex.of(3.31), 1e-13);
    assertClose(medium.density.at(-7), Complex.ONE, 1e-13);
    assertThat(medium.leastStiffness).isCloseTo(1, within(1e-13));
    assertThat(medium.greatestDensity).isCloseTo(4, within(1e-12));
    assertThat(medium.hasUniformBonds(0, 0.1)).isFalse();
    assertThat(medium.hasUniformBonds(1, 9)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"1 - 0.1*i*exp(-x^2), 1", "1, x + 0.5", "1, 1 + i", "1 - x^2, 1"})
  void anInadmissibleMediumIsRefused(String density, String stiffness) {
    assertThatThrownBy(() -> MEDIA.medium(properties(density, stiffness), 1))
        .isInstanceOf(InvalidSettingException.class);
  }

  @ParameterizedTest
  @CsvSource({"3, 0, 1, PROPAGATING", "3, 0, 2.5, PROPAGATING", "2, 0.4, 1.5, LOSSY"})
  void aSideHasTheRootAndTheFluxOfItsOwnMedium(
      double re, double im, double stiffness, SideWaves.Regime regime) {
    SideWaves side =
        problem("exp(-r)", "(x <= 0) + (x > 0)*(" + re + " + " + im + "*i)", "" + stiffness)
            .right()
            .waves();
    Complex root = root(Complex.of(re, im).over(stiffness));
    Complex slope = root.times(2).over(root.square().times(DELTA * DELTA).plus(1).square());
    assertThat(side.regime()).isEqualTo(regime);
    assertThat(side.waves()).hasSize(1);
    assertClose(side.waves().get(0).wavenumber(), root, 1e-11);
    assertClose(side.waves().get(0).flux(), slope.times(stiffness), 1e-9);
  }

  /** The kernel's integral 1/δ² equals k²ρ where ρ = 25, which is at x² = log(2)/20. */
  @Test
  void anInnerCutoffIsFoundWhereItLies() {
    assertThatThrownBy(() -> problem("exp(-r)", "1 + 48*exp(-20*x^2)", "1"))
        .isInstanceOf(UnsolvableException.class)
        .hasMessageContaining("-0.186");
  }

  /** The transform of g is {@code (μ(ξ) - μ(κ))/(i(ξ - κ))} times that of χ' at ξ - κ. */
  @ParameterizedTest
  @CsvSource({"exp(-r)", "exp(-r^2)"})
  void theCommutatorSendsOutItsOwnWaveAndNoOther(String kernel) {
    TruncatedMedium problem = problem(kernel, "1", "1");
    boolean exponential = kernel.equals("exp(-r)");
    double rest = 1 - K * K * DELTA * DELTA / (exponential ? 1 : 4);
    // The Gaussian's symbol is 4 (1 - exp(-δ²ξ²/4))/δ².
    double kappa = exponential ? K / Math.sqrt(rest) : 2 * Math.sqrt(-Math.log(rest)) / DELTA;
    double slope = 2 * kappa * (exponential ? rest * rest : rest);
    Commutator g =
        new Commutator(
            problem.right().waves().dispersion().kernel(),
            DELTA,
            problem.pairKernel(DELTA).within(-1, 1),
            Complex.of(kappa),
            1);
    assertClose(transform(g, kappa), Complex.of(0, -slope), 1e-11);
    assertClose(transform(g, -kappa), Complex.ZERO, 1e-11);
  }

  private static Complex transform(Commutator g, double xi) {
    ComplexSum sum = new ComplexSum();
    double[] edges = Grids.uniform(-4, 5, 90);
    for (int i = 1; i < edges.length; i++) {
      GaussRule.of(16)
          .visit(
              edges[i - 1],
              edges[i],
              (t, weight) ->
                  sum.add(g.at(Complex.of(t), false).times(Complex.polar(1, -xi * t)), weight));
    }
    return sum.value();
  }

  /**
   * At a step, {@code w = (1 - δ²k²ρ) u} is smooth and local, so Fresnel's formulas hold for it.
   */
  @ParameterizedTest
  @CsvSource({"0.5", "4", "12"})
  void theAmplitudesAtAStepAreReadFromItsExactField(double density) {
    TruncatedMedium problem = problem("exp(-r)", "(x <= 0) + (x > 0)*" + density, "1");
    double near = root(Complex.ONE).re();
    double far = root(Complex.of(density)).re();
    double r = (near - far) / (near + far);
    double t = (1 + r) * (1 - K * K * DELTA * DELTA) / (1 - K * K * DELTA * DELTA * density);
    Field sent = problem.near().tapered(true).get(0);
    Solution exact =
        new Solution() {
          @Override
          public double[] nodes() {
            return Grids.union(
                Grids.uniform(-problem.left().wall(), 0, 200),
                Grids.uniform(0, problem.right().wall(), 200));
          }

          @Override
          public Complex value(double x) {
            Complex z = problem.side(x).layer().stretched(x);
            return x > 0
                ? z.times(Complex.of(0, far)).exp().times(t)
                : z.times(Complex.of(0, -near))
                    .exp()
                    .times(r)
                    .plus(Complex.polar(1, near * x))
                    .minus(sent.value(x));
          }

          @Override
          public Complex derivative(double x) {
            throw new UnsupportedOperationException("amplitudes need no derivative");
          }
        };
    Scattering read = Scattering.of(problem, exact);
    assertClose(read.r(), Complex.of(r), 1e-9);
    assertClose(read.t().orElseThrow(), Complex.of(t), 1e-9);
    assertThat(read.transmittance().orElseThrow()).isCloseTo(1 - r * r, within(1e-9));
  }
}

package org.nlpml.conformance;

import static org.nlpml.conformance.ModelProblem.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Piecewise;
import org.nlpml.settings.Configured;
import org.nlpml.settings.Incident;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.LineSettings;
import org.nlpml.settings.MediumProperties;
import org.nlpml.settings.MediumSettings;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.settings.SourceSettings;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Formula;
import org.nlpml.spi.Measure;
import org.nlpml.spi.PairKernel;
import org.nlpml.spi.Solution;

/**
 * Media with no symmetry under the exponential kernel, with solutions that owe nothing to a solver.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ModelMedium(
    MediumProperties properties,
    Configured<Formula> source,
    Optional<Incident> incident,
    Complex[] exact) {
  private static final double K = ModelProblem.K;
  private static final double L = ModelProblem.L;
  private static final double DELTA = 0.1;

  /** Lossy in the middle, and denser on the right. */
  private static final String DENSITY = "1.2+0.2*erf(1.6*x)+(0.5+0.2*i)*exp(-4*(x+0.7)^2)";

  private static final Configured<Formula> ONE = formula("1");

  /** A wave from the left on a smooth density. */
  static ModelMedium smooth() {
    return scattering(formula(DENSITY));
  }

  /** The same on a slab between two half-lines, which end on nodes of every mesh. */
  static ModelMedium layered() {
    return scattering(formula("1+(x>-0.8)-0.6*(x>1.2)"), -0.8, 1.2);
  }

  /** Every property varies, and the source is made for a chosen solution. */
  static ModelMedium bonds() {
    Configured<Formula> density = formula(DENSITY);
    Configured<Formula> stiffness = formula("1.4+0.4*erf(1.6*x)+0.6*exp(-4*(x-0.5)^2)");
    Configured<Formula> horizon = formula("0.8-0.3*erf(1.6*x)");
    DoubleFunction<Complex> u = x -> Complex.of(-4 * (x - 0.2) * (x - 0.2), x).exp();
    // The sums below take each property a million times.
    Piecewise e = Piecewise.fit(stiffness.plugin()::at, Grids.uniform(-2 * L, 2 * L, 32));
    Piecewise d = Piecewise.fit(horizon.plugin()::at, Grids.uniform(-2 * L, 2 * L, 32));
    DoubleFunction<Complex> f =
        x -> {
          Complex here = u.apply(x);
          double ownStiffness = e.value(x).re();
          double ownHorizon = DELTA * d.value(x).re();
          ComplexSum sum = new ComplexSum();
          PairKernel.Node bond =
              (s, weight) -> {
                double c = 2 / (1 / ownStiffness + 1 / e.value(x + s).re());
                sum.add(
                    here.minus(u.apply(x + s)),
                    weight
                        * c
                        * (gamma(s, ownHorizon) + gamma(s, DELTA * d.value(x + s).re()))
                        / 2);
              };
          GaussRule.of(16).visit(-L, 0, 0.5, bond);
          GaussRule.of(16).visit(0, L, 0.5, bond);
          return sum.value().minus(here.times(density.plugin().at(x)).times(K * K));
        };
    Piecewise fitted = Piecewise.fit(f, Grids.uniform(-L, L, 16));
    Formula source =
        new Formula() {
          @Override
          public Complex at(double x) {
            return Math.abs(x) > L ? Complex.ZERO : fitted.value(x);
          }

          @Override
          public Complex continued(Complex z) {
            return at(z.re());
          }
        };
    return new ModelMedium(
        properties(density, stiffness, horizon),
        new Configured<>("made", "made source", source),
        Optional.empty(),
        Arrays.stream(ModelProblem.points()).mapToObj(u).toArray(Complex[]::new));
  }

  private static double gamma(double s, double delta) {
    return Math.exp(-Math.abs(s) / delta) / (2 * delta * delta * delta);
  }

  /**
   * With {@code c = 1 - δ²k²ρ}, {@code w = c u} is C¹ and solves {@code -w'' = k²ρ w/c}. That is
   * integrated leftwards from the transmitted wave, and scaled to an incident wave of 1.
   */
  private static ModelMedium scattering(Configured<Formula> density, double... jumps) {
    DoubleFunction<Complex> c =
        x -> Complex.ONE.minus(density.plugin().at(x).times(DELTA * DELTA * K * K));
    DoubleFunction<Complex> square = x -> density.plugin().at(x).times(K * K).over(c.apply(x));
    double[] stops = Grids.union(ModelProblem.points(), jumps, new double[] {-L, L});
    Complex[] w = new Complex[stops.length];
    Complex leaving = square.apply(L).sqrt().times(Complex.I);
    double[] state = {1, 0, leaving.re(), leaving.im()};
    for (int n = stops.length - 2; n >= 0; n--) {
      advance(square, stops[n + 1], stops[n], state);
      w[n] = Complex.of(state[0], state[1]);
    }
    Complex arriving = square.apply(-L).sqrt().times(Complex.I);
    Complex scale =
        w[0].plus(Complex.of(state[2], state[3]).over(arriving))
            .times(arriving.times(L).exp())
            .over(c.apply(-L).times(2));
    return new ModelMedium(
        properties(density, ONE, ONE),
        formula("0"),
        Optional.of(new Incident(Incident.From.LEFT, Complex.ONE)),
        Arrays.stream(ModelProblem.points())
            .mapToObj(x -> w[Arrays.binarySearch(stops, x)].over(scale.times(c.apply(x))))
            .toArray(Complex[]::new));
  }

  private static void advance(
      DoubleFunction<Complex> square, double from, double to, double[] state) {
    FirstOrderDifferentialEquations equation =
        new FirstOrderDifferentialEquations() {
          @Override
          public int getDimension() {
            return 4;
          }

          @Override
          public void computeDerivatives(double x, double[] y, double[] slope) {
            // Inside the step, since the density may jump at either end.
            double inside = Math.max(to + 1e-14, Math.min(from - 1e-14, x));
            Complex bend = square.apply(inside).times(Complex.of(-y[0], -y[1]));
            System.arraycopy(new double[] {y[2], y[3], bend.re(), bend.im()}, 0, slope, 0, 4);
          }
        };
    new DormandPrince853Integrator(1e-12, 1, 1e-14, 1e-14)
        .integrate(equation, from, state, to, state);
  }

  private static MediumProperties properties(
      Configured<Formula> density, Configured<Formula> stiffness, Configured<Formula> horizon) {
    Function<Configured<Formula>, List<MediumProperties.Part>> whole =
        formula ->
            List.of(new MediumProperties.Part("medium", -L, L, formula, formula.equals(ONE)));
    return new MediumProperties(
        whole.apply(density),
        whole.apply(stiffness),
        whole.apply(horizon),
        MediumProperties.Bond.HARMONIC);
  }

  MediumSettings settings(Configured<Discretization> method, List<Configured<Measure>> measures) {
    return new MediumSettings(
        new LineSettings(
            new WaveSettings(ModelProblem.KERNEL, K, DELTA),
            new SourceSettings(source, L),
            LayerSettings.AUTOMATIC,
            method,
            ReferenceKind.NONE,
            measures),
        Optional.of(properties),
        incident);
  }

  /** The relative L² error on the domain. */
  double error(Solution solution) {
    return ModelProblem.distance(solution::value, exact);
  }
}

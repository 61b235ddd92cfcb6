package org.nlpml.pml.measures;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.physics.reference.GreensConvolution;
import org.nlpml.spi.Complex;
import org.nlpml.spi.GreensFunction;
import org.nlpml.spi.Observation;
import org.nlpml.spi.Problem;

/**
 * The paper's Corollary 2 and the remark after it. The solution for a narrow source, over the
 * source's integral, tends to the Green's function away from the source; and {@code (u - dirac
 * f)/amplitude} is the local solution at the wavenumber k̃.
 */
public final class GreensFunctionCheck extends Diagnostic {
  public GreensFunctionCheck() {
    super(
        "greens-function",
        "the solution against the Green's function, and the local solution recovered from it",
        List.of("green_distance", "recovery_error"),
        List.of("green", "recovered", "local"));
  }

  @Override
  public void measure(Observation observation) {
    singleMode(observation)
        .ifPresent(
            green -> {
              recoverLocal(observation, green);
              compareFarField(observation, green.modes().get(0));
            });
  }

  private static void recoverLocal(Observation observation, GreensFunction green) {
    Problem problem = observation.problem();
    GreensFunction.Mode mode = green.modes().get(0);
    GreensConvolution local = GreensConvolution.local(mode.wavenumber(), problem.source());
    DoubleFunction<Complex> recovered =
        x ->
            observation
                .solution()
                .value(x)
                .minus(problem.source().at(x).times(green.dirac()))
                .over(mode.amplitude());
    double[] points = Domain.plotPoints(problem, problem.l());
    observation.record("recovery_error", Domain.distance(problem, recovered, local::value));
    observation.record("recovered", points, recovered);
    observation.record("local", points, local::value);
  }

  private static void compareFarField(Observation observation, GreensFunction.Mode mode) {
    Problem problem = observation.problem();
    ComplexSum total = new ComplexSum();
    ComplexSum moments = new ComplexSum();
    Domain.visit(
        problem,
        (x, weight) -> {
          total.add(problem.source().at(x), weight);
          moments.add(Complex.of(1, x), weight * problem.source().at(x).abs());
        });
    if (total.value().abs() < 1e-8 * moments.value().re()) {
      observation.warn("needs a source with a nonzero integral for green_distance");
      return;
    }
    double centre = moments.value().im() / moments.value().re();
    Complex iKappa = mode.wavenumber().times(Complex.I);
    DoubleFunction<Complex> green =
        x ->
            iKappa
                .times(Math.abs(x - centre))
                .exp()
                .times(mode.amplitude())
                .over(iKappa.times(-2))
                .times(total.value());
    DoublePredicate far = x -> Math.abs(x - centre) > problem.l() / 10;
    observation.record("green", Domain.plotPoints(problem, problem.l()), green);
    double distance =
        Domain.distance(
            problem,
            x -> far.test(x) ? observation.solution().value(x) : Complex.ZERO,
            x -> far.test(x) ? green.apply(x) : Complex.ZERO);
    if (Double.isFinite(distance)) {
      observation.record("green_distance", distance);
    }
  }
}

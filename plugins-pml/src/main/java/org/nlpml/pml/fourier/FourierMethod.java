package org.nlpml.pml.fourier;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nlpml.advice.SolveCause;
import org.nlpml.numerics.Grids;
import org.nlpml.spi.Arguments;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.DiscretizationProvider;
import org.nlpml.spi.OptIn;
import org.nlpml.spi.Parameter;
import org.nlpml.spi.Problem;
import org.nlpml.spi.ProblemType;
import org.nlpml.spi.Solution;
import org.nlpml.spi.Solver;
import org.nlpml.spi.TimeProblem;
import org.nlpml.support.DescribedProvider;

/** Solves on the whole line, with no grid and no layer, so backward waves are no obstacle. */
public final class FourierMethod extends DescribedProvider<Discretization>
    implements DiscretizationProvider {
  public FourierMethod() {
    super(
        "fourier",
        "Fourier inversion on the whole line: no layer, every kernel and regime",
        Parameter.number(
                "tolerance",
                "the relative L2 error that is enough; unless given, 1e-10 in the plane and 1e-8 in"
                    + " space")
            .above(0)
            .below(1)
            .optional());
  }

  @Override
  public Discretization create(Arguments arguments) {
    return new Method(
        arguments.has("tolerance")
            ? OptionalDouble.of(arguments.number("tolerance"))
            : OptionalDouble.empty());
  }

  private record Method(OptionalDouble tolerance)
      implements Discretization, Solver<Problem, Solution> {

    @Override
    public boolean usesLayer() {
      return false;
    }

    @Override
    public Solution solve(Problem problem) {
      return new Inverted(FourierInversion.of(problem, false), problem);
    }

    @Override
    public Solution crossCheck(Problem problem) {
      return new Inverted(FourierInversion.of(problem, true), problem);
    }

    @Override
    public Optional<Size> size(Problem problem) {
      return Optional.empty();
    }

    @Override
    public List<OptIn> optIns() {

      return List.of(
          ProblemType.LINE.solvedBy(this),
          ProblemType.TIME.solvedBy(
              new FourierTime<>(
                  tolerance.orElse(FourierTime.DEFAULT), TimeProblem.OnLine::variesInDensityAlone)),
          ProblemType.TIME_IN_BOX.solvedBy(
              new FourierTime<>(tolerance.orElse(FourierTime.DEFAULT), problem -> true)),
          ProblemType.PLANE.solvedBy(new FourierBox(tolerance.orElse(1e-10))),
          ProblemType.SPACE.solvedBy(new FourierBox(tolerance.orElse(1e-8))));
    }
  }

  private record Inverted(FourierInversion field, Problem problem) implements Solution {
    @Override
    public Complex value(double x) {
      return field.value(inDomain(x));
    }

    @Override
    public Complex derivative(double x) {
      return field.derivative(inDomain(x));
    }

    private double inDomain(double x) {
      if (Math.abs(x) > 1.01 * problem.l()) {
        throw SolveCause.BEYOND_DOMAIN.refusal(x);
      }
      return x;
    }

    /**
     * A multiple of 2000 cells, so that round points are nodes, with ten or more to a wavelength.
     */
    @Override
    public double[] nodes() {
      double fastest = problem.wave().wavenumber();
      return Grids.uniform(
          -problem.l(), problem.l(), 2000 * (int) Math.min(100, 1 + fastest * problem.l() / 600));
    }

    @Override
    public OptionalDouble errorEstimate() {
      return OptionalDouble.of(field.errorEstimate());
    }

    @Override
    public List<String> warnings() {
      return field.errorEstimate() < 1e-9
          ? List.of()
          : List.of(SolveCause.FEW_DIGITS.with(field.errorEstimate()).toString());
    }
  }
}

package org.nlpml.pml.fourier;

import java.util.List;
import java.util.OptionalDouble;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.reference.FourierInversion;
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
import org.nlpml.spi.UnsolvableException;
import org.nlpml.support.Numbers;

/** Solves on the whole line, with no grid and no layer, so backward waves are no obstacle. */
public final class FourierMethod implements DiscretizationProvider, Discretization {
  private final OptionalDouble tolerance;

  public FourierMethod() {
    this(OptionalDouble.empty());
  }

  private FourierMethod(OptionalDouble tolerance) {
    this.tolerance = tolerance;
  }

  @Override
  public String name() {
    return "fourier";
  }

  @Override
  public String description() {
    return "Fourier inversion on the whole line: no layer, every kernel and regime";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.number(
                "tolerance",
                "the relative L2 error that is enough; in the plane 1e-10 unless given")
            .above(0)
            .below(1)
            .optional());
  }

  @Override
  public Discretization create(Arguments arguments) {
    return arguments.has("tolerance")
        ? new FourierMethod(OptionalDouble.of(arguments.number("tolerance")))
        : this;
  }

  @Override
  public OptionalDouble tolerance() {
    return tolerance;
  }

  @Override
  public boolean usesLayer() {
    return false;
  }

  @Override
  public Solution solve(Problem problem) {
    return new Inverted(
        FourierInversion.of(problem.wave(), problem.k(), problem.source()), problem);
  }

  @Override
  public List<OptIn> optIns() {
    Solver<Problem, Solution> onTheLine =
        new Solver<>() {
          @Override
          public Solution solve(Problem problem) {
            return FourierMethod.this.solve(problem);
          }

          @Override
          public Solution crossCheck(Problem problem) {
            return new Inverted(
                FourierInversion.crossCheck(problem.wave(), problem.k(), problem.source()),
                problem);
          }
        };
    return List.of(
        ProblemType.LINE.solvedBy(onTheLine),
        ProblemType.PLANE.solvedBy(new FourierPlane(tolerance.orElse(1e-10))));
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
        throw new UnsolvableException(
            "the Fourier solution is known on [-l, l] only, not at x = "
                + Numbers.brief(x)
                + "; raise l");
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
          : List.of(
              "the Fourier solution is only good to about "
                  + Numbers.rounded(field.errorEstimate(), 1)
                  + "; smooth the source, or move k away from the symbol's extrema");
    }
  }
}

package org.nlpml.pml.galerkin;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nlpml.physics.medium.MediumScheme;
import org.nlpml.pml.tensor.FixedBox;
import org.nlpml.spi.Arguments;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.DiscretizationProvider;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.OptIn;
import org.nlpml.spi.Parameter;
import org.nlpml.spi.ProblemType;
import org.nlpml.spi.Solution;
import org.nlpml.support.DescribedProvider;

/**
 * Continuous elements, on a given mesh or refined until a tolerance is met, for the weak form of Du
 * and Zhang 2022, doi:10.4208/nmtma.OA-2021-0076.
 */
public final class GalerkinMethod extends DescribedProvider<Discretization>
    implements DiscretizationProvider {
  private static final double DEFAULT_TOLERANCE = 1e-8;
  private static final int DEFAULT_DEGREE = 8;

  public GalerkinMethod() {
    super(
        "galerkin",
        "high-order elements on the weak form, by h and degree or refined to a tolerance",
        Parameter.number("tolerance", "the relative L2 error to reach; 1e-8 unless h is given")
            .above(0)
            .below(1)
            .optional(),
        Parameter.number("h", "the element size, in place of a tolerance").above(0).optional(),
        Parameter.integer("degree", "the polynomial degree that goes with h; 8 unless given")
            .atLeast(1)
            .atMost(24)
            .optional());
  }

  @Override
  public Discretization create(Arguments arguments) {
    if (arguments.has("h") && !arguments.has("tolerance")) {
      return new Fixed(
          arguments.number("h"),
          arguments.has("degree") ? arguments.integer("degree") : DEFAULT_DEGREE);
    }
    if (arguments.has("h") || arguments.has("degree")) {
      throw new IllegalArgumentException(
          "galerkin takes either h with a degree, or a tolerance; "
              + (arguments.has("tolerance") ? "remove one of the two" : "add h, or remove degree"));
    }
    return new AdaptiveMethod(
        arguments.has("tolerance") ? arguments.number("tolerance") : DEFAULT_TOLERANCE, true);
  }

  private record Fixed(double h, int degree) implements MediumScheme {
    @Override
    public OptionalDouble meshSize() {
      return OptionalDouble.of(h);
    }

    @Override
    public List<OptIn> optIns() {
      FixedBox box = new FixedBox(h, degree, TensorFactor::maker);
      return List.of(
          ProblemType.MEDIUM.solvedBy(this),
          ProblemType.PLANE.solvedBy(box),
          ProblemType.SPACE.solvedBy(box),
          ProblemType.EXTENDED.solvedBy(box));
    }

    @Override
    public int order() {
      return degree + 1;
    }

    @Override
    public Optional<Size> size(MediumProblem problem) {
      return Optional.of(Neighbours.of(problem, Mesh.uniform(problem, h, degree)).size());
    }

    @Override
    public Solution solve(MediumProblem problem) {
      return new Assembly(problem, degree, 0)
          .system(Mesh.uniform(problem, h, degree))
          .solve(problem, 0);
    }
  }
}

package org.nlpml.pml.ac;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nlpml.advice.LatticeCause;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.physics.medium.MediumScheme;
import org.nlpml.pml.lattice.LatticeMethod;
import org.nlpml.spi.Arguments;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.DiscretizationProvider;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.OptIn;
import org.nlpml.spi.Parameter;
import org.nlpml.spi.Solution;
import org.nlpml.support.DescribedProvider;

/** The asymptotically compatible quadrature scheme of the paper's Section 4. */
public final class AcScheme extends DescribedProvider<Discretization>
    implements DiscretizationProvider {
  public AcScheme() {
    super(
        "ac",
        "the paper's asymptotically compatible scheme, second order in h",
        Parameter.number(
                "h",
                "the mesh size, which is chosen in the plane, in space and in time if it is left"
                    + " out")
            .above(0)
            .optional(),
        Parameter.number("dt", "the time step, which is a stable one if it is left out")
            .above(0)
            .optional(),
        Parameter.choice(
                "solver",
                "the linear solver; auto is banded for a narrow kernel on a small grid, and else"
                    + " fast",
                "auto",
                "fast",
                "banded",
                "dense")
            .withDefault("auto"));
  }

  @Override
  public Discretization create(Arguments arguments) {
    Function<String, OptionalDouble> given =
        name ->
            arguments.has(name)
                ? OptionalDouble.of(arguments.number(name))
                : OptionalDouble.empty();
    return new Method(given.apply("h"), given.apply("dt"), arguments.choice("solver"));
  }

  private record Method(OptionalDouble meshSize, OptionalDouble dt, String solverName)
      implements MediumScheme {
    /** Up to this many cells of reach, band LU is quicker than an iteration. */
    private static final int WIDEST_BAND = 48;

    /** Up to this many it is as quick as any solver. */
    private static final int THINNEST_BAND = 4;

    private static final int FEWEST_FOR_FAST = 200;
    private static final int FEWEST_FOR_NARROW = 4000;

    @Override
    public List<OptIn> optIns() {
      return Stream.concat(MediumScheme.super.optIns().stream(), LatticeMethod.optIns(dt)).toList();
    }

    private CellGrid grid(MediumProblem problem) {
      LatticeMethod.refuseStep(dt);
      return new CellGrid(problem, meshSize.orElseThrow(LatticeCause.NEEDS_H::refusal));
    }

    @Override
    public Optional<Size> size(MediumProblem problem) {
      CellGrid grid = grid(problem);
      return Optional.of(new Size(grid.unknowns(), solver(grid).bytes(problem, grid)));
    }

    @Override
    public Solution solve(MediumProblem problem) {
      CellGrid grid = grid(problem);
      Couplings couplings = new Couplings(problem, grid);
      ComplexVector rhs = couplings.load();
      ComplexVector u = solver(grid).solve(couplings, rhs);
      RowCheck.verify(couplings, u, rhs);
      return new PiecewiseLinear(grid, u);
    }

    private LinearSolver solver(CellGrid grid) {
      int band = grid.band();
      boolean narrow = band <= WIDEST_BAND;
      return switch (solverName) {
        case "fast" -> new FastSolver(false);
        case "banded" -> new BandedSolver();
        case "dense" -> new DenseSolver();
        default ->
            band <= THINNEST_BAND
                    || grid.unknowns() < (narrow ? FEWEST_FOR_NARROW : FEWEST_FOR_FAST)
                ? new BandedSolver()
                : new FastSolver(narrow);
      };
    }
  }
}

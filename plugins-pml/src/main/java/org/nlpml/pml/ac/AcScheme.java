package org.nlpml.pml.ac;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.spi.Arguments;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.DiscretizationProvider;
import org.nlpml.spi.Parameter;
import org.nlpml.spi.Problem;
import org.nlpml.spi.Solution;

/** The asymptotically compatible quadrature scheme of the paper's Section 4. */
public final class AcScheme implements DiscretizationProvider {
  public AcScheme() {}

  @Override
  public String name() {
    return "ac";
  }

  @Override
  public String description() {
    return "the paper's asymptotically compatible scheme, second order in h";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.number("h", "the mesh size").above(0),
        Parameter.choice(
                "solver",
                "the linear solver; auto is banded for a narrow kernel and fast for a wide one",
                "auto",
                "fast",
                "banded",
                "dense")
            .withDefault("auto"));
  }

  @Override
  public Discretization create(Arguments arguments) {
    return new Method(arguments.number("h"), arguments.choice("solver"));
  }

  private record Method(double h, String solverName) implements Discretization {
    /** Past this many cells of reach the fast solver is the quicker. */
    private static final int WIDEST_BAND = 48;

    private static final int FEWEST_FOR_FAST = 100;

    @Override
    public OptionalDouble meshSize() {
      return OptionalDouble.of(h);
    }

    @Override
    public Optional<Size> size(Problem problem) {
      Grid grid = Grid.of(problem, h);
      return Optional.of(new Size(grid.unknowns(), solver(grid).bytes(grid)));
    }

    @Override
    public Solution solve(Problem problem) {
      Grid grid = Grid.of(problem, h);
      ComplexVector rhs =
          ComplexVector.of(grid.unknowns(), i -> problem.source().at(grid.x(i + 1 - grid.wall())));
      Couplings couplings = new Couplings(problem, grid);
      ComplexVector u = solver(grid).solve(couplings, rhs);
      RowCheck.verify(couplings, u, rhs);
      return new PiecewiseLinear(grid, u);
    }

    private LinearSolver solver(Grid grid) {
      return switch (solverName) {
        case "fast" -> new FastSolver();
        case "banded" -> new BandedSolver();
        case "dense" -> new DenseSolver();
        default ->
            grid.reach() <= WIDEST_BAND || grid.wall() < FEWEST_FOR_FAST
                ? new BandedSolver()
                : new FastSolver();
      };
    }
  }
}

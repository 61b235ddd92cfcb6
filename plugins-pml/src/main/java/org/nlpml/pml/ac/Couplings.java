package org.nlpml.pml.ac;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.Grids;
import org.nlpml.spi.Complex;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.PairKernel;
import org.nlpml.spi.Source;

/**
 * The entries of the scheme. Each cell takes the medium at its node, and u is taken to be linear
 * between two cells, so that
 *
 * <pre>a(n, m) = -c(n, m) / (h (x(m) - x(n))) ∬ (y - x) γ̃(x, y) dx dy</pre>
 *
 * over the two cells, where γ̃ is the mean for their horizons. On the uniform line this is the
 * paper's {@code -(1/(jh)) ∫ φ(j)(s) s γ̃ ds}. The formula holds for real n and m too, which is
 * what the solvers interpolate.
 */
final class Couplings {
  /**
   * The cell of a real index.
   *
   * @param offset its index, counted from a node that the cells of one block share
   * @param behind the distance to the lower edge of its piece
   * @param ahead the distance to the upper one
   */
  record Cell(
      Piece piece,
      double offset,
      double x,
      double behind,
      double ahead,
      double stiffness,
      CellIntegral integral) {}

  /** The relative change in the operator that one patch may make. */
  private static final double NEGLIGIBLE = 1e-14;

  final MediumProblem problem;
  final CellGrid grid;

  /** The points where ω is not smooth. */
  final double[] kinks;

  /** Whether the matrix is shown to be unchanged by {@code n → -n}. */
  final boolean even;

  final List<Span> spans;

  /** The least k² ρ of the two sides. */
  private final double inertia;

  /** About the length of the bonds that carry the flux. */
  private final double bondLength;

  private final double[] starts;

  /** For each piece, the integrals for the horizon that most of it is likely to have. */
  private final IdentityHashMap<Piece, CellIntegral> usual = new IdentityHashMap<>();

  Couplings(MediumProblem problem, CellGrid grid) {
    this.problem = problem;
    this.grid = grid;
    kinks =
        DoubleStream.concat(
                Arrays.stream(problem.left().layer().breakpoints()).filter(x -> x < 0),
                Arrays.stream(problem.right().layer().breakpoints()).filter(x -> x > 0))
            .toArray();
    even = MediumValues.isEven(problem, grid);
    spans = Span.of(problem, grid, kinks, even);
    starts = new double[spans.size() + 1];
    for (int i = 0; i < spans.size(); i++) {
      starts[i] = spans.get(i).first();
    }
    double l = problem.l();
    bondLength = problem.pairKernel(grid.widestHorizon).reach(1e-5) / 4;
    inertia =
        problem.k() * problem.k() * Math.min(problem.density(-l).abs(), problem.density(l).abs());
    for (Piece piece : grid.pieces()) {
      int first = Math.max(piece.first(), grid.leftEnd);
      int last = Math.min(piece.last(), grid.rightEnd);
      double horizon = problem.horizon(piece.x(last == grid.rightEnd ? last : first));
      int cells = (int) Math.min(last - first, grid.reach / piece.width() + 2 * Basis.RANK);
      usual.put(piece, new CellIntegral(problem, horizon, kinks, piece.width(), cells));
    }
  }

  Span span(double n) {
    return spans.get(Grids.interval(starts, n));
  }

  /**
   * The error that a patch's entries may have, however small they are. They multiply differences of
   * u, which are small over a distance that is short against the wavelength.
   */
  double negligible(Patch patch) {
    double distance = Math.max(bondLength, (patch.gap() + patch.rows() + patch.columns()) * grid.h);
    double stiffness = problem.stiffness(grid.x(patch.first()));
    return NEGLIGIBLE
        * Math.max(inertia, 4 * stiffness / (distance * distance))
        / Math.max(patch.rows(), patch.columns());
  }

  /** The index comes in two parts, so that the distance between two cells keeps its digits. */
  Cell cell(double base, double offset) {
    Piece piece = grid.piece(base + offset);
    double x = piece.x(base + offset);
    double width = piece.width();
    double horizon = problem.horizon(x);
    CellIntegral integral = Objects.requireNonNull(usual.get(piece));
    return new Cell(
        piece,
        offset,
        x,
        ((base - piece.first()) + offset) * width,
        ((piece.last() - base) - offset) * width,
        problem.stiffness(x),
        horizon == integral.horizon
            ? integral
            : new CellIntegral(problem, horizon, kinks, width, 0));
  }

  /** Whether two cells of one base are within reach. */
  boolean areCoupled(Cell first, Cell second) {
    return (first.piece.first() == second.piece.first()
            ? (second.offset - first.offset - 1) * first.piece.width()
            : gap(first, second))
        < grid.reach;
  }

  /** a(n, m) for two cells of one base, of which the second is at least a cell later. */
  Complex at(Cell first, Cell second) {
    double j = second.offset - first.offset;
    boolean equal = first.piece.first() == second.piece.first();
    double gap = equal ? 0 : gap(first, second);
    Complex moment = moment(first.integral, first, second, equal, gap);
    if (first.integral.horizon != second.integral.horizon) {
      moment = moment.plus(moment(second.integral, first, second, equal, gap)).times(0.5);
    }
    double bond = problem.bond(first.stiffness, second.stiffness);
    if (equal) {
      return moment.times(-bond / (grid.h * j * first.piece.width()));
    }
    double distance = gap + (first.piece.width() + second.piece.width()) / 2;
    if (j < 1.5) {
      // Bonds that are much shorter than the cells leave two springs in series, whatever their
      // mean. The moment is the share of the flux that such bonds carry.
      double compliance =
          first.piece.width() / first.stiffness + second.piece.width() / second.stiffness;
      bond += Math.max(0, Math.min(1, moment.re())) * (2 * distance / compliance - bond);
    }
    return moment.times(-bond / (grid.h * distance));
  }

  private static double gap(Cell first, Cell second) {
    boolean adjacent = first.piece.last() + 1 == second.piece.first();
    return first.ahead + (adjacent ? 0 : second.piece.from() - first.piece.to()) + second.behind;
  }

  private static Complex moment(
      CellIntegral integral, Cell first, Cell second, boolean equal, double gap) {
    double width = first.piece.width();
    return equal
        ? integral.equal((first.x + second.x) / 2, second.offset - first.offset)
        : integral.any(first.x + width / 2, gap, width, second.piece.width());
  }

  /** f over the cells of all unknowns. */
  ComplexVector load() {
    Source source = problem.source();
    int first = grid.leftWall + 1;
    return ComplexVector.of(
        grid.unknowns(), i -> source.at(grid.x(first + i)).times(weight(first + i)));
  }

  /** The share of h that a node's cell has, by which its row is scaled. */
  private double weight(int n) {
    return grid.piece(n).width() / grid.h;
  }

  /** {@code -k² ρ ω} over a node's cell. */
  Complex mass(int n) {
    double x = grid.x(n);
    return problem.omega(x).times(problem.density(x)).times(-problem.k() * problem.k() * weight(n));
  }

  /** Whether the kernel is wider than the whole grid, and so reaches past the collars' ends. */
  boolean hasFarCollar() {
    return grid.gap(grid.rightWall - 1, grid.rightEnd) < grid.reach * (1 - 1e-12)
        || grid.gap(grid.leftEnd, grid.leftWall + 1) < grid.reach * (1 - 1e-12);
  }

  /**
   * What the diagonal holds for the nodes past the collars' ends. So far away the kernel is so
   * smooth that their sum is an integral.
   */
  Complex farCollar(double n) {
    Cell own = cell(n, 0);
    ComplexSum sum = new ComplexSum();
    for (int side = -1; side <= 1; side += 2) {
      boolean left = side < 0;
      Cell far = cell(left ? grid.leftEnd : grid.rightEnd, 0);
      boolean same = own.integral.horizon == far.integral.horizon;
      double factor =
          problem.bond(own.stiffness, far.stiffness)
              * own.piece.width()
              / (same ? grid.h : 2 * grid.h);
      for (Cell cell : same ? List.of(own) : List.of(own, far)) {
        PairKernel kernel = cell.integral.kernel;
        double from = Math.abs(far.x - own.x) - far.piece.width() / 2;
        if (from < kernel.reach()) {
          kernel.quadrature(
              from,
              kernel.reach(),
              0,
              (s, weight) ->
                  sum.add(
                      // A long s would take the digits of x from x - s.
                      even && left ? kernel.at(-own.x, s) : kernel.at(left ? own.x - s : own.x, s),
                      factor * weight));
        }
      }
    }
    return sum.value();
  }

  /** What the diagonal holds besides the couplings to single nodes, for the nodes [first, last]. */
  ComplexVector ownTerms(int first, int last) {
    ComplexVector terms = ComplexVector.of(last - first + 1, i -> mass(first + i));
    if (!hasFarCollar()) {
      return terms;
    }
    double[] scratch = new double[2];
    for (Span span : spans) {
      Family far =
          new Family(
              span.first(),
              span.last(),
              span.smooth() ? 1 : Integer.MAX_VALUE,
              NEGLIGIBLE * inertia,
              n -> {
                Complex value = farCollar(n);
                return Optional.of(new double[] {value.re(), value.im()});
              });
      for (int n = Math.max(first, span.first()); n <= Math.min(last, span.last()); n++) {
        double[] value = far.at(n).orElseThrow().at(n, scratch);
        terms.add(n - first, Complex.of(value[0], value[1]));
      }
    }
    return terms;
  }
}

package org.nlpml.pml.fourier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.nlpml.numerics.Approximation;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.ExponentialSum;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.PanelTransform;
import org.nlpml.numerics.Piecewise;
import org.nlpml.numerics.Series;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Field;
import org.nlpml.spi.PairKernel;
import org.nlpml.spi.Problem;

/**
 * The short waves that a source's jumps and kinks excite, which no band holds where the symbol
 * grows slowly: under 1/r the solution near a jump goes as {@code 1/log|x|}.
 *
 * <p>For large ξ, {@code f̂ = Σ exp(-iξb) ([f]/(iξ) + [f']/(iξ)²)} over the breakpoints b, and
 * {@code μ = μ̄ - 2γδ(H) sin(ξH)/ξ} with a smooth μ̄ and the horizon H. So to first order the
 * solution is a sum of shifted copies of the transforms of {@code 1/(μ̄ - k²)} and of its square.
 * Faded in smoothly, these are narrow, and are tabulated once by Filon's rule on octaves. A Fourier
 * inversion takes {@link #spectrum} from its own integrand, and what is left falls as ξ⁻³.
 */
final class JumpResponse implements Field {
  /** The fade runs from a wavenumber to this many times it. */
  private static final int FADE = 5;

  /** Beyond this phase at the fade's start, the transforms are below rounding. */
  private static final double SUPPORT = 34;

  private final double[] places;
  private final Complex[] jumps;
  private final Complex[] kinks;
  private final ExponentialSum jumpSum;
  private final ExponentialSum kinkSum;
  private final double start;
  private final double top;
  private final double support;
  private final double horizon;

  /** γδ just inside the horizon. */
  private final double edge;

  private final Transform direct;
  private final Transform echo;

  /**
   * The response for an inversion over a band; empty if that leaves no room above the waves.
   *
   * @param local the constant that the inversion has split off {@code 1/(μ - k²)}
   */
  static Optional<JumpResponse> of(Problem problem, Piecewise source, double band, double local) {
    if (problem.source().breakpoints().length == 0) {
      return Optional.empty();
    }
    PairKernel kernel = problem.pairKernel().within(0, 0);
    boolean compact = Arrays.stream(kernel.breakpoints()).anyMatch(kink -> kink >= kernel.reach());
    double start = Math.max(band / (2 * FADE), compact ? 8 / kernel.reach() : 0);
    double top = 1e16 / Math.min(problem.delta(), kernel.reach());
    return start > band
            || top < 1e3 * band
            || problem.wave().realRoots().stream().anyMatch(root -> 4 * root.wavenumber() > start)
        ? Optional.empty()
        : Optional.of(
            new JumpResponse(
                problem, compact ? edgeOf(kernel) : Edge.NONE, source, band, local, start, top));
  }

  /** The value and slope of γδ just inside its horizon. */
  private record Edge(double horizon, double value, double slope) {
    static final Edge NONE = new Edge(0, 0, 0);

    /** The oscillation that it puts into the symbol for large ξ. */
    double ripple(double xi) {
      return -2 * (value * Math.sin(xi * horizon) + slope * Math.cos(xi * horizon) / xi) / xi;
    }
  }

  /** None if the kernel is not smooth up to its horizon. */
  private static Edge edgeOf(PairKernel kernel) {
    double end = kernel.reach();
    for (double width = end / 2; width > 1e-5 * end; width /= 2) {
      Series last = Series.fit(s -> kernel.at(-s / 2, s), end - width, end);
      if (last.tail() <= Approximation.ROUNDING * last.magnitude() + last.noise()) {
        return new Edge(end, last.at(end).re(), last.derivative().at(end).re());
      }
    }
    return Edge.NONE;
  }

  private JumpResponse(
      Problem problem,
      Edge own,
      Piecewise source,
      double band,
      double local,
      double start,
      double top) {
    this.start = start;
    this.top = top;
    support = SUPPORT / start;
    places = problem.source().breakpoints();
    jumps = new Complex[places.length];
    kinks = new Complex[places.length];
    double[] edges = source.edges();
    List<Series> pieces = source.pieces();
    ExponentialSum.Builder ofJumps = new ExponentialSum.Builder(-edges[0], band);
    ExponentialSum.Builder ofKinks = new ExponentialSum.Builder(-edges[0], band);
    for (int i = 0; i < places.length; i++) {
      int next = Arrays.binarySearch(edges, Grids.nearest(edges, places[i]));
      jumps[i] = Complex.ZERO;
      kinks[i] = Complex.ZERO;
      for (int piece = Math.max(0, next - 1); piece <= Math.min(next, pieces.size() - 1); piece++) {
        Series side = pieces.get(piece);
        int sign = piece == next ? 1 : -1;
        jumps[i] = jumps[i].plus(side.at(edges[next]).times(sign));
        // The slope of a piece that closes in on a singularity says nothing of this band.
        if (side.width() * start > 1) {
          kinks[i] = kinks[i].plus(side.derivative().at(edges[next]).times(sign));
        }
      }
      ofJumps.add(-places[i], jumps[i].over(2 * Math.PI));
      ofKinks.add(-places[i], kinks[i].over(2 * Math.PI));
    }
    jumpSum = ofJumps.build();
    kinkSum = ofKinks.build();

    horizon = own.horizon();
    edge = own.value();
    DoubleUnaryOperator smooth =
        xi -> 1 / (problem.wave().symbol(xi) - own.ripple(xi) - problem.k() * problem.k());
    direct = new Transform(xi -> smooth.applyAsDouble(xi) - local, top);
    // The echo is only a kink, which needs no such depth.
    echo =
        new Transform(
            xi -> edge == 0 ? 0 : Math.pow(smooth.applyAsDouble(xi), 2),
            Math.min(top, edge == 0 ? 10 * start : 1e9 * start));
  }

  /** Its transform over 2π, within the band. */
  Complex spectrum(double xi) {
    if (Math.abs(xi) <= start) {
      return Complex.ZERO;
    }
    double response = direct.factor(Math.abs(xi));
    double echoed =
        edge == 0 ? 0 : 2 * edge * Math.sin(xi * horizon) / xi * echo.factor(Math.abs(xi));
    return jumpSum
        .at(xi)
        .times(Complex.of(0, -(response + echoed) / xi))
        .minus(kinkSum.at(xi).times(response / (xi * xi)));
  }

  @Override
  public Complex value(double x) {
    return sum(x, 0);
  }

  @Override
  public Complex derivative(double x) {
    return sum(x, 1);
  }

  private Complex sum(double x, int derivatives) {
    ComplexSum sum = new ComplexSum();
    near(x)
        .forEach(
            i -> {
              sum.add(jumps[i], direct.at(x - places[i], 1 - derivatives));
              sum.add(kinks[i], direct.at(x - places[i], 2 - derivatives));
            });
    for (int side = -1; side <= 1 && edge != 0; side += 2) {
      double shifted = x + side * horizon;
      double weight = side * edge;
      near(shifted)
          .forEach(i -> sum.add(jumps[i], weight * echo.at(shifted - places[i], 2 - derivatives)));
    }
    return sum.value();
  }

  private IntStream near(double x) {
    return IntStream.range(
            Grids.interval(places, x - support),
            Math.min(places.length, Grids.interval(places, x + support) + 2))
        .filter(i -> Math.abs(x - places[i]) < support);
  }

  /** The L² norm of what the tables leave out beyond their support. */
  double leak() {
    return height()
        * Math.sqrt(support)
        * (direct.leak() + 2 * Math.abs(edge) * echo.leak() / start);
  }

  /** The L² norm of what lies within rounding of a jump. */
  double blur() {
    return height() * Math.abs(direct.factor(top)) / Math.sqrt(top);
  }

  private double height() {
    return Math.sqrt(
        IntStream.range(0, places.length)
            .mapToDouble(i -> Math.pow(jumps[i].abs() + kinks[i].abs() / start, 2))
            .sum());
  }

  /** An even factor M(ξ), faded in and out, with the transforms of {@code M/(iξ)ⁿ}. */
  private final class Transform {
    /** M/ξ². */
    private final Piecewise damped;

    private final Piecewise step;
    private final Piecewise ramp;

    Transform(DoubleUnaryOperator factor, double last) {
      damped =
          Piecewise.fit(
              xi ->
                  Complex.of(
                      factor.applyAsDouble(xi)
                          / (xi * xi)
                          * Erf.erfc(5.8 * (FADE + 1 - 2 * xi / start) / (FADE - 1))
                          / 2
                          * Math.exp(-Math.pow(xi / last, 2))),
              Grids.union(
                  Grids.uniform(start, FADE * start, FADE - 1),
                  Grids.octaves(FADE * start, 6 * last)));
      List<PanelTransform> panels = damped.pieces().stream().map(PanelTransform::new).toList();
      step =
          Piecewise.fit(
              x ->
                  Complex.of(
                      panels.stream().mapToDouble(panel -> panel.versineSlope(x).re()).sum()
                          / Math.PI),
              Grids.union(
                  new double[] {0},
                  Grids.octaves(1 / last, support / 16),
                  Grids.uniform(support / 16, support, 15)));
      List<Series> integrals = new ArrayList<>();
      Complex after = Complex.ZERO;
      for (int i = step.pieces().size() - 1; i >= 0; i--) {
        Series piece = step.pieces().get(i);
        Series integral = piece.antiderivative();
        Complex before = after.minus(piece.integral());
        integrals.add(0, Series.fit(x -> integral.at(x).plus(before), piece.from(), piece.to()));
        after = before;
      }
      ramp = new Piecewise(integrals);
    }

    double factor(double xi) {
      return damped.covers(xi) ? damped.value(xi).re() * xi * xi : 0;
    }

    /** For n from 0 to 2. */
    double at(double x, int n) {
      double distance = Math.abs(x);
      return switch (n) {
        case 0 -> step.derivative(distance).re();
        case 1 -> Math.signum(x) * step.value(distance).re();
        default -> ramp.value(distance).re();
      };
    }

    double leak() {
      return step.pieces().get(step.pieces().size() - 1).magnitude();
    }
  }
}

package org.nlpml.physics.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.nlpml.advice.KernelCause;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Piecewise;
import org.nlpml.numerics.Series;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Field;
import org.nlpml.spi.GreensFunction;
import org.nlpml.spi.Source;

/**
 * The convolution of a source with a {@link GreensFunction}, to rounding and in linear time.
 *
 * <p>Each mode is {@code i/(2κ)} times the sum of two running integrals, {@code ∫ exp(iκ|x - y|)
 * f(y) dy} from the left and from the right. Each runs in the direction in which it decays.
 */
public final class GreensConvolution implements Field {
  private static final int MOST_PIECES = 200_000;

  private final double l;
  private final Piecewise values;
  private final Piecewise slopes;
  private final List<Sweep> sweeps;
  private final double rounding;

  public GreensConvolution(GreensFunction green, Source source) {
    double fastest =
        green.modes().stream().mapToDouble(mode -> mode.wavenumber().abs()).max().orElse(0);
    double[] panels = source.panels();
    l = -panels[0];
    if (fastest * l > 2 * MOST_PIECES) {
      throw KernelCause.TOO_FAST_TO_TABULATE.refusal(fastest * l);
    }
    double[] edges =
        Grids.union(
            IntStream.range(1, panels.length)
                .mapToObj(
                    i ->
                        Grids.uniform(
                            panels[i - 1],
                            panels[i],
                            2 + (int) (fastest * (panels[i] - panels[i - 1]) / 4)))
                .toArray(double[][]::new));
    List<Series> f = Piecewise.fit(source::at, edges).pieces();
    sweeps = green.modes().stream().map(mode -> new Sweep(mode, f)).toList();
    List<Series> valuePieces = new ArrayList<>();
    List<Series> slopePieces = new ArrayList<>();
    for (int i = 0; i < f.size(); i++) {
      int piece = i;
      Series local = f.get(i);
      Series localSlope = local.derivative();
      valuePieces.add(
          fit(local, x -> local.at(x).times(green.dirac()).plus(modes(piece, x, false))));
      slopePieces.add(
          fit(local, x -> localSlope.at(x).times(green.dirac()).plus(modes(piece, x, true))));
    }
    values = new Piecewise(valuePieces);
    slopes = new Piecewise(slopePieces);
    // Near the cutoff the amplitudes are huge: the terms cancel, and a wave resonates with rounding
    // in f.
    double resonance =
        green.modes().stream()
            .mapToDouble(
                mode ->
                    mode.amplitude().abs()
                        / mode.wavenumber().abs()
                        * Math.min(Math.sqrt(l), 1 / Math.abs(mode.wavenumber().im())))
            .sum();
    double cancellation = 1e-14 * Math.abs(green.dirac()) + 1e-16 * resonance;
    rounding = 2e-14 + 5e-16 * fastest * l + cancellation * new Piecewise(f).norm() / values.norm();
  }

  /** The convolution with the outgoing Green's function of {@code -u'' - κ² u}. */
  public static GreensConvolution local(Complex wavenumber, Source source) {
    return new GreensConvolution(
        new GreensFunction(0, List.of(new GreensFunction.Mode(wavenumber, Complex.ONE))), source);
  }

  private static Series fit(Series on, DoubleFunction<Complex> function) {
    Series fit = Series.fit(function, on.from(), on.to());
    return fit.trimmed(1e-15 * fit.magnitude());
  }

  private Complex modes(int piece, double x, boolean slope) {
    ComplexSum sum = new ComplexSum();
    sweeps.forEach(sweep -> sum.add(sweep.at(piece, x, slope), 1));
    return sum.value();
  }

  @Override
  public Complex value(double x) {
    return Math.abs(x) <= l ? values.value(x) : outside(Complex.of(x));
  }

  /** The derivative, for {@code |x| ≤ l}. */
  @Override
  public Complex derivative(double x) {
    return slopes.value(x);
  }

  /** The outgoing waves at a complex point whose real part is outside the domain. */
  public Complex outside(Complex x) {
    ComplexSum sum = new ComplexSum();
    sweeps.forEach(sweep -> sum.add(sweep.outside(x), 1));
    return sum.value();
  }

  /** The relative L² error that rounding leaves. */
  public double errorEstimate() {
    return rounding;
  }

  private static final class Sweep {
    private final Complex iKappa;
    private final Complex factor;
    private final List<Series> f;
    private final Series[] leftParts;
    private final Series[] rightParts;
    private final Complex[] fromLeft;
    private final Complex[] fromRight;

    Sweep(GreensFunction.Mode mode, List<Series> f) {
      this.f = f;
      iKappa = mode.wavenumber().times(Complex.I);
      factor = mode.amplitude().over(iKappa.times(-2));
      int pieces = f.size();
      leftParts = f.stream().map(piece -> part(piece, -1)).toArray(Series[]::new);
      rightParts = f.stream().map(piece -> part(piece, 1)).toArray(Series[]::new);
      fromLeft = new Complex[pieces + 1];
      fromRight = new Complex[pieces + 1];
      fromLeft[0] = Complex.ZERO;
      fromRight[pieces] = Complex.ZERO;
      for (int i = 0; i < pieces; i++) {
        fromLeft[i + 1] = left(i, f.get(i).to());
        fromRight[pieces - 1 - i] = right(pieces - 1 - i, f.get(pieces - 1 - i).from());
      }
    }

    private Series part(Series piece, int sign) {
      return Series.fit(
              y -> piece.at(y).times(wave(sign * (y - piece.middle()))), piece.from(), piece.to())
          .antiderivative();
    }

    private Complex wave(double distance) {
      return iKappa.times(distance).exp();
    }

    private Complex left(int i, double x) {
      return fromLeft[i]
          .times(wave(x - f.get(i).from()))
          .plus(leftParts[i].at(x).times(wave(x - f.get(i).middle())));
    }

    private Complex right(int i, double x) {
      Complex rest = rightParts[i].at(f.get(i).to()).minus(rightParts[i].at(x));
      return fromRight[i + 1]
          .times(wave(f.get(i).to() - x))
          .plus(rest.times(wave(f.get(i).middle() - x)));
    }

    Complex at(int i, double x, boolean slope) {
      return factor.times(
          slope ? left(i, x).minus(right(i, x)).times(iKappa) : left(i, x).plus(right(i, x)));
    }

    Complex outside(Complex x) {
      boolean toTheRight = x.re() > 0;
      Complex depth = (toTheRight ? x : x.negate()).plus(f.get(0).from());
      return factor
          .times(toTheRight ? fromLeft[f.size()] : fromRight[0])
          .times(iKappa.times(depth).exp());
    }
  }
}

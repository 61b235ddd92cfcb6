package org.nlpml.pml.fourier;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nlpml.advice.KernelCause;
import org.nlpml.numerics.Approximation;
import org.nlpml.numerics.ExponentialSum;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Piecewise;
import org.nlpml.numerics.Series;
import org.nlpml.physics.reference.GreensConvolution;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Field;
import org.nlpml.spi.GreensFunction;
import org.nlpml.spi.Problem;
import org.nlpml.spi.Source;
import org.nlpml.spi.Wave;

/**
 * The outgoing solution on the whole line, {@code u = F⁻¹[f̂/(μ - k²)]}, for any kernel.
 *
 * <p>Limiting absorption gives each real pole a principal value and the term {@code iπ/|μ'|}, which
 * also sends backward waves the right way. A Gauss rule centred on a pole takes the principal
 * value, so the symbol is needed on the real axis only. Where f is rough, {@code f/(μ(∞) - k²)} is
 * split off, and so is the {@link JumpResponse}; the rest of the spectrum decays faster.
 */
final class FourierInversion implements Field {

  /** The phase, in radians, that one application of the rule may span. */
  private static final double PHASE = 32;

  /** The most that band times l may be, which bounds time and memory. */
  private static final double MOST_PHASE = 1e5;

  private final GaussRule rule;
  private final List<GreensFunction.Mode> modes;
  private final @Nullable GreensConvolution convolved;
  private final @Nullable JumpResponse shortWaves;
  private final Wave wave;
  private final double kSquared;
  private final Piecewise source;
  private final double l;
  private final double band;
  private final double local;
  private final ExponentialSum value;
  private final ExponentialSum slope;
  private final double truncation;
  private final double rounding;
  private final double misfit;

  /**
   * Solves on the domain.
   *
   * @param second whether to take another road, against which the first can be measured: other
   *     nodes, another band, and the first wave by convolution in x, where it has no pole to be
   *     integrated past
   */
  static FourierInversion of(Problem problem, boolean second) {
    Source source = problem.source();
    Piecewise fitted = Piecewise.of(source);
    double narrowest = fitted.pieces().stream().mapToDouble(Series::width).min().orElseThrow();
    double most = MOST_PHASE / -fitted.edges()[0];
    boolean rough = source.breakpoints().length > 0 || 40 / narrowest > most;
    double firstRoot = problem.wave().wavenumber();
    double band = Math.min(most, Math.max(40 / narrowest, rough ? 4 * firstRoot : 0));
    while (true) {
      FourierInversion attempt =
          new FourierInversion(problem, fitted, second ? 1.3 * band : band, rough, second);
      if (attempt.misfit > 10 * (attempt.truncation + attempt.rounding)
          && band > 8 * firstRoot
          && band * fitted.edges()[0] < -1000) {
        // The symbol oscillates too often to be fitted over this band, so a narrower one does
        // better.
        most = band / 4;
      } else if (attempt.truncation
              <= Math.max(attempt.rounding, attempt.shortWaves == null ? 1e-13 : 1e-12)
          || band >= most) {
        return attempt;
      }
      band = Math.min(most, band * (!rough ? 2 : attempt.truncation > 1e-9 ? 16 : 4));
    }
  }

  private FourierInversion(
      Problem problem, Piecewise source, double band, boolean rough, boolean second) {
    rule = GaussRule.of(second ? 34 : 32);
    wave = problem.wave();
    Source given = problem.source();
    this.source = source;
    this.band = band;
    kSquared = problem.k() * problem.k();
    l = -source.pieces().get(0).from();
    local = rough ? 1 / (wave.symbolAtInfinity() - kSquared) : 0;
    modes =
        second && wave.isPropagating() && wave.wavenumber() < Math.min(band, 1e4 / l)
            ? firstWave(wave.realRoots().get(0))
            : List.of();
    convolved = modes.isEmpty() ? null : new GreensConvolution(new GreensFunction(0, modes), given);
    shortWaves = JumpResponse.of(problem, source, band, local).orElse(null);
    Terms terms = new Terms(spectrum());
    double sensitivity = addAll(terms);
    value = terms.values.build();
    slope = terms.slopes.build();
    double norm = sampledNorm();
    truncation =
        (Math.sqrt(2 * Math.PI * terms.upperEnergy) + (shortWaves == null ? 0 : shortWaves.leak()))
            / norm;
    misfit = Math.sqrt(2 * Math.PI * terms.misfitEnergy) / norm;
    rounding =
        2e-14 * terms.total * Math.sqrt(2 * l) / norm
            + 1e-15 * sensitivity
            + 1e-15 * radiated() / norm
            + (shortWaves == null ? 0 : shortWaves.blur() / norm)
            + given.noise();
  }

  /** The pole's part of the response, less a decaying twin so that it falls as ξ⁻⁴. */
  private static List<GreensFunction.Mode> firstWave(Wave.Root root) {
    Complex amplitude = Complex.of(2 * root.wavenumber() / root.slope());
    return List.of(
        new GreensFunction.Mode(Complex.of(root.wavenumber()), amplitude),
        new GreensFunction.Mode(Complex.of(0, root.wavenumber()), amplitude.negate()));
  }

  /** The norm of the waves, were nothing in f̂ to cancel; its rounding is in proportion. */
  private double radiated() {
    return wave.isPropagating()
        ? source.mass() * Math.sqrt(2 * l) / wave.realRoots().get(0).slope()
        : 0;
  }

  private ExponentialSum spectrum() {
    ExponentialSum.Builder sum = new ExponentialSum.Builder(l, band);
    for (Series piece : source.pieces()) {
      rule.visit(
          piece.from(),
          piece.to(),
          PHASE / band,
          (x, weight) -> sum.add(-x, piece.at(x).times(weight / (2 * Math.PI))));
    }
    return sum.build();
  }

  /** Adds the whole integral, and returns how much the poles magnify a relative error in μ. */
  private double addAll(Terms terms) {
    List<Wave.Root> roots = wave.realRoots();
    double done = 0;
    double sensitivity = 1;
    for (int i = 0; i < roots.size() && roots.get(i).wavenumber() < band; i++) {
      double pole = roots.get(i).wavenumber();
      double next = i + 1 < roots.size() ? Math.min(band, roots.get(i + 1).wavenumber()) : band;
      double half =
          poleWidth(pole, Math.min(PHASE / (4 * l), Math.min(pole - done, next - pole) / 2));
      addRegular(terms, done, pole - half);
      rule.visit(pole - half, pole + half, (xi, weight) -> terms.add(xi, weight, response(xi), 0));
      double steepness = Math.abs(roots.get(i).slope());
      if (i > 0 || modes.isEmpty()) {
        terms.addPole(pole, Complex.of(0, Math.PI / steepness));
      }
      sensitivity = Math.max(sensitivity, kSquared / steepness * 20 / half);
      done = pole + half;
    }
    addRegular(terms, done, band);
    double gap = Math.abs(1 - wave.cutoff() * wave.cutoff() / kSquared);
    return sensitivity + 1 / gap;
  }

  /** Narrows the interval about a pole until the rest of the integrand is smooth on it. */
  private double poleWidth(double pole, double widest) {
    double half = widest;
    for (int halving = 0; halving < 30; halving++, half /= 2) {
      Series rest =
          Series.fit(
              xi -> Complex.of((xi - pole) / (wave.symbol(xi) - kSquared)),
              pole - half,
              pole + half);
      // The rule has 32 points, so its error is about the cube of this tail.
      if (rest.tail() / rest.magnitude() <= 1e-7) {
        return half;
      }
    }
    throw KernelCause.FLAT_AT_ROOT.refusal(pole);
  }

  private void addRegular(Terms terms, double from, double to) {
    Approximation fit =
        Approximation.of(
            xi -> Complex.of(1 / (wave.symbol(xi) - kSquared)),
            new double[] {from, to},
            new double[0],
            piece ->
                Approximation.ROUNDING * piece.magnitude() * (1 + kSquared * piece.magnitude()));
    for (Series piece : fit.function().pieces()) {
      double tail = piece.tail();
      rule.visit(
          piece.from(),
          piece.to(),
          PHASE / (2 * l),
          (xi, weight) -> terms.add(xi, weight, piece.at(xi).re() - local, tail));
    }
  }

  private double response(double xi) {
    return 1 / (wave.symbol(xi) - kSquared) - local;
  }

  private double sampledNorm() {
    double energy = rule.sum(source.edges(), l / 8, x -> Complex.of(value(x).abs()).square()).re();
    return Math.max(Math.sqrt(energy), Double.MIN_NORMAL);
  }

  /** The terms for ξ and -ξ, with the sums that the error estimate needs. */
  private final class Terms {
    private final ExponentialSum spectrum;
    // A margin lets a derivative be checked by differences at the very ends of the domain.
    private final ExponentialSum.Builder values = new ExponentialSum.Builder(band, 1.01 * l);
    private final ExponentialSum.Builder slopes = new ExponentialSum.Builder(band, 1.01 * l);
    private double total;
    private double upperEnergy;
    private double misfitEnergy;

    Terms(ExponentialSum spectrum) {
      this.spectrum = spectrum;
    }

    void add(double xi, double weight, double whole, double responseError) {
      double response = whole;
      for (GreensFunction.Mode mode : modes) {
        response -= mode.amplitude().re() / (xi * xi - mode.wavenumber().square().re());
      }
      for (int side = -1; side <= 1; side += 2) {
        Complex transform = spectrum.at(side * xi);
        Complex rest =
            transform
                .times(response)
                .minus(shortWaves == null ? Complex.ZERO : shortWaves.spectrum(side * xi));
        add(side * xi, rest.times(weight));
        upperEnergy += xi > band / 2 ? weight * rest.abs() * rest.abs() : 0;
        misfitEnergy += weight * Math.pow(transform.abs() * responseError, 2);
      }
    }

    void addPole(double xi, Complex residue) {
      add(-xi, spectrum.at(-xi).times(residue));
      add(xi, spectrum.at(xi).times(residue));
    }

    private void add(double xi, Complex term) {
      values.add(xi, term);
      slopes.add(xi, term.times(Complex.of(0, xi)));
      total += term.abs();
    }
  }

  /** The solution, for {@code |x| ≤ l}. */
  @Override
  public Complex value(double x) {
    Complex sum = local == 0 ? value.at(x) : value.at(x).plus(source.value(x).times(local));
    sum = shortWaves == null ? sum : sum.plus(shortWaves.value(x));
    return convolved == null ? sum : sum.plus(convolved.value(x));
  }

  @Override
  public Complex derivative(double x) {
    Complex sum = local == 0 ? slope.at(x) : slope.at(x).plus(source.derivative(x).times(local));
    sum = shortWaves == null ? sum : sum.plus(shortWaves.derivative(x));
    return convolved == null ? sum : sum.plus(convolved.derivative(x));
  }

  /**
   * The relative L² error: the content of the band's upper half, the symbol's fit, and rounding.
   */
  double errorEstimate() {
    return truncation + misfit + rounding;
  }
}

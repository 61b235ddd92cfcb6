package org.nlpml.physics.box;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.NonnegativeFit;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.physics.problem.Dispersion;
import org.nlpml.settings.Configured;
import org.nlpml.spi.AnalyticKernel;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Kernel;

/**
 * Gaussians of positive weights, whose sum stands for a radial kernel in a Cartesian layer because
 * each is a product. As a {@link Kernel} it is their projection on the line, which is the same sum.
 *
 * <p>The fit is of the symbol, {@code m(z) = Σ share (4/b²)(1 - exp(-b²z²/4))} for the widths b,
 * since an error there is what moves the solution. Signed weights would fit more kernels, but they
 * make the iteration stall.
 */
final class GaussianSum implements AnalyticKernel {
  /** The spacing of the widths, and of the samples of the symbol, in their logarithm. */
  private static final double SPACING = 0.1;

  private static final int MOST_ROUNDS = 14;

  /** A Gaussian {@code exp(-r²/width²)} with its share of the second moment. */
  record Term(double width, double share) {}

  static final GaussianSum SINGLE = new GaussianSum(List.of(new Term(1, 1)), 0, new Band(1, 4));

  private final List<Term> terms;
  private final double misfit;
  private final Band band;
  private final double moment;

  private GaussianSum(List<Term> terms, double misfit, Band band) {
    this.band = band;
    this.terms = terms;
    this.misfit = misfit;
    moment = terms.stream().mapToDouble(Term::share).sum();
  }

  /** The fewest terms that were found to meet a goal, or else the best fit. */
  static GaussianSum fit(Dispersion wave, double delta, double l, Band band, double goal) {
    ParentKernel kernel = wave.kernel();
    double finest = band.finest();
    double widest = Math.max(kernel.scale(), Math.min(kernel.end() / 4, 100 * l / delta));
    double kDelta = wave.k() * delta;
    double[] z = geometric(Math.min(0.1 * kDelta, 0.1 / widest), 30 * finest * delta);
    double[] symbol = Arrays.stream(z).map(at -> delta * delta * wave.symbol(at / delta)).toArray();
    double[] scales = new double[z.length];
    Arrays.setAll(scales, i -> band.importance(z[i] / delta) / (symbol[i] + kDelta * kDelta));
    double[] target =
        IntStream.range(0, z.length).mapToDouble(i -> symbol[i] * scales[i]).toArray();
    DoubleFunction<double[]> column =
        b ->
            IntStream.range(0, z.length)
                .mapToDouble(i -> -4 / (b * b) * Math.expm1(-b * b * z[i] * z[i] / 4) * scales[i])
                .toArray();
    // This one is exact for a Gaussian, and for any kernel in the local limit.
    double own = Double.isFinite(kernel.mass()) ? 2 / Math.sqrt(kernel.mass()) : kernel.scale();
    GaussianSum best = measured(List.of(new Term(own, 1)), column, target, band);
    double[] widths = geometric(Math.min(own / 10, 0.01 / (finest * delta)), widest);
    for (int round = 1, idle = 0; best.misfit > goal && round < MOST_ROUNDS && idle < 3; round++) {
      double[] tried = widths;
      double[] shares =
          NonnegativeFit.of(
              Arrays.stream(tried).mapToObj(column).toArray(double[][]::new), target, 2 * goal);
      List<Term> found =
          IntStream.range(0, tried.length)
              .filter(j -> shares[j] > 0)
              .mapToObj(j -> new Term(tried[j], shares[j]))
              .toList();
      GaussianSum next = measured(found, column, target, band);
      idle = next.misfit < best.misfit / 1.5 ? 0 : idle + 1;
      best = next.misfit < best.misfit ? next : best;
      // A kernel that is a few Gaussians needs their very widths.
      double step = Math.exp(SPACING / Math.pow(3, round));
      widths =
          Grids.union(
              tried,
              found.stream()
                  .flatMapToDouble(term -> DoubleStream.of(term.width / step, term.width * step))
                  .toArray());
    }
    return best;
  }

  private static double[] geometric(double from, double to) {
    return IntStream.rangeClosed(0, (int) (Math.log(to / from) / SPACING) + 1)
        .mapToDouble(i -> from * Math.exp(i * SPACING))
        .toArray();
  }

  private static GaussianSum measured(
      List<Term> terms, DoubleFunction<double[]> column, double[] target, Band band) {
    double[] residual = target.clone();
    for (Term term : terms) {
      double[] values = column.apply(term.width);
      Arrays.setAll(residual, i -> residual[i] - term.share * values[i]);
    }
    // The scales hold m + (kδ)², which is twice m at the root.
    return new GaussianSum(
        terms, 2 * Arrays.stream(residual).map(Math::abs).max().orElseThrow(), band);
  }

  List<Term> terms() {
    return terms;
  }

  Band band() {
    return band;
  }

  double misfit() {
    return misfit;
  }

  Configured<Kernel> named(String name) {
    return new Configured<>(name, "Gaussians " + name + terms, this);
  }

  @Override
  public Complex continuation(Complex r) {
    double re = 0;
    double im = 0;
    for (Term term : terms) {
      double inverse = 1 / (term.width * term.width);
      double size = Math.exp((r.im() - r.re()) * (r.im() + r.re()) * inverse);
      if (size > 0) {
        size *= 4 / Math.sqrt(Math.PI) * term.share / moment * inverse / term.width;
        double phase = -2 * r.re() * r.im() * inverse;
        re += phase == 0 ? size : size * Math.cos(phase);
        im += phase == 0 ? 0 : size * Math.sin(phase);
      }
    }
    return Complex.of(re, im);
  }

  @Override
  public OptionalDouble sector() {
    return OptionalDouble.of(Math.PI / 4);
  }

  @Override
  public OptionalDouble cutoff() {
    return OptionalDouble.of(Math.sqrt(terms.stream().mapToDouble(this::mass).sum()));
  }

  private double mass(Term term) {
    return 4 * term.share / moment / (term.width * term.width);
  }

  @Override
  public Optional<UnaryOperator<Complex>> symbol() {
    return Optional.of(
        z -> {
          ComplexSum sum = new ComplexSum();
          for (Term term : terms) {
            sum.add(z.times(term.width / 2).square().negate().expm1(), -mass(term));
          }
          return sum.value();
        });
  }
}

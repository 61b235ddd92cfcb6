package org.nlpml.kernels;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.NonnegativeFit;
import org.nlpml.spi.AnalyticKernel;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Kernel;

/**
 * Gaussians of some widths b, with the symbol {@code m(z) = Σ w (1 - exp(-z²b²/4))}, fitted to a
 * dispersion curve. Positive weights give a rising curve. One that turns over needs signed weights,
 * which a penalty keeps small.
 */
final class GaussianLadder implements AnalyticKernel, Kernel.Fit {
  /**
   * The ratio of two neighbouring widths. Few positive weights are used, so they get more choice.
   */
  private static final double RUNG = 1.2;

  private static final double FINE_RUNG = 1.02;

  /** How much more the curve beyond the data is penalized than the weights are. */
  private static final double HOLD = 30;

  /** A less plain fit must gain this factor on the misfit of a plainer one that is not enough. */
  private static final double GAIN = 1.5;

  private static final double ENOUGH = 1e-3;

  private final double[] z;
  private final double[] widths;
  private final double[] weights;
  private final double misfit;

  private GaussianLadder(double[] z, double[] k, double[] ladder, double[] all) {
    this.z = z;
    int[] used = IntStream.range(0, all.length).filter(j -> all[j] != 0).toArray();
    widths = Arrays.stream(used).mapToDouble(j -> ladder[j]).toArray();
    weights = Arrays.stream(used).mapToDouble(j -> all[j]).toArray();
    misfit =
        IntStream.range(0, z.length)
            .mapToDouble(i -> Math.abs(Math.sqrt(Math.max(0, m(z[i]))) / k[i] - 1))
            .max()
            .orElseThrow();
  }

  /**
   * Tries ever wider ladders, and on each positive weights and then ever less penalized signed
   * ones.
   */
  static GaussianLadder fit(double[] z, double[] k) {
    double last = z[z.length - 1];
    GaussianLadder best = null;
    double[] ones = DoubleStream.generate(() -> 1).limit(z.length).toArray();
    for (double widest = 8 / last; best == null || widest < 8 / z[0]; widest *= 2) {
      double[] fine = ladder(0.5 / last, widest, FINE_RUNG);
      double[] ladder = ladder(0.5 / last, widest, RUNG);
      // Dividing each row by its m makes the errors relative.
      double[][] columns =
          Arrays.stream(fine)
              .mapToObj(
                  b ->
                      IntStream.range(0, z.length)
                          .mapToDouble(i -> rise(z[i], b) / (k[i] * k[i]))
                          .toArray())
              .toArray(double[][]::new);
      best =
          better(
              best, new GaussianLadder(z, k, fine, NonnegativeFit.of(columns, ones, ENOUGH / 10)));
      for (double penalty = 1e-2; penalty > 1e-5; penalty /= 2) {
        best = better(best, new GaussianLadder(z, k, ladder, penalized(z, k, ladder, penalty)));
      }
    }
    return best;
  }

  private static double[] ladder(double from, double to, double rung) {
    return DoubleStream.iterate(from, b -> b <= to, b -> b * rung).toArray();
  }

  private static double rise(double z, double width) {
    return -Math.expm1(-Math.pow(z * width / 2, 2));
  }

  /** Tikhonov's least squares, by QR. Further rows hold m near its peak beyond the data. */
  private static double[] penalized(double[] z, double[] k, double[] ladder, double penalty) {
    double[] beyond = ladder(RUNG * z[z.length - 1], 16 * z[z.length - 1], RUNG);
    int rows = z.length + beyond.length;
    double peak = Math.pow(Arrays.stream(k).max().orElseThrow(), 2);
    double size = penalty * Math.sqrt(z.length) / peak;
    DMatrixRMaj matrix = new DMatrixRMaj(rows + ladder.length, ladder.length);
    DMatrixRMaj target = new DMatrixRMaj(matrix.numRows, 1);
    for (int j = 0; j < ladder.length; j++) {
      matrix.set(rows + j, j, size);
      for (int i = 0; i < rows; i++) {
        boolean measured = i < z.length;
        matrix.set(
            i,
            j,
            measured
                ? rise(z[i], ladder[j]) / (k[i] * k[i])
                : HOLD * size * rise(beyond[i - z.length], ladder[j]));
        target.set(i, measured ? 1 : HOLD * size * peak);
      }
    }
    DMatrixRMaj weights = new DMatrixRMaj(ladder.length, 1);
    CommonOps_DDRM.solve(matrix, target, weights);
    return weights.data;
  }

  private static GaussianLadder better(@Nullable GaussianLadder plain, GaussianLadder other) {
    return plain == null || (plain.misfit > Math.max(ENOUGH, GAIN * other.misfit) && other.isTame())
        ? other
        : plain;
  }

  /**
   * Whether m is positive, and past the data does not fall so far that it adds waves within their
   * range.
   */
  private boolean isTame() {
    double floor = 0.8 * Math.pow(m(to()), 2) / Arrays.stream(z).map(this::m).max().orElseThrow();
    return DoubleStream.iterate(0.01 * z[0], at -> at < 30 * to(), at -> 1.02 * at)
        .allMatch(at -> m(at) > (at > to() ? floor : 0));
  }

  private double m(double at) {
    return symbolAt(Complex.of(at)).re();
  }

  private Complex symbolAt(Complex at) {
    ComplexSum sum = new ComplexSum();
    for (int j = 0; j < widths.length; j++) {
      sum.add(at.times(widths[j] / 2).square().negate().expm1(), -weights[j]);
    }
    return sum.value();
  }

  private Complex gaussians(int dimensions, Complex r) {
    ComplexSum sum = new ComplexSum();
    for (int j = 0; j < widths.length; j++) {
      sum.add(
          r.over(widths[j]).square().negate().exp(),
          weights[j] / Math.pow(widths[j] * Math.sqrt(Math.PI), dimensions));
    }
    return sum.value();
  }

  @Override
  public Complex continuation(Complex r) {
    return gaussians(1, r);
  }

  @Override
  public double radial(int dimensions, double r) {
    return gaussians(dimensions, Complex.of(r)).re();
  }

  @Override
  public OptionalDouble sector() {
    return OptionalDouble.of(Math.PI / 4);
  }

  @Override
  public boolean keepsScale() {
    return true;
  }

  @Override
  public Optional<UnaryOperator<Complex>> symbol() {
    return Optional.of(this::symbolAt);
  }

  @Override
  public Optional<Fit> fit() {
    return Optional.of(this);
  }

  @Override
  public double misfit() {
    return misfit;
  }

  /** Below a fifth of its range a curve is about straight. */
  @Override
  public double from() {
    return z[0] < 0.2 * to() ? 0 : z[0];
  }

  @Override
  public double to() {
    return z[z.length - 1];
  }

  @Override
  public double moment() {
    return IntStream.range(0, widths.length)
        .mapToDouble(j -> weights[j] * widths[j] * widths[j] / 4)
        .sum();
  }
}

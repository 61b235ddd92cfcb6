package org.nlpml.physics.time;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nlpml.advice.Advice;
import org.nlpml.advice.Advised;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Tensor;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.spi.GridFunction;
import org.nlpml.spi.Layer;
import org.nlpml.spi.TimeSolution;

/** A real field at the frames, as coefficients in the products of one basis along each axis. */
public record Frames(int dimensions, Basis basis, List<double[]> coefficients, Report report)
    implements TimeSolution, Advised {
  /** So many values are worked on at a time, which bounds the memory that sampling takes. */
  private static final int BATCH = 1 << 20;

  /** The fewest cells along an axis of a written field, in one, two and three dimensions. */
  private static final int[] FEWEST_CELLS = {1000, 80, 40};

  private static final int[] MOST_CELLS = {20_000, 400, 64};

  /** The functions along one axis. */
  public interface Basis {
    int size();

    /** Their real values or slopes, with a row for each point. */
    ComplexMatrix at(double[] points, boolean slopes);
  }

  /** What a method says of its solution. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Report(
      double[] nodes,
      double[] times,
      double[] energies,
      long unknowns,
      OptionalDouble estimate,
      List<Advice> advice,
      Optional<Layer> layer) {}

  /**
   * The same with its estimate, and with a warning if that misses a tolerance for some obstacle.
   */
  public Frames judged(double estimate, double tolerance, Advice obstacle) {
    return new Frames(
        dimensions,
        basis,
        coefficients,
        new Report(
            report.nodes,
            report.times,
            report.energies,
            report.unknowns,
            OptionalDouble.of(estimate),
            estimate <= tolerance
                ? List.of()
                : List.of(Resolution.missed(tolerance, estimate, obstacle)),
            report.layer));
  }

  /**
   * An even grid on [-l, l] that has about some cells, and round numbers among its nodes if l is
   * one.
   */
  public static double[] evenNodes(double l, int dimensions, double cells) {
    double least =
        Math.max(FEWEST_CELLS[dimensions - 1], Math.min(MOST_CELLS[dimensions - 1], cells));
    double unit = Math.pow(10, Math.floor(Math.log10(2 * l / least) + 1e-9));
    double half =
        DoubleStream.of(5, 2.5, 5.0 / 3, 1.25, 1, 0.5)
            .map(step -> l / (step * unit))
            .filter(count -> 2 * count > least - 1e-6 && Math.abs(count - Math.rint(count)) < 1e-6)
            .findFirst()
            .orElse(Math.ceil(least / 2));
    return Grids.uniform(-l, l, 2 * (int) Math.rint(half));
  }

  /**
   * Returns the points, or refuses those beyond the distance up to which a basis stands for the
   * true field.
   */
  public static double[] within(double distance, double[] points) {
    for (double x : points) {
      if (!(Math.abs(x) <= distance * (1 + 1e-12))) {
        throw TimeCause.OUTSIDE.refusal(x);
      }
    }
    return points;
  }

  @Override
  public void sample(double[][] axes, double[] re, double[] im) {
    sample(axes, -1, re, im);
  }

  @Override
  public GridFunction derivative(int axis) {
    return (axes, re, im) -> sample(axes, Objects.checkIndex(axis, dimensions), re, im);
  }

  private void sample(double[][] axes, int slope, double[] re, double[] im) {
    Arrays.fill(im, 0);
    double[] all = axes[0];
    int most = Math.max(1, BATCH / basis.size());
    for (int first = 0; first < all.length; first += most) {
      double[][] part = axes.clone();
      part[0] = Arrays.copyOfRange(all, first, Math.min(all.length, first + most));
      sample(part, slope, re, first, all.length);
    }
  }

  /**
   * Writes a run of each line along the first axis. Two frames pass through the real matrices as
   * one complex one.
   */
  private void sample(double[][] axes, int slope, double[] into, int offset, int line) {
    List<ComplexMatrix> matrices =
        IntStream.range(0, dimensions)
            .mapToObj(axis -> basis.at(axes[axis], axis == slope))
            .toList();
    int[] wanted = Arrays.stream(axes[dimensions]).mapToInt(this::frame).toArray();
    int size = coefficients.get(0).length;
    int run = axes[0].length;
    int points = matrices.stream().mapToInt(ComplexMatrix::rows).reduce(1, Math::multiplyExact);
    int batch = 2 * Math.max(1, BATCH / Math.max(size, points));
    for (int first = 0; first < wanted.length; first += batch) {
      int count = Math.min(batch, wanted.length - first);
      int[] shape = new int[dimensions + 1];
      Arrays.fill(shape, basis.size());
      shape[dimensions] = (count + 1) / 2;
      Tensor pairs = new Tensor(shape);
      for (int n = 0; n < count; n++) {
        System.arraycopy(
            coefficients.get(wanted[first + n]),
            0,
            n % 2 == 0 ? pairs.values.re : pairs.values.im,
            n / 2 * size,
            size);
      }
      for (int axis = dimensions - 1; axis >= 0; axis--) {
        pairs = pairs.times(axis, matrices.get(axis));
      }
      for (int n = 0, lines = points / run; n < count * lines; n++) {
        int frame = n / lines;
        System.arraycopy(
            frame % 2 == 0 ? pairs.values.re : pairs.values.im,
            frame / 2 * points + n % lines * run,
            into,
            (first * lines + n) * line + offset,
            run);
      }
    }
  }

  private int frame(double t) {
    double nearest = Grids.nearest(report.times, t);
    if (!(Math.abs(nearest - t) <= 1e-12 * report.times[report.times.length - 1])) {
      throw TimeCause.NOT_A_FRAME.refusal(t);
    }
    return Arrays.binarySearch(report.times, nearest);
  }

  @Override
  public double[] nodes(int axis) {
    return (axis == dimensions ? report.times : report.nodes).clone();
  }

  @Override
  public double[] energies() {
    return report.energies.clone();
  }

  @Override
  public long unknowns() {
    return report.unknowns;
  }

  @Override
  public OptionalDouble errorEstimate() {
    return report.estimate;
  }

  @Override
  public Optional<Layer> layer() {
    return report.layer;
  }

  @Override
  public List<Advice> advice() {
    return report.advice;
  }

  @Override
  public List<String> warnings() {
    return Advised.sentences(advice());
  }
}

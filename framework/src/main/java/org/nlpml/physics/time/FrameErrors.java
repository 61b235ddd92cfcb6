package org.nlpml.physics.time;

import java.util.Arrays;
import java.util.List;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Tensor;
import org.nlpml.spi.GridFunction;

/**
 * The distance between two fields in time: the largest over the frames, relative to the largest
 * norm of the second's frames.
 */
public record FrameErrors(double l2, double max) {
  private static final int BATCH = 1 << 21;

  /** By one rule along every axis. Several pairs count as the components of a vector. */
  public static FrameErrors of(
      List<GridFunction> found,
      List<GridFunction> exact,
      int dimensions,
      CompositeRule rule,
      double[] times) {
    double[] weights = weights(rule.weights, dimensions);
    int batch = 2 * Math.max(1, BATCH / weights.length / 2);
    double[][] squares = new double[2][times.length];
    double[] peaks = new double[2];
    double[][] axes = Tensor.cube(dimensions + 1, rule.points);
    for (int first = 0; first < times.length; first += batch) {
      axes[dimensions] = Arrays.copyOfRange(times, first, Math.min(times.length, first + batch));
      for (int part = 0; part < found.size(); part++) {
        double[] own = Tensor.of(found.get(part), axes).values.re;
        double[] other = Tensor.of(exact.get(part), axes).values.re;
        for (int i = 0; i < own.length; i++) {
          double error = own[i] - other[i];
          double weight = weights[i % weights.length];
          int frame = first + i / weights.length;
          squares[0][frame] += weight * error * error;
          squares[1][frame] += weight * other[i] * other[i];
          peaks[0] = Math.max(peaks[0], Math.abs(error));
          peaks[1] = Math.max(peaks[1], Math.abs(other[i]));
        }
      }
    }
    return new FrameErrors(
        Math.sqrt(
            ratio(
                Arrays.stream(squares[0]).max().orElseThrow(),
                Arrays.stream(squares[1]).max().orElseThrow())),
        ratio(peaks[0], peaks[1]));
  }

  private static double ratio(double error, double size) {
    return error == 0 ? 0 : error / (size > 0 ? size : error);
  }

  /** The products of one weight along each axis. */
  public static double[] weights(double[] along, int dimensions) {
    double[] rest = dimensions == 1 ? new double[] {1} : weights(along, dimensions - 1);
    double[] all = new double[rest.length * along.length];
    Arrays.setAll(all, i -> along[i % along.length] * rest[i / along.length]);
    return all;
  }
}

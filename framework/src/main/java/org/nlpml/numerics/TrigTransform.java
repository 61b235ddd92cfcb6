package org.nlpml.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;
import org.nlpml.support.Cancellation;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * The coefficients of real values on a periodic cube, in products of cosines and sines, by
 * JTransforms. They diagonalize each convolution whose kernel is even along every axis.
 *
 * <p>Along an axis, place 0 holds the constant and place 1 the highest cosine; places 2m and 2m + 1
 * hold the sums against the m-th cosine and against minus the m-th sine.
 */
public final class TrigTransform {
  /** Neighbouring lines are moved together, so that they share their cache lines. */
  private static final int BUNDLE = 16;

  private static final int WORTH_SHARING = 8192;

  static {
    // Its own threads are no daemons, and would keep a program from ending.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private final int dimensions;
  private final int period;
  private final DoubleFFT_1D fft;

  /** The period, in points, must be even; see {@link #fastLength}. */
  public TrigTransform(int dimensions, int period) {
    this.dimensions = dimensions;
    this.period = period;
    fft = new DoubleFFT_1D(period);
  }

  /** The least even length from one on that has no prime factor above 5. */
  public static int fastLength(int least) {
    for (int length = least + least % 2; ; length += 2) {
      int rest = length;
      for (int factor : new int[] {2, 3, 5}) {
        while (rest % factor == 0) {
          rest /= factor;
        }
      }
      if (rest == 1) {
        return length;
      }
    }
  }

  /** How many periods the function at a place has, from 0 to half the points. */
  public int mode(int place) {
    return place == 1 ? period / 2 : place / 2;
  }

  /**
   * A table over the modes from 0 to half the period along each axis, laid out as the coefficients
   * are.
   */
  public double[] spread(double[] ofModes) {
    double[] spread = new double[(int) Math.pow(period, dimensions)];
    for (int line = 0; line < spread.length / period; line++) {
      int start = 0;
      for (int rest = line, stride = period / 2 + 1;
          rest > 0;
          rest /= period, stride *= period / 2 + 1) {
        start += stride * mode(rest % period);
      }
      for (int i = 0; i < period; i++) {
        spread[line * period + i] = ofModes[start + mode(i)];
      }
    }
    return spread;
  }

  /** The coefficients of values on the first points of each axis, with zeros beyond them. */
  public double[] forward(double[] values, int points) {
    double[] data = values;
    for (int axis = 0; axis < dimensions; axis++) {
      data = along(data, axis, points, period, true);
    }
    return data;
  }

  /** The values on the first points of each axis. */
  public double[] inverse(double[] coefficients, int points) {
    double[] data = coefficients;
    for (int axis = dimensions - 1; axis >= 0; axis--) {
      data = along(data, axis, period, points, false);
    }
    return data;
  }

  /**
   * The convolution of values on the whole cube with the kernel of a {@link #spread} multiplier.
   */
  public double[] convolve(double[] values, double[] multiplier) {
    double[] coefficients = forward(values, period);
    for (int i = 0; i < coefficients.length; i++) {
      coefficients[i] *= multiplier[i];
    }
    return inverse(coefficients, period);
  }

  /** The same for complex values on the first points of each axis, and a complex multiplier. */
  public Tensor convolve(Tensor values, double[] multiplierRe, double[] multiplierIm) {
    int points = values.shape()[0];
    double[] re = forward(values.values.re, points);
    double[] im = forward(values.values.im, points);
    for (int i = 0; i < re.length; i++) {
      double real = re[i] * multiplierRe[i] - im[i] * multiplierIm[i];
      im[i] = re[i] * multiplierIm[i] + im[i] * multiplierRe[i];
      re[i] = real;
    }
    return new Tensor(values.shape(), new ComplexVector(inverse(re, points), inverse(im, points)));
  }

  /** The axes before this one have the whole period. */
  private double[] along(double[] data, int axis, int from, int to, boolean forward) {
    Cancellation.check();
    int inner = (int) Math.pow(period, axis);
    int lines = data.length / from;
    double[] result = new double[lines * to];
    int bundles = (inner + BUNDLE - 1) / BUNDLE;
    int tasks = lines / inner * bundles;
    int parts = result.length < WORTH_SHARING ? 1 : Math.min(tasks, 16);
    IntStream.range(0, parts)
        .parallel()
        .forEach(
            part -> {
              double[][] buffers = new double[Math.min(BUNDLE, inner)][period];
              for (int task = part * tasks / parts; task < (part + 1) * tasks / parts; task++) {
                int outer = task / bundles;
                int first = task % bundles * BUNDLE;
                int count = Math.min(BUNDLE, inner - first);
                for (int i = 0, at = outer * from * inner + first;
                    i < from && inner > 1;
                    i++, at += inner) {
                  for (int j = 0; j < count; j++) {
                    buffers[j][i] = data[at + j];
                  }
                }
                for (int j = 0; j < count; j++) {
                  double[] line = buffers[j];
                  if (inner == 1) {
                    System.arraycopy(data, outer * from, line, 0, from);
                  }
                  Arrays.fill(line, from, period, 0);
                  if (forward) {
                    fft.realForward(line);
                  } else {
                    fft.realInverse(line, true);
                  }
                }
                if (inner == 1) {
                  System.arraycopy(buffers[0], 0, result, outer * to, to);
                }
                for (int i = 0, at = outer * to * inner + first;
                    i < to && inner > 1;
                    i++, at += inner) {
                  for (int j = 0; j < count; j++) {
                    result[at + j] = buffers[j][i];
                  }
                }
              }
            });
    return result;
  }
}

package org.nlpml.model.line;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nlpml.data.Column;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Grids;
import org.nlpml.procedure.ErrorColumns;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Field;
import org.nlpml.spi.Solution;

/**
 * The relative errors of a solution on the domain. They are integrals of the solution as a
 * function, not sums over its nodes, which would show a misleading second order in H¹.
 */
public final class ErrorNorms {
  private static final int CHUNK = 2048;

  private double error;
  private double slopeError;
  private double norm;
  private double slopeNorm;
  private double largestError;
  private double largest;
  private double nodalError;
  private double nodalNorm;

  private ErrorNorms() {}

  public static Map<Column, Double> of(
      Solution solution, Field reference, double[] panels, double wavenumber) {
    double[] nodes = solution.nodes();
    double l = panels[panels.length - 1];
    double[] cuts =
        DoubleStream.concat(
                Arrays.stream(nodes).filter(x -> Math.abs(x) < l), Arrays.stream(panels))
            .sorted()
            .toArray();

    // Fixed chunks, summed in order, keep the result the same whatever the number of cores.
    List<ErrorNorms> parts =
        IntStream.range(0, (cuts.length + CHUNK - 2) / CHUNK)
            .parallel()
            .mapToObj(
                chunk -> {
                  ErrorNorms part = new ErrorNorms();
                  for (int i = chunk * CHUNK;
                      i < Math.min(cuts.length - 1, (chunk + 1) * CHUNK);
                      i++) {
                    int panel = Grids.interval(panels, cuts[i]);
                    double scale =
                        Math.min(1 / wavenumber, (panels[panel + 1] - panels[panel]) / 12);
                    boolean node = Arrays.binarySearch(nodes, cuts[i]) >= 0;
                    part.add(solution, reference, cuts[i], cuts[i + 1], scale, node && i > 0, l);
                  }
                  return part;
                })
            .toList();
    ErrorNorms total = new ErrorNorms();
    parts.forEach(total::add);
    return total.relative();
  }

  private void add(
      Solution solution,
      Field reference,
      double from,
      double to,
      double scale,
      boolean startsAtNode,
      double l) {
    // A sliver between a node and a panel's edge that differ by rounding may lie across a jump.
    if (to - from < 1e-13 * l) {
      return;
    }
    if (startsAtNode) {
      double x = from + 1e-14 * l;
      Complex exact = reference.value(x);
      double difference = note(solution.value(x), exact);
      nodalError += difference * difference;
      nodalNorm += squared(exact);
    }
    GaussRule.of(to - from < scale / 20 ? 3 : 5)
        .visit(
            from,
            to,
            scale,
            (x, weight) -> {
              Complex exact = reference.value(x);
              Complex slope = reference.derivative(x);
              double difference = note(solution.value(x), exact);
              error += weight * difference * difference;
              norm += weight * squared(exact);
              slopeError += weight * squared(solution.derivative(x).minus(slope));
              slopeNorm += weight * squared(slope);
            });
  }

  private double note(Complex computed, Complex exact) {
    double difference = computed.minus(exact).abs();
    largestError = Math.max(largestError, difference);
    largest = Math.max(largest, exact.abs());
    return difference;
  }

  private static double squared(Complex z) {
    return z.re() * z.re() + z.im() * z.im();
  }

  private void add(ErrorNorms part) {
    error += part.error;
    slopeError += part.slopeError;
    norm += part.norm;
    slopeNorm += part.slopeNorm;
    nodalError += part.nodalError;
    nodalNorm += part.nodalNorm;
    largestError = Math.max(largestError, part.largestError);
    largest = Math.max(largest, part.largest);
  }

  private Map<Column, Double> relative() {
    Map<Column, Double> errors = new LinkedHashMap<>();
    errors.put(ErrorColumns.L2, Math.sqrt(error / norm));
    errors.put(ErrorColumns.H1, Math.sqrt(slopeError / slopeNorm));
    errors.put(ErrorColumns.MAX, largestError / largest);
    errors.put(LineColumns.PAPER_L2, Math.sqrt(error / (norm + slopeNorm)));
    errors.put(LineColumns.PAPER_H1, Math.sqrt(slopeError / (norm + slopeNorm)));
    if (nodalNorm > 0) {
      errors.put(LineColumns.NODAL_L2, Math.sqrt(nodalError / nodalNorm));
    }
    return errors;
  }
}

package org.nlpml.model.line;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.nlpml.data.Column;
import org.nlpml.data.Readings;
import org.nlpml.data.Samples;
import org.nlpml.model.Outcome;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.settings.PluginFault;
import org.nlpml.spi.Field;
import org.nlpml.spi.Solution;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.support.Numbers;

/** A solution on the line as it is checked, measured against its reference and written down. */
public final class Assessment {
  private final Solution solution;
  private final double[] nodes;
  private final PluginFault fault;
  private final Map<Column, Double> errors = new LinkedHashMap<>();

  /** Throws an {@link UnsolvableException} unless the solution's nodes rise across [from, to]. */
  public Assessment(Solution solution, double from, double to, PluginFault fault) {
    this.solution = solution;
    this.fault = fault;
    nodes = solution.nodes();
    if (!riseOver(nodes, from, to)) {
      throw fault.did(
          "returned nodes that do not rise from "
              + Numbers.brief(from)
              + " or below to "
              + Numbers.brief(to)
              + " or above");
    }
  }

  double[] nodes() {
    return nodes;
  }

  /** Takes the errors on some panels from -l to l, between which the reference is smooth. */
  public void measure(Field reference, double[] panels, double wavenumber) {
    errors.putAll(ErrorNorms.of(solution, nodes, reference, panels, wavenumber));
  }

  /** The best knowledge of the relative L² error; NaN if there is none. */
  public double error(boolean exactReference) {
    OptionalDouble estimate = solution.errorEstimate();
    return exactReference && !errors.isEmpty()
        ? Math.max(l2(), estimate.orElse(0))
        : estimate.orElse(Double.NaN);
  }

  private double l2() {
    return errors.getOrDefault(LineColumns.L2, 0.0);
  }

  /**
   * Adds the solution's own readings, and checks that all are finite.
   *
   * @param accuracy the reference's own error, if there is a reference
   */
  public Outcome outcome(
      Readings readings,
      Resolution resolution,
      boolean exactReference,
      Optional<Double> accuracy,
      boolean roughSource) {
    OptionalDouble estimate = solution.errorEstimate();
    readings.warnings().addAll(solution.warnings());
    if (solution.warnings().isEmpty()
        && estimate.orElse(0) > resolution.tolerance().orElse(Double.POSITIVE_INFINITY)) {
      readings
          .warnings()
          .add("the tolerance was missed by the method's own estimate; ask for less");
    }
    readings.put(Column.UNKNOWNS, (double) solution.unknowns());
    estimate.ifPresent(value -> readings.put(LineColumns.ESTIMATE, value));
    errors.forEach(readings::put);
    if (accuracy.isPresent()) {
      ErrorAudit audit = new ErrorAudit(l2(), accuracy.get(), resolution.tolerance(), estimate);
      if (exactReference) {
        audit.ofMethod(readings);
      }
      audit.ofReference(readings, roughSource);
    }
    Samples nodal = Samples.of(nodes, solution::value);
    if (!nodal.isFinite() || !readings.isFinite()) {
      throw fault.did("returned a solution with NaN or an infinity in it");
    }
    return new Outcome(readings, nodal, solution);
  }

  /** Whether a solution's nodes rise, and but for rounding cover an interval about 0. */
  public static boolean riseOver(double[] nodes, double from, double to) {
    return nodes.length >= 2
        && nodes[0] <= from * (1 - 1e-12)
        && nodes[nodes.length - 1] >= to * (1 - 1e-12)
        && IntStream.range(1, nodes.length).allMatch(i -> nodes[i] > nodes[i - 1]);
  }
}

package org.nlpml.procedure;

import java.util.List;
import java.util.Optional;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.plugin.Kind;
import org.nlpml.settings.Configured;
import org.nlpml.settings.LineSettings;
import org.nlpml.settings.PluginFault;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.Answer;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Measure;
import org.nlpml.spi.ProblemType;
import org.nlpml.spi.Solver;

/** How a case is to be solved and judged, whatever its equation. */
public record Approach(
    Configured<Discretization> discretization,
    ReferenceKind reference,
    List<Configured<Measure>> measures) {
  public static Approach of(LineSettings settings) {
    return new Approach(settings.discretization(), settings.reference(), settings.measures());
  }

  /** What the method says of its accuracy, if it works on a lattice. */
  public Optional<Resolution> lattice() {
    return ProblemType.BONDS
        .solverOf(discretization.plugin())
        .map(solver -> Resolution.of(discretization));
  }

  /** Its solver for a type that it has opted in to. */
  public <P, S extends Answer> Solver<P, S> solver(ProblemType<P, S> type) {
    return fault().guard(() -> type.solverOf(discretization.plugin()).orElseThrow());
  }

  PluginFault fault() {
    return new PluginFault(Kind.DISCRETIZATION.word(), discretization);
  }
}

package org.nlpml.spi;

import org.jspecify.annotations.Nullable;

/**
 * A plugin's offer to take one type of problem. {@link ProblemType#solvedBy} and {@link
 * ProblemType#measuredBy} make it.
 */
public final class OptIn {
  final ProblemType<?, ?> type;
  final @Nullable Solver<?, ?> solver;
  final @Nullable Gauge<?, ?> gauge;

  OptIn(ProblemType<?, ?> type, @Nullable Solver<?, ?> solver, @Nullable Gauge<?, ?> gauge) {
    this.type = type;
    this.solver = solver;
    this.gauge = gauge;
  }
}

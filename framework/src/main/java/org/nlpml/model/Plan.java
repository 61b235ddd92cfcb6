package org.nlpml.model;

import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.nlpml.data.Readings;
import org.nlpml.spi.UnsolvableException;

/**
 * A case that is ready to be solved.
 *
 * @param readings what is known before the solve
 * @param bytes the forecast peak memory
 * @param solver solves and measures, or throws an {@link UnsolvableException}
 * @param smaller says what would make it fit into so many bytes
 */
public record Plan(
    Readings readings, long bytes, Supplier<Outcome> solver, LongFunction<String> smaller) {
  public Plan(Readings readings, long bytes, Supplier<Outcome> solver) {
    this(readings, bytes, solver, room -> "coarsen the grid");
  }

  public Outcome solve() {
    return solver.get();
  }
}

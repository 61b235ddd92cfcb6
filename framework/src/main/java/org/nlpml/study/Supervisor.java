package org.nlpml.study;

import org.nlpml.data.Row;
import org.nlpml.spi.UnsolvableException;

/** Watches over the checks of a case, which call plugins and so may never return. */
@FunctionalInterface
public interface Supervisor {
  /** Runs them; throws an {@link UnsolvableException} if it gives up on them. */
  void check(Row row, Case<?> resolved, Runnable checks);
}

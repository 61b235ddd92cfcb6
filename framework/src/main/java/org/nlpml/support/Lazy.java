package org.nlpml.support;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, when it is first needed. A failure is not remembered. */
public final class Lazy<V> {
  private final Supplier<V> compute;
  private @Nullable V value;

  public Lazy(Supplier<V> compute) {
    this.compute = compute;
  }

  public synchronized V get() {
    if (value == null) {
      value = compute.get();
    }
    return value;
  }
}

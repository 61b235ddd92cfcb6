package org.nlpml.support;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, when it is first needed. A failure is not remembered. */
public final class Lazy<V> {
  private final Supplier<V> compute;
  private volatile @Nullable V value;

  public Lazy(Supplier<V> compute) {
    this.compute = compute;
  }

  /** Takes no lock once the value is there, since inner loops ask for it. */
  public V get() {
    V known = value;
    return known != null ? known : computed();
  }

  private synchronized V computed() {
    if (value == null) {
      value = compute.get();
    }
    return value;
  }
}

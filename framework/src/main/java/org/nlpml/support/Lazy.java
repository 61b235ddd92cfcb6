package org.nlpml.support;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;

/** A value that is computed once, when it is first needed. A failure is not remembered. */
public final class Lazy<V> {
  private final Supplier<V> compute;

  public Lazy(Supplier<V> compute) {
    this.compute = Suppliers.memoize(compute::get);
  }

  /** Takes no lock once the value is there, since inner loops ask for it. */
  public V get() {
    return compute.get();
  }
}

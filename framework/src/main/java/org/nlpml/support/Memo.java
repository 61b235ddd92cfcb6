package org.nlpml.support;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** A thread-safe cache of the most recently used values. Two threads never compute the same one. */
public final class Memo<K, V> {
  private final int capacity;
  private final Map<K, Lazy<V>> entries = new LinkedHashMap<>(16, 0.75f, true);

  public Memo(int capacity) {
    this.capacity = capacity;
  }

  public V get(K key, Supplier<V> compute) {
    Lazy<V> entry;
    synchronized (entries) {
      entry = entries.computeIfAbsent(key, unused -> new Lazy<>(compute));
      if (entries.size() > capacity) {
        entries.remove(entries.keySet().iterator().next());
      }
    }
    return entry.get();
  }

  /** The same for a value that is made from its key alone, which so cannot lack a setting. */
  public V of(K key, Function<K, V> compute) {
    return get(key, () -> compute.apply(key));
  }
}

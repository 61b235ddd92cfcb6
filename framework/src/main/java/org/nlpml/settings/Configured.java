package org.nlpml.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nlpml.spi.Formula;

/**
 * A plugin with its arguments. Two are equal when they would compute the same, so that work can be
 * shared between cases.
 */
public final class Configured<T> {
  private final String name;
  private final String identity;
  private final T plugin;
  private final List<Formula> formulas;

  /**
   * Wraps a plugin.
   *
   * @param name what messages call it
   * @param identity text that differs whenever the plugin's behaviour may: the name, every
   *     argument, and the value of every name that a formula uses
   */
  public Configured(String name, String identity, T plugin) {
    this(name, identity, plugin, List.of());
  }

  /** Wraps a plugin that was given formulas, whose narrow features it is likely to share. */
  public Configured(String name, String identity, T plugin, List<Formula> formulas) {
    this.formulas = List.copyOf(formulas);
    this.name = name;
    this.identity = identity;
    this.plugin = plugin;
  }

  public String name() {
    return name;
  }

  public String identity() {
    return identity;
  }

  public T plugin() {
    return plugin;
  }

  public List<Formula> formulas() {
    return formulas;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Configured<?> that && identity.equals(that.identity);
  }

  @Override
  public int hashCode() {
    return identity.hashCode();
  }

  @Override
  public String toString() {
    return identity;
  }
}

package org.nlpml.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nlpml.spi.Formula;

/**
 * A plugin with its arguments. Two are equal when they would compute the same, so that work can be
 * shared between cases.
 *
 * @param name what messages call it
 * @param identity text that differs whenever the plugin's behaviour may: the name, every argument,
 *     and the value of every name that a formula uses
 * @param formulas those that it was given, whose narrow features it is likely to share
 */
public record Configured<T>(String name, String identity, T plugin, List<Formula> formulas) {

  public Configured(String name, String identity, T plugin) {
    this(name, identity, plugin, List.of());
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

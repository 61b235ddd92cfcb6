package org.nlpml.spi;

import java.util.List;

/**
 * A named source of plugins, found by {@link java.util.ServiceLoader}. Implement one of its four
 * subinterfaces in a public class with a constructor that takes no arguments.
 *
 * @param <T> what it creates, which must be immutable: several threads use it at once
 */
public interface Provider<T> {
  /** The name in studies: lower-case letters, digits and hyphens, unique within its kind. */
  String name();

  /** One line for {@code nlpml plugins}. */
  String description();

  /** The keys that a study may set. Values are checked against them before {@link #create}. */
  default List<Parameter> parameters() {
    return List.of();
  }

  /**
   * Creates the plugin. It should be cheap: it is called while a study is read.
   *
   * @throws IllegalArgumentException if the arguments do not go together; the message, which should
   *     name the remedy, is shown at the study's line
   */
  T create(Arguments arguments);
}

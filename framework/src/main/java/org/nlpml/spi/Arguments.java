package org.nlpml.spi;

/**
 * The checked values of a plugin's parameters, defaults included. Asking for a name that has no
 * value, or for the wrong type, throws {@link IllegalStateException}.
 */
public interface Arguments {
  /** Whether the parameter has a value: false only for an optional one that was left out. */
  boolean has(String name);

  double number(String name);

  int integer(String name);

  /** The chosen word, as the parameter declares it. */
  String choice(String name);

  Formula formula(String name);

  /** The data file of a {@link Parameter#table}, whose numbers are part of the case's id. */
  default Tabulated table(String name) {
    throw new IllegalStateException("there is no table named '" + name + "'");
  }
}

package org.nlpml.spi;

/** A complex function on the line, with its derivative. */
public interface Field {
  Complex value(double x);

  /** The derivative; at a kink, that of either side. */
  Complex derivative(double x);
}

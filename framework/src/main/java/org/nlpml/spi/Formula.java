package org.nlpml.spi;

/** A formula from a study, as a function of its one variable. It may return non-finite values. */
public interface Formula {
  /** The value at a real point. */
  Complex at(double x);

  /**
   * The continuation off the real axis. Piecewise functions keep the piece that the real parts
   * select, so {@code abs(r)} is {@code r} in the right half-plane.
   */
  Complex continued(Complex z);
}

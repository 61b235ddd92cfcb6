package org.nlpml.numerics;

import org.nlpml.spi.Complex;

/** A running sum of complex terms. */
public final class ComplexSum {
  private double re;
  private double im;

  public void add(Complex term, double weight) {
    re += weight * term.re();
    im += weight * term.im();
  }

  public Complex value() {
    return Complex.of(re, im);
  }
}

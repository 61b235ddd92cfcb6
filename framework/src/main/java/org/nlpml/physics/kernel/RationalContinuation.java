package org.nlpml.physics.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.nlpml.spi.Complex;

/**
 * Continues an even function from the real axis, by Thiele's continued fraction in z² through the
 * samples that it fits worst. It reaches past the poles that stop a symbol's integral.
 */
final class RationalContinuation {
  private static final int SAMPLES = 48;
  private static final int MOST_TERMS = 24;

  private final List<Double> nodes = new ArrayList<>();
  private final List<Double> terms = new ArrayList<>();

  /** Samples the function geometrically, over three decades from a first point. */
  RationalContinuation(DoubleUnaryOperator function, double first) {
    double[] squares = new double[SAMPLES];
    double[] values = new double[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      double z = first * Math.pow(1e3, (double) i / SAMPLES);
      squares[i] = z * z;
      values[i] = function.applyAsDouble(z);
    }
    for (int worst = 0; worst >= 0 && terms.size() < MOST_TERMS; ) {
      double term = values[worst];
      for (int n = 0; n < terms.size(); n++) {
        term = (squares[worst] - nodes.get(n)) / (term - terms.get(n));
      }
      nodes.add(squares[worst]);
      terms.add(term);
      worst = -1;
      double largest = 1e-12;
      for (int i = 0; i < SAMPLES; i++) {
        double error = Math.abs(atSquare(Complex.of(squares[i])).re() / values[i] - 1);
        if (error > largest && !nodes.contains(squares[i])) {
          largest = error;
          worst = i;
        }
      }
    }
  }

  Complex at(Complex z) {
    return atSquare(z.square());
  }

  private Complex atSquare(Complex w) {
    Complex value = Complex.of(terms.get(terms.size() - 1));
    for (int n = terms.size() - 2; n >= 0; n--) {
      value = w.minus(nodes.get(n)).over(value).plus(terms.get(n));
    }
    return value;
  }
}

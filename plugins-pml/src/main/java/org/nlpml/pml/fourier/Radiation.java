package org.nlpml.pml.fourier;

import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.spi.PlaneFunction;
import org.nlpml.spi.PlaneFunction.Axis;

/** The Green's operator on some points, which are the product of two rules. */
interface Radiation {
  double[] x();

  double[] y();

  /** The field that a forcing on the points radiates, on the points. */
  ComplexMatrix convolved(ComplexMatrix forcing);

  /** The outgoing field anywhere in the square, given the forcing that the solution leads to. */
  Field radiated(ComplexMatrix forcing);

  /** A function with its slopes. */
  interface Field extends PlaneFunction {
    PlaneFunction derivative(Axis axis);
  }
}

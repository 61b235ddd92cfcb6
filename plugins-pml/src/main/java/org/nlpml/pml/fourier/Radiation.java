package org.nlpml.pml.fourier;

import java.util.List;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Tensor;
import org.nlpml.spi.GridFunction;

/** The Green's operator on some points, which are the product of a rule for each axis. */
interface Radiation {
  List<CompositeRule> rules();

  /** The field that a forcing on the points radiates, on the points. */
  Tensor convolved(Tensor forcing);

  /** The outgoing field anywhere in the box, given the forcing that the solution leads to. */
  Field radiated(Tensor forcing);

  /** A function with its slopes. */
  interface Field extends GridFunction {
    GridFunction derivative(int axis);
  }
}

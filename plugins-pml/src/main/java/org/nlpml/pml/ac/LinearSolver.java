package org.nlpml.pml.ac;

import org.nlpml.numerics.ComplexVector;
import org.nlpml.spi.MediumProblem;

/** A way to assemble and solve the scheme's system. */
interface LinearSolver {
  /** The peak memory. */
  long bytes(MediumProblem problem, CellGrid grid);

  /** The values at the nodes between the walls, checked by their residual. */
  ComplexVector solve(Couplings couplings, ComplexVector rhs);
}

package org.nlpml.pml.ac;

import org.nlpml.numerics.ComplexVector;

/** A way to assemble and solve the scheme's system. */
interface LinearSolver {
  /** The peak memory. */
  long bytes(Grid grid);

  /** The values at the nodes {@code -M < n < M}, checked by their residual. */
  ComplexVector solve(Couplings couplings, ComplexVector rhs);
}

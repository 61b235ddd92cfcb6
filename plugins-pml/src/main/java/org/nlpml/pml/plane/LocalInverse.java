package org.nlpml.pml.plane;

import java.util.List;
import java.util.stream.Stream;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.Schur;
import org.nlpml.physics.plane.Scales;
import org.nlpml.spi.Complex;
import org.nlpml.spi.PlaneProblem;
import org.nlpml.spi.Wave;

/**
 * The preconditioner {@code c + gain · (-Δ - κ²)⁻¹}, in the same layer. It has the pole and the
 * limit of {@code 1/(μ - k²)}, and is that function for the kernel K0.
 *
 * <p>The local problem is a Sylvester equation. The layer makes its eigenvectors far from
 * orthogonal, so it is solved in Schur form.
 */
final class LocalInverse {
  /** One axis in the basis where the mass matrix is 1 and the stiffness matrix triangular. */
  private record Basis(Schur schur, ComplexMatrix into, ComplexMatrix back) {
    static Basis of(AxisMatrices matrices) {
      ComplexMatrix root = inverseRoot(matrices.mass());
      Schur schur = Schur.of(matrices.stiffness().between(root, root));
      return new Basis(
          schur,
          schur.adjoint().times(root),
          schur.adjoint().conjugated().times(root).transposed());
    }
  }

  private final Basis x;
  private final Basis y;
  private final double constant;
  private final double gain;
  private final double shift;

  /** Sets it up for a mesh that carries wavenumbers up to the finest. */
  LocalInverse(PlaneProblem problem, AxisMatrices alongX, AxisMatrices alongY, double finest) {
    problem.progress("factoring the local problem");
    List<Basis> bases = Stream.of(alongX, alongY).distinct().parallel().map(Basis::of).toList();
    x = bases.get(0);
    y = bases.get(bases.size() - 1);
    Wave wave = problem.wave();
    double squared = problem.k() * problem.k();
    if (wave.isPropagating()) {
      constant = 1 / (wave.symbol(Math.max(finest, 10 * wave.wavenumber())) - squared);
      gain = Scales.gain(wave.realRoots().get(0));
      shift = wave.wavenumber() * wave.wavenumber();
    } else {
      double ratio = 1 / (1 - squared / wave.symbolAtInfinity());
      constant = ratio / wave.symbolAtInfinity();
      gain = ratio * ratio;
      shift = ratio * squared;
    }
  }

  /** W with {@code W M Wᵀ = 1}. The real part of M is positive, so no pivots are needed. */
  private static ComplexMatrix inverseRoot(ComplexMatrix mass) {
    int size = mass.rows();
    ComplexMatrix upper = mass.copy();
    ComplexMatrix lower =
        ComplexMatrix.of(size, size, (i, j) -> i == j ? Complex.ONE : Complex.ZERO);
    ComplexMatrix root = new ComplexMatrix(size, size);
    for (int j = 0; j < size; j++) {
      for (int i = j + 1; i < size; i++) {
        Complex factor = upper.get(i, j).over(upper.get(j, j)).negate();
        if (factor.abs() > 0) {
          upper.addToRow(i, factor, upper, j);
          lower.addToRow(i, factor, lower, j);
        }
      }
      root.addToRow(j, Complex.ONE.over(upper.get(j, j).sqrt()), lower, j);
    }
    return root;
  }

  ComplexMatrix apply(ComplexMatrix load) {
    ComplexMatrix turned = load.between(y.into, x.into);
    return y.schur
        .sylvester(x.schur, shift, turned)
        .scale(gain)
        .add(Complex.of(constant), turned)
        .between(y.back, x.back);
  }
}

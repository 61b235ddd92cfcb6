package org.nlpml.pml.plane;

import java.util.List;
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
 * orthogonal, so it is solved in Schur form. On a mesh that is its own mirror image the even and
 * the odd functions do not meet, which halves the cost of each step and quarters that of the forms.
 */
final class LocalInverse {
  /**
   * Some functions of one axis, in the basis where the mass matrix is 1 and the stiffness matrix
   * triangular.
   *
   * @param fold picks them, and is sparse
   */
  private record Block(
      ComplexMatrix fold,
      ComplexMatrix unfold,
      Schur schur,
      ComplexMatrix into,
      ComplexMatrix back) {
    static Block of(AxisMatrices matrices, ComplexMatrix fold) {
      ComplexMatrix root = inverseRoot(matrices.mass().between(fold, fold));
      Schur schur = Schur.of(matrices.stiffness().between(fold, fold).between(root, root));
      return new Block(
          fold,
          fold.transposed(),
          schur,
          schur.adjoint().times(root),
          schur.adjoint().conjugated().times(root).transposed());
    }
  }

  private final List<Block> across;
  private final List<Block> up;
  private final double constant;
  private final double gain;
  private final double shift;

  LocalInverse(
      PlaneProblem problem, Subspace x, Subspace y, AxisMatrices alongX, AxisMatrices alongY) {
    problem.progress("factoring the local problem");
    across = blocks(x, alongX);
    up = alongY.equals(alongX) ? across : blocks(y, alongY);
    Wave wave = problem.wave();
    double squared = problem.k() * problem.k();
    if (wave.isPropagating()) {
      double finest =
          Math.max(
              2 * x.edges(problem.l()).length * Math.pow(x.degree(), 2) / problem.l(),
              10 * wave.wavenumber());
      constant = 1 / (wave.symbol(finest) - squared);
      gain = Scales.gain(wave.realRoots().get(0));
      shift = wave.wavenumber() * wave.wavenumber();
    } else {
      double ratio = 1 / (1 - squared / wave.symbolAtInfinity());
      constant = ratio / wave.symbolAtInfinity();
      gain = ratio * ratio;
      shift = ratio * squared;
    }
  }

  private static List<Block> blocks(Subspace space, AxisMatrices matrices) {
    return space.folds().parallelStream().map(fold -> Block.of(matrices, fold)).toList();
  }

  /** W with {@code W M Wᵀ = 1}. The real part of M is positive, so no pivots are needed. */
  private static ComplexMatrix inverseRoot(ComplexMatrix mass) {
    int size = mass.rows();
    ComplexMatrix upper = mass.copy();
    ComplexMatrix lower = ComplexMatrix.identity(size);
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
    List<ComplexMatrix> parts = up.parallelStream().map(y -> apply(y, y.fold.times(load))).toList();
    ComplexMatrix sum = new ComplexMatrix(load.rows(), load.columns());
    for (int i = 0; i < parts.size(); i++) {
      sum.addProduct(up.get(i).unfold, parts.get(i));
    }
    return sum;
  }

  private ComplexMatrix apply(Block y, ComplexMatrix load) {
    ComplexMatrix turned = y.into.times(load).transposed();
    ComplexMatrix sum = new ComplexMatrix(turned.rows(), turned.columns());
    for (Block x : across) {
      ComplexMatrix part = x.into.times(x.fold.times(turned));
      ComplexMatrix solved =
          x.schur.sylvester(y.schur, shift, part).scale(gain).add(Complex.of(constant), part);
      sum.addProduct(x.unfold, x.back.times(solved));
    }
    return y.back.times(sum.transposed());
  }
}

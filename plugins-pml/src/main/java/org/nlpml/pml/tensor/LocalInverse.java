package org.nlpml.pml.tensor;

import java.util.List;
import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.KroneckerSum;
import org.nlpml.numerics.Schur;
import org.nlpml.numerics.Tensor;
import org.nlpml.physics.box.Scales;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Wave;

/**
 * The preconditioner {@code constant + gain · (-Δ - shift)⁻¹}, in a layer. With the pole and the
 * limit of {@code 1/(μ - k²)}, it is that function for the kernel of the screened Laplacian.
 *
 * <p>The local problem is a Kronecker sum. The layer makes its eigenvectors far from orthogonal, so
 * it is solved in Schur form. On a mesh that is its own mirror image the even and the odd functions
 * do not meet, which halves the cost of each step and quarters that of the forms.
 */
public record LocalInverse(List<Factored> axes, double constant, double gain, double shift) {
  /** One axis, in the basis where the mass matrix is 1 and the stiffness matrix triangular. */
  public record Factored(
      ComplexMatrix fold,
      ComplexMatrix unfold,
      List<Schur> blocks,
      ComplexMatrix into,
      ComplexMatrix back) {
    /**
     * Takes two symmetric matrices, and sparse ones whose rows combine the functions into groups
     * that do not meet.
     */
    public static Factored of(
        ComplexMatrix mass, ComplexMatrix stiffness, List<ComplexMatrix> folds) {
      List<ComplexMatrix> roots =
          folds.stream().map(fold -> inverseRoot(mass.between(fold, fold))).toList();
      List<Schur> blocks =
          IntStream.range(0, folds.size())
              .parallel()
              .mapToObj(
                  b ->
                      Schur.of(
                          stiffness
                              .between(folds.get(b), folds.get(b))
                              .between(roots.get(b), roots.get(b))))
              .toList();
      int size = mass.rows();
      ComplexMatrix fold = new ComplexMatrix(size, size);
      ComplexMatrix into = new ComplexMatrix(size, size);
      ComplexMatrix back = new ComplexMatrix(size, size);
      for (int b = 0, start = 0; b < folds.size(); start += folds.get(b++).rows()) {
        ComplexMatrix adjoint = blocks.get(b).adjoint();
        place(folds.get(b), fold, start, 0);
        place(adjoint.times(roots.get(b)), into, start, start);
        place(adjoint.conjugated().times(roots.get(b)).transposed(), back, start, start);
      }
      return new Factored(fold, fold.transposed(), blocks, into, back);
    }

    private static void place(ComplexMatrix part, ComplexMatrix whole, int row, int column) {
      for (int i = 0; i < part.rows(); i++) {
        System.arraycopy(part.re[i], 0, whole.re[row + i], column, part.columns());
        System.arraycopy(part.im[i], 0, whole.im[row + i], column, part.columns());
      }
    }
  }

  /** The one that fits a problem's dispersion relation up to the finest wavenumber of a mesh. */
  static LocalInverse of(BoxProblem problem, List<Factored> axes, double finest) {
    Wave wave = problem.wave();
    double squared = problem.k() * problem.k();
    if (wave.isPropagating()) {
      return new LocalInverse(
          axes,
          1 / (wave.symbol(Math.max(finest, 10 * wave.wavenumber())) - squared),
          Scales.gain(wave.realRoots().get(0)),
          wave.wavenumber() * wave.wavenumber());
    }
    double ratio = 1 / (1 - squared / wave.symbolAtInfinity());
    return new LocalInverse(axes, ratio / wave.symbolAtInfinity(), ratio * ratio, ratio * squared);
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

  /** From the integrals of a function against the basis, to the coefficients of its image. */
  public Tensor apply(Tensor load) {
    Tensor turned = load;
    for (int axis = 0; axis < axes.size(); axis++) {
      turned = turned.times(axis, axes.get(axis).fold, axes.get(axis).into);
    }
    Tensor solved = turned.copy();
    if (gain != 0) {
      new KroneckerSum(axes.stream().map(Factored::blocks).toList()).solve(shift, solved);
    }
    solved.scale(gain).add(constant, turned);
    for (int axis = 0; axis < axes.size(); axis++) {
      solved = solved.times(axis, axes.get(axis).back, axes.get(axis).unfold);
    }
    return solved;
  }
}

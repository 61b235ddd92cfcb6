package org.nlpml.pml.galerkin;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nlpml.numerics.BandMatrix;
import org.nlpml.numerics.CheckedSolve;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.spi.Complex;

/** An assembled system, which holds those of all lower degrees within it. */
record LinearSystem(Mesh mesh, BandMatrix matrix, ComplexVector load) {
  /** Solves with the shape functions up to a degree. */
  ElementSolution solve(int degree) {
    int[] kept = kept(degree);
    // Scaling by the rows' sizes lets pivoting and the residual check work on graded meshes.
    double[] scales = Arrays.stream(kept).mapToDouble(this::scale).toArray();
    int band = 0;
    for (int i = 0, j = 0; i < kept.length; i++) {
      while (j + 1 < kept.length && kept[j + 1] - kept[i] <= matrix.band()) {
        j++;
      }
      band = Math.max(band, j - i);
    }
    BandMatrix scaled = new BandMatrix(kept.length, band);
    for (int i = 0; i < kept.length; i++) {
      for (int j = i; j < kept.length && kept[j] - kept[i] <= matrix.band(); j++) {
        Complex entry = matrix.get(kept[i], kept[j]);
        if (entry.re() != 0 || entry.im() != 0) {
          scaled.addSymmetric(i, j, entry.times(scales[i] * scales[j]));
        }
      }
    }
    UnaryOperator<ComplexVector> expand =
        x -> {
          ComplexVector all = new ComplexVector(mesh.unknowns());
          IntStream.range(0, kept.length).forEach(i -> all.set(kept[i], x.get(i).times(scales[i])));
          return all;
        };
    UnaryOperator<ComplexVector> restrict =
        all -> ComplexVector.of(kept.length, i -> all.get(kept[i]).times(scales[i]));
    ComplexVector solved =
        CheckedSolve.of(
            x -> restrict.apply(matrix.times(expand.apply(x))),
            scaled.factor(),
            restrict.apply(load));
    return new ElementSolution(mesh, expand.apply(solved));
  }

  private int[] kept(int degree) {
    return IntStream.range(0, mesh.elements())
        .flatMap(
            e ->
                IntStream.rangeClosed(0, mesh.degree())
                    .filter(i -> i < degree || i == mesh.degree())
                    .map(i -> mesh.unknown(e, i)))
        .filter(unknown -> unknown >= 0)
        .distinct()
        .toArray();
  }

  private double scale(int row) {
    double largest = 0;
    for (int j = Math.max(0, row - 1); j <= Math.min(matrix.size() - 1, row + 1); j++) {
      largest = Math.max(largest, matrix.get(row, j).abs());
    }
    return 1 / Math.sqrt(largest);
  }
}

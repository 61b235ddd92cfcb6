package org.nlpml.pml.galerkin;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nlpml.numerics.BandMatrix;
import org.nlpml.numerics.ComplexVector;

/** An assembled system, which holds those of all lower degrees within it. */
record LinearSystem(
    Neighbours near,
    FormMatrix matrix,
    Optional<FarForm> far,
    ComplexVector load,
    Closure closure) {

  /** Solves without some of the highest shape functions of each element. */
  ElementSolution solve(int dropped) {
    ComplexVector solved = solver(dropped).apply(load);
    int size = load.size();
    return ElementSolution.of(near.mesh(), solved, closure.waves(), j -> solved.get(size + j));
  }

  /** Factors the matrix once for any loads. The waves' amplitudes follow the elements' unknowns. */
  UnaryOperator<ComplexVector> solver(int dropped) {
    Mesh mesh = near.mesh();
    // Scaling by the rows' sizes lets pivoting and the residual check work on graded meshes.
    double[] scales = IntStream.range(0, mesh.unknowns()).mapToDouble(this::scale).toArray();
    int[] places = new int[mesh.unknowns()];
    Arrays.fill(places, -1);
    int[] charges = new int[mesh.elements()];
    int size = 0;
    for (int e = 0; e < mesh.elements(); e++) {
      for (int i = 0; i <= mesh.degree(); i++) {
        int unknown = mesh.unknown(e, i);
        if ((i < mesh.degree(e) - dropped || i == mesh.degree())
            && unknown >= 0
            && places[unknown] < 0) {
          places[unknown] = size++;
        }
      }
      charges[e] = size;
      size += far.isPresent() ? far.get().added(e) : 0;
    }
    int[] kept = IntStream.range(0, places.length).filter(i -> places[i] >= 0).toArray();
    BandMatrix band = band(size, places, scales, charges);
    UnaryOperator<ComplexVector> factors = band.factor();
    UnaryOperator<ComplexVector> expand =
        x -> {
          ComplexVector all = new ComplexVector(mesh.unknowns());
          IntStream.range(0, kept.length)
              .forEach(i -> all.set(kept[i], x.get(i).times(scales[kept[i]])));
          return all;
        };
    UnaryOperator<ComplexVector> restrict =
        all -> ComplexVector.of(kept.length, i -> all.get(kept[i]).times(scales[kept[i]]));
    UnaryOperator<ComplexVector> inverse =
        rhs -> {
          ComplexVector placed = new ComplexVector(band.size());
          IntStream.range(0, kept.length).forEach(i -> placed.set(places[kept[i]], rhs.get(i)));
          ComplexVector solved = factors.apply(placed);
          return ComplexVector.of(kept.length, i -> solved.get(places[kept[i]]));
        };
    Closure border = closure.restricted(restrict);
    return rhs -> {
      ComplexVector solved =
          border.solve(x -> restrict.apply(times(expand.apply(x))), inverse, restrict.apply(rhs));
      ComplexVector own = expand.apply(solved);
      return ComplexVector.of(
          own.size() + border.waves().size(),
          i -> i < own.size() ? own.get(i) : solved.get(kept.length + i - own.size()));
    };
  }

  private ComplexVector times(ComplexVector x) {
    ComplexVector product = matrix.times(x);
    far.ifPresent(form -> form.subtractFrom(product, x));
    return product;
  }

  private BandMatrix band(int size, int[] places, double[] scales, int[] charges) {
    Mesh mesh = near.mesh();
    int count = mesh.elements();
    int width = 0;
    for (int e = 0, station = 0; e < count; e++) {
      // A station's charges are felt up to the last neighbour of the element after it.
      int from = far.isPresent() || e == 0 ? station : charges[e - 1] - 1;
      width = Math.max(width, charges[near.last(e)] - from);
      station = near.isStation(e) ? charges[e] : station;
    }
    BandMatrix band = new BandMatrix(size, width);
    band.add(matrix.entries(), places, scales);
    far.ifPresent(form -> form.addTo(band, places, scales, charges));
    return band;
  }

  private double scale(int row) {
    double largest = 0;
    for (int j = Math.max(0, row - 1); j <= Math.min(near.mesh().unknowns() - 1, row + 1); j++) {
      largest = Math.max(largest, matrix.get(row, j).abs());
    }
    return 1 / Math.sqrt(largest);
  }
}

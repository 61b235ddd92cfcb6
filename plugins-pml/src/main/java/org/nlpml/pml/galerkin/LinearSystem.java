package org.nlpml.pml.galerkin;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nlpml.numerics.BandMatrix;
import org.nlpml.numerics.CheckedSolve;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.SkylineMatrix;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.UnsolvableException;

/** An assembled system, which holds those of all lower degrees within it. */
record LinearSystem(
    Neighbours near,
    FormMatrix matrix,
    Optional<FarForm> far,
    ComplexVector load,
    Closure closure) {

  /** In a wider band the pivoted factorization is the faster, since it vectorizes. */
  private static final int NARROW = 250;

  /** Solves without some of the highest shape functions of each element. */
  ElementSolution solve(MediumProblem problem, int dropped) {
    try {
      return solve(problem, dropped, false);
    } catch (UnsolvableException unsettled) {
      return solve(problem, dropped, true);
    }
  }

  private ElementSolution solve(MediumProblem problem, int dropped, boolean pivoting) {
    Reduced system = reduced(dropped, pivoting);
    UnaryOperator<ComplexVector> inverse = system.factored.inverse();
    ComplexVector rhs = Closure.joined(system.restrict.apply(load), closure.load());
    ComplexVector first = inverse.apply(rhs);
    // A lower degree serves only an estimate, which its rounding can but raise.
    double gain = dropped > 0 ? Double.POSITIVE_INFINITY : gain(problem, system, first);
    ComplexVector solved =
        CheckedSolve.of(
            system.factored.matrix(),
            inverse,
            rhs,
            first,
            pivoting ? ErrorModel.IN_SYMBOL * gain : 0);
    int own = solved.size() - closure.waves().size();
    return ElementSolution.of(
        near.mesh(), system.expand.apply(solved), closure.waves(), j -> solved.get(own + j), gain);
  }

  /** One step of inverse iteration tells how far a relative error of the operator is magnified. */
  private double gain(MediumProblem problem, Reduced system, ComplexVector solution) {
    double[] inertia = lumpedInertia(problem);
    ComplexVector u = system.expand.apply(solution);
    ComplexVector push =
        system.restrict.apply(ComplexVector.of(u.size(), i -> u.get(i).times(inertia[i])));
    ComplexVector response =
        system.expand.apply(
            system
                .factored
                .inverse()
                .apply(Closure.joined(push, new ComplexVector(closure.waves().size()))));
    return Math.sqrt(energy(response, inertia) / Math.max(Double.MIN_NORMAL, energy(u, inertia)));
  }

  /** About {@code ∫ k² |ρ| v²} for each shape function v. */
  private double[] lumpedInertia(MediumProblem problem) {
    Mesh mesh = near.mesh();
    double[] inertia = new double[mesh.unknowns()];
    for (int e = 0; e < mesh.elements(); e++) {
      double width = mesh.edge(e + 1) - mesh.edge(e);
      double mass =
          Math.pow(problem.k(), 2) * problem.density(mesh.edge(e) + width / 2).abs() * width;
      for (int i = 0; i <= mesh.degree(); i++) {
        if (mesh.unknown(e, i) >= 0) {
          inertia[mesh.unknown(e, i)] +=
              mass / (i % mesh.degree() == 0 ? 2 : (2 * i - 1) * (2 * i + 3));
        }
      }
    }
    return inertia;
  }

  private static double energy(ComplexVector x, double[] weights) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * (x.re[i] * x.re[i] + x.im[i] * x.im[i]);
    }
    return sum;
  }

  /** Factors a damped matrix, which has no open ends, once for any loads. */
  UnaryOperator<ComplexVector> solver(int dropped) {
    Reduced system = reduced(dropped, false);
    return rhs ->
        system.expand.apply(
            CheckedSolve.of(
                system.factored.matrix(), system.factored.inverse(), system.restrict.apply(rhs)));
  }

  /** The system on the scaled unknowns that are kept, with the ways to it and back. */
  private record Reduced(
      Closure.Factored factored,
      UnaryOperator<ComplexVector> restrict,
      UnaryOperator<ComplexVector> expand) {}

  private Reduced reduced(int dropped, boolean pivoting) {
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
    SkylineMatrix scaled = matrix.entries().part(kept, scales);
    int whole = size;
    UnaryOperator<ComplexVector> inverse =
        (!pivoting && far.isEmpty() && near.band() <= NARROW
                ? scaled.factor()
                : Optional.<UnaryOperator<ComplexVector>>empty())
            .orElseGet(
                () ->
                    pivoted(
                        scaled,
                        band(whole, places, scales, charges),
                        Arrays.stream(kept).map(i -> places[i]).toArray()));
    UnaryOperator<ComplexVector> expand =
        x -> {
          ComplexVector all = new ComplexVector(mesh.unknowns());
          for (int i = 0; i < kept.length; i++) {
            all.set(kept[i], x.get(i).times(scales[kept[i]]));
          }
          return all;
        };
    UnaryOperator<ComplexVector> restrict =
        all -> ComplexVector.of(kept.length, i -> all.get(kept[i]).times(scales[kept[i]]));
    return new Reduced(
        closure
            .restricted(restrict)
            .around(x -> restrict.apply(times(expand.apply(x))), inverse, kept.length),
        restrict,
        expand);
  }

  /** Adds a matrix to a band at some places, and solves for those. */
  private static UnaryOperator<ComplexVector> pivoted(
      SkylineMatrix matrix, BandMatrix band, int[] places) {
    matrix.addTo(band, places);
    UnaryOperator<ComplexVector> factors = band.factor();
    return rhs -> {
      ComplexVector placed = new ComplexVector(band.size());
      IntStream.range(0, places.length).forEach(i -> placed.set(places[i], rhs.get(i)));
      ComplexVector solved = factors.apply(placed);
      return ComplexVector.of(places.length, i -> solved.get(places[i]));
    };
  }

  private ComplexVector times(ComplexVector x) {
    ComplexVector product = matrix.times(x);
    far.ifPresent(form -> form.subtractFrom(product, x));
    return product;
  }

  /** Room for the whole system, with the far field in it. */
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

package org.nlpml.pml.galerkin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nlpml.numerics.BandMatrix;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Lagrange;
import org.nlpml.spi.Complex;

/** A {@link SemiseparableKernel} in terms of the shape functions. */
final class FarForm {
  private final Neighbours near;
  private final Mesh mesh;
  private final SemiseparableKernel field;

  /**
   * For each element and node, the integral of the node's polynomial against each shape function.
   */
  private final List<List<ComplexVector>> moments = new ArrayList<>();

  private final ComplexVector[] masses;

  FarForm(Neighbours near, SemiseparableKernel field) {
    this.near = near;
    mesh = near.mesh();
    this.field = field;
    Map<Integer, List<ComplexVector>> tables = new HashMap<>();
    for (int e = 0; e < mesh.elements(); e++) {
      double half = (mesh.edge(e + 1) - mesh.edge(e)) / 2;
      moments.add(
          tables.computeIfAbsent(near.rule(e).size(), this::table).stream()
              .map(row -> row.copy().scale(half))
              .toList());
    }
    masses =
        field.potentials(
            e ->
                ComplexVector.of(
                    near.rule(e).size(),
                    c ->
                        Complex.of(
                            near.rule(e).weight(c) * (mesh.edge(e + 1) - mesh.edge(e)) / 2)));
  }

  private List<ComplexVector> table(int nodes) {
    Shapes shapes = new Shapes(mesh.degree());
    Lagrange lagrange = Lagrange.of(GaussRule.of(nodes));
    List<ComplexVector> table =
        Stream.generate(() -> new ComplexVector(mesh.degree() + 1)).limit(nodes).toList();
    ComplexVector values = new ComplexVector(mesh.degree() + 1);
    double[] cardinals = new double[nodes];
    GaussRule.forDegree(mesh.degree() + nodes)
        .visit(
            -1,
            1,
            (t, weight) -> {
              shapes.values(t, weight, values.re, 0);
              lagrange.values(t, cardinals);
              IntStream.range(0, nodes).forEach(c -> table.get(c).add(cardinals[c], values));
            });
    return table;
  }

  /** The far kernel's integral m on an element, as a function on [-1, 1]. */
  DoubleFunction<Complex> mass(int element) {
    ComplexVector cardinals = new ComplexVector(masses[element].size());
    Lagrange lagrange = Lagrange.of(near.rule(element));
    return t -> {
      lagrange.values(t, cardinals.re);
      return cardinals.dot(masses[element]);
    };
  }

  /** Subtracts {@code ∬ γ̃ u(y) v(x)} for each shape function v from a product. */
  void subtractFrom(ComplexVector product, ComplexVector x) {
    ComplexVector[] potentials =
        field.potentials(
            e -> {
              ComplexVector own =
                  ComplexVector.of(
                      mesh.degree() + 1,
                      i -> mesh.unknown(e, i) < 0 ? Complex.ZERO : x.get(mesh.unknown(e, i)));
              return ComplexVector.of(moments.get(e).size(), c -> moments.get(e).get(c).dot(own));
            });
    for (int e = 0; e < potentials.length; e++) {
      ComplexVector tested =
          new ComplexVector(mesh.degree() + 1).add(potentials[e], moments.get(e));
      for (int i = 0; i < tested.size(); i++) {
        if (mesh.unknown(e, i) >= 0) {
          product.add(mesh.unknown(e, i), tested.get(i).negate());
        }
      }
    }
  }

  /** The unknowns that follow an element's own in the band. */
  int added(int element) {
    return near.isStation(element) ? 2 * field.links().get(element).rank() : 0;
  }

  /**
   * Adds the same as a band, with each station's charges and then its potentials as more unknowns.
   *
   * @param places for each unknown its place in the band, or -1 if it is left out
   * @param scales what each unknown is scaled by
   * @param charges for each station, the place of its first charge
   */
  void addTo(BandMatrix band, int[] places, double[] scales, int[] charges) {
    // A unit of charge is that of a scaled shape function, which balances the rows.
    double unit =
        IntStream.range(1, mesh.elements())
            .mapToDouble(e -> (mesh.edge(e + 1) - mesh.edge(e)) * scales[mesh.unknown(e, 0)])
            .max()
            .orElseThrow();
    // For each point of the element's skeleton, its share of each of the next station's.
    List<ComplexVector> onwards = List.of();
    int potentials = -1;
    for (int e = mesh.elements() - 1; e >= 0; e--) {
      SemiseparableKernel.Link link = field.links().get(e);
      if (near.isStation(e)) {
        for (int k = 0; k < link.rank() && potentials >= 0; k++) {
          couple(band, charges[e] + k, potentials, onwards.get(k), -1);
        }
        potentials = charges[e] + link.rank();
        onwards =
            IntStream.range(0, link.rank())
                .mapToObj(
                    k -> ComplexVector.of(link.rank(), j -> j == k ? Complex.ONE : Complex.ZERO))
                .toList();
        for (int k = 0; k < link.rank(); k++) {
          band.addSymmetric(potentials + k, charges[e] + k, Complex.ONE);
        }
      }
      List<ComplexVector> gathered = product(link.gathered(), onwards);
      for (int i = 0; i <= mesh.degree(); i++) {
        int unknown = mesh.unknown(e, i);
        if (unknown >= 0 && places[unknown] >= 0) {
          couple(
              band, places[unknown], potentials, tested(e, i, gathered), -scales[unknown] / unit);
          if (link.source() >= 0) {
            couple(
                band,
                places[unknown],
                charges[link.source()],
                tested(e, i, link.felt()),
                -scales[unknown] * unit);
          }
        }
      }
      onwards = product(link.carried(), onwards);
    }
  }

  private static List<ComplexVector> product(List<ComplexVector> rows, List<ComplexVector> others) {
    int size = others.stream().mapToInt(ComplexVector::size).max().orElse(0);
    return rows.stream()
        .map(row -> size == 0 ? new ComplexVector(0) : new ComplexVector(size).add(row, others))
        .toList();
  }

  private ComplexVector tested(int element, int shape, List<ComplexVector> atNodes) {
    ComplexVector sum = new ComplexVector(atNodes.get(0).size());
    for (int c = 0; c < atNodes.size(); c++) {
      sum.add(moments.get(element).get(c).re[shape], atNodes.get(c));
    }
    return sum;
  }

  private static void couple(
      BandMatrix band, int row, int column, ComplexVector entries, double factor) {
    for (int k = 0; k < entries.size(); k++) {
      band.addSymmetric(row, column + k, entries.get(k).times(factor));
    }
  }
}

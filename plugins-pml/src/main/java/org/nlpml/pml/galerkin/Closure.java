package org.nlpml.pml.galerkin;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nlpml.numerics.BandMatrix;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.spi.Field;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.Source;

/**
 * The outgoing waves that close a line with no layer, as a border to the elements' matrix.
 *
 * @param columns the form of each wave with the shape functions
 * @param corner the form of each wave with each
 * @param load the source against each wave
 */
record Closure(
    List<Field> waves,
    List<ComplexVector> columns,
    List<ComplexVector> corner,
    ComplexVector load) {
  /** Empty for a problem with layers. */
  static Closure of(MediumProblem problem, Function<Source, ComplexVector> tested) {
    MediumProblem.OpenEnds ends = problem.openEnds().orElse(null);
    if (ends == null) {
      return new Closure(List.of(), List.of(), List.of(), new ComplexVector(0));
    }
    int count = ends.waves().size();
    return new Closure(
        ends.waves(),
        IntStream.range(0, count).mapToObj(ends::image).map(tested).toList(),
        IntStream.range(0, count)
            .mapToObj(i -> ComplexVector.of(count, j -> ends.form(i, j)))
            .toList(),
        ComplexVector.of(count, ends::load));
  }

  /** The closure for other unknowns. */
  Closure restricted(UnaryOperator<ComplexVector> restrict) {
    return new Closure(waves, columns.stream().map(restrict).toList(), corner, load);
  }

  /** A matrix, and the solver that its factors give. */
  record Factored(UnaryOperator<ComplexVector> matrix, UnaryOperator<ComplexVector> inverse) {}

  /** The bordered system, in which the waves' amplitudes follow the elements' unknowns. */
  Factored around(
      UnaryOperator<ComplexVector> matrix, UnaryOperator<ComplexVector> inverse, int size) {
    int count = waves.size();
    if (count == 0) {
      return new Factored(matrix, inverse);
    }
    List<ComplexVector> responses = columns.stream().map(inverse).toList();
    BandMatrix schur = new BandMatrix(count, count);
    for (int i = 0; i < count; i++) {
      for (int j = i; j < count; j++) {
        schur.addSymmetric(
            i, j, corner.get(i).get(j).minus(columns.get(i).bilinear(responses.get(j))));
      }
    }
    UnaryOperator<ComplexVector> amplitudesFor = schur.factor();
    return new Factored(
        x -> {
          ComplexVector own = ComplexVector.of(size, x::get);
          ComplexVector amplitudes = ComplexVector.of(count, j -> x.get(size + j));
          return joined(
              matrix.apply(own).add(amplitudes, columns),
              ComplexVector.of(
                  count,
                  i -> columns.get(i).bilinear(own).plus(corner.get(i).bilinear(amplitudes))));
        },
        b -> {
          ComplexVector own = inverse.apply(ComplexVector.of(size, b::get));
          ComplexVector amplitudes =
              amplitudesFor.apply(
                  ComplexVector.of(
                      count, i -> b.get(size + i).minus(columns.get(i).bilinear(own))));
          return joined(own.add(amplitudes.copy().scale(-1), responses), amplitudes);
        });
  }

  static ComplexVector joined(ComplexVector first, ComplexVector second) {
    return ComplexVector.of(
        first.size() + second.size(),
        i -> i < first.size() ? first.get(i) : second.get(i - first.size()));
  }
}

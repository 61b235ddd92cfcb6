package org.nlpml.pml.galerkin;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.nlpml.numerics.BandMatrix;
import org.nlpml.numerics.CheckedSolve;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.Piecewise;
import org.nlpml.physics.medium.FadedWave;
import org.nlpml.physics.medium.TruncatedMedium;
import org.nlpml.spi.MediumProblem;

/**
 * The outgoing waves that close a line with no layer, as a border to the elements' matrix.
 *
 * @param columns the form of each wave with the shape functions
 * @param corner the form of each wave with each
 * @param load the source against each wave
 */
record Closure(
    List<FadedWave> waves,
    List<ComplexVector> columns,
    List<ComplexVector> corner,
    ComplexVector load) {
  /** Empty for a problem with layers. */
  static Closure of(MediumProblem problem, Function<Piecewise, ComplexVector> tested) {
    if (!(problem instanceof TruncatedMedium open)) {
      return new Closure(List.of(), List.of(), List.of(), new ComplexVector(0));
    }
    List<FadedWave> waves = open.closure();
    return new Closure(
        waves,
        waves.stream().map(wave -> tested.apply(wave.image(problem))).toList(),
        waves.stream()
            .map(wave -> ComplexVector.of(waves.size(), j -> wave.against(waves.get(j))))
            .toList(),
        ComplexVector.of(waves.size(), i -> open.load(waves.get(i))));
  }

  /** The closure for other unknowns. */
  Closure restricted(UnaryOperator<ComplexVector> restrict) {
    return new Closure(waves, columns.stream().map(restrict).toList(), corner, load);
  }

  /** Solves the bordered system; the waves' amplitudes follow the elements' unknowns. */
  ComplexVector solve(
      UnaryOperator<ComplexVector> matrix,
      UnaryOperator<ComplexVector> inverse,
      ComplexVector rhs) {
    int size = rhs.size();
    int count = waves.size();
    if (count == 0) {
      return CheckedSolve.of(matrix, inverse, rhs);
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
    return CheckedSolve.of(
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
        },
        joined(rhs, load));
  }

  private static ComplexVector joined(ComplexVector first, ComplexVector second) {
    return ComplexVector.of(
        first.size() + second.size(),
        i -> i < first.size() ? first.get(i) : second.get(i - first.size()));
  }
}

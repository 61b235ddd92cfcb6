package org.nlpml.pml.galerkin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.nlpml.advice.Advice;
import org.nlpml.advice.Advised;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.Legendre;
import org.nlpml.numerics.Piecewise;
import org.nlpml.numerics.Series;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Field;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.Problem;
import org.nlpml.spi.Solution;

/**
 * A polynomial on each element and zero from the walls on, plus any waves that close the line.
 *
 * @param gain by how much a relative error of the operator is magnified in it, as at a resonance
 */
record ElementSolution(
    Mesh mesh,
    Piecewise function,
    List<Field> waves,
    ComplexVector amplitudes,
    double gain,
    Optional<Verdict> verdict)
    implements Solution, Advised {
  /** What adaptive refinement found, and for which layers. */
  record Verdict(
      MediumProblem problem, Optional<Problem> line, double estimate, List<Advice> advice) {}

  static ElementSolution of(
      Mesh mesh,
      ComplexVector coefficients,
      List<Field> waves,
      IntFunction<Complex> amplitudes,
      double gain) {
    List<Series> pieces = new ArrayList<>();
    for (int e = 0; e < mesh.elements(); e++) {
      int element = e;
      IntFunction<Complex> terms =
          i ->
              mesh.unknown(element, i) < 0
                  ? Complex.ZERO
                  : coefficients.get(mesh.unknown(element, i));
      pieces.add(Shapes.series(mesh.edge(e), mesh.edge(e + 1), mesh.degree(), terms));
    }
    ComplexVector sizes = ComplexVector.of(waves.size(), amplitudes);
    return new ElementSolution(mesh, new Piecewise(pieces), waves, sizes, gain, Optional.empty());
  }

  Solution with(Verdict found) {
    return new ElementSolution(mesh, function, waves, amplitudes, gain, Optional.of(found));
  }

  @Override
  public OptionalDouble errorEstimate() {
    return verdict.stream().mapToDouble(Verdict::estimate).findFirst();
  }

  @Override
  public List<Advice> advice() {
    return verdict
        .map(Verdict::advice)
        .orElseGet(
            () -> gain > ErrorModel.SHARP ? List.of(ElementCause.RESONANCE.with(gain)) : List.of());
  }

  @Override
  public List<String> warnings() {
    return Advised.sentences(advice());
  }

  @Override
  public Optional<MediumProblem> solvedMedium() {
    return verdict.map(Verdict::problem);
  }

  @Override
  public Optional<Problem> solvedProblem() {
    return verdict.flatMap(Verdict::line);
  }

  List<Series> pieces() {
    return function.pieces();
  }

  /**
   * The L² distance to another solution on (-l, l), where both have the same elements, relative to
   * this one.
   */
  double distance(ElementSolution other, double l) {
    List<Series> own = within(l);
    List<Series> others = other.within(l);
    double sum = 0;
    for (int e = 0; e < own.size(); e++) {
      for (int n = 0; n < own.get(e).size(); n++) {
        sum +=
            Math.pow(own.get(e).coefficient(n).minus(others.get(e).coefficient(n)).abs(), 2)
                * own.get(e).width()
                / (2 * n + 1);
      }
    }
    return Math.sqrt(sum) / norm(l);
  }

  /** The L² norm on (-l, l). */
  double norm(double l) {
    return Math.sqrt(within(l).stream().mapToDouble(Series::energy).sum());
  }

  private List<Series> within(double l) {
    return pieces().stream().filter(piece -> Math.abs(piece.middle()) < l).toList();
  }

  /** The Gauss-Lobatto nodes of every element. */
  @Override
  public double[] nodes() {
    double[] reference = Legendre.lobattoNodes(mesh.degree());
    DoubleStream inner =
        pieces().stream()
            .flatMapToDouble(
                piece ->
                    Arrays.stream(reference, 0, mesh.degree())
                        .map(t -> piece.from() + piece.width() * (1 + t) / 2));
    return DoubleStream.concat(inner, DoubleStream.of(mesh.edge(mesh.elements()))).toArray();
  }

  @Override
  public long unknowns() {
    return (long) mesh.unknowns() + waves.size();
  }

  @Override
  public Complex value(double x) {
    Complex sum =
        x > mesh.edge(0) && x < mesh.edge(mesh.elements()) ? function.value(x) : Complex.ZERO;
    for (int j = 0; j < waves.size(); j++) {
      sum = sum.plus(waves.get(j).value(x).times(amplitudes.get(j)));
    }
    return sum;
  }

  @Override
  public Complex derivative(double x) {
    Complex sum = function.covers(x) ? function.derivative(x) : Complex.ZERO;
    for (int j = 0; j < waves.size(); j++) {
      sum = sum.plus(waves.get(j).derivative(x).times(amplitudes.get(j)));
    }
    return sum;
  }
}

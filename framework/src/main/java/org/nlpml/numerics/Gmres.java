package org.nlpml.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.nlpml.spi.Complex;
import org.nlpml.support.Cancellation;

/**
 * Restarted GMRES, preconditioned on the right, for complex systems, which Commons Math lacks (Saad
 * and Schultz 1986, doi:10.1137/0907058).
 *
 * @param roundingLevel the norm of the error that rounding makes in applying the matrix to a vector
 * @param mostVectors the number of vectors after which it restarts
 */
public record Gmres(
    UnaryOperator<ComplexVector> matrix,
    UnaryOperator<ComplexVector> preconditioner,
    ToDoubleFunction<ComplexVector> roundingLevel,
    int mostVectors) {

  private static final int MOST_RESTARTS = 4;

  /**
   * Below this relative residual the basis is no longer orthogonal, and its small singular values
   * are not the matrix's (Paige, Rozložník and Strakoš 2006, doi:10.1137/050630416).
   */
  private static final double ORTHOGONAL = 1e-11;

  /** Rounding excuses no larger relative residual: a huge wrong x has a huge rounding level too. */
  private static final double LOOSEST = 1e-6;

  public Gmres(
      UnaryOperator<ComplexVector> matrix,
      UnaryOperator<ComplexVector> preconditioner,
      ToDoubleFunction<ComplexVector> roundingLevel) {
    this(matrix, preconditioner, roundingLevel, 60);
  }

  /** The solution once its true residual is at the target or at rounding; empty if it never is. */
  public Optional<ComplexVector> solve(ComplexVector rhs, double target) {
    return solve(rhs, target, norm -> {});
  }

  /** The same, telling after each cycle the norm of the inverse on its Krylov space. */
  public Optional<ComplexVector> solve(
      ComplexVector rhs, double target, DoubleConsumer inverseNorm) {
    ComplexVector x = new ComplexVector(rhs.size());
    ComplexVector residual = rhs.copy();
    double norm = rhs.norm();
    for (int restart = 0; ; restart++) {
      x.add(
          1,
          cycle(
              residual.scale(1 / norm),
              norm,
              guess -> goal(target, rhs, guess.add(Complex.ONE, x)),
              inverseNorm));
      residual = matrix.apply(x).scale(-1).add(Complex.ONE, rhs);
      double before = norm;
      norm = residual.norm();
      double goal = goal(target, rhs, x);
      if (norm <= 2 * goal) {
        return Optional.of(x);
      }
      if (restart == MOST_RESTARTS || !(norm < before / 2)) {
        return norm <= 100 * goal ? Optional.of(x) : Optional.empty();
      }
    }
  }

  private double goal(double target, ComplexVector rhs, ComplexVector x) {
    return target + Math.min(roundingLevel.applyAsDouble(x), LOOSEST * rhs.norm());
  }

  /** One run of the Arnoldi process; the goal is set from its first guess at the correction. */
  private ComplexVector cycle(
      ComplexVector start,
      double norm,
      ToDoubleFunction<ComplexVector> goalFor,
      DoubleConsumer inverseNorm) {
    List<ComplexVector> directions = new ArrayList<>();
    double goal = 0;
    List<ComplexVector> basis = new ArrayList<>(List.of(start));
    List<Complex[]> columns = new ArrayList<>();
    Complex[] cosines = new Complex[mostVectors];
    double[] sines = new double[mostVectors];
    Complex[] rotated = new Complex[mostVectors + 1];
    rotated[0] = Complex.of(norm);
    int orthogonal = 0;
    for (int j = 0; j < mostVectors && rotated[j].abs() > goal; j++) {
      Cancellation.check();
      orthogonal += rotated[j].abs() > ORTHOGONAL * norm ? 1 : 0;
      directions.add(preconditioner.apply(basis.get(j)));
      ComplexVector next = matrix.apply(directions.get(j));
      Complex[] column = new Complex[j + 1];
      for (int i = 0; i <= j; i++) {
        column[i] = basis.get(i).dot(next);
        next.add(column[i].negate(), basis.get(i));
      }
      double length = next.norm();
      basis.add(next.scale(1 / length));
      for (int i = 0; i < j; i++) {
        Complex upper = cosines[i].conjugate().times(column[i]).plus(column[i + 1].times(sines[i]));
        column[i + 1] = cosines[i].times(column[i + 1]).minus(column[i].times(sines[i]));
        column[i] = upper;
      }
      double radius = Math.hypot(column[j].abs(), length);
      cosines[j] = column[j].over(radius);
      sines[j] = length / radius;
      column[j] = Complex.of(radius);
      columns.add(column);
      rotated[j + 1] = rotated[j].times(-sines[j]);
      rotated[j] = rotated[j].times(cosines[j].conjugate());
      if (j == 0) {
        goal = goalFor.applyAsDouble(directions.get(0).copy().scale(rotated[0].abs() / radius));
      }
    }
    inverseNorm.accept(inverseNorm(columns.subList(0, orthogonal)));
    return new ComplexVector(start.size())
        .add(substituted(columns, ComplexVector.of(columns.size(), j -> rotated[j])), directions);
  }

  /** Solves with the triangular factor, in place. */
  private static ComplexVector substituted(List<Complex[]> columns, ComplexVector x) {
    for (int j = columns.size() - 1; j >= 0; j--) {
      x.set(j, x.get(j).over(columns.get(j)[j]));
      for (int i = 0; i < j; i++) {
        x.add(i, x.get(j).times(columns.get(j)[i]).negate());
      }
    }
    return x;
  }

  /**
   * By inverse iteration on the triangular factor. A resonance stands so far out that two steps
   * find it.
   */
  private static double inverseNorm(List<Complex[]> columns) {
    ComplexVector x = ComplexVector.of(columns.size(), i -> Complex.polar(1, i * i));
    for (int step = 0; step < 2; step++) {
      for (int j = 0; j < x.size(); j++) {
        for (int i = 0; i < j; i++) {
          x.add(j, x.get(i).times(columns.get(j)[i].conjugate()).negate());
        }
        x.set(j, x.get(j).over(columns.get(j)[j].conjugate()));
      }
      substituted(columns, x.scale(1 / x.norm()));
    }
    return x.norm();
  }
}

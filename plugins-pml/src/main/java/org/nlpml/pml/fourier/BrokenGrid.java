package org.nlpml.pml.fourier;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.physics.plane.Scales;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Field;
import org.nlpml.spi.PlaneFunction;
import org.nlpml.spi.PlaneFunction.Axis;
import org.nlpml.spi.PlaneProblem;

/**
 * The Green's operator for data that jump. Gauss rules that end at the jumps give their Fourier
 * coefficients, which even samples would miss at the first order.
 *
 * <p>Under an integrable kernel the Green's function also holds a multiple of Dirac's delta, by
 * which u jumps with the data. That is applied point by point, so the series has only what is
 * continuous.
 */
final class BrokenGrid implements Radiation {
  private final PlaneProblem problem;
  private final GreensSeries series;
  private final ComplexMatrix multipliers;
  private final double dirac;
  private final Side across;
  private final Side up;

  /** Those points of a rule that are in use, and the ways to the series and back. */
  private record Side(CompositeRule rule, ComplexMatrix analysis, ComplexMatrix synthesis) {
    static Side of(GreensSeries series, CompositeRule rule) {
      ComplexMatrix basis = FourierSeries.basis(series.wavenumbers, rule.points, false);
      double[] ones = DoubleStream.generate(() -> 1).limit(basis.columns()).toArray();
      return new Side(rule, basis.transposed().scale(ones, rule.weights), basis);
    }
  }

  /** Takes a series from which {@link #dirac} was left out, and rules that resolve it. */
  BrokenGrid(PlaneProblem problem, GreensSeries series, CompositeRule along, CompositeRule down) {
    this.problem = problem;
    this.series = series;
    multipliers = series.ofTerms();
    dirac = dirac(problem);
    boolean[] columns = new boolean[along.points.length];
    boolean[] rows = new boolean[down.points.length];
    // Nothing radiates from where the data vanish.
    for (PlaneFunction data : Scales.data(problem)) {
      ComplexMatrix values = ComplexMatrix.of(data, along.points, down.points);
      for (int j = 0; j < rows.length; j++) {
        for (int i = 0; i < columns.length; i++) {
          boolean alive = values.re[j][i] != 0 || values.im[j][i] != 0;
          rows[j] |= alive;
          columns[i] |= alive;
        }
      }
    }
    across = Side.of(series, along.only(i -> i == 0 || columns[i]));
    up = Side.of(series, down.only(j -> j == 0 || rows[j]));
  }

  /** The limit of {@code 1/(μ - k²)}. */
  static double dirac(PlaneProblem problem) {
    return 1 / (problem.wave().symbolAtInfinity() - problem.k() * problem.k());
  }

  @Override
  public double[] x() {
    return across.rule.points;
  }

  @Override
  public double[] y() {
    return up.rule.points;
  }

  private ComplexMatrix terms(ComplexMatrix forcing) {
    return forcing.between(up.analysis, across.analysis).scale(multipliers);
  }

  @Override
  public ComplexMatrix convolved(ComplexMatrix forcing) {
    return terms(forcing).between(up.synthesis, across.synthesis).add(Complex.of(dirac), forcing);
  }

  @Override
  public Field radiated(ComplexMatrix forcing) {
    return new Jumping(problem, new FourierSeries(series.wavenumbers, terms(forcing)), dirac);
  }

  /** The w with {@code w = continuous + dirac · (f + k² contrast (u_inc + w))}. */
  private record Jumping(PlaneProblem problem, PlaneFunction continuous, double dirac)
      implements Field {
    @Override
    public void sample(double[] x, double[] y, double[][] re, double[][] im) {
      ComplexMatrix given = Scales.forcing(problem, x, y, Scales.sampled(problem.incident(), x, y));
      ComplexMatrix sum = ComplexMatrix.of(continuous, x, y).add(Complex.of(dirac), given);
      ComplexMatrix share =
          Scales.sampled(problem.contrast(), x, y).scale(-dirac * problem.k() * problem.k());
      ComplexMatrix.of(y.length, x.length, (j, i) -> sum.get(j, i).over(share.get(j, i).plus(1)))
          .copyTo(re, im);
    }

    /**
     * The data have no slopes of their own. Beside a jump, the difference is taken away from it.
     */
    @Override
    public PlaneFunction derivative(Axis axis) {
      double step = 1e-6 * problem.l();
      return (x, y, re, im) -> {
        List<ComplexMatrix> values =
            DoubleStream.of(-step, 0, step)
                .mapToObj(
                    by ->
                        ComplexMatrix.of(
                            this,
                            moved(x, axis == Axis.X ? by : 0),
                            moved(y, axis == Axis.Y ? by : 0)))
                .toList();
        ComplexMatrix.of(
                y.length,
                x.length,
                (j, i) -> {
                  Complex before = values.get(1).get(j, i).minus(values.get(0).get(j, i));
                  Complex after = values.get(2).get(j, i).minus(values.get(1).get(j, i));
                  Complex least = before.abs() < after.abs() ? before : after;
                  return (before.minus(after).abs() > least.abs()
                          ? least
                          : before.plus(after).over(2))
                      .over(step);
                })
            .copyTo(re, im);
      };
    }

    private static double[] moved(double[] points, double by) {
      return Arrays.stream(points).map(t -> t + by).toArray();
    }
  }
}

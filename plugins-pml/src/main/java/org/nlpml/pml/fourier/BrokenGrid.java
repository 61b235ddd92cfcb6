package org.nlpml.pml.fourier;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Tensor;
import org.nlpml.physics.box.Scales;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Field;
import org.nlpml.spi.GridFunction;

/**
 * The Green's operator for data that jump. Gauss rules that end at the jumps give their Fourier
 * coefficients, which even samples would miss at the first order.
 *
 * <p>Under an integrable kernel the Green's function also holds a multiple of Dirac's delta, by
 * which u jumps with the data. That is applied point by point, so the series has only what is
 * continuous.
 */
final class BrokenGrid implements Radiation {
  private final BoxProblem problem;
  private final GreensSeries series;

  private final double dirac;
  private final List<Side> sides;

  /** Those points of a rule that are in use, and the ways to the series and back. */
  private record Side(CompositeRule rule, ComplexMatrix analysis, ComplexMatrix synthesis) {
    static Side of(GreensSeries series, CompositeRule rule) {
      ComplexMatrix basis = FourierSeries.basis(series.wavenumbers, rule.points, false);
      double[] ones = DoubleStream.generate(() -> 1).limit(basis.columns()).toArray();
      return new Side(rule, basis.transposed().scale(ones, rule.weights), basis);
    }
  }

  /** Takes a series from which {@link #dirac} was left out, and rules that resolve it. */
  BrokenGrid(BoxProblem problem, GreensSeries series, List<CompositeRule> rules) {
    this.problem = problem;
    this.series = series;

    dirac = dirac(problem);
    double[][] points = CompositeRule.points(rules);
    boolean[][] alive =
        rules.stream().map(rule -> new boolean[rule.points.length]).toArray(boolean[][]::new);
    // Nothing radiates from where the data vanish.
    for (GridFunction data : Scales.data(problem)) {
      ComplexVector values = Tensor.of(data, points).values;
      for (int i = 0; i < values.size(); i++) {
        for (int axis = 0, rest = i; axis < points.length; rest /= points[axis++].length) {
          alive[axis][rest % points[axis].length] |= values.re[i] != 0 || values.im[i] != 0;
        }
      }
    }
    sides =
        Scales.axes(problem)
            .map(axis -> Side.of(series, rules.get(axis).only(i -> i == 0 || alive[axis][i])))
            .toList();
  }

  /** The limit of {@code 1/(μ - k²)}. */
  static double dirac(BoxProblem problem) {
    return 1 / (problem.wave().symbolAtInfinity() - problem.k() * problem.k());
  }

  @Override
  public List<CompositeRule> rules() {
    return sides.stream().map(Side::rule).toList();
  }

  private Tensor terms(Tensor forcing) {
    return series.applied(forcing.times(axis -> sides.get(axis).analysis));
  }

  @Override
  public Tensor convolved(Tensor forcing) {
    return terms(forcing).times(axis -> sides.get(axis).synthesis).add(dirac, forcing);
  }

  @Override
  public Field radiated(Tensor forcing) {
    return new Jumping(problem, new FourierSeries(series.wavenumbers, terms(forcing)), dirac);
  }

  /** The w with {@code w = continuous + dirac · (f + k² contrast (u_inc + w))}. */
  private record Jumping(BoxProblem problem, GridFunction continuous, double dirac)
      implements Field {
    @Override
    public void sample(double[][] axes, double[] re, double[] im) {
      ComplexVector sum =
          Tensor.of(continuous, axes)
              .add(dirac, Scales.forcing(problem, axes, Tensor.of(problem.incident(), axes)))
              .values;
      ComplexVector share =
          Tensor.of(problem.contrast(), axes).scale(-dirac * problem.k() * problem.k()).values;
      new Tensor(
              new int[] {sum.size()},
              ComplexVector.of(sum.size(), i -> sum.get(i).over(share.get(i).plus(1))))
          .copyTo(re, im);
    }

    /**
     * The data have no slopes of their own. Beside a jump, the difference is taken away from it.
     */
    @Override
    public GridFunction derivative(int axis) {
      double step = 1e-6 * problem.l();
      return Tensor.function(
          axes -> {
            List<ComplexVector> values =
                DoubleStream.of(-step, 0, step)
                    .mapToObj(
                        by -> {
                          double[][] moved = axes.clone();
                          moved[axis] = Arrays.stream(axes[axis]).map(t -> t + by).toArray();
                          return Tensor.of(this, moved).values;
                        })
                    .toList();
            Tensor slopes = Tensor.on(axes);
            for (int i = 0; i < slopes.values.size(); i++) {
              Complex before = values.get(1).get(i).minus(values.get(0).get(i));
              Complex after = values.get(2).get(i).minus(values.get(1).get(i));
              Complex least = before.abs() < after.abs() ? before : after;
              slopes.values.set(
                  i,
                  (before.minus(after).abs() > least.abs() ? least : before.plus(after).over(2))
                      .over(step));
            }
            return slopes;
          });
    }
  }
}

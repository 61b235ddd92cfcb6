package org.nlpml.physics.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Series;
import org.nlpml.spi.Body;
import org.nlpml.spi.Complex;
import org.nlpml.spi.TimeProblem;
import org.nlpml.support.Cancellation;

/**
 * The solutions of {@code y'' + w² y = g} from one time to several later ones, for any complex w.
 * As functions of the operator they solve the wave equation. They are entire in w², however rough g
 * is.
 */
public final class Propagators {
  /** The most radians across one Gauss rule, which then still integrates a panel of the signal. */
  private static final double MOST_PHASE = 16;

  private static final int FEWEST_POINTS = 10;

  /**
   * What y and its rate are made of at one time.
   *
   * @param cos y from a unit displacement, which is the rate from a unit velocity
   * @param sinc y from a unit velocity
   * @param forced y from the signal, by Duhamel's integral
   */
  public record Step(
      Complex cos, Complex cosRate, Complex sinc, Complex forced, Complex forcedRate) {
    /**
     * The factor on the displacement (0), the velocity (1) or the source (2), in y or in its rate.
     */
    public Complex factor(int datum, boolean rate) {
      return switch (datum) {
        case 0 -> rate ? cosRate : cos;
        case 1 -> rate ? cos : sinc;
        default -> rate ? forcedRate : forced;
      };
    }
  }

  private final double start;
  private final double[] times;
  private final double[] edges;

  /** For each interval between edges, the times left to its end and the weighted signal there. */
  private final List<double[][]> rules = new ArrayList<>();

  /** For frequencies of a modulus up to top. */
  public Propagators(TimeProblem problem, double start, double[] times, double top) {
    this.start = start;
    this.times = times.clone();
    double[] panels = problem.signal().panels();
    edges =
        problem.source().isEmpty()
            ? new double[0]
            : CompositeRule.divided(
                Grids.cut(start, times[times.length - 1], Grids.union(times, panels)),
                MOST_PHASE / top);
    for (int i = 1; i < edges.length; i++) {
      double end = edges[i];
      double width = end - edges[i - 1];
      int panel = Grids.interval(panels, end - width / 2);
      double share = 3 * width / (panels[panel + 1] - panels[panel]) + width * top / MOST_PHASE;
      CompositeRule rule =
          new CompositeRule(
              new double[] {0, width},
              FEWEST_POINTS + (int) ((Series.TERMS - FEWEST_POINTS) * Math.min(1, share)));
      Arrays.setAll(
          rule.weights, j -> rule.weights[j] * problem.signal().at(end - rule.points[j]).re());
      rules.add(new double[][] {rule.points, rule.weights});
    }
  }

  /** One step for each of the times. */
  public List<Step> at(Complex w) {
    Cancellation.check();
    List<Step> steps = new ArrayList<>();
    Complex y = Complex.ZERO;
    Complex rate = Complex.ZERO;
    int next = 1;
    for (double time : times) {
      for (; next < edges.length && edges[next] <= time; next++) {
        Step free = free(w, edges[next] - edges[next - 1], y, rate);
        Complex moved = free.cos.times(y).plus(free.sinc.times(rate));
        rate = free.cosRate.times(y).plus(free.cos.times(rate));
        y = moved;
        double[][] rule = rules.get(next - 1);
        for (int j = 0; j < rule[0].length; j++) {
          y = y.plus(sinc(w, rule[0][j]).times(rule[1][j]));
          rate = rate.plus(w.times(rule[0][j]).cos().times(rule[1][j]));
        }
      }
      steps.add(free(w, time - start, y, rate));
    }
    return steps;
  }

  private static Step free(Complex w, double t, Complex forced, Complex forcedRate) {
    Complex sinc = sinc(w, t);
    return new Step(w.times(t).cos(), sinc.times(w.square()).negate(), sinc, forced, forcedRate);
  }

  private static Complex sinc(Complex w, double t) {
    return w.abs() == 0 ? Complex.of(t) : w.times(t).sin().over(w);
  }

  /** The displacement, the velocity and the source, in the order of {@link Step#factor}. */
  public static List<Optional<? extends Body.Data>> data(TimeProblem problem) {
    return List.of(problem.displacement(), problem.velocity(), problem.source());
  }

  /**
   * A bound on the factor on one of the data, over the whole span and all real frequencies from a
   * given one on. The source's follows from Duhamel's integral, as it stands and by parts.
   */
  public static DoubleUnaryOperator bound(TimeProblem problem, int datum) {
    double end = problem.end();
    if (datum < 2) {
      return w -> datum == 0 ? 1 : Math.min(end, 1 / w);
    }
    CompositeRule rule = new CompositeRule(problem.signal().panels(), Series.TERMS);
    double[] g = Arrays.stream(rule.points).map(t -> problem.signal().at(t).re()).toArray();
    double mass =
        IntStream.range(0, g.length).mapToDouble(i -> rule.weights[i] * Math.abs(g[i])).sum();
    double variation =
        IntStream.range(0, g.length)
            .mapToDouble(i -> Math.abs(g[i] - (i == 0 ? 0 : g[i - 1])))
            .sum();
    return w -> Math.min(mass * Math.min(end, 1 / w), 2 * variation / (w * w));
  }
}

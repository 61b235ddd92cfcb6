package org.nlpml.numerics;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * The least value in the unit cube of a function with many local minima, which is +∞ where it has
 * no value. A scan finds the valleys, the deepest few are descended roughly, and the best is
 * polished: by Brent's method on a line, and else by Nelder and Mead's. Both bear cusps and gaps,
 * as a method that fits a model would not. The same function always gets the same trials.
 */
public final class Minimizer {
  private static final int VALLEYS = 4;
  private static final double ROUGH = 2e-3;
  private static final double FINE = 1e-6;

  /** The narrowest bracket, a few roundings wide. */
  private static final double FINEST = 2e-14;

  /**
   * By what share of its depth the best two trials differ in a valley that is too narrow for the
   * polish, and once it is resolved.
   */
  private static final double STEEP = 1e-3;

  private static final double LEVEL = 1e-7;

  /** What is made least. */
  @FunctionalInterface
  public interface Objective {
    /** Unless it must be exact, a point may be rounded to about 1e-10. */
    double at(double[] point, boolean exact);
  }

  private final Map<List<Double>, Double> met = new HashMap<>();
  private boolean exact;
  private final Objective function;
  private final int dimension;
  private double[] best;
  private double least = Double.POSITIVE_INFINITY;

  private Minimizer(Objective function, int dimension) {
    this.function = function;
    this.dimension = dimension;
    best = new double[dimension];
  }

  /** The least value that was met. The function sees every trial, and some more than once. */
  public static double least(Objective function, int dimension, int scanned) {
    Minimizer search = new Minimizer(function, dimension);
    if (dimension == 0) {
      return search.at();
    }
    List<double[]> points = search.scan(scanned);
    double[] values = points.stream().mapToDouble(search::at).toArray();
    if (Arrays.stream(values).allMatch(value -> value == search.least)) {
      return search.least;
    }
    double spacing = dimension == 1 ? 1.0 / (scanned - 1) : Math.pow(scanned, -1.0 / dimension);
    IntStream.range(0, values.length)
        .filter(i -> Double.isFinite(values[i]))
        .filter(
            i ->
                IntStream.range(0, values.length)
                    .noneMatch(
                        j ->
                            (values[j] < values[i] || (values[j] == values[i] && j < i))
                                && distance(points.get(i), points.get(j)) < 1.01 * spacing))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> values[i]))
        .limit(VALLEYS)
        .forEachOrdered(i -> search.descend(points.get(i), spacing, ROUGH));
    search.descend(
        search.best, dimension == 1 ? 4 * ROUGH : spacing / 4, dimension == 1 ? FINE : 30 * FINE);
    search.closeIn(); // A descent only nears a bound.
    var unused =
        search.at(
            Arrays.stream(search.best)
                .map(u -> Math.min(u, 1 - u) < ROUGH ? Math.rint(u) : u)
                .toArray());
    return search.least;
  }

  /** A resonance can be far narrower than the polish resolves, and is followed down its flanks. */
  private void closeIn() {
    exact = isUnresolved(met.values());
    for (double radius = dimension == 1 ? 4 * FINE : 100 * FINE;
        exact && radius > FINEST && steepness(met.values()) > LEVEL;
        radius /= 10) {
      descend(best, radius, radius / 50);
    }
  }

  /** Whether the least of some trials stands so far below the next that more may lie below it. */
  public static boolean isUnresolved(Collection<Double> trials) {
    return steepness(trials) > STEEP;
  }

  private static double steepness(Collection<Double> trials) {
    double[] values =
        trials.stream().mapToDouble(value -> value).filter(Double::isFinite).sorted().toArray();
    // Trials crowd in the valleys, so its rim is taken near the top.
    return values.length < 3
        ? 0
        : (values[1] - values[0]) / (values[values.length * 9 / 10] - values[0]);
  }

  /**
   * The same over whole numbers from 0 to each of some tops: a coarse grid, and then steps along
   * each axis, which are halved down to 1.
   */
  public static void leastWhole(ToDoubleFunction<int[]> function, int[] tops, int scanned) {
    int along = Math.max(2, (int) Math.round(Math.pow(scanned, 1.0 / Math.max(1, tops.length))));
    List<List<Integer>> axes = Arrays.stream(tops).mapToObj(top -> spread(top, along)).toList();
    List<int[]> grid = Lists.transform(Lists.cartesianProduct(axes), Ints::toArray);
    Comparator<int[]> lower = Comparator.comparingDouble(function);
    int[] best = Collections.min(grid, lower);
    var unused = function.applyAsDouble(best);
    for (int step = Math.max(1, Arrays.stream(tops).max().orElse(0) / along); step > 0; ) {
      List<int[]> near = new ArrayList<>(List.of(best));
      for (int axis = 0; axis < tops.length; axis++) {
        near.add(moved(best, axis, Math.max(0, best[axis] - step)));
        near.add(moved(best, axis, (int) Math.min(tops[axis], (long) best[axis] + step)));
      }
      int[] next = Collections.min(near, lower);
      step = Arrays.equals(next, best) ? step / 2 : step;
      best = next;
    }
  }

  /** The place and the value of a maximum that lies between the neighbours of a sample. */
  public static UnivariatePointValuePair summit(
      UnivariateFunction function, double[] samples, int top, double accuracy) {
    return new BrentOptimizer(accuracy, 1e-14)
        .optimize(
            new MaxEval(500),
            new UnivariateObjectiveFunction(function),
            GoalType.MAXIMIZE,
            new SearchInterval(samples[top - 1], samples[top + 1], samples[top]));
  }

  private static List<Integer> spread(int top, int count) {
    return Arrays.stream(Grids.uniform(0, top, count - 1))
        .mapToObj(x -> (int) Math.round(x))
        .distinct()
        .toList();
  }

  private static int[] moved(int[] point, int axis, int value) {
    int[] moved = point.clone();
    moved[axis] = value;
    return moved;
  }

  private List<double[]> scan(int count) {
    if (dimension == 1) {
      return Arrays.stream(Grids.uniform(0, 1, count - 1)).mapToObj(u -> new double[] {u}).toList();
    }
    return Stream.generate(new SobolSequenceGenerator(dimension)::nextVector).limit(count).toList();
  }

  private static double distance(double[] first, double[] second) {
    return IntStream.range(0, first.length)
        .mapToDouble(i -> Math.abs(first[i] - second[i]))
        .max()
        .orElse(0);
  }

  private double at(double... point) {
    double value = function.at(point, exact);
    met.put(Doubles.asList(point.clone()), value);
    if (value < least) {
      least = value;
      best = point;
    }
    return value;
  }

  private void descend(double[] start, double radius, double tolerance) {
    try {
      if (dimension == 1) {
        new BrentOptimizer(1e-14, tolerance / 2)
            .optimize(
                new MaxEval(60),
                GoalType.MINIMIZE,
                new UnivariateObjectiveFunction(u -> at(u)),
                new SearchInterval(
                    Math.max(0, start[0] - radius), Math.min(1, start[0] + radius), start[0]));
      } else {
        double[] steps =
            Arrays.stream(start).map(u -> u < 0.5 ? radius / 2 : -radius / 2).toArray();
        NelderMeadSimplex simplex = new NelderMeadSimplex(steps);
        new SimplexOptimizer(
                (step, before, after) ->
                    Arrays.stream(simplex.getPoints())
                        .allMatch(
                            corner ->
                                distance(corner.getPointRef(), after.getPointRef()) < tolerance))
            .optimize(
                new MaxEval((tolerance < ROUGH ? 50 : 15) * dimension * dimension),
                GoalType.MINIMIZE,
                new InitialGuess(start),
                simplex,
                new ObjectiveFunction(
                    point -> at(Arrays.stream(point).map(Minimizer::mirrored).toArray())));
      }
    } catch (TooManyEvaluationsException spent) {
      // The best trial so far stands.
    }
  }

  /** Clipping would flatten the simplex against a bound, from which it could never leave. */
  private static double mirrored(double u) {
    return Math.abs(u - 2 * Math.rint(u / 2));
  }
}

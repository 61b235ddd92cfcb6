package org.nlpml.pml.tensor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nlpml.advice.BoxCause;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Series;
import org.nlpml.physics.box.Scales;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Layer;
import org.nlpml.spi.Wave;

/** Meshes from what is known before solving: the wave, the data and ω. */
final class Meshes {
  private Meshes() {}

  /** Equal elements no wider than h between the places where something is not smooth. */
  static AxisMesh uniform(BoxProblem problem, int axis, double h) {
    Layer layer = problem.truncation().layer();
    double l = problem.l();
    double wall = l + layer.thickness();
    if (wall / h > 1e5) {
      throw BoxCause.TOO_MANY_ELEMENTS.refusal(2 * wall / h);
    }
    double[] breakpoints = Scales.breakpoints(problem, axis);
    double[] centre =
        Arrays.stream(breakpoints).anyMatch(x -> Math.abs(x) < h / 10)
            ? new double[0]
            : new double[] {0};
    double[] fixed =
        Grids.union(new double[] {-wall, -l, l, wall}, centre, layer.breakpoints(), breakpoints);
    boolean follows = problem.wave().symbolAtInfinity() * h * h < 1e8;
    return AxisMesh.of(CompositeRule.divided(fixed, h), follows ? breakpoints : new double[0]);
  }

  /** A mesh that should about meet a tolerance at a degree. */
  static AxisMesh first(BoxProblem problem, int axis, int degree, double tolerance) {
    double l = problem.l();
    boolean cut = Scales.cutOff(problem) > tolerance;
    double[] breakpoints =
        Arrays.stream(Scales.breakpoints(problem, axis))
            .filter(x -> cut || Math.abs(x) < l)
            .toArray();
    double[] fixed = Grids.cut(-l, l, breakpoints);
    // A scatterer of a few wavelengths adds its own scale to the wave's.
    double spread = problem.contrast().isPresent() ? 6 / l : 0;
    double widest = Math.min(l, 2 * halfPhase(degree, tolerance) / (problem.wavenumber() + spread));
    // The data are rougher than the solution, which they enter through an integral.
    // In space the first mesh should be the last: a scatterer's error is diluted by the incident
    // wave, and a source's is not.
    double slack = problem.dimensions() == 2 ? 10 : problem.source().isPresent() ? 1 : 100;
    double dataTolerance = Math.min(1e-2, slack * tolerance);

    double[] domain =
        IntStream.range(0, Scales.isRough(problem) ? 1 : 4)
            .mapToObj(
                more ->
                    l > 6 * widest
                        ? graded(
                            problem,
                            axis,
                            fixed,
                            2 * halfPhase(degree, tolerance) / (1 + 0.05 * more))
                        : CompositeRule.divided(fixed, 2 * l / (Math.ceil(2 * l / widest) + more)))
            .map(edges -> Scales.refined(problem, axis, edges, degree, dataTolerance))
            .min(Comparator.comparingInt(edges -> edges.length))
            .orElseThrow();
    double[] felt = Scales.nonlocality(problem) > tolerance / 30 ? breakpoints : new double[0];
    double[] edges =
        Grids.union(domain, layer(problem, problem.truncation().layer(), degree, tolerance));
    for (double distance : new double[] {12 * problem.delta(), 2 * problem.delta()}) {
      edges = Grids.union(edges, beside(felt, distance, edges));
    }
    return AxisMesh.of(
        edges, Double.isFinite(problem.wave().symbolAtInfinity()) ? felt : new double[0]);
  }

  /**
   * Elements that each hold at most a phase of the fastest wave in their strip or its mirror image.
   */
  private static double[] graded(BoxProblem problem, int axis, double[] fixed, double phase) {
    double[] half = Grids.cut(0, problem.l(), Arrays.stream(fixed).map(Math::abs).toArray());
    DoubleStream.Builder edges = DoubleStream.builder();
    for (int i = 1; i < half.length; i++) {
      double[] x = Grids.uniform(half[i - 1], half[i], 32);
      double[] phases = new double[x.length];
      for (int j = 1; j < x.length; j++) {
        double fastest =
            Math.max(
                problem.wavenumber(axis, x[j - 1], x[j]),
                problem.wavenumber(axis, -x[j], -x[j - 1]));
        phases[j] = phases[j - 1] + (x[j] - x[j - 1]) * Math.max(fastest, phase / problem.l());
      }
      double[] targets = Grids.uniform(0, phases[32], (int) Math.ceil(phases[32] / phase));
      for (double target : Arrays.copyOfRange(targets, 1, targets.length - 1)) {
        int j = Grids.interval(phases, target);
        edges.add(x[j] + (x[j + 1] - x[j]) * (target - phases[j]) / (phases[j + 1] - phases[j]));
      }
    }
    return Grids.union(
        DoubleStream.concat(edges.build(), Arrays.stream(half))
            .flatMap(x -> DoubleStream.of(-x, x))
            .toArray());
  }

  /** The points at a distance from the breakpoints, where the next edge is well beyond. */
  private static double[] beside(double[] breakpoints, double distance, double[] edges) {
    return Arrays.stream(breakpoints)
        .flatMap(x -> DoubleStream.of(x - distance, x + distance))
        .filter(
            x -> {
              int i = Grids.interval(edges, x);
              double gap = Math.min(x - edges[i], edges[i + 1] - x);
              return Math.abs(gap - distance) < 1e-6 * distance
                  && edges[i + 1] - edges[i] > 2.1 * distance;
            })
        .toArray();
  }

  /** The θ at which a wave {@code exp(iθt)} on [-1, 1] is matched to the tolerance. */
  private static double halfPhase(int degree, double tolerance) {
    double log = Math.log(tolerance / 4) - Math.log(2 * degree + 3) / 2;
    for (int odd = 3; odd <= 2 * degree + 3; odd += 2) {
      log += Math.log(odd);
    }
    return Math.exp(log / (degree + 1));
  }

  /** The edges in both layers, from ±l to the walls. */
  static double[] layer(BoxProblem problem, Layer layer, int degree, double tolerance) {
    double l = problem.l();
    double wall = l + layer.thickness();
    DoubleStream.Builder edges = DoubleStream.builder().add(l);
    double[] fixed = Grids.cut(l, wall, layer.breakpoints());
    for (int i = 1; i < fixed.length; i++) {
      for (double from = fixed[i - 1], left = fixed[i] - from; left > 0; left = fixed[i] - from) {
        double width = left;
        while (width > 1e-3 * Math.min(left, from)
            && !resolves(problem, layer, from, from + width, degree, tolerance)) {
          width *= width == left ? 0.6 : 0.85;
        }
        from = width == left ? fixed[i] : from + width;
        edges.add(from);
      }
    }
    return edges.build().flatMap(x -> DoubleStream.of(-x, x)).sorted().toArray();
  }

  /**
   * An error in the layer returns to the domain only through the adjoint solution's error there, so
   * it counts about squared.
   */
  private static boolean resolves(
      BoxProblem problem, Layer layer, double from, double to, int degree, double tolerance) {
    double l = problem.l();
    // But the kernel carries the first element's error straight across the edge.
    double allowed =
        Math.min(
            0.01 * Math.sqrt(tolerance), from == l ? tolerance / Scales.nonlocality(problem) : 1);
    double depth = layer.stretched(from).minus(l).abs();
    double length = layer.stretched(to).minus(layer.stretched(from)).abs();
    Wave wave = problem.wave();
    // Near the domain the field varies on its scale, or the kernel's, however long the wave is.
    double near = wave.isPropagating() ? 2 * l : Math.min(2 * l, 4 * problem.delta());
    if (length > (near + 3 * depth) * Math.min(1, degree / 12.0)
        || Series.fit(x -> Complex.ONE.over(layer.omega(x)), from, to).magnitudeFrom(22)
            > allowed / 100) {
      return false;
    }
    // A guided wave may be as short as any in the medium.
    Complex root =
        problem.isExtended() && wave.isPropagating()
            ? Complex.of(problem.wavenumber())
            : wave.ktilde().orElse(Complex.ZERO);
    return DoubleStream.of(1, 0.5, 0.25)
        .limit(wave.isPropagating() ? 3 : 1)
        .allMatch(
            cosine ->
                Series.fit(
                            x ->
                                layer
                                    .stretched(x)
                                    .minus(l)
                                    .times(root)
                                    .times(Complex.of(0, cosine))
                                    .exp(),
                            from,
                            to)
                        .magnitudeFrom(degree + 1)
                    <= allowed / (cosine * cosine));
  }
}

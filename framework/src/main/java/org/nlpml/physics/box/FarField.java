package org.nlpml.physics.box;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Tensor;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.BoxSolution;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Wave;

/**
 * The pattern F of {@code u - u_inc ~ F exp(i k̃ r)/r^((d-1)/2)}, and the cross sections.
 *
 * <p>Far away the Green's function is {@code 2k̃/μ'} times the local one, so F is that multiple of
 * {@code c ∫ exp(-i k̃ n·x) (f + k² contrast · u) dx}, with {@code c = exp(iπ/4)/√(8π k̃)} in the
 * plane and {@code 1/4π} in space. Every wave has the same group velocity, so ratios of fluxes are
 * those of the local equation.
 */
public final class FarField {
  private final double wavenumber;
  private final double l;
  private final double[][] points;

  /** The factor c. */
  private final Complex local;

  /** The forcing times its weights and {@code 2k̃/μ'}. */
  private final Tensor forcing;

  private final Optional<BoxSolution.FarPattern> own;

  /** For a problem with one real root. */
  public FarField(BoxProblem problem, BoxSolution solution) {
    own = solution.radiation();
    Wave.Root root = problem.wave().realRoots().get(0);
    wavenumber = root.wavenumber();
    l = problem.l();
    // A method that has its own far field leaves nothing to integrate.
    List<CompositeRule> rules =
        Scales.axes(problem)
            .map(
                axis ->
                    own.isPresent()
                        ? new CompositeRule(new double[] {-l, l}, 1)
                        : rule(problem, solution, axis))
            .toList();
    points = CompositeRule.points(rules);
    Tensor total = Tensor.of(problem.incident(), points);
    if (problem.contrast().isPresent()) {
      total.add(1, Tensor.of(solution, points));
    }
    local =
        points.length == 2
            ? Complex.polar(1 / Math.sqrt(8 * Math.PI * wavenumber), Math.PI / 4)
            : Complex.of(1 / (4 * Math.PI));
    forcing =
        Scales.forcing(problem, points, total)
            .scale(CompositeRule.weights(rules))
            .scale(Scales.gain(root));
  }

  private CompositeRule rule(BoxProblem problem, BoxSolution solution, int axis) {
    double[] nodes = Grids.cut(-l, l, solution.nodes(axis));
    double[] some = IntStream.range(0, nodes.length / 16).mapToDouble(i -> nodes[16 * i]).toArray();
    return Scales.rule(
        problem,
        axis,
        CompositeRule.divided(Grids.cut(-l, l, some), 12 / wavenumber),
        problem.dimensions() > 2 ? 13 : 15,
        Math.max(1e-8, solution.errorEstimate().orElse(0)));
  }

  /** F along some unit vectors. */
  public ComplexVector at(List<double[]> directions) {
    if (own.isPresent()) {
      List<Complex> values = directions.parallelStream().map(own.get()::pattern).toList();
      return ComplexVector.of(values.size(), values::get);
    }
    ComplexVector sums =
        transform(
            forcing,
            points,
            directions.stream()
                .map(unit -> Arrays.stream(unit).map(cosine -> wavenumber * cosine).toArray())
                .toList());
    return new ComplexVector(sums.size()).add(local, sums);
  }

  /**
   * {@code Σ values · exp(-i ξ·x)} for each ξ, an axis at a time. Those with the same last
   * component share its sum.
   */
  public static ComplexVector transform(
      Tensor values, double[][] points, List<double[]> wavevectors) {
    int axis = values.shape().length - 1;
    Map<Double, List<Integer>> groups =
        IntStream.range(0, wavevectors.size())
            .boxed()
            .collect(Collectors.groupingBy(i -> wavevectors.get(i)[axis]));
    List<Map.Entry<Double, List<Integer>>> all = List.copyOf(groups.entrySet());
    Tensor summed =
        values.times(
            axis,
            ComplexMatrix.of(
                all.size(),
                points[axis].length,
                (g, i) -> Complex.polar(1, -all.get(g).getKey() * points[axis][i])));
    ComplexVector sums = new ComplexVector(wavevectors.size());
    IntStream.range(0, all.size())
        .parallel()
        .forEach(
            g -> {
              List<Integer> members = all.get(g).getValue();
              Tensor slice = new Tensor(Arrays.copyOf(values.shape(), axis));
              summed.values.copyTo(g * slice.values.size(), slice.values, 0, slice.values.size());
              ComplexVector own =
                  axis == 0
                      ? slice.values
                      : transform(slice, points, members.stream().map(wavevectors::get).toList());
              IntStream.range(0, members.size())
                  .forEach(i -> sums.set(members.get(i), own.get(axis == 0 ? 0 : i)));
            });
    return sums;
  }

  /** Angles from -π to π, enough for the trapezoidal rule to integrate {@code |F|²} exactly. */
  public double[] angles() {
    return Grids.uniform(-Math.PI, Math.PI, 360 * (int) Math.ceil((6 * wavenumber * l + 60) / 360));
  }

  /**
   * The unit vectors at some angles from the x axis. In space their circle is tilted to pass
   * through a given direction.
   */
  public static List<double[]> circle(double[] angles, double[] through) {
    double tilt = through.length > 2 && through[2] != 0 ? Math.atan2(through[2], through[1]) : 0;
    return Arrays.stream(angles)
        .mapToObj(
            angle ->
                Arrays.copyOf(
                    new double[] {
                      Math.cos(angle),
                      Math.sin(angle) * Math.cos(tilt),
                      Math.sin(angle) * Math.sin(tilt)
                    },
                    through.length))
        .toList();
  }

  /**
   * {@code ∫ |F|²} over all directions, given F at the {@link #angles}: for a unit wave, the
   * scattering cross section.
   */
  public double power(ComplexVector onCircle) {
    if (points.length == 2) {
      return 2
          * Math.PI
          * (Math.pow(onCircle.norm(), 2) - Math.pow(onCircle.get(0).abs(), 2))
          / (onCircle.size() - 1);
    }
    // F holds spherical harmonics up to about the degree k̃ times the half diagonal.
    int degree = (int) (Math.sqrt(3) * wavenumber * l) + 12;
    int parts = 1 + degree / GaussRule.MOST_POINTS;
    CompositeRule polar =
        new CompositeRule(
            Grids.uniform(0, Math.PI, parts), Math.min(GaussRule.MOST_POINTS, 2 * degree));
    List<double[]> directions = new ArrayList<>();
    for (double theta : polar.points) {
      for (int j = 0; j < 2 * degree; j++) {
        directions.add(
            new double[] {
              Math.sin(theta) * Math.cos(Math.PI * j / degree),
              Math.sin(theta) * Math.sin(Math.PI * j / degree),
              Math.cos(theta)
            });
      }
    }
    ComplexVector pattern = at(directions);
    return IntStream.range(0, pattern.size())
            .mapToDouble(
                i ->
                    Math.pow(pattern.get(i).abs(), 2)
                        * polar.weights[i / (2 * degree)]
                        * Math.sin(polar.points[i / (2 * degree)]))
            .sum()
        * Math.PI
        / degree;
  }

  /** All the flux that is taken from a wave, over its intensity: the optical theorem. */
  public double extinction(PlaneWave incident) {
    return own.isPresent()
        ? own.get().extinction()
        : at(List.of(Doubles.toArray(incident.direction())))
                .get(0)
                .over(incident.amplitude().times(local))
                .im()
            / wavenumber;
  }
}

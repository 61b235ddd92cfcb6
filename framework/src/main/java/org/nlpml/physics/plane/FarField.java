package org.nlpml.physics.plane;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Grids;
import org.nlpml.spi.Complex;
import org.nlpml.spi.PlaneFunction.Axis;
import org.nlpml.spi.PlaneProblem;
import org.nlpml.spi.PlaneSolution;
import org.nlpml.spi.Wave;

/**
 * The pattern F of {@code u - u_inc ~ F(θ) exp(i k̃ r)/√r}, and the cross sections.
 *
 * <p>Far away the Green's function is {@code 2k̃/μ'} times the local one, so F is that multiple of
 * {@code exp(iπ/4)/√(8π k̃) ∫ exp(-i k̃ θ·x) (f + k² contrast · u) dx}. Every wave has the same
 * group velocity, so ratios of fluxes are those of the local equation.
 */
public final class FarField {
  private final double wavenumber;
  private final double l;
  private final double[] x;
  private final double[] y;

  /** The forcing times its weights and the factor before the integral. */
  private final ComplexMatrix forcing;

  /** For a problem with one real root. */
  public FarField(PlaneProblem problem, PlaneSolution solution) {
    Wave.Root root = problem.wave().realRoots().get(0);
    wavenumber = root.wavenumber();
    l = problem.l();
    CompositeRule along = rule(problem, solution, Axis.X);
    CompositeRule down = rule(problem, solution, Axis.Y);
    x = along.points;
    y = down.points;
    ComplexMatrix total = Scales.sampled(problem.incident(), x, y);
    if (problem.contrast().isPresent()) {
      total.add(Complex.ONE, ComplexMatrix.of(solution, x, y));
    }
    forcing =
        new ComplexMatrix(y.length, x.length)
            .add(
                Complex.polar(Scales.gain(root) / Math.sqrt(8 * Math.PI * wavenumber), Math.PI / 4),
                Scales.forcing(problem, x, y, total).scale(down.weights, along.weights));
  }

  private CompositeRule rule(PlaneProblem problem, PlaneSolution solution, Axis axis) {
    double[] nodes = Grids.cut(-l, l, solution.nodes(axis));
    double[] some = IntStream.range(0, nodes.length / 16).mapToDouble(i -> nodes[16 * i]).toArray();
    return Scales.rule(
        problem, axis, CompositeRule.divided(Grids.cut(-l, l, some), 12 / wavenumber), 15);
  }

  /** F in the given directions. */
  public ComplexVector at(double... angles) {
    ComplexMatrix sums =
        phases(angles, y, Math::sin).times(forcing).scale(phases(angles, x, Math::cos));
    return ComplexVector.of(
        angles.length,
        a -> Complex.of(Arrays.stream(sums.re[a]).sum(), Arrays.stream(sums.im[a]).sum()));
  }

  private ComplexMatrix phases(double[] angles, double[] points, DoubleUnaryOperator cosine) {
    double[] rates = Arrays.stream(angles).map(cosine).map(c -> -wavenumber * c).toArray();
    return ComplexMatrix.of(
        angles.length, points.length, (a, i) -> Complex.polar(1, rates[a] * points[i]));
  }

  /** Directions from -π to π, enough for the trapezoidal rule to integrate {@code |F|²} exactly. */
  public double[] angles() {
    return Grids.uniform(-Math.PI, Math.PI, 360 * (int) Math.ceil((6 * wavenumber * l + 60) / 360));
  }

  /**
   * {@code ∫ |F|²} from F at the {@link #angles}: for a unit wave, the scattering cross section.
   */
  public static double power(ComplexVector pattern) {
    double sum = Math.pow(pattern.norm(), 2) - Math.pow(pattern.get(0).abs(), 2);
    return 2 * Math.PI * sum / (pattern.size() - 1);
  }

  /** All the flux that is taken from a wave, over its flux per unit length: the optical theorem. */
  public double extinction(PlaneWave incident) {
    Complex forward = at(incident.angle()).get(0).over(incident.amplitude());
    return -Math.sqrt(8 * Math.PI / wavenumber) * forward.times(Complex.polar(1, Math.PI / 4)).re();
  }
}

package org.nlpml.pml.galerkin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Piecewise;
import org.nlpml.numerics.Series;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Layer;
import org.nlpml.spi.Problem;
import org.nlpml.support.Numbers;

/**
 * A mesh that should about meet a tolerance, from what is known before solving: wave, source and ω.
 */
final class FirstMesh {
  private final Problem problem;
  private final double tolerance;

  /** The first degree that the error estimate cannot see. */
  private final int unseen;

  private final double ktilde;
  private final double[] panels;
  private final Piecewise source;
  private final double sourceNorm;
  private final double[] rough;
  private final List<Double> edges = new ArrayList<>();

  private FirstMesh(Problem problem, double tolerance, int degree) {
    this.problem = problem;
    this.tolerance = tolerance;
    unseen = degree - MeshRefinement.DROPPED + 1;
    ktilde = problem.wave().ktilde().map(root -> Math.abs(root.re())).orElse(0.0);
    panels = problem.source().panels();
    source = Piecewise.fit(problem.source()::at, panels);
    sourceNorm = source.norm();
    // Around a rough point of f the solution has a layer as wide as δ and as high as δ² f.
    double cut =
        Math.max(source.value(-problem.l()).abs(), source.value(problem.l()).abs())
            * Math.sqrt(problem.l())
            / sourceNorm;
    boolean matters =
        Math.pow(problem.delta() * Math.max(problem.k(), 1 / problem.l()), 2.5) > tolerance / 100;
    rough =
        Arrays.stream(problem.source().breakpoints())
            .filter(x -> matters && (Math.abs(x) < problem.l() || cut > tolerance / 10))
            .toArray();
  }

  static Mesh of(Problem problem, double tolerance, int degree) {
    FirstMesh first = new FirstMesh(problem, tolerance, degree);
    double l = problem.l();
    double[] fixed = Mesh.fixedEdges(problem);
    double[] domain =
        Mesh.divide(
            Grids.cut(-l, l, fixed), Math.min(l / 2, first.widest(first.ktilde, tolerance)));
    double[] edges = first.resolve(Grids.union(domain, fixed, first.echoes(fixed)), true);
    double[] jumps =
        Arrays.stream(Mesh.jumps(problem, tolerance / 100))
            .filter(x -> Arrays.binarySearch(first.rough, x) >= 0)
            .toArray();
    return new Mesh(edges, jumps, degree);
  }

  /** Carries a mesh over to a thicker layer, leaving the domain's elements as they are. */
  static Mesh extend(Mesh mesh, Problem thicker, double tolerance) {
    return mesh.with(
        new FirstMesh(thicker, tolerance, mesh.degree())
            .resolve(Grids.union(mesh.edges(), Mesh.fixedEdges(thicker)), false));
  }

  /** A kink of the kernel repeats a rough point of the source at its distance, ever more weakly. */
  private double[] echoes(double[] fixed) {
    return Arrays.stream(problem.pairKernel().breakpoints())
        .limit(2)
        .flatMap(
            s ->
                Arrays.stream(rough)
                    .flatMap(x -> DoubleStream.of(-3, -2, -1, 1, 2, 3).map(n -> x + n * s)))
        .filter(
            x ->
                Math.abs(x) < -fixed[0]
                    && Arrays.stream(fixed)
                        .allMatch(edge -> Math.abs(edge - x) > 1e-9 * problem.l()))
        .map(x -> Double.parseDouble(Numbers.rounded(x, 13)))
        .toArray();
  }

  private double[] resolve(double[] start, boolean domainToo) {
    edges.add(start[0]);
    for (int i = 1; i < start.length; i++) {
      if (domainToo || Math.abs(start[i - 1] + start[i]) / 2 > problem.l()) {
        bisect(start[i - 1], start[i]);
      } else {
        edges.add(start[i]);
      }
    }
    return edges.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The n-th Legendre term of a wave with the phase 2θ across an element is about (eθ/2n)ⁿ. */
  private double widest(double wavenumber, double accuracy) {
    return 4 * unseen / Math.E * Math.pow(accuracy / 4, 1.0 / unseen) / wavenumber;
  }

  private void bisect(double from, double to) {
    boolean inDomain = Math.abs(from + to) / 2 < problem.l();
    boolean nearRough = Arrays.stream(rough).anyMatch(x -> x == from || x == to);
    if (to - from > MeshRefinement.NARROWEST * problem.l()
        && ((nearRough && to - from > 4 * problem.delta())
            || (inDomain ? missesSource(from, to) : missesLayer(from, to)))) {
      double cut = Mesh.cut(from, to, rough, 4 * problem.delta());
      bisect(from, cut);
      bisect(cut, to);
    } else {
      edges.add(to);
    }
  }

  /** Only so far that the estimate sees the source; refinement does the rest. */
  private boolean missesSource(double from, double to) {
    double[] cuts = Grids.cut(from, to, panels);
    Series fit = Series.fit(source::value, from, to);
    double miss = fit.magnitudeFrom(unseen + MeshRefinement.DROPPED);
    for (int i = 1; i < cuts.length; i++) {
      double x = (cuts[i - 1] + cuts[i]) / 2;
      miss =
          Math.max(
              miss,
              source.value(x).minus(fit.at(x)).abs()
                  * Math.sqrt((cuts[i] - cuts[i - 1]) / (to - from)));
    }
    return miss * Math.sqrt(to - from) > 10 * tolerance * sourceNorm;
  }

  private boolean missesLayer(double from, double to) {
    double near = Math.min(Math.abs(from), Math.abs(to));
    double far = Math.max(Math.abs(from), Math.abs(to));
    Layer layer = problem.layer();
    double allowed = Math.min(1e-2, tolerance / Math.pow(amplitude(problem, near), 2));
    if (!problem.wave().isPropagating()) {
      double graded = Math.max(near - problem.l(), Math.min(problem.l() / 2, 4 * problem.delta()));
      return far - near > Math.min(graded, widest(ktilde, allowed));
    }
    Series omega = Series.fit(layer::omega, near, far);
    double variation = omega.magnitudeFrom(1) / omega.coefficient(0).abs();
    return far - near > widest(ktilde * omega.magnitude(), allowed)
        || variation > 0.5
        || omega.magnitudeFrom(unseen) * ktilde * (far - near) > 10 * allowed;
  }

  /**
   * What is left at x of a wave that leaves the domain; an error there is damped as much on its way
   * back.
   */
  static double amplitude(Problem problem, double x) {
    Complex depth =
        problem.layer().stretched(Math.max(Math.abs(x), problem.l())).minus(problem.l());
    return problem
        .wave()
        .ktilde()
        .map(root -> Math.exp(-root.times(depth).im()))
        .orElseGet(
            () ->
                Math.pow(
                    problem.layer().reflection(), depth.re() / (2 * problem.layer().thickness())));
  }
}

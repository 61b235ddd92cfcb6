package org.nlpml.pml.galerkin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Piecewise;
import org.nlpml.numerics.Series;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Layer;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.Wave;
import org.nlpml.support.Cancellation;

/**
 * A mesh that should about meet a tolerance, from what is known before solving: wave, source,
 * medium and ω.
 */
final class FirstMesh {
  private final MediumProblem problem;
  private final double tolerance;

  /** The first degree that the error estimate cannot see. */
  private final int unseen;

  private final Piecewise source;
  private final double[] sourcePanels;
  private final double sourceNorm;
  private final double[] mediumPanels;
  private final RoughPoints points;
  private final double[] rough;
  private final List<Double> edges = new ArrayList<>();

  private FirstMesh(MediumProblem problem, double tolerance, int degree) {
    this.problem = problem;
    this.tolerance = tolerance;
    unseen = degree - MeshRefinement.DROPPED + 1;
    sourcePanels = problem.source().panels();
    source = Piecewise.fit(problem.source()::at, sourcePanels);
    sourceNorm = source.norm();
    mediumPanels = problem.panels();
    points = new RoughPoints(problem);
    rough = points.mattering(tolerance, sourceNorm);
  }

  static Mesh of(MediumProblem problem, double tolerance, int degree) {
    FirstMesh first = new FirstMesh(problem, tolerance, degree);
    double[] fixed = Mesh.fixedEdges(problem);
    int generations = (int) Math.max(3, -0.7 * Math.log10(tolerance));
    double[] echoes =
        Arrays.stream(first.rough)
            .flatMap(x -> Arrays.stream(first.points.echoes(x, generations)))
            .toArray();
    double[] marks = Mesh.withMore(fixed, echoes, 1e-9 * problem.l());
    double[][] divided =
        IntStream.range(1, marks.length)
            .mapToObj(i -> first.divided(marks[i - 1], marks[i]))
            .toArray(double[][]::new);
    double[] jumps =
        Arrays.stream(first.points.jumps(tolerance / 100))
            .filter(x -> Arrays.binarySearch(first.rough, x) >= 0)
            .toArray();
    return new Mesh(
        first.resolve(Grids.union(divided), true),
        jumps,
        degree,
        new Degrees(problem, degree, tolerance));
  }

  /** Carries a mesh over to thicker layers, leaving the elements before them as they are. */
  static Mesh extend(Mesh mesh, MediumProblem thicker, double tolerance) {
    double[] frame =
        Grids.union(mesh.edges(), new double[] {-thicker.left().wall(), thicker.right().wall()});
    return mesh.with(
        new FirstMesh(thicker, tolerance, mesh.degree())
            .resolve(Mesh.withMore(frame, Mesh.fixedEdges(thicker), 1e-12 * thicker.l()), false));
  }

  private boolean isInLayer(double from, double to) {
    double middle = (from + to) / 2;
    return Math.abs(middle) > problem.side(middle).start();
  }

  /** Equal elements, which share their integrals, for the waves between two marks. */
  private double[] divided(double from, double to) {
    double[] ends = {from, to};
    if (isInLayer(from, to)) {
      return ends;
    }
    // Outside the domain a wave may be switched on, which makes it rougher.
    boolean inDomain = Math.abs(from + to) / 2 < problem.l();
    double widest = widest(wavenumber(from, to, 32), tolerance);
    return Mesh.divide(
        ends, inDomain ? Math.min(problem.l() / 2, widest) : 0.7 * widest + 1e-9 * (to - from));
  }

  private double wavenumber(double from, double to, int samples) {
    double middle = (from + to) / 2;
    if (Math.abs(middle) > problem.l()) {
      MediumProblem.Side side = problem.side(middle);
      return Math.max(
          side.ktilde()
              .map(root -> side.wave().isPropagating() ? root.abs() : Math.abs(root.re()))
              .orElse(0.0),
          side.wave().realRoots().stream().mapToDouble(Wave.Root::wavenumber).max().orElse(0));
    }
    return IntStream.range(0, samples)
        .mapToDouble(i -> problem.wavenumber(from + (to - from) * (i + 0.5) / samples))
        .max()
        .orElseThrow();
  }

  private double[] resolve(double[] start, boolean domainToo) {
    edges.add(start[0]);
    for (int i = 1; i < start.length; i++) {
      if (domainToo || isInLayer(start[i - 1], start[i])) {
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
    Cancellation.check();
    double cut = to - from > MeshRefinement.NARROWEST * problem.l() ? cut(from, to) : Double.NaN;
    if (Double.isNaN(cut)) {
      edges.add(to);
    } else {
      bisect(from, cut);
      bisect(cut, to);
    }
  }

  /** Where to cut an element; NaN if it will do. */
  private double cut(double from, double to) {
    double width = to - from;
    for (double end : new double[] {from, to}) {
      if (Mesh.isAmong(rough, end, width) && width > 4 * points.narrowestHorizon(end)) {
        double horizon = points.widestHorizon(end);
        double nearField =
            Math.max(12 * horizon, problem.pairKernel(horizon).reach(tolerance / 100));
        return width > 3 * nearField
            ? end + (end == from ? nearField : -nearField)
            : (from + to) / 2;
      }
    }
    if (isInLayer(from, to) ? missesLayer(from, to) : missesSource(from, to)) {
      return Mesh.cut(from, to, rough, 4 * problem.horizon((from + to) / 2));
    }
    if (Math.abs(from + to) / 2 < problem.l() && missesMedium(from, to)) {
      // Data are smooth only between their points, which are the panels' edges.
      double knot = Grids.nearest(mediumPanels, (from + to) / 2);
      return Math.abs(knot - (from + to) / 2) < 0.4 * width ? knot : (from + to) / 2;
    }
    return Double.NaN;
  }

  /** Only so far that the estimate sees the source; refinement does the rest. */
  private boolean missesSource(double from, double to) {
    return source.covers((from + to) / 2)
        && miss(Series.fit(source::value, from, to), source::value, sourcePanels)
                * Math.sqrt(to - from)
            > 10 * tolerance * sourceNorm;
  }

  /** The estimate cannot see the error of quadrature, so the bonds must be resolved in full. */
  private boolean missesMedium(double from, double to) {
    double width = to - from;
    Series density = Series.fit(problem::density, from, to);
    if (miss(density, problem::density, mediumPanels) * Math.sqrt(width / problem.l())
            > 10 * tolerance * density.magnitude() + density.noise()
        || width > 1.2 * widest(wavenumber(from, to, 3), tolerance)) {
      return true;
    }
    return !problem.hasUniformBonds(from, to)
        && Stream.<DoubleFunction<Complex>>of(
                x -> Complex.of(problem.stiffness(x)), x -> Complex.of(problem.horizon(x)))
            .anyMatch(
                property -> {
                  Series fit = Series.fit(property, from, to);
                  double mean = fit.coefficient(0).re();
                  return fit.magnitudeFrom(1) > 0.2 * mean
                      || miss(fit, property, mediumPanels) * Math.sqrt(width / problem.l())
                          > Math.max(1e-13, tolerance) * mean + fit.noise();
                });
  }

  /**
   * What a polynomial of the elements' degree leaves out, with the features between its samples.
   */
  private double miss(Series fit, DoubleFunction<Complex> function, double[] panels) {
    double[] cuts = Grids.cut(fit.from(), fit.to(), panels);
    double miss = fit.magnitudeFrom(unseen + MeshRefinement.DROPPED);
    for (int i = 1; i < cuts.length; i++) {
      double x = (cuts[i - 1] + cuts[i]) / 2;
      miss =
          Math.max(
              miss,
              function.apply(x).minus(fit.at(x)).abs()
                  * Math.sqrt((cuts[i] - cuts[i - 1]) / fit.width()));
    }
    return miss;
  }

  private boolean missesLayer(double from, double to) {
    double near = Math.abs(from) < Math.abs(to) ? from : to;
    MediumProblem.Side side = problem.side(near);
    double ktilde = wavenumber(from, to, 1);
    double allowed = Math.min(1e-2, tolerance / Math.pow(amplitude(problem, near), 2));
    if (side.layer().breakpoints().length == 0) {
      double decay = side.ktilde().map(root -> 2 / root.abs()).orElse(0.0);
      double graded =
          Math.max(
              Math.abs(near) - side.start(),
              Math.min(
                  Math.max(decay, problem.l() / 2), Math.max(decay, 4 * problem.horizon(near))));
      return to - from > Math.min(graded, widest(ktilde, allowed));
    }
    Series omega = Series.fit(side.layer()::omega, Math.abs(near), Math.abs(near) + (to - from));
    double variation = omega.magnitudeFrom(1) / omega.coefficient(0).abs();
    if (!side.wave().isPropagating()
        || problem.openEnds().isPresent()
        || Math.pow(amplitude(problem, near), 2) < 1e-10 * tolerance) {
      // No wave is left. A long tail's field is, which is smooth in the logarithm of the distance.
      return variation > 1.2 || to - from > side.layer().thickness() / 4;
    }
    return to - from > widest(ktilde * omega.magnitude(), allowed)
        || variation > 0.5
        || omega.magnitudeFrom(unseen) * ktilde * (to - from) > 10 * allowed;
  }

  /**
   * What is left at x of a wave that enters the layer; an error there is damped as much on its way
   * back.
   */
  static double amplitude(MediumProblem problem, double x) {
    MediumProblem.Side side = problem.side(x);
    Layer layer = side.layer();
    Complex depth = layer.stretched(Math.max(Math.abs(x), side.start())).minus(side.start());
    return side.wave()
        .ktilde()
        .map(root -> Math.exp(-root.times(depth).im()))
        .orElseGet(() -> Math.pow(layer.reflection(), depth.re() / (2 * layer.thickness())));
  }
}

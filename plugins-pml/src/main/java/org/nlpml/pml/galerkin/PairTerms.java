package org.nlpml.pml.galerkin;

import java.util.ArrayList;
import java.util.List;
import org.nlpml.numerics.Grids;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.PairKernel;
import org.nlpml.support.Memo;

/**
 * Splits the form on a pair of elements into terms that are each integrated once: for all mirror
 * images that the layers allow, all translates in a uniform stretch, and later meshes.
 */
record PairTerms(MediumProblem problem) {
  /** Horizons nearer than this factor can share one quadrature. */
  private static final double ALIKE = 1.8;

  /** Integrals that depend on the kernel alone, which the cases of a sweep often share. */
  private static final Memo<Shared, LocalMatrix> SHARED = new Memo<>(2048);

  private record Shared(PairKernel kernel, ElementPair pair, int sign, int degree) {}

  /**
   * One integral.
   *
   * @param horizon that of the quadrature rule
   * @param sign -1 if the pair is given in the mirror
   * @param byRows whether the kernel's kinks move with the left point's horizon
   * @param layered whether a layer touches it
   */
  record Term(
      ElementPair pair,
      double horizon,
      PairView.Share share,
      int sign,
      boolean byRows,
      boolean layered) {}

  /**
   * A term as it is used.
   *
   * @param key equal for terms that have one matrix
   * @param mirrored whether that has the two elements in the other order
   */
  record Use(Term key, Term term, double factor, boolean mirrored) {}

  /** The terms of a pair, which is given in the mirror if the sign is -1. */
  List<Use> of(ElementPair pair, int sign) {
    double[] first = horizons(pair.a(), pair.b(), sign);
    double[] second = horizons(pair.c(), pair.e(), sign);
    List<Use> uses = new ArrayList<>();
    if (isUniform(pair.a(), pair.b(), sign) && isUniform(pair.c(), pair.e(), sign)) {
      double bond =
          problem.bond(
              problem.stiffness(sign * middle(pair.a(), pair.b())),
              problem.stiffness(sign * middle(pair.c(), pair.e())));
      for (double horizon : Grids.union(first, second)) {
        uses.add(plain(pair, sign, horizon, first[0] == second[0] ? bond : bond / 2));
      }
    } else if (isAlike(first, second)) {
      uses.add(
          varying(pair, sign, Math.max(first[1], second[1]), PairView.Share.BOTH, false, false));
    } else {
      uses.add(varying(pair, sign, first[1], PairView.Share.FIRST, movesKinks(first), false));
      uses.add(
          movesKinks(second)
              ? varying(pair.mirrored(), -sign, second[1], PairView.Share.FIRST, true, true)
              : varying(pair, sign, second[1], PairView.Share.SECOND, false, false));
    }
    uses.removeIf(use -> pair.c() - pair.b() >= problem.pairKernel(use.term().horizon()).reach());
    return uses;
  }

  private Use plain(ElementPair pair, int sign, double horizon, double factor) {
    boolean convolution = !isLayered(pair, sign, horizon);
    boolean even = problem.left().layer().equals(problem.right().layer());
    boolean mirrored =
        !pair.isCollar()
            && (convolution
                ? pair.b() - pair.a() > (pair.e() - pair.c()) * (1 + 1e-9)
                : even && pair.a() + pair.e() < 0);
    ElementPair seen = mirrored ? pair.mirrored() : pair;
    Term term =
        new Term(
            seen,
            horizon,
            PairView.Share.PLAIN,
            even ? 1 : mirrored ? -sign : sign,
            false,
            !convolution);
    return new Use(
        convolution ? new Term(seen.shape(), horizon, PairView.Share.PLAIN, 1, false, false) : term,
        term,
        factor,
        mirrored);
  }

  private Use varying(
      ElementPair pair,
      int sign,
      double horizon,
      PairView.Share share,
      boolean byRows,
      boolean mirrored) {
    Term term = new Term(pair, horizon, share, sign, byRows, isLayered(pair, sign, horizon));
    return new Use(term, term, 1, mirrored);
  }

  LocalMatrix integrate(Term term, int degree) {
    ElementPair pair = term.pair();
    PairKernel rule =
        problem
            .pairKernel(term.horizon())
            .within(term.sign() > 0 ? pair.a() : -pair.e(), term.sign() > 0 ? pair.e() : -pair.a());
    PairView view = new PairView(problem, rule, term.share(), term.sign());
    if (term.byRows()) {
      return PairIntegral.byRows(view, pair, degree);
    }
    return term.share() == PairView.Share.PLAIN
        ? SHARED.get(
            new Shared(rule, pair, term.sign(), degree),
            () -> PairIntegral.of(term.sign() > 0 ? rule : view, pair, degree))
        : PairIntegral.of(view, pair, degree);
  }

  private boolean isLayered(ElementPair pair, int sign, double horizon) {
    return !new PairView(problem, problem.pairKernel(horizon), PairView.Share.PLAIN, sign)
        .isConvolution(pair.a(), pair.e());
  }

  private boolean isUniform(double from, double to, int sign) {
    return sign > 0 ? problem.hasUniformBonds(from, to) : problem.hasUniformBonds(-to, -from);
  }

  private boolean isAlike(double[] first, double[] second) {
    double least = Math.min(first[0], second[0]);
    double most = Math.max(first[1], second[1]);
    return least == most
        || (most < ALIKE * least && problem.pairKernel(most).breakpoints().length == 0);
  }

  private boolean movesKinks(double[] horizons) {
    return horizons[0] < horizons[1] && problem.pairKernel(horizons[1]).breakpoints().length > 0;
  }

  /** The least and the greatest horizon on an element. */
  private double[] horizons(double from, double to, int sign) {
    double least = problem.horizon(sign * middle(from, to));
    double most = least;
    for (int i = 0; i <= 8 && !isUniform(from, to, sign); i++) {
      double horizon = problem.horizon(sign * (from + (to - from) * (0.001 + 0.998 * i / 8)));
      least = Math.min(least, horizon);
      most = Math.max(most, horizon);
    }
    return new double[] {least, most};
  }

  private static double middle(double from, double to) {
    return Double.isInfinite(to) ? from : (from + to) / 2;
  }
}

package org.nlpml.physics.kernel;

import java.util.List;
import java.util.Optional;
import org.nlpml.advice.Advice;
import org.nlpml.advice.KernelCause;
import org.nlpml.spi.Complex;
import org.nlpml.spi.UnsolvableException;

/** Holds a plugin's own roots of the dispersion relation against its function. */
record GivenRoots(Symbol symbol, double kDelta, List<Complex> roots) {
  /**
   * Checks that each is a root on the right branch, and that none is missing.
   *
   * @throws UnsolvableException if not
   */
  void check() {
    double target = kDelta * kDelta;
    boolean propagating = kDelta < symbol.cutoff();
    double before = 0;
    for (Complex root : roots) {
      if (!root.isFinite()
          || !(propagating
              ? root.im() == 0 && root.re() > before
              : root.im() > 0 && root.re() <= 0)) {
        throw wrong(root, KernelCause.ROOT_OFF_BRANCH.with());
      }
      before = root.re();
      if (!(residual(root) <= 1e-8 * target * Math.max(1, target))) {
        throw wrong(root, KernelCause.NO_ROOT.with());
      }
    }
    if (propagating && symbol.realRoots().crossings(target) > roots.size()) {
      throw wrong(
          roots.get(0), KernelCause.ROOTS_MISSING.with(symbol.realRoots().crossings(target)));
    }
    if (!propagating && !symbol.hasClosedForm()) {
      Optional<Complex> found = symbol.complexRoot(target);
      if (found.isPresent() && found.get().im() < 0.999 * roots.get(0).im()) {
        throw wrong(roots.get(0), KernelCause.ROOT_TOO_DAMPED.with(found.get()));
      }
    }
  }

  /** By how much the symbol misses its target there, beyond what is uncertain in the symbol. */
  private double residual(Complex root) {
    double target = kDelta * kDelta;
    if (root.im() == 0) {
      return Math.abs(symbol.at(root.re()) - target);
    }
    Optional<Complex> value = symbol.offAxis().at(root);
    if (value.isPresent()) {
      return value.get().minus(target).abs();
    }
    // Past the strip in which the integral converges, two continuations show what can be known.
    double first = 0.03 / symbol.kernel().scale();
    Complex one = new RationalContinuation(symbol::at, first).at(root);
    Complex other = new RationalContinuation(symbol::at, 2.3 * first).at(root);
    double excess = one.minus(target).abs() - 100 * one.minus(other).abs() - 1e-4 * target;
    return excess > 0 ? excess : 0;
  }

  private UnsolvableException wrong(Complex root, Advice why) {
    return KernelCause.WRONG_ROOT.refusal(symbol.kernel().fault(), root, kDelta, why);
  }
}

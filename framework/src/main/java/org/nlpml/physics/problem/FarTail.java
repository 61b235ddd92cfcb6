package org.nlpml.physics.problem;

import java.util.Optional;
import org.nlpml.numerics.GaussRule;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.spi.PairKernel;

/**
 * Quadrature out to infinity over a tail that is about a power, {@code s^-p} with p above 1. In
 * {@code u = log s} it decays as {@code exp(-(p - 1) u)} and grows ever smoother, so panels may
 * double in u.
 *
 * @param start the distance past which neither kernel nor layer has any feature
 */
public record FarTail(double start, double power) {
  private static final GaussRule RULE = GaussRule.of(12);

  /**
   * The share of the tail that one last node may stand for, which it does to six digits or more.
   */
  private static final double REST = 1e-9;

  /** The tail of a kernel that has no second moment, under layers that end within a width. */
  static Optional<FarTail> of(ParentKernel kernel, double delta, double width) {
    return kernel.hasHeavyTail()
        ? Optional.of(
            new FarTail(Math.max(2 * width, 4 * delta * kernel.featureless()), kernel.tailPower()))
        : Optional.empty();
  }

  /** Farther than any mesh reaches, and near enough for its cells to be counted. */
  double reach() {
    return 1e6 * start;
  }

  /** Visits a rule from a distance past the start on. */
  public void visit(double from, PairKernel.Node visitor) {
    double last = Math.min(40, Math.max(15, -Math.log(REST) / (power - 1)));
    double low = 0;
    while (low < last) {
      double high = Math.min(last, 2 * low + 1);
      RULE.visit(
          low,
          high,
          (u, weight) -> visitor.accept(from * Math.exp(u), from * Math.exp(u) * weight));
      low = high;
    }
    double end = from * Math.exp(last);
    visitor.accept(end, end / (power - 1));
  }
}

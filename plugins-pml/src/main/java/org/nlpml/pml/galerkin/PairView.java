package org.nlpml.pml.galerkin;

import java.util.OptionalInt;
import org.nlpml.spi.Complex;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.PairKernel;
import org.nlpml.yaml.Node;

/**
 * A share of the medium's kernel on a pair of elements, perhaps seen in a mirror.
 *
 * @param rule the kernel whose quadrature serves
 * @param sign -1 in the mirror
 */
record PairView(MediumProblem problem, PairKernel rule, Share share, int sign)
    implements PairKernel {
  /** The degrees that a smooth stiffness or horizon adds on an element that resolves it. */
  private static final int VARIATION = 12;

  /** Which share. In all but the first the stiffness is included. */
  enum Share {
    /** The rule's own kernel. */
    PLAIN,
    /** The whole dual-horizon kernel. */
    BOTH,
    /** The half with the horizon of the left point. */
    FIRST,
    SECOND
  }

  /** The same for another rule. */
  PairView at(PairKernel other) {
    return new PairView(problem, other, share, sign);
  }

  double horizon(double x) {
    return problem.horizon(sign * x);
  }

  @Override
  public Complex at(double x, double s) {
    double left = sign > 0 ? x : -x - s;
    if (share == Share.PLAIN) {
      return rule.at(left, s);
    }
    double first = horizon(x);
    double second = horizon(x + s);
    double half = problem.bond(problem.stiffness(left), problem.stiffness(left + s)) / 2;
    Complex value = problem.pairKernel(share == Share.SECOND ? second : first).at(left, s);
    return (share != Share.BOTH
            ? value
            : value.plus(first == second ? value : problem.pairKernel(second).at(left, s)))
        .times(half);
  }

  @Override
  public boolean isConvolution(double from, double to) {
    return share == Share.PLAIN
        && (sign > 0 ? rule.isConvolution(from, to) : rule.isConvolution(-to, -from));
  }

  @Override
  public double reach() {
    return rule.reach();
  }

  @Override
  public double reach(double tail) {
    return rule.reach(tail);
  }

  @Override
  public double[] breakpoints() {
    return rule.breakpoints();
  }

  @Override
  public OptionalInt degreeOn(double from, double to) {
    return rule.degreeOn(from, to).stream().map(this::raised).findFirst();
  }

  @Override
  public void quadrature(double from, double to, int degree, Node visitor) {
    rule.quadrature(from, to, raised(degree), visitor);
  }

  private int raised(int degree) {
    return share == Share.PLAIN ? degree : degree + VARIATION;
  }
}

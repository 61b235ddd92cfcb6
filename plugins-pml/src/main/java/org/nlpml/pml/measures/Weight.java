package org.nlpml.pml.measures;

import java.util.ArrayList;
import java.util.List;
import org.nlpml.numerics.Approximation;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Piecewise;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Observation;
import org.nlpml.spi.PairKernel;
import org.nlpml.spi.Problem;

/** The paper's weight {@code κ(t) = (1/k̃) ∫ sin(k̃v) γδ(t + v) dv} over {@code v > 0}. */
final class Weight {
  /** How much an error may grow, as an exponent, before a march starts afresh. */
  private static final double MOST_GROWTH = 4;

  private static final GaussRule STEP = GaussRule.of(6);

  /** A point of a rule in v, with its weight times {@code sin(k̃v)/k̃} and {@code cos(k̃v)}. */
  private record Term(double v, Complex sine, Complex cosine) {}

  private final Observation observation;
  private final Complex ktilde;
  private final double reach;
  private final Piecewise onAxis;
  private final List<Term> terms = new ArrayList<>();

  Weight(Observation observation, double reach) {
    this.observation = observation;
    this.reach = reach;
    Problem problem = observation.problem();
    ktilde = problem.wave().ktilde().orElseThrow();
    visit(
        0,
        reach,
        (v, share) -> {
          Complex phase = ktilde.times(v);
          terms.add(new Term(v, phase.sin().times(share).over(ktilde), phase.cos().times(share)));
        });
    double peak = integrated(1e-3 * problem.delta()).abs();
    onAxis =
        Approximation.of(
                this::integrated,
                Grids.cut(0, reach, problem.pairKernel().breakpoints()),
                new double[0],
                piece -> 1e-11 * Math.max(peak, piece.magnitude()))
            .function();
  }

  /** At a real distance. */
  Complex at(double t) {
    return onAxis.value(t);
  }

  private Complex integrated(double t) {
    ComplexSum sum = new ComplexSum();
    visit(
        t,
        reach,
        (s, share) -> sum.add(ktilde.times(s - t).sin().times(kernel(Complex.of(s))), share));
    return sum.value().over(ktilde);
  }

  private Complex kernel(Complex s) {
    return observation.kernel(s).orElse(Complex.ZERO);
  }

  /** A rule for the kernel times a wave. */
  void visit(double from, double to, PairKernel.Node visitor) {
    double step = 6 / ktilde.abs();
    for (int part = 0; from + part * step < to; part++) {
      observation
          .problem()
          .pairKernel()
          .quadrature(from + part * step, Math.min(to, from + (part + 1) * step), 10, visitor);
    }
  }

  /**
   * The weight at complex distances that fall along a path, no farther apart than the nodes of
   * {@link #visit}. Each value follows from the last by {@code κ'' + k̃² κ = γδ}, for a few values
   * of the kernel where its integral would take hundreds.
   */
  final class March {
    private Complex place = Complex.ZERO;
    private double startHeight = Double.NaN;
    private Complex value = Complex.ZERO;
    private Complex slope = Complex.ZERO;

    Complex to(Complex t) {
      if (Math.abs(ktilde.re() * (t.im() - startHeight)) <= MOST_GROWTH) {
        Complex way = t.minus(place);
        for (int left = 1 + (int) way.times(ktilde).abs(); left > 0; left--) {
          step(t.minus(place).over(left));
        }
      } else {
        start(t);
      }
      place = t;
      return value;
    }

    /** The kernel is analytic off the axis, so one rule in v serves every t. */
    private void start(Complex t) {
      value = Complex.ZERO;
      slope = Complex.ZERO;
      startHeight = t.im();
      for (Term term : terms) {
        if (t.re() + term.v < reach) {
          Complex gamma = kernel(t.plus(term.v));
          value = value.plus(term.sine.times(gamma));
          slope = slope.minus(term.cosine.times(gamma));
        }
      }
    }

    private void step(Complex way) {
      Complex sine = sine(way);
      Complex cosine = cosine(way);
      Complex nextValue = value.times(cosine).plus(slope.times(sine));
      Complex nextSlope = slope.times(cosine).minus(value.times(sine).times(ktilde.square()));
      place = place.plus(way);
      for (int i = 0; i < STEP.size(); i++) {
        Complex back = way.times((1 + STEP.node(i)) / 2);
        Complex push = kernel(place.minus(back)).times(way).times(STEP.weight(i) / 2);
        nextValue = nextValue.plus(push.times(sine(back)));
        nextSlope = nextSlope.plus(push.times(cosine(back)));
      }
      value = nextValue;
      slope = nextSlope;
    }

    /** {@code sin(k̃z)/k̃}. */
    private Complex sine(Complex z) {
      return z.times(ktilde).sin().over(ktilde);
    }

    private Complex cosine(Complex z) {
      return z.times(ktilde).cos();
    }
  }
}

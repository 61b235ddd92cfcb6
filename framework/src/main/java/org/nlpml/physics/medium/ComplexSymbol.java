package org.nlpml.physics.medium;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.physics.kernel.Symbol;
import org.nlpml.spi.Complex;
import org.nlpml.support.Cancellation;

/** The symbol μ off the real axis, where the roots of a lossy medium lie. */
record ComplexSymbol(Symbol real, double delta) {
  /** The kernel falls by 24 digits up to its end, and a growing wave may cost half of them. */
  private static final double MOST_GROWTH = 27;

  private static final int CIRCLE = 12;

  /** Whether the kernel outweighs a wave that grows as this one decays. */
  boolean reaches(Complex xi) {
    ParentKernel kernel = real.kernel();
    return kernel.hasLongTail()
        ? kernel.plugin().symbol().isPresent()
        : Math.abs(xi.im()) * delta * kernel.end() < MOST_GROWTH;
  }

  /** NaN where it is out of reach. */
  private Complex at(Complex xi) {
    Complex z = xi.times(xi.re() < 0 ? -delta : delta);
    return real.closedForm(z)
        .orElseGet(() -> reaches(xi) ? integral(z) : Complex.of(Double.NaN))
        .over(delta * delta);
  }

  /** The real symbol at |z| takes the term in r², and with it any singularity. */
  private Complex integral(Complex z) {
    ParentKernel kernel = real.kernel();
    double size = z.abs();
    Complex turn = z.square().over(size * size);
    DoubleFunction<Complex> rest =
        r ->
            z.times(r / 2)
                .sin()
                .square()
                .minus(turn.times(Math.pow(Math.sin(size * r / 2), 2)))
                .times(4 * kernel.at(r));
    double[] edges = kernel.panels();
    int first = Grids.interval(edges, 1e-9 * kernel.scale());
    return GaussRule.of(24)
        .sum(Arrays.copyOfRange(edges, first, edges.length), 10 / size, rest)
        .plus(turn.times(real.at(size)));
  }

  /** μ' by Cauchy's integral, which loses two digits where a difference would lose five. */
  Complex slope(Complex xi) {
    double radius = 0.02 * Math.min(xi.abs(), 1 / (delta * real.kernel().scale()));
    ComplexSum sum = new ComplexSum();
    for (int n = 0; n < CIRCLE; n++) {
      Complex step = Complex.polar(radius, 2 * Math.PI * n / CIRCLE);
      sum.add(at(xi.plus(step)).over(step), 1.0 / CIRCLE);
    }
    return sum.value();
  }

  /** The root that continues one of {@code μ = from} to {@code μ = to}; empty if it is lost. */
  Optional<Complex> follow(Complex root, double from, Complex to) {
    Complex logRatio = to.over(from).log();
    Complex xi = root;
    double done = 0;
    for (double step = 0.25; done < 1; ) {
      double next = Math.min(1, done + step);
      Optional<Complex> moved = newton(xi, next == 1 ? to : logRatio.times(next).exp().times(from));
      if (moved.isPresent()) {
        xi = moved.get();
        done = next;
        step *= 1.5;
      } else if (step < 1e-5) {
        return Optional.empty();
      } else {
        step /= 4;
      }
    }
    return Optional.of(xi).filter(found -> found.im() >= 0);
  }

  /** Stays so near its start that it cannot jump to another root. */
  private Optional<Complex> newton(Complex start, Complex target) {
    double leash = 0.2 * Math.min(start.abs(), 2 / (delta * real.kernel().scale()));
    Complex xi = start;
    for (int step = 0; step < 12 && xi.minus(start).abs() < leash; step++) {
      Cancellation.check();
      double h = 1e-5 * leash;
      Complex move = at(xi).minus(target).over(at(xi.plus(h)).minus(at(xi.minus(h))).over(2 * h));
      xi = xi.minus(move);
      if (move.abs() < 1e-10 * leash) {
        return Optional.of(xi);
      }
    }
    return Optional.empty();
  }
}

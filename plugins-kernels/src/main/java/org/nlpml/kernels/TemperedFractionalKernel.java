package org.nlpml.kernels;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.nlpml.spi.Arguments;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Parameter;

/** The tempered fractional Laplacian of order s. Its symbol is unbounded, so every k propagates. */
public final class TemperedFractionalKernel extends BuiltInKernel {
  public TemperedFractionalKernel() {
    super(
        "tempered-fractional",
        "exp(-|t|)/(Gamma(2 - 2s) |t|^(1 + 2s)), singular at 0",
        Parameter.number("s", "the fractional order").above(0).below(1).withDefault("0.5"));
  }

  @Override
  public Kernel create(Arguments arguments) {
    double order = 2 * arguments.number("s");
    return new Tempered(order, 1 / Gamma.gamma(2 - order));
  }

  /** With {@code order = 2s}. */
  private record Tempered(double order, double factor) implements HalfPlaneKernel {
    @Override
    public double gamma(double s) {
      return factor * Math.exp(-Math.abs(s)) * Math.pow(Math.abs(s), -1 - order);
    }

    @Override
    public Complex continuation(Complex r) {
      return r.log().times(-1 - order).minus(r).exp().times(factor);
    }

    @Override
    public OptionalDouble singularity() {
      return OptionalDouble.of(1 + order);
    }

    @Override
    public OptionalDouble cutoff() {
      return OptionalDouble.of(Double.POSITIVE_INFINITY);
    }

    @Override
    public Optional<UnaryOperator<Complex>> symbol() {
      return Optional.of(
          z ->
              z.abs() < 0.5
                  ? series(z)
                  : half(z.times(Complex.I)).plus(half(z.times(Complex.I).negate())));
    }

    /** The binomial series, since the closed form cancels near 0. */
    private Complex series(Complex z) {
      Complex term = z.square();
      Complex sum = term;
      for (int n = 2; term.abs() > 1e-17 * sum.abs(); n += 2) {
        term = term.times(z.square()).times(-(n - order) * (n + 1 - order) / ((n + 1.0) * (n + 2)));
        sum = sum.plus(term);
      }
      return sum;
    }

    /**
     * {@code ((1 + w)^a - 1)/(a (1 - a))} for the order a. Near a = 1 it is taken less w/(a (1 -
     * a)), which cancels between the two halves and leaves a form that has a limit there.
     */
    private Complex half(Complex w) {
      Complex log = w.plus(1).log();
      if (order < 0.7) {
        return log.times(order).expm1().over(order * (1 - order));
      }
      Complex quotient = order == 1 ? log : log.times(order - 1).expm1().over(order - 1);
      return w.plus(1).times(quotient).over(-order);
    }
  }
}

package org.nlpml.kernels;

import java.util.OptionalDouble;
import org.nlpml.spi.AnalyticKernel;
import org.nlpml.spi.Arguments;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Formula;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Parameter;

/** A kernel typed into a study. Everything but its values is derived numerically. */
public final class FormulaKernel extends BuiltInKernel {
  public FormulaKernel() {
    super(
        "formula",
        "any formula in the distance r, scaled to the second-moment condition",
        Parameter.formula("gamma", "the kernel at the distance r > 0, in units of delta", "r"),
        Parameter.number("horizon", "the distance past which it is zero, in units of delta")
            .above(0)
            .optional(),
        SCALE);
  }

  @Override
  public Kernel create(Arguments arguments) {
    return new Typed(
        arguments.formula("gamma"),
        arguments.has("horizon")
            ? OptionalDouble.of(arguments.number("horizon"))
            : OptionalDouble.empty(),
        asksForOwnScale(arguments));
  }

  private record Typed(Formula formula, OptionalDouble horizon, boolean keepsScale)
      implements AnalyticKernel {
    @Override
    public double gamma(double s) {
      Complex value = formula.at(Math.abs(s));
      return Math.abs(value.im()) <= 1e-14 * Math.abs(value.re()) ? value.re() : Double.NaN;
    }

    @Override
    public Complex continuation(Complex r) {
      return formula.continued(r);
    }
  }
}

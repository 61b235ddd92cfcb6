package org.nlpml.kernels;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.nlpml.spi.Complex;

/** The hyperbolic secant, which is its own Fourier transform. */
public final class SechKernel extends FixedKernel implements HalfPlaneKernel {
  private static final double MASS = 8 / (Math.PI * Math.PI);

  public SechKernel() {
    super("sech", "8 sech(s)/pi^3", OptionalDouble.of(Math.sqrt(MASS)));
  }

  @Override
  public Complex continuation(Complex r) {
    Complex decay = r.negate().exp();
    return decay.over(decay.square().plus(1)).times(2 * MASS / Math.PI);
  }

  @Override
  public Optional<UnaryOperator<Complex>> symbol() {
    return Optional.of(
        z -> {
          // 1 - sech t = (1 - exp(-t))²/(1 + exp(-2t)), which neither cancels nor overflows.
          Complex minusT = z.times(z.re() < 0 ? Math.PI / 2 : -Math.PI / 2);
          return minusT.expm1().square().over(minusT.times(2).exp().plus(1)).times(MASS);
        });
  }

  @Override
  public Optional<List<Complex>> roots(double kDelta) {
    double share = kDelta * kDelta / MASS;
    double cosh = 1 / (1 - share);
    Complex t;
    if (share < 1) {
      t = Complex.of(2 * FastMath.asinh(Math.sqrt(share * cosh / 2)));
    } else {
      t = cosh < -1 ? Complex.of(FastMath.acosh(-cosh), Math.PI) : Complex.of(0, Math.acos(cosh));
    }
    return branch(t.times(2 / Math.PI));
  }
}

package org.nlpml.model.line;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.nlpml.advice.KernelCause;
import org.nlpml.data.Samples;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.problem.VanishingHorizon;
import org.nlpml.procedure.Findings;
import org.nlpml.spi.Body;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Wave;

/** What every model tells of its kernel. */
public final class KernelReadings {
  /** A fit that misses k by more than this share is warned of. */
  private static final double POOR = 0.02;

  private KernelReadings() {}

  /** The misfit of a fitted kernel, and whether its data cover the values of ξδ in a case. */
  public static void ofFit(
      Optional<Kernel.Fit> given, Findings findings, Supplier<DoubleStream> waves) {
    given.ifPresent(
        fit -> {
          findings.put(LineColumns.MISFIT, fit.misfit());
          if (fit.misfit() > POOR) {
            findings.warn(KernelCause.POOR_FIT.with(100 * fit.misfit()));
          }
          if (waves.get().anyMatch(z -> z < fit.from() || z > fit.to())) {
            findings.warn(KernelCause.BEYOND_DATA.with(fit.from(), fit.to()));
          }
        });
  }

  /** Each k̃δ; infinite above the cutoff. */
  public static Supplier<DoubleStream> roots(Wave wave, double delta) {
    return () ->
        wave.isPropagating()
            ? wave.realRoots().stream().mapToDouble(root -> root.wavenumber() * delta)
            : DoubleStream.of(Double.POSITIVE_INFINITY);
  }

  public static Samples curve(Body body) {
    int d = body.dimensions();
    double scale =
        Math.pow(body.delta(), d + 2) * (d > 1 ? VanishingHorizon.moment(body.fit()) : 1);
    return curve(r -> scale * body.kernel(r * body.delta()), d);
  }

  /** γ1, as far as {@code r^d |γ1|} keeps a thousandth of its largest value from r = 0.01 on. */
  public static Samples curve(DoubleUnaryOperator gamma, int dimensions) {
    double peak = 0;
    double end = 1;
    for (double r = 0.0101; r < 1e3; r *= 1.2) {
      double weight = Math.pow(r, dimensions) * Math.abs(gamma.applyAsDouble(r));
      peak = Math.max(peak, weight);
      end = weight > 1e-3 * peak ? 1.2 * r : end;
    }
    // The origin may be singular.
    return Samples.of(
        Arrays.copyOfRange(Grids.uniform(0, end, 200), 1, 201),
        r -> Complex.of(gamma.applyAsDouble(r)));
  }
}

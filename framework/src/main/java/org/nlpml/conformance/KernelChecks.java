package org.nlpml.conformance;

import static org.nlpml.conformance.Checklist.brief;
import static org.nlpml.conformance.Checklist.require;
import static org.nlpml.conformance.Checklist.skipUnless;
import static org.nlpml.conformance.Checklist.text;

import java.util.List;
import org.nlpml.settings.Configured;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Kernel;
import org.nlpml.support.Lazy;

/** The checks of a kernel, and those of its function on the real axis in particular. */
final class KernelChecks {
  /** How closely two routes to one number must agree. */
  static final double AGREEMENT = 1e-7;

  private final Kernel kernel;
  private final Lazy<SampledKernel> sampled;

  private KernelChecks(Kernel kernel) {
    this.kernel = kernel;
    sampled = new Lazy<>(() -> new SampledKernel(kernel));
  }

  static List<Check> of(Configured<Kernel> kernel) {
    KernelChecks real = new KernelChecks(kernel.plugin());
    ContinuationChecks continued = new ContinuationChecks(kernel, real.sampled);
    SymbolChecks symbol = new SymbolChecks(kernel, real.sampled);
    RootChecks roots = new RootChecks(kernel.plugin(), real.sampled, symbol);
    return new Checklist()
        .prerequisite("sign", real::sign)
        .check("symmetry", real::symmetry)
        .prerequisite("singularity", real::singularity)
        .prerequisite("second moment", real::secondMoment)
        .check("continuation", continued::agreement)
        .check("analyticity", continued::analyticity)
        .check("decay in the sector", continued::decay)
        .check("symbol", symbol::againstQuadrature)
        .check("cutoff", symbol::cutoff)
        .check("root residual", roots::residual)
        .check("root branch", roots::branch)
        .check("Green's function", symbol::greensFunction)
        .check("local limit", roots::localLimit)
        .checks();
  }

  private String sign() {
    for (double r : sampled.get().distances()) {
      require(
          r * r * r * kernel.gamma(r) >= -1e-12 * sampled.get().peak(),
          "gamma({}) is {}; a kernel must be nonnegative, so give a horizon if it should end before"
              + " that",
          r,
          kernel.gamma(r));
    }
    return text("finite and nonnegative at {} distances", sampled.get().distances().size());
  }

  private String symmetry() {
    for (double r : sampled.get().distances()) {
      double value = kernel.gamma(r);
      require(
          Math.abs(kernel.gamma(-r) - value)
              <= 1e-12 * (value + sampled.get().peak() / (r * r * r)),
          "gamma({}) is {}, but gamma({}) is {}; use |s|",
          -r,
          kernel.gamma(-r),
          r,
          value);
    }
    return "gamma(-s) = gamma(s)";
  }

  private String singularity() {
    skipUnless(kernel.singularity().isPresent(), "none is declared");
    double declared = kernel.singularity().getAsDouble();
    double r = 1e-12 * sampled.get().scale();
    double power = Math.log(kernel.gamma(r) / kernel.gamma(2 * r)) / Math.log(2);
    // A logarithmic factor moves the local power by about 1/|log r|.
    require(
        Math.abs((power > 0 ? power : 0) - declared) < 0.05,
        "it declares |s|^-{}, but behaves like |s|^-{}",
        declared,
        brief(power));
    return text("like |s|^-{}, as declared", brief(power));
  }

  private String secondMoment() {
    double moment = sampled.get().moment();
    require(
        moment > 0 && Double.isFinite(moment),
        "it diverges: gamma must decay faster than |s|^-3, and be less singular than that at 0");
    if (Math.abs(moment - 1) < AGREEMENT) {
      return text("1 to {}", brief(Math.abs(moment - 1)));
    }
    double z = 1 / sampled.get().scale();
    double ratio =
        kernel.symbol().map(m -> m.apply(Complex.of(z)).re() / sampled.get().symbol(z)).orElse(1.0);
    require(
        !(Math.abs(ratio - moment) < Math.abs(ratio - 1) / 10),
        "it is {}, and the closed-form symbol has that factor too; closed forms must be those of"
            + " the kernel scaled to 1, so divide by it",
        moment);
    return text("{}, which nlpml scales to 1", moment);
  }
}

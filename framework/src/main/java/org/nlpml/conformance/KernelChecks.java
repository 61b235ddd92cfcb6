package org.nlpml.conformance;

import static org.nlpml.conformance.Checklist.brief;
import static org.nlpml.conformance.Checklist.require;
import static org.nlpml.conformance.Checklist.skipUnless;
import static org.nlpml.conformance.Checklist.text;

import java.util.List;
import java.util.Optional;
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

  /** A kernel may change sign, but its symbol may not. */
  private String sign() {
    SampledKernel own = sampled.get();
    Optional<Double> negative =
        own.distances.stream()
            .filter(r -> own.weight(r) * kernel.gamma(r) < -1e-12 * own.peak)
            .findFirst();
    if (negative.isEmpty()) {
      return text("finite and nonnegative at {} distances", own.distances.size());
    }
    String remedy = "; weaken its negative part, or give a horizon if it should end before that";
    require(
        own.moment > 0 && (Double.isFinite(own.moment) || kernel.keepsScale()),
        "it is negative from {} on, and has no finite, positive second moment" + remedy,
        brief(negative.get()));
    for (int n = 1; n <= 160; n++) {
      double z = 0.2 * n / own.scale;
      double symbol = own.symbol(z);
      require(
          symbol > 0, "its symbol is {} at {}, and must be positive" + remedy, symbol, brief(z));
    }
    return text("negative near {}, but its symbol is positive", brief(negative.get()));
  }

  private String symmetry() {
    for (double r : sampled.get().distances) {
      double value = kernel.gamma(r);
      require(
          Math.abs(kernel.gamma(-r) - value)
              <= 1e-12 * (Math.abs(value) + sampled.get().peak / sampled.get().weight(r)),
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
    double r = 1e-12 * sampled.get().scale;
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
    double moment = sampled.get().moment;
    if (kernel.keepsScale()) {
      require(
          Double.isFinite(sampled.get().symbol(1 / sampled.get().scale)),
          "its symbol diverges: gamma must decay faster than 1/|s|, and be less singular than"
              + " |s|^-3 at 0");
      return text("{}, and it keeps its own scale", Double.isFinite(moment) ? moment : "none");
    }
    require(
        moment > 0 && Double.isFinite(moment),
        "it diverges: gamma must decay faster than |s|^-3, and be less singular than that at 0; a"
            + " heavier tail must keep its own scale");
    if (Math.abs(moment - 1) < AGREEMENT) {
      return text("1 to {}", brief(Math.abs(moment - 1)));
    }
    double z = 1 / sampled.get().scale;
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

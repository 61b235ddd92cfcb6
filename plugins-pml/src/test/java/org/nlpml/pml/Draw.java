package org.nlpml.pml;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** The random ingredients of one problem, from a seed. */
final class Draw {
  private static final List<String> KERNELS =
      List.of(
          "exponential",
          "gaussian",
          "matern32",
          "sech",
          "constant",
          "triangular",
          "tempered-fractional s=0.3",
          "tempered-fractional s=0.8",
          "formula gamma=1/(1+r^2)^3",
          "formula gamma=1/r horizon=1.5",
          "formula gamma=exp(-r^1.5)",
          "formula gamma=exp(-r)*(1+r^2)");
  private static final List<String> PROFILES =
      List.of("linear", "quadratic", "polynomial degree=2.5", "smooth", "formula shape=min(t,0.4)");

  private final Random random;

  Draw(long seed) {
    // Neighbouring seeds would start alike.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  /** Evenly in the logarithm. */
  double decades(double low, double high) {
    return Math.exp(between(Math.log(low), Math.log(high)));
  }

  boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  <T> T among(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Any kernel, with kl in a range; δ is local, or well below, near or above the cutoff. */
  Case medium(double l, double leastKl, double mostKl) {
    double k = decades(leastKl, mostKl) / l;
    Case medium = Case.of("l: " + l + "; k: " + k + "; delta: 0.01/k; kernel: " + among(KERNELS));
    double cutoff = medium.wave().cutoff() * 0.01 / k;
    double share = oneIn(3) ? among(List.of(0.985, 1.015, between(1.1, 2))) : decades(0.01, 0.9);
    double delta =
        Math.min(share * (Double.isInfinite(cutoff) ? 0.7 : cutoff) / k, l * between(0.05, 0.3));
    return medium.with("delta: " + (oneIn(12) ? 1e-8 * l : delta));
  }

  /**
   * A density, a stiffness and a horizon for l = 1, each between 1 and 2, of bumps, ramps and
   * jumps.
   */
  String properties(boolean lossy) {
    return "density: 1+"
        + feature()
        + (lossy ? "*(1+i)" : "")
        + "; stiffness: 1"
        + (oneIn(2) ? "+" + feature() : "")
        + "; horizon: 1"
        + (oneIn(2) ? "+" + feature() : "")
        + "; bond: "
        + among(List.of("harmonic", "arithmetic", "geometric"));
  }

  private String feature() {
    String u = "(x-" + between(-0.4, 0.4) + ")/" + between(0.08, 0.5);
    return between(0.2, 1)
        + "*"
        + among(
                List.of(
                    "step(U)",
                    "step(-U)",
                    "(abs(U)<1)",
                    "exp(-(U)^2)",
                    "max(0,min(1,U))",
                    "(1+tanh(U))/2"))
            .replace("U", u);
  }

  /** Any kernel that dies fast enough for a wave to be plane somewhere. */
  String shortKernel() {
    return among(KERNELS.stream().filter(kernel -> !kernel.contains("(1+r^2)^3")).toList());
  }

  /** Half the time the automatic profile, and else any other. */
  Case withProfile(Case problem) {
    return oneIn(2) ? problem : problem.with("profile: " + among(PROFILES));
  }

  /** A pulse well inside the domain, narrow enough to excite the wave. */
  String pulse(double l, double wavenumber) {
    double a = Math.max(between(10, 20) / l, wavenumber * between(0.4, 1));
    return "exp(-(" + a + "*(x-" + between(-0.4, 0.4) * l + "))^2+i*" + (oneIn(3) ? a : 0) + "*x)";
  }
}

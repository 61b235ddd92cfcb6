package org.nlpml.pml;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.spi.Solution;

/** Properties of the solvers on seeded random problems. */
class RandomProblemsTest {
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
          "formula gamma=exp(-r^1.5)");
  private static final List<String> PROFILES =
      List.of("linear", "quadratic", "polynomial degree=2.5", "smooth", "formula shape=min(t,0.4)");

  /** Kernels take turns; k lies well below, just below, just above or well above the cutoff. */
  private static Case problem(int seed) {
    Random random = new Random(1000 + 7919L * seed);
    while (true) {
      double k = 1 + 2 * random.nextDouble();
      Case problem =
          Case.of(
              "l: 4; kernel: " + KERNELS.get(seed % KERNELS.size()) + "; k: " + k + "; delta: 1");
      double cutoff = Math.min(problem.wave().cutoff(), 3);
      double share =
          new double[] {0.05 + 0.7 * random.nextDouble(), 0.96, 1.03, 1.2 + random.nextDouble()}
              [Math.max(0, random.nextInt(6) - 2)];
      share = Double.isInfinite(problem.wave().cutoff()) ? share / 4 : share;
      problem =
          problem.with(
              "delta: "
                  + share * cutoff / k
                  + "; source: exp(-("
                  + (2.5 + random.nextDouble())
                  + "*(x-"
                  + 1.5 * random.nextDouble()
                  + "))^2+i*"
                  + random.nextInt(3)
                  + "*x)");
      if (problem.wave().realRoots().size() < 2) {
        return random.nextBoolean()
            ? problem
            : problem.with("profile: " + PROFILES.get(random.nextInt(PROFILES.size())));
      }
    }
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("nlpml.seeds", 22));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 4, 5})
  void theFastSolverGivesASampleOfThem(int seed) {
    theFastSolverGivesTheDirectSolution(seed);
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("seeds")
  void theFastSolverGivesTheDirectSolution(int seed) {
    Case problem = problem(seed).with("reference: none; d: " + (3 + seed % 4 * 0.37));
    String method = "method: ac h=" + (seed % 3 == 0 ? 0.0125 : 0.023);
    Solution direct = problem.with(method + " solver=banded").solve().solution();
    Case.assertClose(problem.with(method + " solver=fast").solve().solution(), direct, 1e-9);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4, 7, 8})
  void theBandedSolverGivesTheDenseSolution(int seed) {
    Case problem = problem(seed).with("reference: none; d: 3");
    Solution dense = problem.with("method: ac h=0.07 solver=dense").solve().solution();
    Case.assertClose(
        problem.with("method: ac h=0.07 solver=banded").solve().solution(), dense, 1e-11);
  }
}

package org.nlpml.run;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.nlpml.data.Samples;
import org.nlpml.settings.Configured;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.LineSettings;
import org.nlpml.solve.CaseOutcome;
import org.nlpml.solve.CasePlan;
import org.nlpml.solve.CaseSolver;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Solution;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.spi.Wave;

/** Reports the error {@code k h^order}, forecasts l MiB, and refuses {@code k δ = 1}. */
final class FakeSolver implements CaseSolver {
  final AtomicInteger solves = new AtomicInteger();
  volatile Consumer<LineSettings> duringSolve = settings -> {};

  @Override
  public void validate(LineSettings settings) {
    if (settings.kernel().plugin().gamma(1) < 0) {
      throw new InvalidSettingException("kernel", "the kernel is negative");
    }
  }

  @Override
  public CasePlan plan(LineSettings settings) {
    if (settings.k() * settings.delta() == 1) {
      throw new UnsolvableException("k is at the cutoff");
    }
    return new CasePlan(
        Map.of("unknowns", 3.0),
        Map.of("regime", "propagating"),
        (long) (settings.l() * (1 << 20)),
        List.of());
  }

  @Override
  public CaseOutcome solve(LineSettings settings) {
    duringSolve.accept(settings);
    solves.incrementAndGet();
    Discretization method = settings.discretization().plugin();
    double h = method.meshSize().orElseThrow();
    double error = settings.k() * Math.pow(h, method.order());
    Samples nodal =
        new Samples(
            new double[] {-1, 0.1, 1},
            new double[] {0, 1.0 / 3, h},
            new double[] {1e-300, -settings.k(), 0});
    return new CaseOutcome(
        Map.of("unknowns", 3.0, "h", h, "k", settings.k(), "l2", error, "h1", h, "seconds", 0.0),
        Map.of("regime", "propagating"),
        List.of(),
        nodal,
        Map.of("solution", nodal),
        solution(nodal));
  }

  private static Solution solution(Samples nodal) {
    return new Solution() {
      @Override
      public double[] nodes() {
        return nodal.x();
      }

      @Override
      public Complex value(double x) {
        return Complex.ZERO;
      }

      @Override
      public Complex derivative(double x) {
        return Complex.ZERO;
      }
    };
  }

  @Override
  public Wave dispersion(Configured<Kernel> kernel, double k, double delta) {
    throw new UnsupportedOperationException();
  }
}

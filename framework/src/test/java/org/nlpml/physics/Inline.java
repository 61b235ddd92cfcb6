package org.nlpml.physics;

import java.util.List;
import org.nlpml.formula.Expression;
import org.nlpml.physics.problem.Dispersion;
import org.nlpml.physics.problem.FittedSource;
import org.nlpml.physics.problem.Problems;
import org.nlpml.settings.Configured;
import org.nlpml.settings.SourceSettings;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.AnalyticKernel;
import org.nlpml.spi.Formula;
import org.nlpml.spi.Kernel;

/** Kernels and sources for tests that have no plugins. */
public final class Inline {
  private Inline() {}

  /** A kernel that wraps a formula in r, as a plugin would. */
  public static Configured<Kernel> kernel(String text) {
    Formula formula = Expression.parse(text).bind("r", name -> 0);
    AnalyticKernel kernel = formula::continued;
    return new Configured<>("inline", text, kernel, List.of(formula));
  }

  public static Dispersion wave(String kernel, double k, double delta) {
    return new Problems().wave(new WaveSettings(kernel(kernel), k, delta));
  }

  public static FittedSource source(String text, double l) {
    Formula formula = Expression.parse(text).bind("x", name -> 0);
    return new Problems().source(new SourceSettings(new Configured<>(text, text, formula), l));
  }
}

package org.nlpml.solve;

import org.nlpml.settings.Configured;
import org.nlpml.settings.LineSettings;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Wave;

/** Plans and solves cases. It is thread-safe, and shares work between cases in bounded caches. */
public interface CaseSolver {
  /**
   * Checks what only numerics can: that kernel, profile and source are admissible. A plugin that
   * breaks is left to fail its case.
   *
   * @throws InvalidSettingException if a setting makes the study invalid
   */
  void validate(LineSettings settings);

  /**
   * Chooses the layer and forecasts the solve.
   *
   * @throws UnsolvableException if the case is refused
   */
  CasePlan plan(LineSettings settings);

  /**
   * Solves and measures.
   *
   * @throws UnsolvableException if the case is refused or fails
   */
  CaseOutcome solve(LineSettings settings);

  /**
   * Solves the dispersion relation.
   *
   * @throws UnsolvableException at the cutoff, or if the kernel breaks
   * @throws InvalidSettingException if the kernel is not admissible
   */
  Wave dispersion(Configured<Kernel> kernel, double k, double delta);
}

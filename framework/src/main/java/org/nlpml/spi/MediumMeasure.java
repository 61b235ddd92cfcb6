package org.nlpml.spi;

/** What a {@link Measure} that opts in does with a medium that varies. */
@FunctionalInterface
public interface MediumMeasure {
  /** Records what applies to this case, under the measure's declared names. */
  void measure(MediumProblem problem, Solution solution, Recorder readings);
}

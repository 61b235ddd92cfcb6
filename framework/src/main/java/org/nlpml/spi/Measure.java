package org.nlpml.spi;

import java.util.List;
import java.util.Optional;

/** A diagnostic of a solved case. Its columns join the results, and figures can draw its curves. */
public interface Measure {
  /** The names of its columns: lower-case letters, digits and underscores. */
  List<String> columns();

  /** The names of its curves, spelt likewise. */
  default List<String> curves() {
    return List.of();
  }

  /** Records what applies to this case. A column that is not recorded stays empty. */
  void measure(Observation observation);

  /** The types of problem that it reads beyond the uniform line, each with its gauge. */
  default List<OptIn> optIns() {
    return List.of();
  }

  /** Its opt-in to {@link ProblemType#MEDIUM}. To override this is to opt in too. */
  default Optional<MediumMeasure> inMedia() {
    return ProblemType.MEDIUM.declaredGauge(this).map(gauge -> gauge::measure);
  }
}

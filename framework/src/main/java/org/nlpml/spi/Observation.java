package org.nlpml.spi;

import java.util.Optional;
import java.util.function.DoubleFunction;

/** A solved case as a {@link Measure} sees it, and the place for its readings. */
public interface Observation extends Recorder {
  Problem problem();

  Solution solution();

  /**
   * The unstretched kernel γδ at a distance with {@code Re s > 0}; empty if it has no value there.
   */
  Optional<Complex> kernel(Complex s);

  /** The kernel's closed-form Green's function at this k and δ, if it has one. */
  Optional<GreensFunction> greensFunction();

  /** Records a finite number under one of the declared columns. */
  @Override
  void record(String column, double value);

  /** Records one of the declared curves. */
  @Override
  void record(String curve, double[] x, DoubleFunction<Complex> values);

  /** Says why a reading is missing or doubtful. */
  @Override
  void warn(String message);
}

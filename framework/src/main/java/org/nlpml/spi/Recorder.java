package org.nlpml.spi;

import java.util.function.DoubleFunction;

/** The place for a measure's readings. */
public interface Recorder {
  /** Records a finite number under one of the declared columns. */
  void record(String column, double value);

  /** Records one of the declared curves. */
  void record(String curve, double[] x, DoubleFunction<Complex> values);

  /** Says why a reading is missing or doubtful. */
  void warn(String message);
}

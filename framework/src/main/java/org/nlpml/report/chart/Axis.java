package org.nlpml.report.chart;

import java.util.List;

/**
 * What an axis shows.
 *
 * @param label the quantity
 * @param log whether the scale is logarithmic
 * @param min the lower end, or -∞ to fit the data
 * @param max the upper end, or +∞ to fit the data
 * @param words the names of the values 0, 1, …, if the axis shows words and not numbers
 */
public record Axis(Label label, boolean log, double min, double max, List<Label> words) {
  /** Whether a value has a place on this axis. */
  public boolean shows(double value) {
    return Double.isFinite(value) && (!log || value > 0);
  }
}

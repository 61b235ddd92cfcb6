package org.nlpml.report.chart;

import java.util.List;
import java.util.Optional;

/**
 * One pair of axes and what is drawn between them.
 *
 * @param title the text above it
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param traces the lines, the last on top
 * @param bands the shaded stretches of x
 * @param rules the marked values
 * @param map what lies under the lines; both axes must then have their ends given
 * @param levels the values of the backdrops, which are named to the right of the frame
 */
public record Panel(
    Label title,
    Axis x,
    Axis y,
    List<Trace> traces,
    List<Band> bands,
    List<Rule> rules,
    Optional<HeatMap> map,
    List<Level> levels) {
  /** A panel of lines alone. */
  public Panel(
      Label title, Axis x, Axis y, List<Trace> traces, List<Band> bands, List<Rule> rules) {
    this(title, x, y, traces, bands, rules, Optional.empty(), List.of());
  }

  /** A tick at a share of the frame's height. */
  public record Level(Label label, double share) {}

  /**
   * A shaded stretch of x.
   *
   * @param from where it starts, which may be infinite
   * @param to where it ends, likewise
   */
  public record Band(double from, double to) {}

  /**
   * A dotted line across the panel, named at its end.
   *
   * @param label its name
   * @param vertical whether it marks a value of x
   * @param value the marked value
   * @param rgb its colour
   */
  public record Rule(Label label, boolean vertical, double value, int rgb) {}
}

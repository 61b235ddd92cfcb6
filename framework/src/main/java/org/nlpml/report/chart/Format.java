package org.nlpml.report.chart;

/**
 * The size of a figure, in points of 1/72 inch.
 *
 * @param width that of the page, or 0 to suit the panels
 * @param height likewise
 * @param font the size of all text but scripts
 */
public record Format(double width, double height, double font) {
  public static final Format DEFAULT = new Format(0, 0, 8);
}

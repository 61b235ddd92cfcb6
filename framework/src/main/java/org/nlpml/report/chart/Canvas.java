package org.nlpml.report.chart;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;

/** A page in one file format. Lengths are in points, and y runs downwards. */
interface Canvas {
  void fill(Shape shape, int rgb);

  void stroke(Shape shape, int rgb, float width, float... dashes);

  /** Draws with everything outside a rectangle cut off. */
  void clipped(Rectangle2D area, Runnable drawing);

  default void text(Text text) {
    fill(text.outline(), text.rgb());
  }

  /** Ends the page and returns the file's content. */
  byte[] finish();
}

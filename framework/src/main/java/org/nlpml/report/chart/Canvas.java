package org.nlpml.report.chart;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;

/**
 * A white page in one file format. Lengths are in points, and y runs downwards. The layout is done
 * before a canvas sees it, so a new kind of mark is one method for each format.
 */
interface Canvas {
  void fill(Shape shape, int rgb);

  void stroke(Shape shape, int rgb, float width, float... dashes);

  /** Stretches an image over a rectangle. */
  void image(Raster raster, Rectangle2D area);

  /** Draws with everything outside a rectangle cut off. */
  void clipped(Rectangle2D area, Runnable drawing);

  void text(Text text);

  /** Ends the page and returns the file's content. */
  byte[] finish();
}

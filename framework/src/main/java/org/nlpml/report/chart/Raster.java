package org.nlpml.report.chart;

import java.util.function.IntToDoubleFunction;

/** An image of one byte a pixel, each a place in a colour map. Its rows run downwards. */
final class Raster {
  final int width;
  final int height;
  final byte[] pixels;

  /** Red, green and blue for each place. */
  final byte[] palette = new byte[3 * ColourMap.SIZE];

  /** Takes for each pixel a share of the map, of which those beyond [0, 1] get its ends. */
  Raster(int width, int height, ColourMap colours, IntToDoubleFunction shares) {
    this.width = width;
    this.height = height;
    pixels = new byte[width * height];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] =
          (byte)
              Math.max(
                  0,
                  Math.min(ColourMap.SIZE - 1, (int) (ColourMap.SIZE * shares.applyAsDouble(i))));
    }
    for (int i = 0; i < palette.length; i++) {
      palette[i] = (byte) (colours.colour(i / 3) >> (16 - 8 * (i % 3)));
    }
  }
}

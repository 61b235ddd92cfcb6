package org.nlpml.report.chart;

import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;

/**
 * Colours in even steps of perceived lightness, from Ottosson's Oklab space. So no band stands out
 * where the data have none, and they keep their order in grey and for the colour-blind.
 */
final class ColourMap {
  /**
   * Odd, so that 0 has a colour of its own on a diverging map, and noise about it does not show.
   */
  static final int SIZE = 255;

  /** Dark violet, through blue and green, to yellow. */
  static final ColourMap SEQUENTIAL =
      new ColourMap(
          t ->
              rgb(
                  0.28 + 0.65 * t,
                  0.095 + 0.02 * (1 - t) * (1 - 4 * t) + 0.085 * t * t,
                  305 - 200 * t));

  /** Blue, through near white, to red. */
  static final ColourMap DIVERGING =
      new ColourMap(
          t -> {
            double size = Math.abs(2 * t - 1);
            return rgb(
                0.975 - 0.55 * size,
                0.145 * Math.sin(1.7 * size),
                t < 0.5 ? 245 + 15 * size : 45 - 22 * size);
          });

  private final int[] colours;

  private ColourMap(DoubleToIntFunction colour) {
    colours = IntStream.range(0, SIZE).map(i -> colour.applyAsInt(i / (SIZE - 1.0))).toArray();
  }

  int colour(int index) {
    return colours[index];
  }

  private static int rgb(double lightness, double chroma, double hue) {
    double a = chroma * Math.cos(Math.toRadians(hue));
    double b = chroma * Math.sin(Math.toRadians(hue));
    double l = Math.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
    double m = Math.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
    double s = Math.pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
    return channel(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s) << 16
        | channel(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s) << 8
        | channel(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s);
  }

  private static int channel(double linear) {
    double encoded =
        linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
    return (int) Math.round(255 * Math.max(0, Math.min(1, encoded)));
  }
}

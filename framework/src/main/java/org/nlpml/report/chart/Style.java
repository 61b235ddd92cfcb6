package org.nlpml.report.chart;

import java.util.List;

/**
 * The look of a trace.
 *
 * @param rgb the colour
 * @param line the line
 * @param marker the index of the marker's shape, or -1 for none
 */
public record Style(int rgb, Line line, int marker) {
  public static final int INK = 0x222222;

  /** Okabe and Ito's colours, which the colour-blind can tell apart, with a darker yellow. */
  private static final int[] DISTINCT = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x555555, 0x999933
  };

  /** Dark blue to ochre, rising in lightness. */
  private static final int[] RAMP = {0x1B2A6B, 0x1F8A9E, 0xE0B020};

  /** The kinds of line. */
  public enum Line {
    NONE(0),
    /** No line either, but with hollow markers, through which a line can be seen. */
    MEASURED(0),
    SOLID(1.1f),
    DASHED(1.1f, 4, 2.5f),
    DOTTED(1.2f, 1.2f, 1.8f),
    LONG_DASHED(1.1f, 8, 2.5f),
    /** A broad pale line, over which another can be seen to agree with it. */
    BROAD(3.2f),
    /** Behind all else, at heights that are shares of the frame's: filled, or only its edge. */
    GROUND(6),
    RIDGE(1.6f),
    GUIDE(0.7f, 5, 1.8f, 1, 1.8f),
    SECOND_GUIDE(0.8f, 1, 1.8f),
    THIRD_GUIDE(0.7f, 3, 3);

    final float width;

    @SuppressWarnings("ImmutableEnumChecker") // never written to
    final float[] dashes;

    Line(float width, float... dashes) {
      this.width = width;
      this.dashes = dashes;
    }

    /** The line of the nth of several quantities that share a colour. */
    public static Line nth(int n) {
      return List.of(SOLID, DASHED, DOTTED, LONG_DASHED).get(n % 4);
    }

    public static Line nthGuide(int n) {
      return List.of(GUIDE, SECOND_GUIDE, THIRD_GUIDE).get(n % 3);
    }

    boolean isGuide() {
      return compareTo(GROUND) >= 0;
    }

    public boolean isBackdrop() {
      return this == GROUND || this == RIDGE;
    }
  }

  /** The colour of one series among so many: distinct while there are enough, else a ramp. */
  public static int colour(int index, int count) {
    if (count <= DISTINCT.length) {
      return DISTINCT[index];
    }
    double position = 2.0 * index / (count - 1);
    int from = position < 1 ? 0 : 1;
    return mix(RAMP[from], RAMP[from + 1], position - from);
  }

  int lineRgb() {
    return line == Line.BROAD ? mix(rgb, 0xFFFFFF, 0.65) : rgb;
  }

  private static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      double channel = ((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share;
      mixed |= (int) Math.round(channel) << shift;
    }
    return mixed;
  }
}

package org.nlpml.report.chart;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nlpml.report.chart.Scale.Tick;

/**
 * The ticks that are named along an axis of a given length, so that no names meet.
 *
 * @param slanted whether the names are words too long to stand side by side
 */
record Ruler(List<Tick> named, boolean slanted) {
  static Ruler of(Scale scale, boolean vertical, boolean words, double length, double font) {
    List<Tick> all = scale.ticks().stream().filter(tick -> !tick.label().isEmpty()).toList();
    Ruler level = new Ruler(all, false);
    boolean slanted = words && !level.fits(scale, vertical, length, font);
    // Every second name goes, then two in three, and so on. That of zero stays if it can.
    for (int stride = 1; stride <= all.size(); stride++) {
      int step = stride;
      Ruler ruler =
          IntStream.range(0, step)
              .mapToObj(
                  first ->
                      IntStream.iterate(first, i -> i < all.size(), i -> i + step)
                          .mapToObj(i -> slanted ? shortened(all.get(i), font) : all.get(i))
                          .toList())
              .min(
                  Comparator.comparing((List<Tick> ticks) -> ticks.size() < 2)
                      .thenComparing(ticks -> ticks.stream().noneMatch(t -> t.value() == 0)))
              .map(ticks -> new Ruler(ticks, slanted))
              .orElseThrow();
      if (ruler.fits(scale, vertical, length, font)) {
        return ruler;
      }
    }
    return level;
  }

  private static Tick shortened(Tick tick, double font) {
    return new Tick(tick.value(), Text.lines(tick.label(), font, 14 * font, 1).get(0));
  }

  private boolean fits(Scale scale, boolean vertical, double length, double font) {
    for (int i = 1; i < named.size(); i++) {
      Tick one = named.get(i - 1);
      Tick next = named.get(i);
      double halves = (Text.width(one.label(), font) + Text.width(next.label(), font)) / 2;
      double needed = vertical || slanted ? (slanted ? 1.9 : 1.4) * font : halves + 0.6 * font;
      if (length * (scale.share(next.value()) - scale.share(one.value())) < needed) {
        return false;
      }
    }
    return true;
  }

  double widest(double font) {
    return Text.widest(named.stream().map(Tick::label).toList(), font);
  }

  /** How far the names on a horizontal axis reach beyond its end 0 or 1. */
  double overhang(Scale scale, int end, double length, double font) {
    double part = slanted ? 0.71 * (1 - end) : 0.5;
    return named.stream()
        .mapToDouble(
            t ->
                part * Text.width(t.label(), font)
                    - length * Math.abs(scale.share(t.value()) - end))
        .reduce(0, Math::max);
  }
}

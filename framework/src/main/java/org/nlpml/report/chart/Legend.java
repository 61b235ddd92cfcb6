package org.nlpml.report.chart;

import java.awt.geom.Line2D;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A key in centred columns. It is always outside the axes, so it never covers data. */
final class Legend {
  private static final double SIZE = 8;
  private static final double ROW = 12;
  private static final double SAMPLE = 20;
  private static final double GAP = 10;
  private static final int MOST = 24;

  record Entry(Label label, Style style) {}

  private final List<Entry> entries;
  private final double width;
  private final double columnWidth;
  private final int columns;

  Legend(List<Entry> all, double width) {
    this.width = width;
    // Beyond that many, colours run along a ramp, and an even selection tells how to read it.
    entries =
        all.size() <= MOST
            ? all
            : IntStream.range(0, MOST / 2)
                .mapToObj(i -> all.get(i * (all.size() - 1) / (MOST / 2 - 1)))
                .toList();
    double widest = entries.stream().mapToDouble(e -> Text.width(e.label, SIZE)).max().orElse(0);
    columnWidth = Math.min(width, SAMPLE + 4 + widest + GAP);
    int fitting = Math.max(1, (int) (width / columnWidth));
    columns = Math.max(1, ceilDiv(entries.size(), Math.max(1, ceilDiv(entries.size(), fitting))));
  }

  static List<Entry> entries(Panel panel) {
    return panel.traces().stream()
        .filter(trace -> !trace.label().isEmpty())
        .map(trace -> new Entry(trace.label(), trace.style()))
        .distinct()
        .sorted(Comparator.comparing(entry -> entry.style.line().isGuide()))
        .toList();
  }

  double height() {
    return entries.isEmpty() ? 0 : 4 + ROW * ceilDiv(entries.size(), columns);
  }

  void draw(Canvas canvas, double left, double top) {
    double start = left + (width - columns * columnWidth + GAP) / 2;
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      int row = i / columns;
      double x = start + columnWidth * (i % columns);
      double y = top + ROW * (row + 0.5);
      Pen.line(canvas, entry.style, new Line2D.Double(x, y, x + SAMPLE, y));
      if (entry.style.marker() >= 0) {
        Pen.marker(canvas, entry.style, x + SAMPLE / 2, y);
      }
      Label label = Text.fitted(entry.label, SIZE, columnWidth - SAMPLE - 4 - GAP);
      canvas.text(Text.of(label, x + SAMPLE + 4, y + 0.35 * SIZE, SIZE, 0));
    }
  }

  static int ceilDiv(int count, int each) {
    return (count + each - 1) / each;
  }
}

package org.nlpml.report.chart;

import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A key in centred columns. It is always outside the axes, so it never covers data. */
final class Legend {
  /** The length of a line's sample, and where its text starts, in font sizes. */
  private static final double SAMPLE = 2.5;

  private static final double INDENT = 3;
  private static final int MOST = 24;

  record Entry(Label label, Style style) {}

  private final List<Entry> entries;
  private final List<List<Label>> lines;
  private final double font;
  private final double width;
  private final double columnWidth;
  private final int columns;

  Legend(List<Entry> all, double width, double font) {
    this.font = font;
    this.width = width;
    // Beyond that many, colours run along a ramp, and an even selection tells how to read it.
    entries =
        all.size() <= MOST
            ? all
            : IntStream.range(0, MOST / 2)
                .mapToObj(i -> all.get(i * (all.size() - 1) / (MOST / 2 - 1)))
                .toList();
    double room = width - (INDENT + 1.2) * font;
    lines = entries.stream().map(entry -> Text.lines(entry.label, font, room, 4)).toList();
    double widest = Text.widest(lines.stream().flatMap(List::stream).toList(), font);
    columnWidth = widest + (INDENT + 1.2) * font;
    int fitting = Math.max(1, (int) (width / columnWidth));
    columns = Math.max(1, ceilDiv(entries.size(), Math.max(1, ceilDiv(entries.size(), fitting))));
  }

  static List<Entry> entries(List<Panel> panels) {
    return panels.stream()
        .flatMap(panel -> panel.traces().stream())
        .filter(trace -> !trace.label().isEmpty())
        .map(trace -> new Entry(trace.label(), trace.style()))
        .distinct()
        .sorted(Comparator.comparing(entry -> entry.style.line().isGuide()))
        .toList();
  }

  double height() {
    return entries.isEmpty() ? 0 : above(ceilDiv(entries.size(), columns)) + 0.4 * font;
  }

  private double above(int row) {
    int count = 0;
    for (int first = 0; first < row * columns; first += columns) {
      count += lines.stream().skip(first).limit(columns).mapToInt(List::size).reduce(1, Math::max);
    }
    return count * Text.LEADING * font;
  }

  void draw(Canvas canvas, double left, double top) {
    double start = left + (width - columns * columnWidth + 1.2 * font) / 2;
    for (int i = 0; i < entries.size(); i++) {
      Style style = entries.get(i).style;
      double x = start + columnWidth * (i % columns);
      double y = top + above(i / columns) + 0.75 * font;
      Pen.line(
          canvas,
          style,
          List.of(new Point2D.Double(x, y), new Point2D.Double(x + SAMPLE * font, y)));
      if (style.marker() >= 0) {
        Pen.marker(canvas, style, x + SAMPLE * font / 2, y);
      }
      for (Label line : lines.get(i)) {
        canvas.text(Text.of(line, x + INDENT * font, y + 0.35 * font, font, 0));
        y += Text.LEADING * font;
      }
    }
  }

  static int ceilDiv(int count, int each) {
    return (count + each - 1) / each;
  }
}

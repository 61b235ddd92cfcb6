package org.nlpml.report.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.nlpml.report.chart.Scale.Tick;
import org.nlpml.report.chart.Trace.Point;

/** Draws one panel: shading, grid, traces, frame and labels. */
final class PanelPainter {
  private static final double TICK_SIZE = 8;
  private static final double LABEL_SIZE = 9;
  private static final double LONGEST_WORD = 95;

  /** A line through more points than this has a marker on only some of them. */
  private static final int MOST_MARKERS = 40;

  private final Panel panel;
  private final Scale xScale;
  private final Scale yScale;
  private final List<Tick> xTicks;
  private final List<Tick> yTicks;
  private final double widestWord;
  private final boolean slanted;

  PanelPainter(Panel panel) {
    this.panel = panel;
    boolean marked = panel.traces().stream().anyMatch(trace -> trace.style().marker() >= 0);
    xScale =
        new Scale(
            panel.x(),
            DoubleStream.concat(data().mapToDouble(Point::x), rules(true)),
            marked ? 0.05 : 0);
    DoubleStream heights =
        data()
            .filter(p -> p.x() >= panel.x().min() && p.x() <= panel.x().max())
            .mapToDouble(Point::y);
    yScale = new Scale(panel.y(), DoubleStream.concat(heights, rules(false)), 0.08);
    xTicks = xScale.ticks();
    yTicks = yScale.ticks();
    List<Label> words = panel.x().words();
    widestWord = words.stream().mapToDouble(word -> Text.width(word, TICK_SIZE)).max().orElse(0);
    slanted = (widestWord + 6) * words.size() > 150;
  }

  private Stream<Point> data() {
    return panel.traces().stream()
        .filter(Trace::framed)
        .flatMap(trace -> trace.points().stream())
        .filter(this::shows);
  }

  private DoubleStream rules(boolean vertical) {
    return panel.rules().stream()
        .filter(r -> r.vertical() == vertical)
        .mapToDouble(Panel.Rule::value);
  }

  private boolean shows(Point point) {
    return panel.x().shows(point.x()) && panel.y().shows(point.y());
  }

  /** The room that the vertical axis needs left of the frame. */
  double leftMargin() {
    return 22 + yTicks.stream().mapToDouble(t -> Text.width(t.label(), TICK_SIZE)).max().orElse(0);
  }

  /** The room that the horizontal axis needs below the frame. */
  double bottomMargin() {
    return 34 + (slanted ? 0.7 * Math.min(widestWord, LONGEST_WORD) : 0);
  }

  void draw(Canvas canvas, Rectangle2D frame, Label title) {
    for (Panel.Band band : panel.bands()) {
      double from = Math.max(frame.getMinX(), x(frame, band.from()));
      double to = Math.min(frame.getMaxX(), x(frame, band.to()));
      if (to > from) {
        canvas.fill(
            new Rectangle2D.Double(from, frame.getY(), to - from, frame.getHeight()), 0xECECEC);
      }
    }
    ticks(canvas, frame);
    canvas.clipped(
        frame,
        () -> {
          drawRules(canvas, frame);
          panel.traces().forEach(trace -> trace(canvas, frame, trace));
        });
    canvas.stroke(frame, Style.INK, 0.6f);
    double centre = frame.getCenterX();
    canvas.text(fit(title, centre, frame.getY() - 6, frame.getWidth() + 16, false));
    canvas.text(
        fit(
            panel.x().label(),
            centre,
            frame.getMaxY() + bottomMargin() - 8,
            frame.getWidth(),
            false));
    double left = frame.getX() - leftMargin() + 12;
    canvas.text(fit(panel.y().label(), left, frame.getCenterY(), frame.getHeight() + 16, true));
    if (data().findAny().isEmpty()) {
      canvas.text(Text.of(Label.plain("no data"), centre, frame.getCenterY(), LABEL_SIZE, 0.5));
    }
  }

  /** Centred text that shrinks a little, and is then cut, to fit its room. */
  private static Text fit(Label label, double x, double y, double room, boolean upright) {
    double size = Math.max(6.5, Math.min(LABEL_SIZE, room / Text.width(label, 1)));
    return new Text(Text.fitted(label, size, room), x, y, size, 0.5, upright ? 90 : 0, Style.INK);
  }

  private void ticks(Canvas canvas, Rectangle2D frame) {
    Path2D grid = new Path2D.Double();
    Path2D marks = new Path2D.Double();
    double free = Double.NEGATIVE_INFINITY;
    for (Tick tick : xTicks) {
      double x = x(frame, tick.value());
      double bottom = frame.getMaxY();
      marks.append(
          new Line2D.Double(x, bottom, x, bottom + (tick.label().isEmpty() ? 1.6 : 3)), false);
      double half = Text.width(tick.label(), TICK_SIZE) / 2;
      if (slanted) {
        grid.append(new Line2D.Double(x, frame.getY(), x, bottom), false);
        Label word = Text.fitted(tick.label(), TICK_SIZE, LONGEST_WORD);
        canvas.text(new Text(word, x + 3, bottom + 10, TICK_SIZE, 1, 45, Style.INK));
      } else if (!tick.label().isEmpty() && x - half > free) {
        grid.append(new Line2D.Double(x, frame.getY(), x, bottom), false);
        canvas.text(Text.of(tick.label(), x, bottom + 13, TICK_SIZE, 0.5));
        free = x + half + 3;
      }
    }
    for (Tick tick : yTicks) {
      double y = y(frame, tick.value());
      double left = frame.getX();
      marks.append(new Line2D.Double(left, y, left - (tick.label().isEmpty() ? 1.6 : 3), y), false);
      if (!tick.label().isEmpty()) {
        grid.append(new Line2D.Double(left, y, frame.getMaxX(), y), false);
        canvas.text(Text.of(tick.label(), left - 5, y + 0.35 * TICK_SIZE, TICK_SIZE, 1));
      }
    }
    canvas.stroke(grid, 0xDDDDDD, 0.4f);
    canvas.stroke(marks, Style.INK, 0.6f);
  }

  private void drawRules(Canvas canvas, Rectangle2D frame) {
    List<Rectangle2D> taken = new ArrayList<>();
    for (Panel.Rule rule : panel.rules()) {
      double x = rule.vertical() ? x(frame, rule.value()) : frame.getX();
      double y = rule.vertical() ? frame.getMaxY() : y(frame, rule.value());
      Line2D line =
          new Line2D.Double(
              x, y, rule.vertical() ? x : frame.getMaxX(), rule.vertical() ? frame.getY() : y);
      canvas.stroke(line, rule.rgb(), 0.7f, 1.2f, 1.8f);
      // Names start in the corners that a rising curve leaves free, and slide along their lines
      // until they are clear of each other.
      double width = Text.width(rule.label(), TICK_SIZE) + 3;
      boolean right = !rule.vertical() && y > frame.getCenterY();
      Rectangle2D.Double box =
          new Rectangle2D.Double(
              right ? frame.getMaxX() - width : x + 2.5,
              y - 11 < frame.getY() ? y + 1 : y - 11,
              width,
              10);
      while (taken.stream().anyMatch(box::intersects)) {
        box.x += rule.vertical() ? 0 : right ? -4 : 4;
        box.y -= rule.vertical() ? 4 : 0;
      }
      taken.add(box);
      canvas.text(new Text(rule.label(), box.x, box.y + 8, TICK_SIZE, 0, 0, rule.rgb()));
    }
  }

  private void trace(Canvas canvas, Rectangle2D frame, Trace trace) {
    Path2D path = new Path2D.Double();
    boolean joined = false;
    for (Point point : trace.points()) {
      if (shows(point) && joined) {
        path.lineTo(x(frame, point.x()), y(frame, point.y()));
      } else if (shows(point)) {
        path.moveTo(x(frame, point.x()), y(frame, point.y()));
      }
      joined = shows(point);
    }
    Style style = trace.style();
    if (path.getCurrentPoint() != null) {
      Pen.line(canvas, style, path);
    }
    int count = trace.points().size();
    int stride = style.line() == Style.Line.NONE || count <= MOST_MARKERS ? 1 : count / 10;
    for (int i = 0; i < count && style.marker() >= 0; i += stride) {
      Point point = trace.points().get(i);
      if (shows(point)) {
        Pen.marker(canvas, style, x(frame, point.x()), y(frame, point.y()));
      }
    }
  }

  private double x(Rectangle2D frame, double value) {
    return frame.getX() + frame.getWidth() * xScale.share(value);
  }

  private double y(Rectangle2D frame, double value) {
    return frame.getMaxY() - frame.getHeight() * yScale.share(value);
  }
}

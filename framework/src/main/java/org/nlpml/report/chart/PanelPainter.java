package org.nlpml.report.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nlpml.report.chart.Scale.Tick;
import org.nlpml.report.chart.Trace.Point;

/** Draws one panel: shading, grid, traces, frame and labels. */
final class PanelPainter {
  private static final int MOST_LINES = 4;

  /** A line through more points than this has a marker on only some of them. */
  private static final int MOST_MARKERS = 40;

  final Panel panel;
  private final Label title;
  private final Scale xScale;
  private final Scale yScale;
  private final Optional<MapPainter> map;

  /** Takes the panel's place in the alphabet, or -1 for no letter. */
  PanelPainter(Panel panel, int index) {
    this.panel = panel;
    map = panel.map().map(MapPainter::new);
    Label letter = Label.plain(index >= 0 && index < 26 ? "(" + (char) ('a' + index) + ")" : "");
    title = Label.join(" ", List.of(letter, panel.title()));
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

  /** The frame's height over its width, as it would like it. */
  double aspect() {
    return !hasEqualScales()
        ? 0.7
        : (panel.y().max() - panel.y().min()) / (panel.x().max() - panel.x().min());
  }

  private boolean hasEqualScales() {
    return panel.map().filter(HeatMap::equalScales).isPresent();
  }

  /** A frame whose axes have one scale may not fill the room. */
  private Rectangle2D fitted(Rectangle2D room) {
    double width = Math.min(room.getWidth(), room.getHeight() / aspect());
    double height = width * aspect();
    return !hasEqualScales()
        ? room
        : new Rectangle2D.Double(
            room.getCenterX() - width / 2, room.getMaxY() - height, width, height);
  }

  /** The room that the text needs around a frame, in a cell of the given width. */
  PanelGrid.Margins margins(Rectangle2D room, double cell, double font, boolean withBar) {
    Rectangle2D frame = fitted(room);
    Ruler xs = xRuler(frame, font);
    double line = Text.LEADING * font;
    double left = line * yLines(frame, font).size() + yRuler(frame, font).widest(font) + 1.2 * font;
    return new PanelGrid.Margins(
        Math.max(left, xs.overhang(xScale, 0, frame.getWidth(), font) + font / 2),
        Math.max(
            map.filter(own -> withBar)
                .map(own -> own.margin(frame, font))
                .orElse(
                    0.9 * font
                        + Text.widest(
                            panel.levels().stream().map(Panel.Level::label).toList(), font)),
            xs.overhang(xScale, 1, frame.getWidth(), font) + font / 4),
        font + line * lines(title, cell, font).size(),
        2.3 * font
            + (xs.slanted() ? 0.71 * xs.widest(font) : 0)
            + line * lines(panel.x().label(), cell, font).size());
  }

  private Ruler xRuler(Rectangle2D frame, double font) {
    return Ruler.of(xScale, false, !panel.x().words().isEmpty(), frame.getWidth(), font);
  }

  private Ruler yRuler(Rectangle2D frame, double font) {
    return Ruler.of(yScale, true, false, frame.getHeight(), font);
  }

  private List<Label> yLines(Rectangle2D frame, double font) {
    return lines(panel.y().label(), frame.getHeight() + 1.8 * font, font);
  }

  private static List<Label> lines(Label label, double room, double font) {
    return Text.lines(label, font, room - font, MOST_LINES);
  }

  /** The room that the colour bar needs. */
  double barMargin(Rectangle2D room, double font) {
    return map.map(own -> own.margin(fitted(room), font)).orElse(0.0);
  }

  void draw(Canvas canvas, Rectangle2D cell, Rectangle2D room, double font, boolean withBar) {
    Rectangle2D frame = fitted(room);
    for (Panel.Band band : panel.bands()) {
      double from = Math.max(frame.getMinX(), x(frame, band.from()));
      double to = Math.min(frame.getMaxX(), x(frame, band.to()));
      if (to > from) {
        canvas.fill(
            new Rectangle2D.Double(from, frame.getY(), to - from, frame.getHeight()), 0xECECEC);
      }
    }
    traces(true).forEach(trace -> canvas.clipped(frame, () -> backdrop(canvas, frame, trace)));
    ticks(canvas, frame, font);
    canvas.clipped(
        frame,
        () -> {
          map.ifPresent(own -> own.drawMap(canvas, x -> x(frame, x), y -> y(frame, y)));
          drawRules(canvas, frame, font);
          traces(false).forEach(trace -> trace(canvas, frame, trace));
        });
    canvas.stroke(frame, Style.INK, 0.6f);
    map.filter(own -> withBar).ifPresent(own -> own.drawBar(canvas, frame, font));
    for (Panel.Level level : panel.levels()) {
      double right = frame.getMaxX();
      double y = frame.getMaxY() - frame.getHeight() * level.share();
      canvas.stroke(new Line2D.Double(right, y, right + 0.375 * font, y), Style.INK, 0.6f);
      canvas.text(Text.of(level.label(), right + 0.6 * font, y + 0.35 * font, font, 0));
    }
    centred(canvas, title, cell, frame, frame.getY() - 1.1 * font, font);
    centred(canvas, panel.x().label(), cell, frame, cell.getMaxY() - 0.7 * font, font);
    double x = frame.getX() - yRuler(frame, font).widest(font) - 1.3 * font;
    List<Label> lines = yLines(frame, font);
    for (int i = 0; i < lines.size(); i++) {
      double back = Text.LEADING * font * (lines.size() - 1 - i);
      canvas.text(new Text(lines.get(i), x - back, frame.getCenterY(), font, 0.5, 90, Style.INK));
    }
    if (map.isEmpty() && data().findAny().isEmpty()) {
      centred(canvas, Label.plain("no data"), frame, frame, frame.getCenterY(), font);
    }
  }

  private Stream<Trace> traces(boolean behind) {
    return panel.traces().stream().filter(trace -> trace.style().line().isBackdrop() == behind);
  }

  private void backdrop(Canvas canvas, Rectangle2D frame, Trace trace) {
    Pen.backdrop(
        canvas,
        trace.style(),
        trace.points().stream()
            .filter(point -> panel.x().shows(point.x()))
            .<Point2D>map(
                point ->
                    new Point2D.Double(
                        x(frame, point.x()), frame.getMaxY() - frame.getHeight() * point.y()))
            .toList(),
        frame.getMaxY());
  }

  /** Lines that end on a baseline, as near to the middle of the frame as the cell allows. */
  private static void centred(
      Canvas canvas, Label label, Rectangle2D cell, Rectangle2D frame, double y, double font) {
    List<Label> lines = lines(label, cell.getWidth(), font);
    double x = Math.min(frame.getCenterX(), cell.getMaxX() - (Text.widest(lines, font) + font) / 2);
    for (int i = 0; i < lines.size(); i++) {
      double back = Text.LEADING * font * (lines.size() - 1 - i);
      canvas.text(Text.of(lines.get(i), x, y - back, font, 0.5));
    }
  }

  private void ticks(Canvas canvas, Rectangle2D frame, double font) {
    double left = frame.getX();
    double bottom = frame.getMaxY();
    for (Tick tick : xScale.ticks()) {
      double x = x(frame, tick.value());
      canvas.stroke(
          new Line2D.Double(x, bottom, x, bottom + tick.length() * font), Style.INK, 0.6f);
    }
    for (Tick tick : yScale.ticks()) {
      double y = y(frame, tick.value());
      canvas.stroke(new Line2D.Double(left, y, left - tick.length() * font, y), Style.INK, 0.6f);
    }
    Ruler xs = xRuler(frame, font);
    for (Tick tick : xs.named()) {
      double x = x(frame, tick.value());
      canvas.stroke(new Line2D.Double(x, frame.getY(), x, bottom), 0xDDDDDD, 0.4f);
      canvas.text(
          xs.slanted()
              ? new Text(tick.label(), x + 0.4 * font, bottom + 1.3 * font, font, 1, 45, Style.INK)
              : Text.of(tick.label(), x, bottom + 1.55 * font, font, 0.5));
    }
    for (Tick tick : yRuler(frame, font).named()) {
      double y = y(frame, tick.value());
      canvas.stroke(new Line2D.Double(left, y, frame.getMaxX(), y), 0xDDDDDD, 0.4f);
      canvas.text(Text.of(tick.label(), left - 0.6 * font, y + 0.35 * font, font, 1));
    }
  }

  private void drawRules(Canvas canvas, Rectangle2D frame, double font) {
    List<Line2D> lines = new ArrayList<>();
    for (Panel.Rule rule : panel.rules()) {
      double at = rule.vertical() ? x(frame, rule.value()) : y(frame, rule.value());
      lines.add(
          rule.vertical()
              ? new Line2D.Double(at, frame.getMaxY(), at, frame.getY())
              : new Line2D.Double(frame.getX(), at, frame.getMaxX(), at));
      canvas.stroke(lines.get(lines.size() - 1), rule.rgb(), 0.7f, 1.2f, 1.8f);
    }
    for (Trace trace : lines.isEmpty() ? List.<Trace>of() : traces(false).toList()) {
      List<Point2D> places =
          trace.points().stream()
              .filter(this::shows)
              .<Point2D>map(point -> new Point2D.Double(x(frame, point.x()), y(frame, point.y())))
              .toList();
      IntStream.range(1, places.size())
          .forEach(i -> lines.add(new Line2D.Double(places.get(i - 1), places.get(i))));
    }
    List<Rectangle2D> taken = new ArrayList<>();
    for (Panel.Rule rule : panel.rules()) {
      Rectangle2D box =
          Collections.min(
              placesOfName(rule, frame, font),
              Comparator.comparing(
                      (Rectangle2D place) ->
                          !frame.contains(place) || taken.stream().anyMatch(place::intersects))
                  .thenComparing(place -> lines.stream().anyMatch(place::intersectsLine)));
      taken.add(box);
      canvas.text(
          new Text(
              rule.label(), box.getX() + 1.5, box.getY() + 1.05 * font, font, 0, 0, rule.rgb()));
    }
  }

  /** Boxes along both sides of a rule, starting in the corner that a rising curve leaves free. */
  private List<Rectangle2D> placesOfName(Panel.Rule rule, Rectangle2D frame, double font) {
    double width = Text.width(rule.label(), font) + 3;
    double height = 1.4 * font;
    double at = rule.vertical() ? x(frame, rule.value()) : y(frame, rule.value());
    List<Rectangle2D> places = new ArrayList<>();
    for (boolean before :
        !rule.vertical() && !isCrowded(frame, rule, 2 * height)
            ? List.of(true, false)
            : List.of(false, true)) {
      for (double along = 1;
          along < Math.max(frame.getWidth(), frame.getHeight());
          along += font / 2) {
        places.add(
            rule.vertical()
                ? new Rectangle2D.Double(
                    before ? at - 1 - width : at + 1,
                    frame.getMaxY() - along - height,
                    width,
                    height)
                : new Rectangle2D.Double(
                    at > frame.getCenterY()
                        ? frame.getMaxX() - along - width
                        : frame.getX() + along,
                    before ? at - 0.5 - height : at + 0.5,
                    width,
                    height));
      }
    }
    return places;
  }

  /**
   * Whether another level lies just above this one, so that a name between them could be either's.
   */
  private boolean isCrowded(Rectangle2D frame, Panel.Rule rule, double room) {
    double own = y(frame, rule.value());
    return !rule.vertical()
        && own + room < frame.getMaxY()
        && rules(false).map(value -> own - y(frame, value)).anyMatch(gap -> gap > 0 && gap < room);
  }

  private void trace(Canvas canvas, Rectangle2D frame, Trace trace) {
    Style style = trace.style();
    List<Point2D> places = new ArrayList<>();
    for (Point point : trace.points()) {
      if (shows(point)) {
        places.add(new Point2D.Double(x(frame, point.x()), y(frame, point.y())));
      } else {
        Pen.line(canvas, style, places);
        places.clear();
      }
    }
    Pen.line(canvas, style, places);
    int count = trace.points().size();
    int stride = style.line().width == 0 || count <= MOST_MARKERS ? 1 : count / 10;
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

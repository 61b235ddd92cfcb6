package org.nlpml.report.chart;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Draws a panel's heat map, and its colour bar to the right of the frame. */
final class MapPainter {
  /** The gap before the bar and its width, in font sizes. */
  private static final double GAP = 0.8;

  private static final double BAR = 0.9;

  private final HeatMap map;
  private final Scale scale;
  private final ColourMap colours;
  private final Raster raster;

  MapPainter(HeatMap map) {
    this.map = map;
    scale = new Scale(map.colours(), DoubleStream.empty(), 0);
    colours = map.diverging() ? ColourMap.DIVERGING : ColourMap.SEQUENTIAL;
    int across = map.x().count();
    int top = map.y().count() - 1;
    raster =
        new Raster(
            across,
            top + 1,
            colours,
            i -> scale.share(map.values().applyAsDouble((top - i / across) * across + i % across)));
  }

  /** The room that the bar and its text need. */
  double margin(Rectangle2D frame, double font) {
    return (GAP + BAR + 1.3 + Text.LEADING * lines(frame, font).size()) * font
        + ruler(frame, font).widest(font);
  }

  private Ruler ruler(Rectangle2D frame, double font) {
    return Ruler.of(scale, true, false, frame.getHeight(), font);
  }

  private List<Label> lines(Rectangle2D frame, double font) {
    return Text.lines(map.colours().label(), font, frame.getHeight() + font, 3);
  }

  /** Draws the image, given the page's coordinates of the data's. */
  void drawMap(Canvas canvas, DoubleUnaryOperator x, DoubleUnaryOperator y) {
    Rectangle2D area = new Rectangle2D.Double();
    area.setFrameFromDiagonal(
        x.applyAsDouble(map.x().edge(0)), y.applyAsDouble(map.y().edge(0)),
        x.applyAsDouble(map.x().edge(1)), y.applyAsDouble(map.y().edge(1)));
    canvas.image(raster, area);
    double left = x.applyAsDouble(map.x().first());
    double bottom = y.applyAsDouble(map.y().first());
    AffineTransform page = AffineTransform.getTranslateInstance(left, bottom);
    page.scale(
        (x.applyAsDouble(map.x().last()) - left) / (map.x().last() - map.x().first()),
        (y.applyAsDouble(map.y().last()) - bottom) / (map.y().last() - map.y().first()));
    page.translate(-map.x().first(), -map.y().first());
    HeatMap.Geometry over = map.geometry();
    placed(over.holes(), page).ifPresent(holes -> canvas.fill(holes, 0xFFFFFF));
    placed(over.outlines(), page)
        .ifPresent(lines -> canvas.stroke(lines, map.diverging() ? Style.INK : 0xBBBBBB, 0.5f));
    placed(over.cracks(), page)
        .ifPresent(
            lines -> {
              canvas.stroke(lines, 0xFFFFFF, 2f);
              canvas.stroke(lines, Style.INK, 1.2f);
            });
  }

  private static Optional<Shape> placed(Shape shape, AffineTransform page) {
    return shape.getPathIterator(null).isDone()
        ? Optional.empty()
        : Optional.of(page.createTransformedShape(shape));
  }

  void drawBar(Canvas canvas, Rectangle2D frame, double font) {
    Rectangle2D bar =
        new Rectangle2D.Double(
            frame.getMaxX() + GAP * font, frame.getY(), BAR * font, frame.getHeight());
    canvas.image(new Raster(1, ColourMap.SIZE, colours, i -> 1 - (i + 0.5) / ColourMap.SIZE), bar);
    canvas.stroke(bar, Style.INK, 0.6f);
    double right = bar.getMaxX();
    for (Scale.Tick tick : scale.ticks()) {
      double y = bar.getMaxY() - bar.getHeight() * scale.share(tick.value());
      canvas.stroke(new Line2D.Double(right, y, right + tick.length() * font, y), Style.INK, 0.6f);
    }
    Ruler ruler = ruler(frame, font);
    for (Scale.Tick tick : ruler.named()) {
      double y = bar.getMaxY() - bar.getHeight() * scale.share(tick.value());
      canvas.text(Text.of(tick.label(), right + 0.6 * font, y + 0.35 * font, font, 0));
    }
    double x = right + ruler.widest(font) + 1.9 * font;
    for (Label line : lines(frame, font)) {
      canvas.text(new Text(line, x, bar.getCenterY(), font, 0.5, 90, Style.INK));
      x += Text.LEADING * font;
    }
  }
}

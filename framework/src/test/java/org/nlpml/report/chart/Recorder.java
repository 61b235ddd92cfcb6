package org.nlpml.report.chart;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** A canvas that keeps its lines and its text. */
final class Recorder implements Canvas {
  final List<Shape> strokes = new ArrayList<>();
  final List<Rectangle2D> frames = new ArrayList<>();
  final List<Rectangle2D> images = new ArrayList<>();
  final List<Text> texts = new ArrayList<>();

  /** The box around a text's glyphs, turned with it. */
  static Shape ink(Text text) {
    Text level = Text.of(text.label(), 0, 0, text.size(), text.anchor());
    Path2D glyphs = new Path2D.Double();
    for (Typesetter.Piece piece : level.pieces()) {
      AffineTransform pen = level.place(piece);
      pen.scale(text.size() * piece.size(), text.size() * piece.size());
      for (int character : piece.text().codePoints().toArray()) {
        glyphs.append(Glyphs.of(character).outline().getPathIterator(pen), false);
        pen.translate(Glyphs.of(character).advance(), 0);
      }
    }
    AffineTransform place = AffineTransform.getTranslateInstance(text.x(), text.y());
    place.rotate(Math.toRadians(-text.degrees()));
    return place.createTransformedShape(glyphs.getBounds2D());
  }

  @Override
  public void fill(Shape shape, int rgb) {}

  @Override
  public void stroke(Shape shape, int rgb, float width, float... dashes) {
    strokes.add(shape);
  }

  @Override
  public void image(Raster raster, Rectangle2D area) {
    images.add(area);
  }

  @Override
  public void clipped(Rectangle2D area, Runnable drawing) {
    frames.add(area);
    drawing.run();
  }

  @Override
  public void text(Text text) {
    texts.add(text);
  }

  @Override
  public byte[] finish() {
    return new byte[0];
  }
}

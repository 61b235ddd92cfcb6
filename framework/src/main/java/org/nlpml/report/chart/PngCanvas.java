package org.nlpml.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** A PNG at 216 dots an inch. */
final class PngCanvas implements Canvas {
  private static final int DOTS_PER_POINT = 3;

  final BufferedImage image;
  private final Graphics2D graphics;

  PngCanvas(double width, double height) {
    this(width, height, DOTS_PER_POINT);
  }

  PngCanvas(double width, double height, double dotsPerPoint) {
    // A stale DISPLAY, usual after ssh, must not stop drawing that needs no screen.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    int across = (int) Math.round(dotsPerPoint * width);
    int down = (int) Math.round(dotsPerPoint * height);
    image = new BufferedImage(across, down, BufferedImage.TYPE_3BYTE_BGR);
    graphics = image.createGraphics();
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, across, down);
    graphics.scale(across / width, down / height);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  @Override
  public void fill(Shape shape, int rgb) {
    graphics.setColor(new Color(rgb));
    graphics.fill(shape);
  }

  @Override
  public void stroke(Shape shape, int rgb, float width, float... dashes) {
    graphics.setColor(new Color(rgb));
    graphics.setStroke(
        new BasicStroke(
            width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashes.length == 0 ? null : dashes,
            0));
    graphics.draw(shape);
  }

  @Override
  public void image(Raster raster, Rectangle2D area) {
    AffineTransform place = AffineTransform.getTranslateInstance(area.getX(), area.getY());
    place.scale(area.getWidth() / raster.width, area.getHeight() / raster.height);
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.drawImage(Png.imageOf(raster), place, null);
  }

  @Override
  public void clipped(Rectangle2D area, Runnable drawing) {
    graphics.setClip(area);
    drawing.run();
    graphics.setClip(null);
  }

  @Override
  public void text(Text text) {
    Path2D outline = new Path2D.Double();
    for (Typesetter.Piece piece : text.pieces()) {
      AffineTransform pen = text.place(piece);
      pen.scale(text.size() * piece.size(), text.size() * piece.size());
      for (int character : piece.text().codePoints().toArray()) {
        Glyphs.Glyph glyph = Glyphs.of(character);
        outline.append(glyph.outline().getPathIterator(pen), false);
        pen.translate(glyph.advance(), 0);
      }
    }
    fill(outline, text.rgb());
  }

  @Override
  public byte[] finish() {
    graphics.dispose();
    return Png.of(image, (int) Math.round(72 * DOTS_PER_POINT / 0.0254));
  }
}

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
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * A PNG at 216 dots an inch. It skips ImageIO's search for row filters, which gains nothing on line
 * art and takes longer than all the drawing.
 */
final class PngCanvas implements Canvas {
  private static final int DOTS_PER_POINT = 3;

  private final BufferedImage image;
  private final byte[] pixels;
  private final Graphics2D graphics;

  PngCanvas(double width, double height) {
    // A stale DISPLAY, usual after ssh, must not stop drawing that needs no screen.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    int across = (int) Math.round(DOTS_PER_POINT * width);
    int down = (int) Math.round(DOTS_PER_POINT * height);
    image = new BufferedImage(across, down, BufferedImage.TYPE_3BYTE_BGR);
    pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    Arrays.fill(pixels, (byte) 255);
    graphics = image.createGraphics();
    graphics.scale(across / width, down / height);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  @Override
  public void fill(Shape shape, int rgb) {
    graphics.setColor(swapped(rgb));
    graphics.fill(shape);
  }

  @Override
  public void stroke(Shape shape, int rgb, float width, float... dashes) {
    graphics.setColor(swapped(rgb));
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

  /** Red is drawn as blue, so that the image's bytes are in the order of the file's. */
  private static Color swapped(int rgb) {
    return new Color(Integer.reverseBytes(rgb) >>> 8);
  }

  @Override
  public byte[] finish() {
    graphics.dispose();
    int width = image.getWidth();
    int height = image.getHeight();
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    // The highest level that does no lazy matching; above it a figure takes thrice as long.
    Deflater deflater = new Deflater(3);
    try (DeflaterOutputStream out = new DeflaterOutputStream(rows, deflater, 1 << 16)) {
      for (int y = 0; y < height; y++) {
        out.write(0); // no filter
        out.write(pixels, 3 * width * y, 3 * width);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    byte[] eightBitRgb = {8, 2, 0, 0, 0};
    int perMetre = (int) Math.round(72 * DOTS_PER_POINT / 0.0254);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes("\211PNG\r\n\032\n".getBytes(StandardCharsets.ISO_8859_1));
    chunk(
        file,
        "IHDR",
        ByteBuffer.allocate(13).putInt(width).putInt(height).put(eightBitRgb).array());
    chunk(
        file,
        "pHYs",
        ByteBuffer.allocate(9).putInt(perMetre).putInt(perMetre).put((byte) 1).array());
    chunk(file, "IDAT", rows.toByteArray());
    chunk(file, "IEND", new byte[0]);
    return file.toByteArray();
  }

  private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
    byte[] chunk = new byte[data.length + 12];
    ByteBuffer buffer = ByteBuffer.wrap(chunk);
    buffer.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk, 4, data.length + 4);
    buffer.putInt((int) checksum.getValue());
    file.writeBytes(chunk);
  }
}

package org.nlpml.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/**
 * A PNG at 216 dots an inch. It skips ImageIO's search for row filters, which gains nothing on line
 * art and takes longer than all the drawing.
 */
final class PngCanvas implements Canvas {
  private static final int DOTS_PER_POINT = 3;

  private final BufferedImage image;
  private final Graphics2D graphics;

  PngCanvas(int width, int height) {
    image =
        new BufferedImage(
            DOTS_PER_POINT * width, DOTS_PER_POINT * height, BufferedImage.TYPE_INT_RGB);
    graphics = image.createGraphics();
    graphics.scale(DOTS_PER_POINT, DOTS_PER_POINT);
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
  public void clipped(Rectangle2D area, Runnable drawing) {
    graphics.setClip(area);
    drawing.run();
    graphics.setClip(null);
  }

  @Override
  public byte[] finish() {
    graphics.dispose();
    int width = image.getWidth();
    int height = image.getHeight();
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    byte[] rows = new byte[height * (1 + 3 * width)];
    for (int y = 0, at = 0; y < height; y++) {
      rows[at++] = 0; // no filter
      for (int x = 0; x < width; x++) {
        int rgb = pixels[y * width + x];
        rows[at++] = (byte) (rgb >> 16);
        rows[at++] = (byte) (rgb >> 8);
        rows[at++] = (byte) rgb;
      }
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
    chunk(file, "IDAT", Zlib.compress(rows));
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

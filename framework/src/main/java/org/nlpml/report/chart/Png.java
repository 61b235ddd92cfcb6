package org.nlpml.report.chart;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes PNG files. It skips ImageIO's search for row filters, which takes longer than all the
 * drawing.
 */
final class Png {
  private final ByteArrayOutputStream file = new ByteArrayOutputStream();

  private Png(int width, int height, int colourType) {
    file.writeBytes("\211PNG\r\n\032\n".getBytes(StandardCharsets.ISO_8859_1));
    chunk(
        "IHDR",
        ByteBuffer.allocate(13)
            .putInt(width)
            .putInt(height)
            .put((byte) 8)
            .put((byte) colourType)
            .array());
  }

  /** A page of red, green and blue bytes. */
  static byte[] of(int width, int height, byte[] pixels, int dotsPerMetre) {
    Png png = new Png(width, height, 2);
    png.chunk(
        "pHYs",
        ByteBuffer.allocate(9).putInt(dotsPerMetre).putInt(dotsPerMetre).put((byte) 1).array());
    // The highest level that does no lazy matching; above it a figure takes thrice as long.
    return png.endedWith(deflated(pixels, 3 * width, 3, 0));
  }

  static byte[] of(Raster raster) {
    Png png = new Png(raster.width, raster.height, 3);
    png.chunk("PLTE", raster.palette);
    return png.endedWith(rowsOf(raster));
  }

  /**
   * The compressed rows, which PDF takes too. Each is the difference from the last, since maps are
   * smooth.
   */
  static byte[] rowsOf(Raster raster) {
    byte[] steps = raster.pixels.clone();
    for (int i = raster.width; i < steps.length; i++) {
      steps[i] = (byte) (steps[i] - raster.pixels[i - raster.width]);
    }
    return deflated(steps, raster.width, 6, 2);
  }

  private static byte[] deflated(byte[] bytes, int row, int level, int filter) {
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(level);
    try (DeflaterOutputStream out = new DeflaterOutputStream(rows, deflater, 1 << 16)) {
      for (int start = 0; start < bytes.length; start += row) {
        out.write(filter);
        out.write(bytes, start, row);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return rows.toByteArray();
  }

  private byte[] endedWith(byte[] rows) {
    chunk("IDAT", rows);
    chunk("IEND", new byte[0]);
    return file.toByteArray();
  }

  private void chunk(String type, byte[] data) {
    byte[] chunk = new byte[data.length + 12];
    ByteBuffer buffer = ByteBuffer.wrap(chunk);
    buffer.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk, 4, data.length + 4);
    buffer.putInt((int) checksum.getValue());
    file.writeBytes(chunk);
  }
}

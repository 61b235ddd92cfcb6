package org.nlpml.report.chart;

import java.io.ByteArrayOutputStream;
import java.util.zip.Deflater;

/** The compression that PDF and PNG share. */
final class Zlib {
  private Zlib() {}

  static byte[] compress(byte[] data) {
    // The highest level that does no lazy matching; above it a figure takes thrice as long.
    Deflater deflater = new Deflater(3);
    deflater.setInput(data);
    deflater.finish();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 16];
    while (!deflater.finished()) {
      out.write(buffer, 0, deflater.deflate(buffer));
    }
    deflater.end();
    return out.toByteArray();
  }
}

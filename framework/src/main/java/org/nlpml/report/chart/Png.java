package org.nlpml.report.chart;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes PNG files, by ImageIO. */
final class Png {
  private static final String FORMAT = "javax_imageio_png_1.0";

  /** PNG's row filter that stores each byte's difference from the one above it. */
  private static final int UP = 2;

  private Png() {}

  /** A page, with the resolution that gives it its size in print. */
  static byte[] of(BufferedImage page, int dotsPerMetre) {
    IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
    resolution.setAttribute("pixelsPerUnitXAxis", Integer.toString(dotsPerMetre));
    resolution.setAttribute("pixelsPerUnitYAxis", Integer.toString(dotsPerMetre));
    resolution.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode chunks = new IIOMetadataNode(FORMAT);
    chunks.appendChild(resolution);
    return write(page, chunks);
  }

  static byte[] of(Raster raster) {
    return write(imageOf(raster), new IIOMetadataNode(FORMAT));
  }

  static BufferedImage imageOf(Raster raster) {
    IndexColorModel palette = new IndexColorModel(8, ColourMap.SIZE, raster.palette, 0, false);
    BufferedImage image =
        new BufferedImage(raster.width, raster.height, BufferedImage.TYPE_BYTE_INDEXED, palette);
    image.getRaster().setDataElements(0, 0, raster.width, raster.height, raster.pixels);
    return image;
  }

  private static byte[] write(BufferedImage image, IIOMetadataNode chunks) {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    // ImageIO's own choice of stream would need a writable temporary folder.
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
      IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
      metadata.mergeTree(FORMAT, chunks);
      writer.setOutput(out);
      writer.write(new IIOImage(image, null, metadata));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return file.toByteArray();
  }

  /** The rows for a PDF's PNG predictor. Maps are smooth, so differences compress well. */
  static byte[] rowsOf(Raster raster) throws IOException {
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(rows)) {
      byte[] row = new byte[raster.width];
      for (int start = 0; start < raster.pixels.length; start += row.length) {
        for (int i = 0; i < row.length; i++) {
          int above = start == 0 ? 0 : raster.pixels[start + i - row.length];
          row[i] = (byte) (raster.pixels[start + i] - above);
        }
        out.write(UP);
        out.write(row);
      }
    }
    return rows.toByteArray();
  }
}

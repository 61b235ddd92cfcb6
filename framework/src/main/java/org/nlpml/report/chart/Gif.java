package org.nlpml.report.chart;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** An animation that repeats, by ImageIO. All frames share one palette, so that none flickers. */
public final class Gif {
  private static final String FORMAT = "javax_imageio_gif_image_1.0";

  /** The size at which the report shows a still figure. */
  private static final double DOTS_PER_POINT = 5.0 / 3;

  private static final int CENTISECONDS_A_FRAME = 10;

  /** The palette has these greys for text, and then colours of both maps. */
  private static final int GREYS = 16;

  private final int[] palette = new int[256];

  /**
   * For a colour cut to six bits a channel, its place in the palette plus one, once that is known.
   */
  private final short[] nearest = new short[1 << 18];

  private Gif() {
    int each = (palette.length - GREYS) / 2;
    Arrays.setAll(
        palette,
        i ->
            i < GREYS
                ? 0x111111 * (GREYS - 1 - i)
                : (i < GREYS + each ? ColourMap.DIVERGING : ColourMap.SEQUENTIAL)
                    .colour((i - GREYS) % each * (ColourMap.SIZE - 1) / (each - 1)));
  }

  /** Draws each frame's panels, three abreast at most. */
  public static byte[] of(List<Supplier<List<Panel>>> frames, double font) {
    Gif colours = new Gif();
    List<BufferedImage> images =
        frames.parallelStream()
            .map(
                frame ->
                    colours.indexed(
                        new Chart("", frame.get(), 3, new Format(0, 0, font))
                            .frame(DOTS_PER_POINT)))
            .toList();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
      ImageWriteParam settings = writer.getDefaultWriteParam();
      settings.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
      writer.setOutput(out);
      writer.prepareWriteSequence(null);
      for (BufferedImage image : images) {
        IIOMetadata metadata =
            writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
        metadata.mergeTree(FORMAT, timing());
        writer.writeToSequence(new IIOImage(image, null, metadata), settings);
      }
      writer.endWriteSequence();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return file.toByteArray();
  }

  private static IIOMetadataNode timing() {
    IIOMetadataNode delay = new IIOMetadataNode("GraphicControlExtension");
    Map.of(
            "disposalMethod",
            "none",
            "userInputFlag",
            "FALSE",
            "transparentColorFlag",
            "FALSE",
            "transparentColorIndex",
            "0",
            "delayTime",
            Integer.toString(CENTISECONDS_A_FRAME))
        .forEach(delay::setAttribute);
    // Browsers repeat an animation for ever if this block gives a count of 0.
    IIOMetadataNode loop = new IIOMetadataNode("ApplicationExtension");
    loop.setAttribute("applicationID", "NETSCAPE");
    loop.setAttribute("authenticationCode", "2.0");
    loop.setUserObject(new byte[] {1, 0, 0});
    IIOMetadataNode root = new IIOMetadataNode(FORMAT);
    root.appendChild(delay);
    root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
    return root;
  }

  /** Java2D would dither, which speckles a map and doubles the file. */
  private BufferedImage indexed(BufferedImage page) {
    int width = page.getWidth();
    int height = page.getHeight();
    byte[] rgb = (byte[]) page.getRaster().getDataElements(0, 0, width, height, null);
    byte[] pixels = new byte[width * height];
    for (int i = 0; i < pixels.length; i++) {
      int key =
          (rgb[3 * i] & 0xFC) << 10 | (rgb[3 * i + 1] & 0xFC) << 4 | (rgb[3 * i + 2] & 0xFC) >> 2;
      // Threads that race here write the same value.
      if (nearest[key] == 0) {
        nearest[key] =
            (short)
                (1
                    + IntStream.range(0, palette.length)
                        .boxed()
                        .min(Comparator.comparingInt(n -> distance(key, palette[n])))
                        .orElseThrow());
      }
      pixels[i] = (byte) (nearest[key] - 1);
    }
    BufferedImage image =
        new BufferedImage(
            width,
            height,
            BufferedImage.TYPE_BYTE_INDEXED,
            new IndexColorModel(8, palette.length, palette, 0, false, -1, DataBuffer.TYPE_BYTE));
    image.getRaster().setDataElements(0, 0, width, height, pixels);
    return image;
  }

  private static int distance(int key, int rgb) {
    int sum = 0;
    for (int channel = 0; channel < 3; channel++) {
      int gap = 4 * (key >> (6 * channel) & 63) + 2 - (rgb >> (8 * channel) & 255);
      sum += gap * gap;
    }
    return sum;
  }
}

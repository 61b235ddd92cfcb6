package org.nlpml.report.chart;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.nlpml.report.chart.PathWriter.number;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;

/** A one-page PDF for LaTeX. Text is drawn as outlines, so it needs no font. */
final class PdfCanvas implements Canvas {
  private final StringBuilder out = new StringBuilder();
  private final int width;
  private final int height;

  PdfCanvas(int width, int height) {
    this.width = width;
    this.height = height;
    out.append("1 0 0 -1 0 " + height + " cm 1 j\n");
  }

  @Override
  public void fill(Shape shape, int rgb) {
    PathWriter.pdf(shape, out.append(colour(rgb)).append("rg\n"));
    out.append("f\n");
  }

  @Override
  public void stroke(Shape shape, int rgb, float lineWidth, float... dashes) {
    out.append(colour(rgb)).append("RG ").append(number(lineWidth)).append(" w [");
    for (float dash : dashes) {
      out.append(number(dash)).append(' ');
    }
    PathWriter.pdf(shape, out.append("] 0 d\n"));
    out.append("S\n");
  }

  @Override
  public void clipped(Rectangle2D area, Runnable drawing) {
    PathWriter.pdf(area, out.append("q\n"));
    out.append("W n\n");
    drawing.run();
    out.append("Q\n");
  }

  @Override
  public byte[] finish() {
    // Latin-1 maps bytes to characters one to one, so lengths in the text are offsets in the file.
    String content = new String(Zlib.compress(out.toString().getBytes(ISO_8859_1)), ISO_8859_1);
    List<String> objects =
        List.of(
            "<</Type/Catalog/Pages 2 0 R>>",
            "<</Type/Pages/Kids[3 0 R]/Count 1>>",
            "<</Type/Page/Parent 2 0 R/Resources<<>>/Contents 4 0 R"
                + ("/MediaBox[0 0 " + width + " " + height + "]>>"),
            "<</Filter/FlateDecode/Length "
                + content.length()
                + ">>\nstream\n"
                + content
                + "\nendstream");
    StringBuilder file = new StringBuilder("%PDF-1.4\n%âãÏÓ\n");
    StringBuilder offsets = new StringBuilder("xref\n0 5\n0000000000 65535 f \n");
    for (int i = 0; i < objects.size(); i++) {
      offsets.append(String.format(Locale.ROOT, "%010d 00000 n \n", file.length()));
      file.append(i + 1).append(" 0 obj\n").append(objects.get(i)).append("\nendobj\n");
    }
    int table = file.length();
    file.append(offsets)
        .append("trailer\n<</Size 5/Root 1 0 R>>\nstartxref\n" + table + "\n%%EOF\n");
    return file.toString().getBytes(ISO_8859_1);
  }

  private static String colour(int rgb) {
    StringBuilder channels = new StringBuilder();
    for (int shift = 16; shift >= 0; shift -= 8) {
      channels.append(number(((rgb >> shift) & 255) / 255.0)).append(' ');
    }
    return channels.toString();
  }
}

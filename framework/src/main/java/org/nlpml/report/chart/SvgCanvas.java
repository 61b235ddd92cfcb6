package org.nlpml.report.chart;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;

/** SVG in which text stays text, so that it can be searched and edited. */
final class SvgCanvas implements Canvas {
  private final StringBuilder out = new StringBuilder();
  private int clips;

  SvgCanvas(String title, double width, double height) {
    out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
        .append("<svg xmlns=\"http://www.w3.org/2000/svg\" xml:space=\"preserve\"")
        .append(" width=\"" + number(width) + "pt\" height=\"" + number(height) + "pt\"")
        .append(
            " viewBox=\"0 0 "
                + number(width)
                + " "
                + number(height)
                + "\" stroke-linejoin=\"round\"")
        .append(" font-family=\"'DejaVu Sans',Helvetica,Arial,sans-serif\">\n")
        .append("<title>" + Markup.escape(title) + "</title>\n");
    fill(new Rectangle2D.Double(0, 0, width, height), 0xFFFFFF);
  }

  @Override
  public void fill(Shape shape, int rgb) {
    out.append("<path fill=\"").append(colour(rgb)).append('"');
    endPath(shape);
  }

  @Override
  public void stroke(Shape shape, int rgb, float width, float... dashes) {
    out.append("<path fill=\"none\" stroke=\"" + colour(rgb) + "\"");
    attribute("stroke-width", width);
    for (int i = 0; i < dashes.length; i++) {
      out.append(i == 0 ? " stroke-dasharray=\"" : " ").append(number(dashes[i]));
    }
    out.append(dashes.length > 0 ? "\"" : "");
    endPath(shape);
  }

  private void endPath(Shape shape) {
    out.append(" d=\"");
    double[] p = new double[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int type = path.currentSegment(p);
      out.append("MLQCZ".charAt(type));
      for (int i = 0; i < "22460".charAt(type) - '0'; i++) {
        out.append(number(p[i])).append(' ');
      }
    }
    out.append("\"/>\n");
  }

  @Override
  public void image(Raster raster, Rectangle2D area) {
    out.append("<image xmlns:xlink=\"http://www.w3.org/1999/xlink\" preserveAspectRatio=\"none\"");
    attribute("x", area.getX());
    attribute("y", area.getY());
    attribute("width", area.getWidth());
    attribute("height", area.getHeight());
    out.append(" xlink:href=\"data:image/png;base64,")
        .append(Base64.getEncoder().encodeToString(Png.of(raster)))
        .append("\"/>\n");
  }

  @Override
  public void clipped(Rectangle2D area, Runnable drawing) {
    String id = "clip" + ++clips;
    out.append("<clipPath id=\"" + id + "\"><path");
    endPath(area);
    out.append("</clipPath>\n<g clip-path=\"url(#" + id + ")\">\n");
    drawing.run();
    out.append("</g>\n");
  }

  @Override
  public void text(Text text) {
    String anchor = text.anchor() == 0 ? "start" : text.anchor() == 1 ? "end" : "middle";
    out.append("<text transform=\"translate(" + number(text.x()) + " " + number(text.y()) + ")")
        .append(text.degrees() == 0 ? "\"" : " rotate(" + -text.degrees() + ")\"")
        .append(" font-size=\"" + number(text.size()) + "\" text-anchor=\"" + anchor + "\"")
        .append(" fill=\"" + colour(text.rgb()) + "\">");
    // Steps are relative, so that a viewer with another font still sets an even line.
    double x = 0;
    double y = 0;
    for (Typesetter.Piece piece : text.pieces()) {
      out.append("<tspan").append(piece.italic() ? " font-style=\"italic\"" : "");
      attribute("font-size", piece.size() == 1 ? 0 : piece.size() * text.size());
      attribute("dx", (piece.x() - x) * text.size());
      attribute("dy", (piece.y() - y) * text.size());
      out.append('>').append(Markup.escape(piece.text())).append("</tspan>");
      x = piece.x() + piece.width();
      y = piece.y();
    }
    out.append("</text>\n");
  }

  @Override
  public byte[] finish() {
    return out.append("</svg>\n").toString().getBytes(StandardCharsets.UTF_8);
  }

  private void attribute(String name, double value) {
    out.append(Math.abs(value) < 0.005 ? "" : " " + name + "=\"" + number(value) + "\"");
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).toString();
  }

  private static String colour(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
  }
}

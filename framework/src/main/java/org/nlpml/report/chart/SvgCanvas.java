package org.nlpml.report.chart;

import static org.nlpml.report.chart.PathWriter.number;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** SVG in which text stays text, so that it can be searched and edited. */
final class SvgCanvas implements Canvas {
  private final StringBuilder out = new StringBuilder();
  private int clips;

  SvgCanvas(String title, int width, int height) {
    out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
        .append("<svg xmlns=\"http://www.w3.org/2000/svg\" xml:space=\"preserve\"")
        .append(" width=\"" + width + "pt\" height=\"" + height + "pt\"")
        .append(" viewBox=\"0 0 " + width + " " + height + "\" stroke-linejoin=\"round\"")
        .append(" font-family=\"'DejaVu Sans',Helvetica,Arial,sans-serif\">\n")
        .append("<title>" + Markup.escape(title) + "</title>\n");
  }

  @Override
  public void fill(Shape shape, int rgb) {
    out.append("<path fill=\"").append(colour(rgb)).append('"');
    endPath(shape);
  }

  @Override
  public void stroke(Shape shape, int rgb, float width, float... dashes) {
    out.append("<path fill=\"none\" stroke=\"" + colour(rgb) + "\"");
    out.append(" stroke-width=\"" + number(width) + "\"");
    for (int i = 0; i < dashes.length; i++) {
      out.append(i == 0 ? " stroke-dasharray=\"" : " ").append(number(dashes[i]));
    }
    out.append(dashes.length > 0 ? "\"" : "");
    endPath(shape);
  }

  private void endPath(Shape shape) {
    PathWriter.svg(shape, out.append(" d=\""));
    out.append("\"/>\n");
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
    double rise = 0;
    for (Label.Run run : text.label().runs()) {
      out.append("<tspan").append(run.italic() ? " font-style=\"italic\"" : "");
      if (run.level() != 0) {
        out.append(" font-size=\"" + number(Text.SCRIPT_SIZE * text.size()) + "\"");
      }
      if (Text.rise(run.level()) != rise) {
        out.append(" dy=\"" + number((rise - Text.rise(run.level())) * text.size()) + "\"");
        rise = Text.rise(run.level());
      }
      out.append('>').append(Markup.escape(run.text())).append("</tspan>");
    }
    out.append("</text>\n");
  }

  @Override
  public byte[] finish() {
    return out.append("</svg>\n").toString().getBytes(StandardCharsets.UTF_8);
  }

  private static String colour(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
  }
}

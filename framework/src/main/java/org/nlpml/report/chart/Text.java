package org.nlpml.report.chart;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A label at its place, in points from the top left corner.
 *
 * @param anchor the share of its width that lies before (x, y), which is on the baseline
 * @param degrees its turn, anticlockwise
 */
record Text(Label label, double x, double y, double size, double anchor, int degrees, int rgb) {
  static final double SCRIPT_SIZE = 0.72;

  /** Glyphs are measured at a large size, at which hinting does not bend them. */
  private static final int EM = 100;

  private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
  private static final Font ROMAN = new Font(Font.SANS_SERIF, Font.PLAIN, EM);
  private static final Font ITALIC = new Font(Font.SANS_SERIF, Font.ITALIC, EM);
  private static final Map<Label.Run, Glyph> GLYPHS = new ConcurrentHashMap<>();

  private record Glyph(Shape outline, double advance) {}

  static Text of(Label label, double x, double y, double size, double anchor) {
    return new Text(label, x, y, size, anchor, 0, Style.INK);
  }

  /** How far a script is raised, as a share of the font size. */
  static double rise(int level) {
    return level > 0 ? 0.4 : level < 0 ? -0.2 : 0;
  }

  static double width(Label label, double size) {
    return size * characters(label).stream().mapToDouble(each -> glyph(each).advance).sum();
  }

  /** The label, cut short with an ellipsis if it is wider than the room. */
  static Label fitted(Label label, double size, double room) {
    if (width(label, size) <= room + 1e-6) {
      return label;
    }
    List<Label.Run> kept = new ArrayList<>();
    double used = size;
    for (Label.Run character : characters(label)) {
      used += size * glyph(character).advance;
      if (used > room) {
        break;
      }
      kept.add(character);
    }
    return new Label(kept).plus("…");
  }

  Shape outline() {
    AffineTransform pen = AffineTransform.getTranslateInstance(x, y);
    pen.rotate(Math.toRadians(-degrees));
    pen.translate(-anchor * width(label, size), 0);
    pen.scale(size, size);
    Path2D outline = new Path2D.Double();
    for (Label.Run character : characters(label)) {
      Glyph glyph = glyph(character);
      outline.append(glyph.outline.getPathIterator(pen), false);
      pen.translate(glyph.advance, 0);
    }
    return outline;
  }

  /** Splits a label into single characters, each with its tilde if it has one. */
  static List<Label.Run> characters(Label label) {
    List<Label.Run> characters = new ArrayList<>();
    for (Label.Run run : label.runs()) {
      String text = run.text();
      for (int start = 0, end; start < text.length(); start = end) {
        end = text.offsetByCodePoints(start, 1);
        end += text.startsWith(Label.TILDE, end) ? 1 : 0;
        characters.add(new Label.Run(text.substring(start, end), run.italic(), run.level()));
      }
    }
    return characters;
  }

  private static Glyph glyph(Label.Run character) {
    return GLYPHS.computeIfAbsent(character, Text::shape);
  }

  private static Glyph shape(Label.Run character) {
    Font font = character.italic() ? ITALIC : ROMAN;
    GlyphVector base = font.createGlyphVector(CONTEXT, character.text().replace(Label.TILDE, ""));
    Path2D outline = new Path2D.Double(base.getOutline());
    if (character.text().endsWith(Label.TILDE)) {
      // Few fonts lift a combining accent clear of a tall letter.
      Shape tilde = font.createGlyphVector(CONTEXT, "˜").getOutline();
      Rectangle2D letter = outline.getBounds2D();
      Rectangle2D accent = tilde.getBounds2D();
      outline.append(
          tilde.getPathIterator(
              AffineTransform.getTranslateInstance(
                  letter.getCenterX() - accent.getCenterX() + 0.05 * EM,
                  letter.getMinY() - accent.getMaxY() - 0.06 * EM)),
          false);
    }
    double scale = (character.level() == 0 ? 1 : SCRIPT_SIZE) / EM;
    outline.transform(new AffineTransform(scale, 0, 0, scale, 0, -rise(character.level())));
    return new Glyph(outline, scale * base.getLogicalBounds().getWidth());
  }
}

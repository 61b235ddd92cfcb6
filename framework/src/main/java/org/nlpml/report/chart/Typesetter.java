package org.nlpml.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.nlpml.report.chart.Label.Accented;
import org.nlpml.report.chart.Label.Run;
import org.nlpml.report.chart.Label.Script;

/** Sets a label for a font size of 1, in the same way for every file format. */
final class Typesetter {
  /** Both keep the scripts of 8 point text at the 6 points that journals ask for. */
  private static final double SCRIPT = 0.8;

  private static final double SMALLEST = 0.75;

  /** Characters in one style, which start at (x, y) on their baseline. */
  record Piece(String text, boolean italic, double x, double y, double size, double width) {}

  final List<Piece> pieces = new ArrayList<>();
  double width;

  Typesetter(Label label) {
    set(label, 0, 1);
  }

  private void set(Label label, double y, double size) {
    Script alone = null;
    double start = 0;
    for (Label.Part part : label.parts()) {
      double end = width;
      if (part instanceof Script script) {
        // A subscript and a superscript of one symbol stand one over the other.
        boolean stacked = alone != null && alone.raised() != script.raised();
        width = stacked ? start : end;
        double shift = script.raised() ? -0.42 : 0.24;
        set(script.content(), y + size * shift, Math.max(SMALLEST, SCRIPT * size));
        width = Math.max(width, end);
        alone = stacked ? null : script;
        start = end;
        continue;
      }
      alone = null;
      if (part instanceof Run run) {
        run.text().codePoints().forEach(c -> add(c, run.italic(), y, size));
      } else if (part instanceof Accented accented) {
        accent(accented, y, size);
      }
    }
  }

  private void add(int typed, boolean italic, double y, double size) {
    int c = Character.isISOControl(typed) ? ' ' : typed;
    Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
    if (last != null && last.italic && !italic && y <= last.y && last.text.matches(".*[fdlT-Y]")) {
      width += 0.12 * last.size; // These lean into what follows.
    }
    double advance = size * Glyphs.of(c).advance();
    Piece piece = new Piece(Character.toString(c), italic, width, y, size, advance);
    if (last != null
        && last.italic == italic
        && last.y == y
        && Math.abs(last.x + last.width - width) < 1e-9) {
      pieces.remove(pieces.size() - 1);
      piece = new Piece(last.text + piece.text, italic, last.x, y, size, last.width + advance);
    }
    pieces.add(piece);
    width += advance;
  }

  /** Placed by hand, since few fonts lift a combining accent clear of a tall letter. */
  private void accent(Accented part, double y, double size) {
    double start = width;
    set(part.content(), y, size);
    double top = -0.55;
    double slant = 0;
    for (Piece under : new Typesetter(part.content()).pieces) {
      slant = under.italic ? Glyphs.SLANT : slant;
      for (int c : under.text.codePoints().toArray()) {
        top = Math.min(top, under.y + under.size * Glyphs.of(c).outline().getBounds2D().getY());
      }
    }
    Accent accent = part.accent();
    double span = (width - start) / size;
    boolean wide = !part.content().isSymbol();
    boolean line = accent == Accent.OVERLINE || (wide && accent == Accent.BAR);
    char mark = line ? Accent.OVERLINE.alone : accent.alone;
    Glyphs.Glyph glyph = Glyphs.of(mark);
    double scale =
        accent == Accent.VEC ? 0.65 : wide && !line ? Math.max(1, Math.min(1.6, span)) : 1;
    Rectangle2D ink = glyph.outline().getBounds2D();
    double centre = start + size * (span / 2 - slant * (top + 0.3) - scale * ink.getCenterX());
    double lifted = y + size * (top - 0.07 - scale * ink.getMaxY());
    // A line is made of overlapping dashes.
    double spread = line ? size * Math.max(0, span - glyph.advance()) : 0;
    int steps = (int) Math.ceil(spread / (0.45 * size));
    for (int i = 0; i <= steps; i++) {
      double x = centre + spread * (i / Math.max(1.0, steps) - 0.5);
      pieces.add(
          new Piece(
              String.valueOf(mark),
              false,
              x,
              lifted,
              size * scale,
              size * scale * glyph.advance()));
    }
  }
}

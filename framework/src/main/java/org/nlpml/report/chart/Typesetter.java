package org.nlpml.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Sets a label for a font size of 1, in the same way for every file format. */
final class Typesetter {
  /** Large enough for an exponent at 8 points to stay above the 6 that journals ask for. */
  private static final double SCRIPT = 0.8;

  /** Characters in one face, which start at (x, y) on their baseline. */
  record Piece(String text, Face face, double x, double y, double size, double width) {}

  final List<Piece> pieces = new ArrayList<>();
  double width;

  Typesetter(Label label) {
    for (Label.Run run : label.runs()) {
      double y = run.level() > 0 ? -0.4 : run.level() < 0 ? 0.2 : 0;
      run.text().codePoints().forEach(c -> add(c, run.italic(), y, y == 0 ? 1 : SCRIPT));
    }
  }

  private void add(int typed, boolean italic, double y, double size) {
    int c = Character.isISOControl(typed) ? ' ' : typed;
    Face face = italic && Face.ITALIC.has(c) ? Face.ITALIC : Face.ROMAN;
    double advance = size * face.glyph(c).advance();
    Piece piece = new Piece(Character.toString(c), face, width, y, size, advance);
    Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
    if (last != null && c == Label.TILDE.charAt(0)) {
      Rectangle2D letter =
          last.face.glyph(last.text.codePointBefore(last.text.length())).outline().getBounds2D();
      double lift = size * (letter.getMinY() + 0.55);
      pieces.add(new Piece("˜", face, width - size / 2, y + lift, size, size / 2));
    } else if (last != null && last.face == face && last.y == y) {
      pieces.set(
          pieces.size() - 1,
          new Piece(last.text + piece.text, face, last.x, y, size, last.width + advance));
    } else {
      pieces.add(piece);
    }
    width += advance;
  }
}

package org.nlpml.report.chart;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;

/**
 * A label at its place, in points from the top left corner.
 *
 * @param anchor the share of its width that lies before (x, y), which is on the baseline
 * @param degrees its turn, anticlockwise
 */
record Text(Label label, double x, double y, double size, double anchor, int degrees, int rgb) {
  /** From one baseline to the next, in font sizes. */
  static final double LEADING = 1.45;

  static Text of(Label label, double x, double y, double size, double anchor) {
    return new Text(label, x, y, size, anchor, 0, Style.INK);
  }

  static double width(Label label, double size) {
    return size * new Typesetter(label).width;
  }

  static double widest(List<Label> labels, double size) {
    return labels.stream().mapToDouble(label -> width(label, size)).max().orElse(0);
  }

  /** Breaks a label to fit its room, at spaces if it can. An ellipsis ends too many lines. */
  static List<Label> lines(Label label, double size, double room, int most) {
    if (width(label, size) <= room + 1e-6) {
      return label.isEmpty() ? List.of() : List.of(label);
    }
    List<Label> characters = label.characters();
    int end = 0;
    int space = 0;
    for (double used = most == 1 ? size : 0; end < characters.size(); end++) {
      space = most > 1 && characters.get(end).text().isBlank() ? end : space;
      used += width(characters.get(end), size);
      if (used > room && end > 0) {
        break;
      }
    }
    Label line = Label.join("", characters.subList(0, space > 0 ? space : end));
    List<Label> lines = new ArrayList<>(List.of(most == 1 ? line.plus("…") : line));
    if (most > 1) {
      List<Label> rest = characters.subList(space > 0 ? space + 1 : end, characters.size());
      lines.addAll(lines(Label.join("", rest), size, room, most - 1));
    }
    return lines;
  }

  List<Typesetter.Piece> pieces() {
    return new Typesetter(label).pieces;
  }

  /** Takes the start of a piece's baseline to its place on the page. */
  AffineTransform place(Typesetter.Piece piece) {
    AffineTransform pen = AffineTransform.getTranslateInstance(x, y);
    pen.rotate(Math.toRadians(-degrees));
    pen.translate(size * piece.x() - anchor * width(label, size), size * piece.y());
    if (piece.italic()) {
      // It starts a little early, but not so much that a PDF reader would see a space after it.
      pen.translate(-0.025 * size * piece.size(), 0);
      pen.shear(-Glyphs.SLANT, 0);
    }
    return pen;
  }
}

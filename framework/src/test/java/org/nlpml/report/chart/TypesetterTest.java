package org.nlpml.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nlpml.report.chart.Typesetter.Piece;

class TypesetterTest {
  private static List<Piece> set(String tex) {
    return new Typesetter(Label.tex(tex)).pieces;
  }

  @ParameterizedTest
  @EnumSource(Accent.class)
  void anAccentSitsJustAboveItsOwnLetter(Accent accent) {
    for (String letter : List.of("k", "u", "Δ")) {
      List<Piece> pieces = set("$a\\" + accent.command() + " " + letter + "b$");
      Piece mark = pieces.get(1);
      Rectangle2D ink = Glyphs.of(mark.text().charAt(0)).outline().getBounds2D();
      Glyphs.Glyph under = Glyphs.of(letter.charAt(0));
      double start = Glyphs.of('a').advance();
      assertThat(Glyphs.has(mark.text().charAt(0))).isTrue();
      assertThat(mark.x() + mark.size() * ink.getCenterX())
          .isBetween(start + 0.2, start + under.advance());
      assertThat(under.outline().getBounds2D().getMinY() - mark.y() - mark.size() * ink.getMaxY())
          .isBetween(0.03, 0.12);
    }
  }

  @Test
  void scriptsStackAndNest() {
    List<Piece> stacked = set("$u_h^2$");
    assertThat(stacked.get(2).x()).isEqualTo(stacked.get(1).x());
    assertThat(set("$e^{x^2}$").stream().map(piece -> -piece.y()))
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(Markup.html(Label.tex("$e^{x^2}$")))
        .isEqualTo("<i>e</i><sup><i>x</i><sup>2</sup></sup>");
  }

  @Test
  void aTypedMarkIsTheAccentThatTexWouldGive() {
    assertThat(Label.tex("$ak\u0303\u0307δ$")).isEqualTo(Label.tex("$a\\dot{\\tilde k}\\delta$"));
    assertThat(Markup.html(Label.tex("$a\\tilde k$")))
        .matches("<i>a</i><span [^>]*tilde[^>]*><i>k</i>.*");
  }
}

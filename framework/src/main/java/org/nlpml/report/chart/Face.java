package org.nlpml.report.chart;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** A face of the bundled font. AWT's fonts are never used, since they need fontconfig. */
final class Face {
  static final Face ROMAN = new Face("DejaVuSans");
  static final Face ITALIC = new Face("DejaVuSans-Oblique");

  /** A character's outline, with y downwards, and its advance, both for a font size of 1. */
  record Glyph(Shape outline, double advance) {}

  final TrueTypeFont font;
  private final CmapLookup cmap;
  private final Map<Integer, Glyph> glyphs = new HashMap<>();

  private Face(String name) {
    String path = "/net/sf/jasperreports/fonts/dejavu/" + name + ".ttf";
    try (InputStream in = Objects.requireNonNull(Face.class.getResourceAsStream(path), path)) {
      font = new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
      font.setEnableGsub(false); // With ligatures a PDF could not be searched for "profile".
      cmap = font.getUnicodeCmapLookup();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Scripts that run from right to left count as missing, since they would come out reversed. */
  boolean has(int character) {
    return (character < 0x590 || character > 0x8FF) && cmap.getGlyphId(character) != 0;
  }

  /** The text with the replacement character for each that is missing. */
  String drawable(String text) {
    int[] characters = text.codePoints().map(c -> has(c) ? c : 0xFFFD).toArray();
    return new String(characters, 0, characters.length);
  }

  synchronized Glyph glyph(int character) {
    return glyphs.computeIfAbsent(cmap.getGlyphId(has(character) ? character : 0xFFFD), this::read);
  }

  private Glyph read(int id) {
    try {
      GlyphData data = font.getGlyph().getGlyph(id);
      double unit = 1.0 / font.getUnitsPerEm();
      return new Glyph(
          new Path2D.Double(data.getPath(), AffineTransform.getScaleInstance(unit, -unit)),
          unit * font.getAdvanceWidth(id));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

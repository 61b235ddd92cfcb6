package org.nlpml.report.chart;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The bundled font. AWT's fonts are never used, since they need fontconfig. */
final class Glyphs {
  /** DejaVu's oblique face is its upright one leaning by 11°, so no second font is read. */
  static final double SLANT = 0.194;

  static final TrueTypeFont FONT;
  private static final String PATH = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf";
  private static final CmapLookup CMAP;
  private static final Map<Integer, Glyph> READ = new ConcurrentHashMap<>();

  /** A character's outline, with y downwards, and its advance, both for a font size of 1. */
  record Glyph(Shape outline, double advance) {}

  static {
    try (InputStream in = Objects.requireNonNull(Glyphs.class.getResourceAsStream(PATH), PATH)) {
      FONT = new TTFParser().parse(new RandomAccessReadBuffer(lightened(in.readAllBytes())));
      CMAP = FONT.getUnicodeCmapLookup();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Glyphs() {}

  /**
   * Hides from FontBox, which parses all that it finds, kerning, ligatures (they would hinder a
   * search of the PDF) and all character maps but the first, that of Unicode's basic plane.
   */
  private static byte[] lightened(byte[] font) {
    ByteBuffer file = ByteBuffer.wrap(font);
    for (int entry = 12; entry < 12 + 16 * file.getShort(4); entry += 16) {
      switch (new String(font, entry, 4, StandardCharsets.US_ASCII)) {
        case "kern", "GSUB" -> file.putInt(entry + 12, 0);
        case "cmap" -> file.putShort(file.getInt(entry + 8) + 2, (short) 1);
        default -> {}
      }
    }
    return font;
  }

  /** Scripts that run from right to left count as missing, since they would come out reversed. */
  static boolean has(int character) {
    return (character < 0x590 || character > 0x8FF) && CMAP.getGlyphId(character) != 0;
  }

  /** The character, or the replacement character if it is missing. */
  static int drawable(int character) {
    return has(character) ? character : 0xFFFD;
  }

  static Glyph of(int character) {
    return READ.computeIfAbsent(CMAP.getGlyphId(drawable(character)), Glyphs::read);
  }

  private static Glyph read(int id) {
    try {
      double unit = 1.0 / FONT.getUnitsPerEm();
      Shape outline = FONT.getGlyph().getGlyph(id).getPath();
      return new Glyph(
          new Path2D.Double(outline, AffineTransform.getScaleInstance(unit, -unit)),
          unit * FONT.getAdvanceWidth(id));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

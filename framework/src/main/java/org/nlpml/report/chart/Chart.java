package org.nlpml.report.chart;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Panels on a page, lettered (a), (b), …, in three file formats. */
public final class Chart {
  private final String title;
  private final PanelGrid grid;
  private final List<String> warnings = new ArrayList<>();

  /**
   * Lays out the panels, row by row. If the page is too tight for so many columns, it takes the
   * number that suits it best, and as a last resort a smaller font.
   */
  public Chart(String title, List<Panel> panels, int columns, Format format) {
    this.title = title;
    int count = panels.size();
    List<PanelPainter> painters =
        IntStream.range(0, count)
            .mapToObj(i -> new PanelPainter(panels.get(i), count > 1 ? i : -1))
            .toList();
    int across = Math.min(columns, count);
    double width =
        format.width() > 0 ? format.width() : (across == 1 ? 36 : 31 * across) * format.font();
    PanelGrid best;
    double font = format.font() / 0.9;
    do {
      font *= 0.9;
      best = new PanelGrid(painters, across, width, format, font);
      for (int other = best.room() < 8.5 ? count : 0; other > 0; other--) {
        PanelGrid tried = new PanelGrid(painters, other, width, format, font);
        best = tried.room() > best.room() ? tried : best;
      }
    } while (best.room() < 3.5);
    grid = best;
    if (font < 0.95 * format.font()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "has no room for text of that font_size, and is set in %.1f pt; give it a larger"
                  + " width or height, or fewer panels",
              font));
    }
    Set<String> missing = new TreeSet<>();
    panels.stream()
        .flatMap(Chart::labels)
        .flatMap(label -> new Typesetter(label).pieces.stream())
        .flatMapToInt(piece -> piece.text().codePoints().filter(c -> !Glyphs.has(c)))
        .forEach(c -> missing.add(String.format("%c (U+%04X)", c, c)));
    if (!missing.isEmpty()) {
      warnings.add(
          "has characters that its font lacks, which the PNG and the PDF show as �: "
              + String.join(", ", missing)
              + "; spell them in another way");
    }
  }

  /** How the figure falls short of what was asked, each to follow "the figure". */
  public List<String> warnings() {
    return warnings;
  }

  public byte[] svg() {
    return draw(new SvgCanvas(title, grid.width, grid.height));
  }

  public byte[] pdf() {
    return draw(new PdfCanvas(grid.width, grid.height));
  }

  public byte[] png() {
    return draw(new PngCanvas(grid.width, grid.height));
  }

  BufferedImage frame(double dotsPerPoint) {
    PngCanvas canvas = new PngCanvas(grid.width, grid.height, dotsPerPoint);
    grid.draw(canvas);
    return canvas.image;
  }

  byte[] draw(Canvas canvas) {
    grid.draw(canvas);
    return canvas.finish();
  }

  private static Stream<Label> labels(Panel panel) {
    return Stream.of(
            List.of(panel.title(), panel.x().label(), panel.y().label()),
            panel.map().stream().map(map -> map.colours().label()).toList(),
            panel.x().words(),
            panel.traces().stream().map(Trace::label).toList())
        .flatMap(List::stream);
  }
}

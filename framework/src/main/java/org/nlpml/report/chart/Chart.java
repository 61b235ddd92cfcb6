package org.nlpml.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;

/** Panels in a grid, lettered (a), (b), …, with one legend if they can share it. */
public final class Chart {
  private static final double FRAME_HEIGHT = 145;
  private static final double RIGHT_OF_FRAME = 14;

  private final String title;
  private final List<Panel> panels;
  private final List<PanelPainter> painters;
  private final int columns;
  private final int cellWidth;
  private final double aboveFrame;
  private final double belowFrame;
  private final Legend shared;
  private final List<Legend> own;

  /**
   * Lays out the panels, row by row.
   *
   * @throws NoFontsException if Java cannot set text on this machine
   */
  public Chart(String title, List<Panel> panels, int columns) {
    NoFontsException.check();
    this.title = title;
    this.panels = panels;
    this.columns = Math.min(columns, panels.size());
    painters = panels.stream().map(PanelPainter::new).toList();
    belowFrame = painters.stream().mapToDouble(PanelPainter::bottomMargin).max().orElse(0);
    cellWidth = this.columns == 1 ? 290 : 250;
    aboveFrame = panels.size() > 1 || !panels.get(0).title().isEmpty() ? 20 : 8;
    List<Legend.Entry> all =
        panels.stream()
            .flatMap(panel -> Legend.entries(panel).stream())
            .distinct()
            .sorted(Comparator.comparing(entry -> entry.style().line().isGuide()))
            .toList();
    // One legend will do unless some look means different things in different panels.
    boolean share =
        panels.size() == 1
            || all.stream().map(Legend.Entry::style).distinct().count() == all.size();
    shared = new Legend(share ? all : List.of(), width() - 8);
    own =
        panels.stream()
            .map(panel -> new Legend(share ? List.of() : Legend.entries(panel), cellWidth - 8))
            .toList();
  }

  public byte[] svg() {
    return draw(new SvgCanvas(title, width(), height()));
  }

  public byte[] pdf() {
    return draw(new PdfCanvas(width(), height()));
  }

  public byte[] png() {
    return draw(new PngCanvas(width(), height()));
  }

  private int width() {
    return columns * cellWidth;
  }

  private int height() {
    return (int) Math.ceil(top(Legend.ceilDiv(panels.size(), columns)) + shared.height());
  }

  private double top(int row) {
    double top = 0;
    for (int first = 0; first < row * columns; first += columns) {
      List<Legend> legends = own.subList(first, Math.min(first + columns, own.size()));
      top += aboveFrame + FRAME_HEIGHT + belowFrame;
      top += legends.stream().mapToDouble(Legend::height).max().orElse(0);
    }
    return top;
  }

  private byte[] draw(Canvas canvas) {
    canvas.fill(new Rectangle2D.Double(0, 0, width(), height()), 0xFFFFFF);
    double margin = painters.stream().mapToDouble(PanelPainter::leftMargin).max().orElse(0);
    for (int i = 0; i < panels.size(); i++) {
      double left = cellWidth * (i % columns);
      double top = top(i / columns) + aboveFrame;
      Rectangle2D frame =
          new Rectangle2D.Double(
              left + margin, top, cellWidth - margin - RIGHT_OF_FRAME, FRAME_HEIGHT);
      Label letter = Label.plain(panels.size() > 1 && i < 26 ? "(" + (char) ('a' + i) + ")" : "");
      painters.get(i).draw(canvas, frame, Label.join(" ", List.of(letter, panels.get(i).title())));
      own.get(i).draw(canvas, left + 4, frame.getMaxY() + belowFrame);
    }
    shared.draw(canvas, 4, height() - shared.height());
    return canvas.finish();
  }
}

package org.nlpml.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;

/** Frames of one size in rows and columns, with one legend if they can share it. */
final class PanelGrid {
  /** The height of a journal's page, within which a figure of a given width tries to stay. */
  private static final double PAGE = 9 * 72;

  final double width;
  final double height;
  private final List<PanelPainter> painters;
  private final int columns;
  private final double font;

  /**
   * Whether all panels are maps on one colour scale, so that a bar at the end of each row will do.
   */
  private final boolean oneBar;

  private final Legend shared;
  private final List<Legend> own;
  private final double[] legendOfRow;
  private final Rectangle2D cell;
  private final Rectangle2D frame;

  PanelGrid(List<PanelPainter> painters, int columns, double width, Format format, double font) {
    this.painters = painters;
    this.columns = columns;
    this.width = width;
    this.font = font;
    oneBar =
        columns > 1
            && painters.stream().allMatch(each -> each.panel.map().isPresent())
            && painters.stream()
                    .map(
                        each ->
                            each.panel.map().map(map -> List.of(map.colours(), map.diverging())))
                    .distinct()
                    .count()
                == 1;

    List<Legend.Entry> all = Legend.entries(painters.stream().map(each -> each.panel).toList());
    // One legend will do unless some look means different things in different panels.
    boolean share =
        painters.size() == 1
            || all.stream().map(Legend.Entry::style).distinct().count() == all.size();
    shared = new Legend(share ? all : List.of(), width, font);
    own =
        painters.stream()
            .map(
                p ->
                    new Legend(
                        share ? List.of() : Legend.entries(List.of(p.panel)),
                        width / columns,
                        font))
            .toList();
    int rows = Legend.ceilDiv(painters.size(), columns);
    legendOfRow = new double[rows];
    for (int i = 0; i < own.size(); i++) {
      legendOfRow[i / columns] = Math.max(legendOfRow[i / columns], own.get(i).height());
    }
    double legends = shared.height() + Arrays.stream(legendOfRow).sum();
    double page = format.height() > 0 ? format.height() : Math.max(PAGE, width);
    double aspect =
        Math.min(1.6, painters.stream().mapToDouble(PanelPainter::aspect).max().orElseThrow());
    // A smaller frame may need wider margins, so they grow until they suffice.
    Margins margins;
    Margins needed = new Margins(0, 0, 0, 0);
    Rectangle2D inner;
    double across;
    double bar = 0;
    do {
      margins = needed;
      across = (width - bar) / columns;
      double wide = across - margins.left() - margins.right();
      double free = (page - legends) / rows - margins.above() - margins.below();
      double most = format.width() > 0 ? Math.max(free, 4.5 * font) : Double.MAX_VALUE;
      double tall = format.height() > 0 ? free : Math.min(aspect * wide, most);
      inner = new Rectangle2D.Double(margins.left(), margins.above(), wide, tall);
      for (PanelPainter painter : inner.isEmpty() ? List.<PanelPainter>of() : painters) {
        needed = needed.max(painter.margins(inner, across, font, !oneBar));
        bar =
            oneBar ? Math.max(bar, Math.ceil(painter.barMargin(inner, font)) - needed.right()) : 0;
      }
    } while (needed.sum() > margins.sum() || (width - bar) / columns < across);
    frame = inner;
    cell = new Rectangle2D.Double(0, 0, across, frame.getMaxY() + margins.below());
    height = format.height() > 0 ? page : Math.ceil(rows * cell.getHeight() + legends);
  }

  /** The height, in font sizes, of the largest well-shaped frame that fits in each. */
  double room() {
    return Math.min(frame.getWidth() / 1.5, frame.getHeight()) / font;
  }

  void draw(Canvas canvas) {
    for (int i = 0; i < painters.size(); i++) {
      int row = i / columns;
      double left = cell.getWidth() * (i % columns);
      double top = row * cell.getHeight() + Arrays.stream(legendOfRow, 0, row).sum();
      painters
          .get(i)
          .draw(
              canvas,
              moved(cell, left, top),
              moved(frame, left, top),
              font,
              !oneBar || (i + 1) % columns == 0 || i + 1 == painters.size());
      own.get(i).draw(canvas, left, top + cell.getHeight());
    }
    shared.draw(canvas, 0, height - shared.height());
  }

  private static Rectangle2D moved(Rectangle2D box, double x, double y) {
    return new Rectangle2D.Double(box.getX() + x, box.getY() + y, box.getWidth(), box.getHeight());
  }

  /** The room around a frame, rounded up to whole points so that growing it comes to an end. */
  record Margins(double left, double right, double above, double below) {
    double sum() {
      return left + right + above + below;
    }

    Margins max(Margins other) {
      return new Margins(
          Math.ceil(Math.max(left, other.left)),
          Math.ceil(Math.max(right, other.right)),
          Math.ceil(Math.max(above, other.above)),
          Math.ceil(Math.max(below, other.below)));
    }
  }
}

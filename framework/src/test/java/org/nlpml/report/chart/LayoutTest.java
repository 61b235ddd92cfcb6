package org.nlpml.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LayoutTest {
  private static final List<String> WORDS =
      List.of("relative", "$L^2$", "error", "$\\tilde k\\sigma_0$", "exponential,", "$|u_h|$", "=");

  private final Random random = new Random(11);

  private Label label(int most) {
    return Label.join(
        " ",
        random
            .ints(1 + random.nextInt(most), 0, WORDS.size())
            .mapToObj(i -> Label.tex(WORDS.get(i)))
            .toList());
  }

  private Panel panel(boolean words) {
    double[] scale = random.doubles(2, -9, 7).map(power -> Math.pow(10, power)).toArray();
    int count = 2 + random.nextInt(8);
    List<Trace> traces = new ArrayList<>();
    for (int t = random.nextInt(3); t >= 0; t--) {
      List<Trace.Point> points =
          IntStream.range(0, count)
              .mapToObj(
                  i ->
                      new Trace.Point(
                          words ? i : scale[0] * (i + 1),
                          scale[1] * Math.exp(2 * random.nextGaussian())))
              .toList();
      traces.add(new Trace(label(5), points, new Style(t, Style.Line.SOLID, t - 1), true));
    }
    double far = Double.POSITIVE_INFINITY;
    List<Label> names = IntStream.range(0, words ? count : 0).mapToObj(i -> label(2)).toList();
    Axis x = new Axis(label(4), !words && random.nextBoolean(), -far, far, names);
    Axis y = new Axis(label(4), random.nextBoolean(), -far, far, List.of());
    return new Panel(label(7), x, y, traces, List.of(), List.of());
  }

  @Test
  void noTextLeavesThePageOrMeetsOtherTextOrAFrame() {
    for (int trial = 0; trial < 150; trial++) {
      boolean words = random.nextInt(4) == 0;
      List<Panel> panels =
          IntStream.rangeClosed(0, random.nextInt(6)).mapToObj(i -> panel(words)).toList();
      Format format =
          new Format(
              trial % 3 == 0 ? random.nextInt(72, 600) : 244.8,
              random.nextInt(150, 700),
              random.nextInt(7, 12));
      Recorder canvas = new Recorder();
      Chart chart = new Chart("", panels, 1 + random.nextInt(3), format);
      chart.draw(canvas);
      Rectangle2D page = new Rectangle2D.Double(0, 0, format.width(), format.height());
      List<Area> taken = new ArrayList<>(canvas.frames.stream().map(Area::new).toList());
      for (Text text : canvas.texts) {
        Area ink = new Area(Recorder.ink(text));
        String what = "trial " + trial + ": " + text;
        assertThat(ink.isEmpty() || page.contains(ink.getBounds2D())).as(what).isTrue();
        assertThat(taken.stream().anyMatch(other -> meet(ink, other))).as(what).isFalse();
        assertThat(text.size() > format.font() - 1e-9)
            .as(what)
            .isEqualTo(chart.warnings().isEmpty());
        taken.add(ink);
      }
    }
  }

  private static boolean meet(Area one, Area other) {
    if (!one.getBounds2D().intersects(other.getBounds2D())) {
      return false;
    }
    Area both = new Area(one);
    both.intersect(other);
    return !both.isEmpty();
  }

  @Test
  void inAJournalsColumnPanelsStackAndNoTypeIsBelowSixPoints() {
    Recorder canvas = new Recorder();
    List<Panel> panels = List.of(panel(false), panel(false));
    new Chart("", panels, 2, new Format(244.8, 0, Format.DEFAULT.font())).draw(canvas);
    assertThat(canvas.frames.get(1).getMinY()).isGreaterThan(canvas.frames.get(0).getMaxY());
    assertThat(
            canvas.texts.stream().flatMap(t -> t.pieces().stream().map(p -> p.size() * t.size())))
        .anyMatch(size -> size < 8)
        .allMatch(size -> size >= 6);
  }
}

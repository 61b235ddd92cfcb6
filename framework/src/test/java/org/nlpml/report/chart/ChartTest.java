package org.nlpml.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nlpml.report.Tools;

class ChartTest {
  private static Axis axis(Label label, boolean log) {
    return new Axis(label, log, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, List.of());
  }

  private static Chart chart(Label label, boolean log, List<Trace.Point> points) {
    Trace trace = new Trace(label, points, new Style(0xFF0000, Style.Line.DASHED, 0), true);
    Panel panel =
        new Panel(label, axis(label, log), axis(label, log), List.of(trace), List.of(), List.of());
    return new Chart(label.text(), List.of(panel), 1, Format.DEFAULT);
  }

  private static Chart rising() {
    return chart(Label.EMPTY, true, List.of(new Trace.Point(1, 1), new Trace.Point(100, 100)));
  }

  @ParameterizedTest
  @CsvSource({
    "true, 1e-6, 2e-3, 10^−6 10^−5 10^−4 10^−3",
    "true, 0.005, 0.04, 0.005 0.01 0.02",
    "true, 1e-16, 1, 10^−15 10^−12 10^−9 10^−6 10^−3 10^0",
    "false, -20, 20, −20 −10 0 10 20",
    "false, 0, 0.3, 0 0.05 0.10 0.15 0.20 0.25 0.30",
    "false, 0, 3e-7, 0 10^−7 2×10^−7 3×10^−7"
  })
  void ticksFallOnRoundNumbers(boolean log, double from, double to, String labels) {
    Scale scale = new Scale(axis(Label.EMPTY, log), DoubleStream.of(from, to), 0);
    assertThat(
            scale.ticks().stream().map(tick -> tick.label().text()).filter(text -> !text.isEmpty()))
        .containsExactly(labels.split(" "));
  }

  @Test
  void theJdkDecodesThePngAndARisingLineRises() throws IOException {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(rising().png()));
    List<int[]> red = new ArrayList<>();
    for (int x = 0; x < image.getWidth(); x++) {
      for (int y = 0; y < image.getHeight(); y++) {
        if (image.getRGB(x, y) == 0xFFFF0000) {
          red.add(new int[] {x, y});
        }
      }
    }
    assertThat(red.get(0)[1] - red.get(red.size() - 1)[1]).isGreaterThan(image.getHeight() / 2);
  }

  @Test
  void thePdfHasSearchableTextInEmbeddedSubsets(@TempDir Path folder) throws Exception {
    Label label = Label.tex("profile of $u$, δ ≤ 2");
    Files.write(folder.resolve("f.pdf"), chart(label, false, List.of()).pdf());
    assertThat(Tools.run(folder, "pdftotext", "-enc", "UTF-8", "f.pdf", "-"))
        .contains("profile of u, δ ≤ 2");
    assertThat(Tools.run(folder, "pdffonts", "f.pdf").lines().skip(2))
        .hasSize(1)
        .allMatch(font -> font.matches("[A-Z]{6}\\+DejaVuSans.* yes yes yes .*"));
    assertThat(Files.size(folder.resolve("f.pdf"))).isLessThan(30_000);
  }

  @Test
  void aCharacterThatTheFontLacksIsMarkedAndNamed() throws IOException {
    Chart chart = chart(Label.tex("a波b $ℓ$"), false, List.of());
    assertThat(chart.warnings()).singleElement().asString().contains("波 (U+6CE2);");
    assertThat(new String(chart.svg(), StandardCharsets.UTF_8)).contains("a波b");
    assertThat(chart.png()).isEqualTo(chart(Label.tex("a\uFFFDb $ℓ$"), false, List.of()).png());
    try (PDDocument pdf = Loader.loadPDF(chart.pdf())) {
      assertThat(new PDFTextStripper().getText(pdf)).contains("a\uFFFDb");
    }
  }

  @Test
  void aLineStaysWithinAFiftiethOfAPointOfItsData() {
    Random random = new Random(3);
    List<Point2D> points = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      double spike = random.nextInt(200) == 0 ? 0.1 : 0;
      points.add(new Point2D.Double(i / 10.0, 30 * Math.sin(i / 100.0) + spike));
    }
    Recorder canvas = new Recorder();
    Pen.line(canvas, new Style(0, Style.Line.SOLID, -1), points);
    Shape band = new BasicStroke(0.042f).createStrokedShape(canvas.strokes.get(0));
    assertThat(points.subList(1, points.size() - 1)).allMatch(band::contains);
  }

  @Test
  void anyDataAndAnyLabelGiveWellFormedSvg() throws Exception {
    Random random = new Random(7);
    double[] awkward = {
      0, 1, 1 + 1e-13, -1, 1e-320, 1e-300, 1e308, -1e308, 3e-9, Double.NaN, Double.POSITIVE_INFINITY
    };
    String[] pieces = {
      "$", "\\tilde", "{", "}", "^", "_", "\\", "k", "<", "&", "\0", "\ud800", "😀", "\\delta", " "
    };
    for (int trial = 0; trial < 300; trial++) {
      List<Trace.Point> points = new ArrayList<>();
      for (int n = random.nextInt(4); n > 0; n--) {
        points.add(
            new Trace.Point(
                awkward[random.nextInt(awkward.length)], awkward[random.nextInt(awkward.length)]));
      }
      String text =
          random.ints(12, 0, pieces.length).mapToObj(i -> pieces[i]).collect(Collectors.joining());
      Chart chart = chart(Label.tex(text), random.nextBoolean(), points);
      byte[] svg = chart.svg();
      if (trial % 10 == 0) {
        assertThat(chart.pdf()).startsWith('%', 'P', 'D', 'F');
      }
      assertThat(
              DocumentBuilderFactory.newInstance()
                  .newDocumentBuilder()
                  .parse(new ByteArrayInputStream(svg))
                  .getElementsByTagName("path")
                  .getLength())
          .isPositive();
    }
  }
}

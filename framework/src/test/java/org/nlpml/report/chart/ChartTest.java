package org.nlpml.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartTest {
  private static Axis axis(Label label, boolean log) {
    return new Axis(label, log, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, List.of());
  }

  private static Chart chart(Label label, boolean log, List<Trace.Point> points) {
    Trace trace = new Trace(label, points, new Style(0xFF0000, Style.Line.DASHED, 0), true);
    Panel panel =
        new Panel(label, axis(label, log), axis(label, log), List.of(trace), List.of(), List.of());
    return new Chart(label.text(), List.of(panel), 1);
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
  void thePdfsOffsetsAndStreamAreSound() throws IOException {
    byte[] bytes = rising().pdf();
    String pdf = new String(bytes, StandardCharsets.ISO_8859_1);
    List<String> table = pdf.substring(pdf.lastIndexOf("\nxref") + 1).lines().toList();
    assertThat(pdf.startsWith("xref", Integer.parseInt(table.get(table.size() - 2)))).isTrue();
    for (int object = 1; object <= 4; object++) {
      assertThat(
              pdf.startsWith(
                  object + " 0 obj", Integer.parseInt(table.get(2 + object).substring(0, 10))))
          .isTrue();
    }
    InputStream stream =
        new InflaterInputStream(
            new ByteArrayInputStream(bytes, pdf.indexOf("stream\n") + 7, bytes.length));
    assertThat(new String(stream.readAllBytes(), StandardCharsets.US_ASCII)).contains("1 0 0 RG");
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
      byte[] svg = chart(Label.tex(text), random.nextBoolean(), points).svg();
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

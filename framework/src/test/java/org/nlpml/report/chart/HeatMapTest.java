package org.nlpml.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nlpml.report.Tools;

class HeatMapTest {
  /** CIE's L*, which the colour maps were not built from. */
  private static double lightness(int rgb) {
    double[] weights = {0.2126, 0.7152, 0.0722};
    double luminance =
        IntStream.range(0, 3)
            .mapToDouble(
                i -> {
                  double value = ((rgb >> (16 - 8 * i)) & 255) / 255.0;
                  return weights[i]
                      * (value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4));
                })
            .sum();
    return 116 * Math.cbrt(luminance) - 16;
  }

  private static double[] steps(ColourMap colours, int from, int stride, int count) {
    return IntStream.range(0, count)
        .mapToDouble(
            i ->
                lightness(colours.colour(from + stride * (i + 1)))
                    - lightness(colours.colour(from + stride * i)))
        .toArray();
  }

  @Test
  void lightnessRisesInEvenSteps() {
    for (double[] steps :
        List.of(
            steps(ColourMap.SEQUENTIAL, 0, 31, 8),
            steps(ColourMap.DIVERGING, 0, 31, 4),
            steps(ColourMap.DIVERGING, ColourMap.SIZE - 1, -31, 4))) {
      double mean = Arrays.stream(steps).average().orElseThrow();
      assertThat(mean).isGreaterThan(8);
      assertThat(Arrays.stream(steps).boxed())
          .allSatisfy(step -> assertThat(step / mean).isCloseTo(1, within(0.2)));
    }
  }

  /** Twice as wide as high, and high only in its top left quarter. */
  private static Chart chart(Format format) {
    HeatMap map =
        new HeatMap(
            new HeatMap.Extent(-2, 2, 40),
            new HeatMap.Extent(-1, 1, 20),
            i -> i % 40 < 20 && i / 40 >= 10 ? 1 : 0,
            axis("height", 0, 1),
            false,
            true,
            HeatMap.Geometry.NONE);
    Panel panel =
        new Panel(
            Label.EMPTY,
            axis("across", -2, 2),
            axis("up", -1, 1),
            List.of(),
            List.of(),
            List.of(),
            Optional.of(map),
            List.of());
    return new Chart("map", List.of(panel), 1, format);
  }

  private static Axis axis(String name, double min, double max) {
    return new Axis(Label.plain(name), false, min, max, List.of());
  }

  @Test
  void theAxesAreEqualAndTheBarsTextIsClearOnAnyPage() {
    for (Format format :
        List.of(Format.DEFAULT, new Format(200, 400, 8), new Format(500, 110, 10))) {
      Recorder page = new Recorder();
      chart(format).draw(page);
      Rectangle2D frame = page.frames.get(0);
      assertThat(frame.getWidth() / frame.getHeight()).isCloseTo(2, within(1e-9));
      assertThat(page.images).hasSize(2);
      assertThat(page.texts)
          .anyMatch(text -> text.label().text().equals("height"))
          .allSatisfy(
              text -> {
                assertThat(Recorder.ink(text).intersects(frame.createUnion(page.images.get(1))))
                    .isFalse();
                assertThat(Recorder.ink(text).getBounds2D().getMaxX())
                    .isLessThan(format.width() > 0 ? format.width() : 288);
              });
    }
  }

  @Test
  void everyFormatShowsTheMapTheRightWayUp(@TempDir Path folder) throws Exception {
    Chart chart = chart(Format.DEFAULT);
    Recorder page = new Recorder();
    chart.draw(page);
    Rectangle2D frame = page.frames.get(0);
    Rectangle2D dots =
        AffineTransform.getScaleInstance(3, 3).createTransformedShape(frame).getBounds2D();
    assertHighInTheTopLeft(chart.png(), dots);
    String svg = new String(chart.svg(), StandardCharsets.UTF_8);
    assertHighInTheTopLeft(
        Base64.getDecoder().decode(svg.split("base64,", -1)[1].split("\"", -1)[0]),
        new Rectangle2D.Double(0, 0, 40, 20));
    Files.write(folder.resolve("map.pdf"), chart.pdf());
    Tools.run(folder, "pdftoppm", "-r", "216", "-png", "-singlefile", "map.pdf", "map");
    assertHighInTheTopLeft(Files.readAllBytes(folder.resolve("map.png")), dots);
  }

  private static void assertHighInTheTopLeft(byte[] png, Rectangle2D map) throws IOException {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    for (int quarter = 0; quarter < 4; quarter++) {
      int x = (int) (map.getX() + map.getWidth() * (quarter % 2 == 0 ? 0.25 : 0.75));
      int y = (int) (map.getY() + map.getHeight() * (quarter < 2 ? 0.25 : 0.75));
      assertThat(image.getRGB(x, y) & 0xFFFFFF)
          .isEqualTo(ColourMap.SEQUENTIAL.colour(quarter == 0 ? ColourMap.SIZE - 1 : 0));
    }
  }
}

package org.nlpml.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nlpml.data.Glossary;
import org.nlpml.data.Plot;
import org.nlpml.data.Readings;
import org.nlpml.data.Samples;
import org.nlpml.data.Table;
import org.nlpml.model.line.LineColumns;
import org.nlpml.numerics.Grids;
import org.nlpml.report.chart.HeatMap;
import org.nlpml.report.chart.Panel;
import org.nlpml.results.CaseStore;
import org.nlpml.results.OutputFolder;
import org.nlpml.results.Provenance;
import org.nlpml.results.Results;
import org.nlpml.results.StoredCase;
import org.nlpml.yaml.Node;
import org.nlpml.yaml.Yaml;

/** Figures of fields in time, and of their media. */
class FieldFigureTest {
  private static final double[] X = Grids.uniform(-1, 1, 80);
  private static final double[] T = Grids.uniform(0, 1, 10);

  @TempDir Path folder;

  private static Samples field(String names, ToDoubleFunction<double[]> value) {
    List<String> axes = List.of(names.split("", -1)).subList(0, names.length());
    double[][] points =
        axes.stream().map(axis -> axis.equals("t") ? T : X).toArray(double[][]::new);
    Samples field =
        Samples.real(
            axes,
            points,
            new double[Stream.of(points).mapToInt(axis -> axis.length).reduce(1, (a, b) -> a * b)]);
    Arrays.setAll(
        field.re(),
        i ->
            value.applyAsDouble(
                IntStream.range(0, axes.size())
                    .mapToDouble(axis -> field.coordinate(axis, i))
                    .toArray()));
    return field;
  }

  /** A ring that spreads past a hole, a dense square on a smooth bump, and a crack. */
  private static final Map<String, Samples> PLANE =
      Map.of(
          "solution",
              field(
                  "xyt",
                  p ->
                      Math.exp(-40 * Math.pow(Math.hypot(p[0], p[1]) - p[2], 2))
                          / Math.sqrt(1 + 30 * p[2])),
          "stiffness", field("xy", p -> Math.hypot(p[0] - 0.5, p[1]) < 0.31 ? 0 : 1),
          "density",
              field(
                  "xy",
                  p ->
                      1
                          + Math.exp(-30 * (p[0] * p[0] + p[1] * p[1]))
                          + (Math.max(Math.abs(p[0] + 0.5), Math.abs(p[1] + 0.5)) < 0.21 ? 1 : 0)),
          "cracks",
              new Samples(new double[] {0, 1}, new double[] {-0.5, 0}, new double[] {0.4, 0.7}));

  private static final Map<String, Samples> LINE =
      Map.of(
          "solution",
          field("xt", p -> Math.exp(-40 * Math.pow(p[0] - p[1], 2))),
          "density",
          field("x", p -> p[0] < 0.51 ? 1 : 4),
          "stiffness",
          field("x", p -> 2e11 * (2 + p[0])),
          "probes",
          Samples.real(
              List.of("t", Samples.PROBE),
              new double[][] {{0, 1}, {1, 2}},
              new double[] {1, 2, 3, 4}));

  private static Table table(Map<String, Samples> stored, Map<String, Double> numbers) {
    List<Plot> plots =
        stored.entrySet().stream()
            .map(
                each -> {
                  String name = each.getKey();
                  Samples values = each.getValue();
                  Plot plot =
                      new Plot(
                          name,
                          "$t$",
                          name.equals("density")
                              ? "$\\rho$"
                              : name.equals("stiffness") ? "$E$" : "$u$",
                          false,
                          List.of(),
                          name.equals("probes") ? Plot.Use.CURVE : Plot.Use.BACKDROP,
                          List.of());
                  return values.isCurve() || values.has(Samples.PROBE)
                      ? plot
                      : plot.over(values.axes());
                })
            .toList();
    Glossary line = LineColumns.GLOSSARY;
    return new Table(
        "s",
        "s",
        "",
        new Glossary(line.model(), line.columns(), plots, line.views(), line.edge()),
        List.of(),
        List.of(),
        Cases.NUMBERS,
        List.of(),
        List.copyOf(stored.keySet()),
        List.of(Cases.row(0, Map.of(), numbers, Map.of())));
  }

  private static Node study(String figures) {
    return Yaml.parse("{figures: [" + figures + "], tables: []}", "s.yaml");
  }

  private static List<Panel> draw(
      String figure, Map<String, Samples> stored, Map<String, Double> numbers) {
    Table table = table(stored, numbers);
    return Cases.PRESENTER
        .read(study(figure), table)
        .figures(table)
        .get(0)
        .content()
        .figure()
        .draw(table, row -> stored)
        .panels();
  }

  private void report(String figures, Map<String, Samples> stored) {
    Table table = table(stored, Map.of("l", 1.0));
    Readings readings = new Readings();
    readings.curves().putAll(stored);
    new CaseStore(folder, "code").save("key", new StoredCase(true, readings, Optional.empty()));
    try (OutputFolder output = OutputFolder.open(folder, notice -> {})) {
      Results results =
          new Results(
              folder,
              table,
              study(figures),
              "",
              new Provenance("", "code", List.of(), "", "", "", 1, 1, "", List.of(), Map.of()));
      assertThat(
              Report.write(results, Cases.PRESENTER.read(results.study(), table), output)
                  .warnings())
          .isEmpty();
    }
  }

  @Test
  void aMapOutlinesJumpsAndCracksAndLeavesHolesBlank() {
    List<Panel> panels = draw("{plot: solution}", PLANE, Map.of());
    assertThat(panels)
        .extracting(panel -> panel.title().text())
        .containsExactly("t = 0", "t = 0.2", "t = 0.5", "t = 1");
    HeatMap map = panels.get(1).map().orElseThrow();
    assertThat(map.colours().label().text()).isEqualTo("u");
    assertThat(map.geometry().cracks().getBounds2D().getMaxY()).isCloseTo(0.7, within(1e-12));
    Random random = new Random(2);
    for (int n = 0; n < 500; n++) {
      double x = random.nextDouble(-1, 1);
      double y = random.nextDouble(-1, 1);
      double beyond = Math.hypot(x - 0.5, y) - 0.31;
      assertThat(Math.abs(beyond) < 0.025 || map.geometry().holes().contains(x, y) == (beyond < 0))
          .isTrue();
    }
    double length = 0;
    double[] from = new double[6];
    double[] to = new double[6];
    for (PathIterator path = map.geometry().outlines().getPathIterator(null);
        !path.isDone();
        path.next()) {
      path.currentSegment(from);
      path.next();
      path.currentSegment(to);
      length += Math.hypot(to[0] - from[0], to[1] - from[1]);
    }
    assertThat(length)
        .as("the circle and the square, and none of the bump")
        .isCloseTo(2 * Math.PI * 0.31 + 8 * 0.21, withinPercentage(6));
  }

  @Test
  void aCutThatLeavesAPlaneIsAMapAndAProbeIsNamedByItsPlace() {
    assertThat(draw("{plot: solution, cut: {t: [0, 1]}}", PLANE, Map.of()))
        .hasSize(2)
        .allMatch(panel -> panel.map().isPresent());
    assertThat(
            draw(
                    "{plot: probes}",
                    LINE,
                    Map.of("probes.1", 0.5, "probes.2.1", 1.0, "probes.2.2", -2.0))
                .get(0)
                .traces())
        .extracting(trace -> trace.label().text())
        .containsExactly("x = 0.5", "at (1, −2)");
  }

  @Test
  void withAnIncidentWaveAMapShowsTheSquareAlone() {
    Map<String, Double> sent = Map.of("l", 0.5, "incident.angle", 0.0);
    assertThat(draw("{plot: solution}", PLANE, sent).get(0).x().max()).isEqualTo(0.5);
    assertThat(draw("{plot: solution, layers: true}", PLANE, sent).get(0).x().max()).isEqualTo(1);
    assertThat(draw("{plot: solution}", PLANE, Map.of("l", 0.5)).get(0).x().max()).isEqualTo(1);
  }

  @Test
  void aLineInTimeIsAMapOrSnapshotsOverItsMedium() {
    HeatMap map = draw("{plot: solution}", LINE, Map.of()).get(0).map().orElseThrow();
    assertThat(map.equalScales()).isFalse();
    assertThat(map.geometry().outlines().getBounds2D().getCenterX())
        .isCloseTo(0.5125, within(1e-12));
    List<Panel> snapshots = draw("{plot: solution, cut: {t: [0, 0.52]}}", LINE, Map.of());
    assertThat(snapshots).extracting(panel -> panel.y().label().text()).containsExactly("u");
    assertThat(snapshots.get(0).traces())
        .extracting(trace -> trace.label().text())
        .startsWith("t = 0", "t = 0.5");
    assertThat(snapshots.get(0).levels())
        .extracting(level -> level.label().text())
        .contains("ρ = 1", "ρ = 4", "E = 6×10^11");
  }

  @Test
  void probesAreLinesAndTheirNumbersAreWrittenOut() throws IOException {
    report(
        "{name: p, plot: probes}, {name: map, plot: solution, animate: true}, {name: cut, plot:"
            + " solution, cut: {t: [0, 0.3, 0.6]}}",
        LINE);
    assertThat(Files.readAllLines(folder.resolve("figures/p.csv")))
        .containsExactly(
            "panel,series,x,y", "u,probe 1,0,1", "u,probe 1,1,2", "u,probe 2,0,3", "u,probe 2,1,4");
    assertThat(folder.resolve("figures/map.csv")).doesNotExist();
  }

  @Test
  void anAnimationHasEveryFrameAndIsInThePage() throws IOException {
    report("{name: wave, plot: solution, animate: true}, {name: rho, plot: density}", PLANE);
    byte[] gif = Files.readAllBytes(folder.resolve("figures/wave.gif"));
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(gif)));
    assertThat(reader.getNumImages(true)).isEqualTo(T.length);
    BufferedImage first = reader.read(0);
    int centre = first.getRGB(first.getWidth() * 9 / 20, first.getHeight() / 2);
    assertThat(centre)
        .isNotEqualTo(reader.read(10).getRGB(first.getWidth() * 9 / 20, first.getHeight() / 2));
    assertThat(folder.resolve("report.html"))
        .content()
        .contains(Base64.getEncoder().encodeToString(gif))
        .doesNotContain("<script");
    assertThatThrownBy(() -> draw("{plot: density, animate: true}", PLANE, Map.of()))
        .hasMessageContaining("only a field in time");
    assertThatThrownBy(
            () -> draw("{plot: solution, slice: {t: 0}, animate: true}", PLANE, Map.of()))
        .hasMessageContaining("remove t from the slice");
  }
}

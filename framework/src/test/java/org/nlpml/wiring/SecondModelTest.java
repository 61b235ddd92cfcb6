package org.nlpml.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nlpml.data.Column;
import org.nlpml.data.Glossary;
import org.nlpml.data.Plot;
import org.nlpml.data.Readings;
import org.nlpml.data.Row;
import org.nlpml.data.Samples;
import org.nlpml.data.Table;
import org.nlpml.model.CaseReader;
import org.nlpml.model.Model;
import org.nlpml.model.Models;
import org.nlpml.model.Outcome;
import org.nlpml.model.Plan;
import org.nlpml.model.StudyKeys;
import org.nlpml.plugin.Plugins;
import org.nlpml.run.Batch;
import org.nlpml.run.Finished;
import org.nlpml.run.RunOptions;
import org.nlpml.run.Runner;
import org.nlpml.run.Timeout;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.spi.Complex;
import org.nlpml.yaml.Node;

/** A new equation is a new room: this one goes from study file to report by its module alone. */
class SecondModelTest {
  private static final Column MISS =
      Column.of("miss", Column.Role.ERROR, "The error of the sum").titled("error of the area");
  private static final Column AREA = Column.number("area", "The integral");

  record Tile(double side, double h) {}

  /** The integral of x²y over a square by the midpoint rule, whose error is exactly s³h²/24. */
  static final class TileModel implements Model<Tile> {
    @Override
    public Glossary glossary() {
      List<Column> shown = List.of(AREA, MISS);
      return new Glossary(
          "tile",
          List.of(AREA, MISS, Column.H, Column.UNKNOWNS, Column.SECONDS),
          List.of(
              new Plot(Plot.SOLUTION, "$s$", "$g$", false, List.of()),
              new Plot(Plot.ERROR, "$s$", "$e$", true, List.of())),
          Map.of(
              Glossary.View.LEADING,
              shown,
              Glossary.View.PAGE,
              shown,
              Glossary.View.HEADLINE,
              List.of(MISS)),
          Optional.empty());
    }

    @Override
    public StudyKeys keys() {
      return new StudyKeys(
          List.of("side", "discretization"),
          Map.of(),
          List.of(),
          Map.of(),
          Map.of("side", "side", "h", Table.MESH),
          List.of());
    }

    @Override
    public int claim(Map<String, Node> given) {
      return given.containsKey("side") ? 9 : -1;
    }

    @Override
    public Map<String, String> defaults(Node written) {
      return Map.of();
    }

    @Override
    public Supplier<Tile> read(CaseReader in) {
      Tile tile =
          new Tile(in.positive("side"), in.positive(Table.MESH, in.find(Table.MESH).orElseThrow()));
      return () -> tile;
    }

    @Override
    public void validate(Tile tile) {
      if (tile.h() > tile.side()) {
        throw new InvalidSettingException(Table.MESH, "the cell is larger than the tile");
      }
    }

    @Override
    public Plan plan(Tile tile) {
      return new Plan(new Readings(), 0, () -> solve(tile));
    }

    private static Outcome solve(Tile tile) {
      int n = (int) Math.round(tile.side() / tile.h());
      double[] x = IntStream.range(0, n).mapToDouble(i -> (i + 0.5) * tile.h()).toArray();
      double[] values =
          IntStream.range(0, n * n).mapToDouble(i -> x[i % n] * x[i % n] * x[i / n]).toArray();
      double area = Arrays.stream(values).sum() * tile.h() * tile.h();
      Samples field = new Samples(x, x, values, new double[n * n]);
      Readings readings = new Readings();
      readings.put(Column.H, tile.h());
      readings.put(AREA, area);
      readings.put(MISS, Math.pow(tile.side(), 5) / 6 - area);
      readings.notes().add("a midpoint rule");
      readings.curves().put(Plot.SOLUTION, Samples.of(x, s -> Complex.of(s * s)));
      readings.curves().put(Plot.ERROR, Samples.of(x, s -> Complex.of(s * tile.h())));
      readings.curves().put("field", field);
      return new Outcome(readings, field, field);
    }
  }

  @TempDir Path folder;

  private final Runner runner =
      Wiring.of(
              Plugins.load(List.of(), warning -> {}),
              notice -> {},
              Timeout.NONE,
              binder -> Models.in(binder).addBinding().to(TileModel.class))
          .get(Runner.class);

  private Batch read(String... overrides) throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("tile.yaml"),
            """
            side: 2
            sweep: {discretization.h: [side/2, side/4, side/8]}
            expect:
              - {of: miss, equals: side^3*h^2/24, tolerance: 1e-12}
              - {of: rate_miss, equals: 2, tolerance: 1e-9, where: {h: {max: 0.5}}}
            """);
    return runner.read(study, List.of(overrides));
  }

  @Test
  void runsFromStudyFileToReport() throws IOException {
    Path out = folder.resolve("out");
    List<Finished> runs = new ArrayList<>();
    assertThat(runner.run(read(), out, RunOptions.standard(), runs::add)).isTrue();
    assertThat(Files.readAllLines(out.resolve("results.csv")))
        .startsWith(
            "case,status,discretization.h,area,miss,rate_miss,seconds,message,h,unknowns,notes")
        .anyMatch(line -> line.endsWith(",ok,1,5,0.33333333333333304,,,,1,,a midpoint rule"));
    Row first = runs.get(0).results().table().rows().get(0);
    assertThat(out.resolve("solutions/" + first.id() + ".csv"))
        .hasContent(
            "x,y,re,im\n0.5,0.5,0.125,0\n1.5,0.5,1.125,0\n0.5,1.5,0.375,0\n1.5,1.5,3.375,0");

    assertThat(runner.redraw(out, runs::add)).isTrue();
    assertThat(runs.get(1).report().orElseThrow().figures())
        .containsExactly("convergence", "solution", "error");
    assertThat(out.resolve("tables/convergence.tex"))
        .content()
        .contains("error of the area", "2.00");
    Samples stored = runs.get(1).results().curves(first).get("field");
    assertThat(stored.y()).containsExactly(0.5, 1.5);
    assertThat(stored.re()).containsExactly(0.125, 1.125, 0.375, 3.375);
  }

  @Test
  void ownsItsKeysAndItsMistakes() {
    assertThatThrownBy(() -> read("delta=1")).hasMessageContainingAll("delta", "model 'tile'");
    assertThatThrownBy(() -> read("discretization.h=3"))
        .hasMessageContainingAll("discretization.h", "larger than the tile");
  }
}

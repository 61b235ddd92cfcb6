package org.nlpml.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nlpml.data.Column;
import org.nlpml.data.Glossary;
import org.nlpml.data.Plot;
import org.nlpml.data.Samples;
import org.nlpml.formula.Surface;
import org.nlpml.model.CaseReader;
import org.nlpml.model.Model;
import org.nlpml.model.Models;
import org.nlpml.model.Plan;
import org.nlpml.model.StudyKeys;
import org.nlpml.plugin.Plugins;
import org.nlpml.plugin.Selection;
import org.nlpml.procedure.Approach;
import org.nlpml.procedure.ErrorColumns;
import org.nlpml.procedure.Findings;
import org.nlpml.procedure.Nodes;
import org.nlpml.procedure.PosedCase;
import org.nlpml.procedure.Procedure;
import org.nlpml.run.Batch;
import org.nlpml.run.Finished;
import org.nlpml.run.RunOptions;
import org.nlpml.run.Runner;
import org.nlpml.run.Timeout;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.Answer;
import org.nlpml.spi.Arguments;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.DiscretizationProvider;
import org.nlpml.spi.OptIn;
import org.nlpml.spi.Parameter;
import org.nlpml.spi.Problem;
import org.nlpml.spi.ProblemType;
import org.nlpml.spi.Solution;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.yaml.Node;

/** A new equation goes from study file to report by its module and its plugin alone. */
class SecondModelTest {
  private static final List<String> AXES = List.of("x", "y", "t");
  private static final Column DT = Column.of("dt", Column.Role.STEP, "The time step");
  private static final double[] X = {-1, -0.5, 0, 0.5, 1};
  private static final double[] FRAMES = {0, 0.5, 1};

  /** {@code u' = -u}, from a start in x and y. */
  record Cooling(Surface start) {}

  /** The share of the start that is left at each frame. */
  record Cooled(List<Double> shares, long unknowns, double dt) implements Answer {}

  private static final ProblemType<Cooling, Cooled> COOLING = ProblemType.of("cooling");

  /** Euler's method, whose error is of first order. Without a {@code dt} it does not opt in. */
  public static final class Euler implements DiscretizationProvider {
    @Override
    public String name() {
      return "euler";
    }

    @Override
    public String description() {
      return "explicit steps";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.number("dt", "the step").optional());
    }

    @Override
    public Discretization create(Arguments arguments) {
      return new Discretization() {
        @Override
        public Solution solve(Problem problem) {
          throw new UnsolvableException("it only cools");
        }

        @Override
        public List<OptIn> optIns() {
          return arguments.has("dt")
              ? List.of(COOLING.solvedBy(problem -> cooled(arguments.number("dt"))))
              : List.of();
        }
      };
    }

    private static Cooled cooled(double dt) {
      return new Cooled(
          Arrays.stream(FRAMES).mapToObj(t -> Math.pow(1 - dt, t / dt)).toList(), 25, dt);
    }
  }

  record CoolingCase(Cooling problem) implements PosedCase<Cooling, Cooled, Double> {
    @Override
    public void describe(double error, Findings findings) {}

    @Override
    public Samples nodal(Cooled solution, Nodes nodes) {
      double[] values =
          IntStream.range(0, 75)
              .mapToDouble(
                  i ->
                      problem.start.along(0, 0, X[i / 5 % 5]).at(X[i % 5]).re()
                          * solution.shares.get(i / 25))
              .toArray();
      return new Samples(AXES, new double[][] {X, X, FRAMES}, values, new double[75]);
    }

    @Override
    public Reference<Double> reference(ReferenceKind kind) {
      return new Reference<>(Math.exp(-1), 0, false);
    }

    @Override
    public Map<Column, Double> errors(Cooled solution, Double exact) {
      return Map.of(ErrorColumns.L2, Math.abs(solution.shares.get(2) - exact));
    }

    @Override
    public void read(Cooled solution, Samples nodal, Optional<Double> exact, Findings findings) {
      findings.put(DT, solution.dt);
      findings.readings().curves().put(Plot.SOLUTION, nodal);
    }
  }

  record Settings(Cooling problem, Approach approach) {}

  static final class CoolingModel implements Model<Settings> {
    private final Procedure procedure;

    @Inject
    CoolingModel(Procedure procedure) {
      this.procedure = procedure;
    }

    @Override
    public Glossary glossary() {
      List<Column> shown = List.of(ErrorColumns.L2);
      return new Glossary(
          "cooling",
          List.of(ErrorColumns.L2, DT, Column.UNKNOWNS, Column.SECONDS),
          Stream.of(Plot.SOLUTION, Plot.ERROR)
              .map(name -> new Plot(name, "", "$u$", false, List.of()).over(AXES))
              .toList(),
          Map.of(Glossary.View.LEADING, shown, Glossary.View.HEADLINE, shown),
          Optional.empty());
    }

    @Override
    public StudyKeys keys() {
      return new StudyKeys(
          List.of("start", "discretization"),
          Map.of(),
          List.of("discretization"),
          Map.of(),
          Map.of("dt", "discretization.dt"),
          List.of());
    }

    @Override
    public int claim(Map<String, Node> given) {
      return given.containsKey("start") ? 99 : -1;
    }

    @Override
    public Map<String, String> defaults(Node written) {
      return Map.of();
    }

    @Override
    public Supplier<Settings> read(CaseReader in) {
      Cooling problem =
          new Cooling(in.surface("start", in.require("start"), List.of("x", "y")).plugin());
      Selection<Discretization> method = in.discretization();
      return () ->
          new Settings(problem, new Approach(method.create(), ReferenceKind.EXACT, List.of()));
    }

    @Override
    public void validate(Settings settings) {
      procedure.requireOptIn(COOLING, settings.approach);
    }

    @Override
    public Plan plan(Settings settings) {
      return procedure.plan(
          COOLING, settings.approach, resolution -> new CoolingCase(settings.problem));
    }
  }

  @TempDir Path folder;
  private Runner runner;

  private Batch read(String... overrides) throws IOException {
    Path jar = folder.resolve("euler.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/services/" + DiscretizationProvider.class.getName()));
      out.write(Euler.class.getName().getBytes(StandardCharsets.UTF_8));
    }
    runner =
        Wiring.of(
                Plugins.load(List.of(jar), warning -> {}),
                notice -> {},
                Timeout.NONE,
                binder -> Models.in(binder).addBinding().to(CoolingModel.class))
            .get(Runner.class);
    Path study =
        Files.writeString(
            folder.resolve("cooling.yaml"),
            """
            start: x + 2*y
            discretization: euler
            sweep: {discretization.dt: [0.01, 0.005, 0.0025]}
            expect:
              - {of: l2, equals: dt/(2*e), tolerance: 1e-2}
              - {of: rate_l2, equals: 1, tolerance: 1e-2, where: {dt: {max: 0.005}}}
            """);
    return runner.read(study, List.of(overrides));
  }

  @Test
  void runsFromStudyFileToReport() throws IOException {
    Path out = folder.resolve("out");
    List<Finished> runs = new ArrayList<>();
    Batch batch = read();
    assertThat(runner.run(batch, out, RunOptions.standard(), runs::add)).isTrue();
    assertThat(Files.readAllLines(out.resolve("results.csv")))
        .startsWith("case,status,discretization.dt,l2,rate_l2,seconds,message,dt,unknowns,notes");
    assertThat(runner.redraw(out, runs::add)).isTrue();
    assertThat(runs.get(1).report().orElseThrow().figures())
        .containsExactly("convergence", "solution");
    assertThat(out.resolve("tables/convergence.tex")).content().contains("dt", "1.00");
    Samples stored =
        runs.get(1)
            .results()
            .curves(runs.get(1).results().table().rows().get(0))
            .get(Plot.SOLUTION);
    assertThat(stored.axes()).isEqualTo(AXES);
    assertThat(stored.points("t")).containsExactly(FRAMES);
    assertThat(stored.re()[74]).isCloseTo(3 * Math.pow(0.99, 100), within(1e-6));
  }

  @Test
  void ownsItsKeysAndItsMistakes() {
    assertThatThrownBy(() -> read("delta=1")).hasMessageContainingAll("delta", "model 'cooling'");
    assertThatThrownBy(() -> read("sweep=null"))
        .hasMessageContaining("'euler' does not take cooling");
  }
}

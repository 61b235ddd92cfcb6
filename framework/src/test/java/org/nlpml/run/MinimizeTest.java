package org.nlpml.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nlpml.data.Row;
import org.nlpml.data.Table;
import org.nlpml.plugin.Plugins;
import org.nlpml.wiring.Wiring;
import org.nlpml.yaml.InputException;

class MinimizeTest {
  private static final String STUDY =
      "kernel: plain\nk: 2\ndelta: 0.1\nl: 1\ndiscretization: {type: mesh, h: 0.5}\n";

  @TempDir Path folder;
  private final FakeSolver solver = new FakeSolver();
  private final AtomicInteger trials = new AtomicInteger();

  private Plugins plugins;

  @BeforeEach
  void load() throws IOException {
    plugins = Fakes.load(folder, "");
  }

  @AfterEach
  void close() {
    plugins.close();
  }

  private Table run(String more, String... overrides) throws IOException {
    Listener listener =
        new Listener() {
          @Override
          public void notice(String message) {}

          @Override
          public void stage(String words) {
            trials.incrementAndGet();
          }
        };

    Runner runner = Wiring.of(plugins, listener, Timeout.NONE, solver.module()).get(Runner.class);
    List<Finished> finished = new ArrayList<>();
    runner.run(
        runner.read(Files.writeString(folder.resolve("s.yaml"), STUDY + more), List.of(overrides)),
        folder.resolve("out"),
        new RunOptions(1, false, false, false),
        finished::add);
    return finished.get(0).results().table();
  }

  private Row only(String more, String... overrides) throws IOException {
    return run(more, overrides).rows().get(0);
  }

  private static double number(Row row, String name) {
    return row.number(name).orElseThrow();
  }

  @Test
  void eachCaseGetsItsOwnDeepestMinimumAmongMany() throws IOException {
    Table table =
        run(
            """
            sweep: {k: [2, 3]}
            pml: {decay: 1e-3}
            minimize: {of: l2*(2+log(pml.sigma0/k)^2-cos(9*log(pml.sigma0/k))), over: {pml.sigma0: [0.2/k, 20]}}
            """);
    for (Row row : table.rows()) {
      assertThat(number(row, "pml.sigma0")).isCloseTo(number(row, "k"), within(1e-4));
      assertThat(number(row, "minimize.least")).isCloseTo(number(row, "k") / 4, within(1e-8));
      assertThat(row.messages()).isEmpty();
    }
    assertThat(table.rows().stream().mapToDouble(row -> number(row, "minimize.trials")).sum())
        .isEqualTo(trials.get());
    assertThat(Files.readString(folder.resolve("out/results.csv")))
        .startsWith("case,status,k,pml.sigma0,");
  }

  @Test
  void severalKeysOfAnyKindAreFoundTogether() throws IOException {
    Row row =
        only(
            """
            let: {a: 1}
            pml: {profile: ramp, d: 2*a}
            minimize:
              of: (pml.profile.degree-4.2)^2 + (a-pml.profile.degree/2)^2 + 9*(kernel.s-a/8)^2
              over: {pml: {profile.degree: [1, 30]}, let.a: [0.5, 9], kernel.s: [0.1, 0.9]}
              scan: 12
            """,
            "kernel=tilted");
    assertThat(number(row, "pml.profile.degree")).isEqualTo(4);
    assertThat(number(row, "a")).isCloseTo(2, within(1e-3));
    assertThat(number(row, "kernel.s")).isCloseTo(0.25, within(1e-3));
    assertThat(number(row, "pml.d")).isEqualTo(2 * number(row, "a"));
    assertThat(row.messages()).isEmpty();
  }

  @Test
  void aFailedTrialIsABadPoint() throws IOException {
    solver.duringSolve =
        settings -> {
          if (settings.wave().k() > 3) {
            throw new IllegalStateException("too fast");
          }
        };
    Row row = only("minimize: {of: -l2, over: {k: [1, 4]}}");
    assertThat(number(row, "k")).isBetween(2.9999, 3.0);
    assertThat(row.messages()).isEmpty();
    assertThat(row.label(Row.NOTES).orElseThrow())
        .contains("trials of minimize failed", "too fast");
    Row none = only("minimize: {of: l2, over: {k: [4, 5]}}");
    assertThat(none.isOk()).isFalse();
    assertThat(none.message()).contains("all 33 trials", "k = 4", "too fast");
    assertThat(none.number("k")).isEmpty();
    assertThat(only("minimize: {of: max, over: {k: [1, 2]}}").message()).contains("max is empty");
  }

  @Test
  void anOptimumOnABoundOrNoneAtAllIsWarnedOf() throws IOException {
    Row row = only("minimize: {of: h/k + (delta-0.2)^2, over: {k: [1, 4], delta: [0.1, 0.24]}}");
    assertThat(number(row, "k")).isEqualTo(4);
    assertThat(row.messages()).singleElement().asString().contains("upper bound of k, 4");
    assertThat(only("minimize: {of: l2, over: {pml.d: [1, 4]}}").message())
        .contains("same in every trial");
  }

  @Test
  void anInterruptedSearchGoesOnWhereItWas() throws IOException {
    String study = "minimize: {of: abs(l2-0.6), over: {k: [1, 4]}}";
    solver.duringSolve =
        settings -> {
          if (solver.solves.get() == 19) {
            Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(300));
          } else if (solver.solves.get() == 20) {
            throw new IOError(new IOException("the plug is pulled"));
          }
        };
    assertThatThrownBy(() -> run(study)).isInstanceOf(IOError.class);
    solver.duringSolve = settings -> {};
    Row row = only(study);
    assertThat(number(row, "k")).isCloseTo(2.4, within(1e-5));
    assertThat(solver.solves.get()).isEqualTo((int) number(row, "minimize.trials"));
    assertThat(only(study)).isEqualTo(row);
    assertThat(solver.solves.get()).isEqualTo((int) number(row, "minimize.trials"));
    assertThat(only(study.replace("0.6", "0.7")).id()).isNotEqualTo(row.id());
  }

  @Test
  void aCaseOrTheCommandLineCanChangeOrEndTheSearch() throws IOException {
    String study = "minimize: {of: (k-3)^2, over: {k: [1, 4]}}\n";
    assertThat(only(study, "k=1.5").numbers())
        .containsEntry("k", 1.5)
        .doesNotContainKey("minimize.trials");
    assertThat(number(only(study, "minimize.over.k=[1, 2]"), "k")).isEqualTo(2);
    Table table = run(study + "cases: [{l: 2}, {k: 1, minimize: null}]");
    assertThat(table.variedKeys()).containsExactly("l", "k");
    assertThat(number(table.rows().get(0), "k")).isCloseTo(3, within(1e-5));
    assertThat(number(table.rows().get(1), "k")).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          {of: l3, over: {k: [1, 2]}}                     # minimize.of: unknown name 'l3'
          {of: regime, over: {k: [1, 2]}}                 # holds words
          {of: l2, over: {sigma0: [1, 2]}}                # did you mean 'pml.sigma0'
          {of: l2, over: {pml.sigmaa: [1, 2]}}            # unknown key 'sigmaa'
          {of: l2, over: {k: [2, 1]}}                     # must be below the upper
          {of: l2, over: {k: [1, 2, 3]}}                  # a lower and an upper bound
          {of: l2, over: {pml.d: [0, 2]}}                 # the lower bound is refused: must be positive
          {of: l2, over: {discretization.order: [1, 2.5]}} # the upper bound is refused: must be a whole
          {of: l2, over: {source: [1, 2]}}                # is not a number of this case
          {of: l2, over: {let.b: [1, 2]}}                 # no formula uses it
          {of: l2, over: {k: [1, 2], delta: [0.1, k]}}    # a bound cannot use 'k'
          {of: l2, over: {k: [1, 2]}}~sweep: {k: [1, 2]}  # is set in cases or sweep
          {of: l2, over: {}}                              # give from 1 to 6 keys
          {over: {k: [1, 2]}}                             # 'of' is missing
          """)
  void aMistakeStopsTheRunAtItsLine(String value, String cause) {
    assertThatThrownBy(() -> run("minimize: " + value.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("s.yaml:6: ")
        .hasMessageContaining(cause);
    assertThat(solver.solves.get()).isZero();
  }
}

package org.nlpml.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nlpml.data.Row;
import org.nlpml.data.Samples;
import org.nlpml.plugin.Plugins;
import org.nlpml.results.Results;
import org.nlpml.results.ResultsException;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.support.Cancellation;
import org.nlpml.wiring.Wiring;
import org.nlpml.yaml.InputException;

class RunnerTest {
  private static final String STUDY =
      """
      kernel: plain
      k: 2
      delta: 0.1
      l: 1
      discretization: {type: mesh, order: 3}
      sweep: {k: [1, 2], discretization.h: [0.5, 0.25, 0.2]}
      """;

  @TempDir Path folder;
  private final FakeSolver solver = new FakeSolver();
  private final List<String> notices = new CopyOnWriteArrayList<>();
  private Plugins plugins;
  private Path out;
  private Timeout timeout = Timeout.NONE;
  private RunOptions options = new RunOptions(2, false, false, false);

  @BeforeEach
  void setUp() throws IOException {
    plugins = Fakes.load(folder, "");
    out = folder.resolve("out");
    Files.writeString(folder.resolve("s.yaml"), STUDY);
  }

  @AfterEach
  void close() {
    plugins.close();
  }

  private Finished run(String... overrides) {
    Runner runner =
        Wiring.of(
                plugins,
                notices::add,
                timeout,
                solver.module(),
                binder -> binder.bind(HeapBudget.class).toInstance(new HeapBudget(100 << 20)))
            .get(Runner.class);
    List<Finished> finished = new ArrayList<>();
    boolean passed =
        runner.run(
            runner.read(folder.resolve("s.yaml"), List.of(overrides)), out, options, finished::add);
    assertThat(finished.get(0).passed()).isEqualTo(passed);
    return finished.get(0);
  }

  private List<Row> rows(String... overrides) {
    return run(overrides).results().table().rows();
  }

  private int solves(String... overrides) {
    solver.solves.set(0);
    run(overrides);
    return solver.solves.get();
  }

  /** Every file that a user sees, but for run.json, which holds times. */
  private Map<String, String> files() throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(out)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        String name = out.relativize(file).toString();
        if (!name.startsWith(".") && !name.equals("run.json")) {
          files.put(name, Files.readString(file));
        }
      }
    }
    return files;
  }

  @Test
  void writesTheAgreedColumnsWithRatesAndExactSolutions() throws IOException {
    List<Row> rows = rows();
    List<String> lines = Files.readAllLines(out.resolve("results.csv"));
    assertThat(lines).hasSize(7);
    assertThat(lines.get(0).split(","))
        .doesNotHaveDuplicates()
        .startsWith(
            "case",
            "status",
            "k",
            "discretization.h",
            "unknowns",
            "ktilde_re",
            "ktilde_im",
            "l2",
            "h1",
            "max",
            "paper_l2",
            "paper_h1",
            "rate_l2")
        .containsSequence("seconds", "message");
    assertThat(lines.get(1)).startsWith(rows.get(0).id() + ",ok,1,0.5,3,,,0.125,0.5,");
    assertThat(rows.get(3).number("rate_l2")).isEmpty();
    assertThat(rows.get(5).number("rate_l2").orElseThrow()).isCloseTo(3, within(1e-12));
    assertThat(rows.get(5).number("rate_h1").orElseThrow()).isCloseTo(1, within(1e-12));
    assertThat(out.resolve("solutions/" + rows.get(0).id() + ".csv"))
        .hasContent("x,re,im\n-1,0,1e-300\n0.1,0.3333333333333333,-1\n1,0.5,0");
  }

  @Test
  void readsBackWhatItWrote() {
    Results written = run("title=\"a \\\"b\\\"\"").results();
    Results read = Results.open(out, model -> solver.glossary());
    assertThat(read.table()).isEqualTo(written.table());
    assertThat(read.provenance()).isEqualTo(written.provenance());
    assertThat(read.study()).hasToString(written.study().toString());
    Samples curve = read.curves(read.table().rows().get(0)).get("solution");
    assertThat(curve.re()).containsExactly(new double[] {0, 1.0 / 3, 0.5}, within(1e-7));
    assertThat(curve.im()).containsExactly(1e-300, -1, 0);
  }

  @Test
  void computesOnlyWhatIsMissingOrStale() throws IOException {
    assertThat(solves()).isEqualTo(6);
    assertThat(solves("title=New", "figures=[]")).isZero();
    assertThat(solves("k=[3, 1, 2]")).isEqualTo(3);
    assertThat(solves("source=x")).isEqualTo(6);
    assertThat(solves()).isZero();
    assertThat(files()).hasSize(7);
    options = new RunOptions(2, false, true, false);
    assertThat(solves()).isEqualTo(6);
    options = new RunOptions(2, false, false, false);
    plugins.close();
    plugins = Fakes.load(folder, "rebuilt");
    assertThat(solves()).isEqualTo(6);
    assertThat(out.resolve(".nlpml/cases").toFile().list()).containsExactly(plugins.code());
  }

  @Test
  void endsAsAnUnbrokenRunDoesAfterACrashAndDamage() throws IOException {
    String first = rows().get(0).key();
    Map<String, String> unbroken = files();
    out = folder.resolve("broken");
    options = new RunOptions(1, false, false, false);
    solver.solves.set(0);
    solver.duringSolve =
        settings -> {
          if (solver.solves.get() == 4) {
            throw new IOError(new IOException("power cut"));
          }
        };
    assertThatThrownBy(this::run).hasMessageContaining("power cut");
    Path stored = out.resolve(".nlpml/cases").resolve(plugins.code()).resolve(first);
    Files.write(stored, Arrays.copyOf(Files.readAllBytes(stored), 50));
    Files.writeString(out.resolve(".nlpml/files"), "\n1f", StandardOpenOption.APPEND);
    solver.duringSolve = settings -> {};
    assertThat(solves()).isEqualTo(3);
    assertThat(files()).isEqualTo(unbroken);
  }

  @Test
  void turnsSolutionsOffAndOnAgain() throws IOException {
    run("output.solutions=false");
    assertThat(files()).containsOnlyKeys("results.csv");
    run();
    assertThat(files()).hasSize(7);
    assertThat(solves("output.solutions=off")).isZero();
    assertThat(files()).containsOnlyKeys("results.csv");
  }

  @Test
  void aFailedCaseIsRecordedAndTheOthersFinish() {
    solver.duringSolve =
        settings -> {
          if (settings.wave().k() == 3) {
            throw new ArithmeticException("slipped");
          }
        };
    Finished finished = run("k=[10, 3, 1]", "discretization.h=1");
    assertThat(finished.passed()).isFalse();
    assertThat(finished.results().table().rows())
        .extracting(Row::message)
        .containsExactly(
            "k is at the cutoff",
            "unexpected java.lang.ArithmeticException: slipped; --debug shows where",
            "");
    solver.duringSolve = settings -> {};
    assertThat(solves("k=[3, 1]", "discretization.h=1")).isEqualTo(1);
    assertThat(rows("kernel={type: tilted, mood: broken}").get(0).message())
        .contains("kernel 'tilted'", "a spring came loose");
  }

  @Test
  void failFastStartsNoFurtherCase() {
    options = new RunOptions(1, false, false, true);
    assertThat(rows("k=[1, 10, 2]", "discretization.h=1"))
        .extracting(Row::isOk)
        .containsExactly(true, false, false);
    assertThat(solver.solves).hasValue(1);
  }

  @Test
  void mistakesStopTheRunBeforeAnythingIsWritten() {
    assertThatThrownBy(() -> run("kernel={type: tilted, gamma: 2-k*k}"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("kernel: the kernel is negative", "k = 2");
    assertThatThrownBy(() -> run("expect=[{nonsense: 1}]")).isInstanceOf(InputException.class);
    assertThat(out).doesNotExist();
  }

  @Test
  void sharesTheHeapAndRefusesWhatCannotFit() {
    options = new RunOptions(6, false, false, false);
    AtomicInteger inside = new AtomicInteger();
    solver.duringSolve =
        settings -> {
          assertThat(inside.incrementAndGet()).isOne();
          LockSupport.parkNanos(5_000_000);
          inside.decrementAndGet();
        };
    assertThat(rows("l=40")).allMatch(Row::isOk);
    assertThat(rows("l=5000"))
        .allSatisfy(row -> assertThat(row.message()).contains("5.2 GB", "NLPML_HEAP=8g"));
    CyclicBarrier together = new CyclicBarrier(6);
    solver.duringSolve =
        settings -> Assertions.assertDoesNotThrow(() -> together.await(60, TimeUnit.SECONDS));
    assertThat(rows("l=2")).allMatch(Row::isOk);
  }

  @Test
  void aCaseThatRunsOutOfMemoryGetsASecondTryAlone() {
    AtomicInteger failures = new AtomicInteger(1);
    solver.duringSolve =
        settings -> {
          if (failures.getAndDecrement() > 0) {
            throw new OutOfMemoryError();
          }
        };
    assertThat(rows()).allMatch(Row::isOk);
    failures.set(100);
    assertThat(rows("l=2"))
        .allSatisfy(row -> assertThat(row.message()).contains("ran out of memory", "NLPML_HEAP"));
  }

  @Test
  void twoRunsAtOneFolderTakeTurns() throws IOException {
    solver.duringSolve =
        settings -> {
          for (int i = 0; i < 6000 && notices.isEmpty(); i++) {
            LockSupport.parkNanos(10_000_000);
          }
        };
    CompletableFuture<Finished> other =
        CompletableFuture.supplyAsync(this::run, task -> new Thread(task).start());
    assertThat(run().reused() + other.join().reused()).isEqualTo(6);
    assertThat(notices).singleElement().asString().contains("waiting");
    assertThat(files()).hasSize(7);
  }

  @Test
  void neverOverwritesOrRemovesWhatItDidNotWrite() throws IOException {
    Files.createDirectories(out.resolve("solutions"));
    Files.writeString(out.resolve("solutions/mine.csv"), "mine");
    Files.writeString(out.resolve("results.csv"), "precious");
    assertThatThrownBy(this::run)
        .isInstanceOf(ResultsException.class)
        .hasMessageContainingAll("results.csv", "--out");
    assertThat(solver.solves).hasValue(0);
    Files.move(out.resolve("results.csv"), out.resolve("notes.csv"));
    String dropped = "solutions/" + rows().get(0).id() + ".csv";
    Files.writeString(out.resolve(dropped), "annotated");
    Files.writeString(out.resolve("results.csv"), "sorted in a spreadsheet");
    run("k=2");
    assertThat(files())
        .containsEntry("solutions/mine.csv", "mine")
        .containsEntry("notes.csv", "precious")
        .containsEntry(dropped, "annotated")
        .containsEntry("results.edited-1.csv", "sorted in a spreadsheet")
        .hasSize(8);
  }

  @Test
  void aRunWithoutAReportLeavesNoOutdatedOne() {
    options = new RunOptions(2, true, false, false);
    run("figures=[]");
    options = new RunOptions(2, false, false, false);
    run();
    assertThat(out.resolve("report.html")).exists();
    run("k=3");
    assertThat(out.resolve("report.html")).doesNotExist();
  }

  @Test
  void noCellIsASpreadsheetFormula() throws IOException {
    solver.duringSolve =
        settings -> {
          throw new UnsolvableException("=1+1;@SUM(A1), \"quoted\"\nnext");
        };
    run("source=[-x, +x]");
    assertThat(Files.readString(out.resolve("results.csv")))
        .contains(",'-x,", ",'+x,", ",\"'=1+1;'@SUM(A1), \"\"quoted\"\" next\",");
  }

  @Test
  void aCaseThatOutlastsTheTimeoutFailsAndIsStoppedOnEveryThread() {
    timeout = new Timeout(1);
    AtomicInteger running = new AtomicInteger();
    solver.duringSolve =
        settings ->
            IntStream.range(0, 2)
                .parallel()
                .forEach(
                    part -> {
                      running.incrementAndGet();
                      try {
                        while (settings.wave().k() == 3) {
                          Cancellation.check();
                          LockSupport.parkNanos(1_000_000);
                        }
                      } finally {
                        running.decrementAndGet();
                      }
                    });
    List<Row> rows = rows("k=[3, 1]", "discretization.h=1");
    assertThat(rows).extracting(Row::isOk).containsExactly(false, true);
    assertThat(rows.get(0).message())
        .contains("timeout of 1 s", "raise --timeout")
        .doesNotContain("could not be stopped");
    assertThat(running).hasValue(0);
  }

  @Test
  void aPluginThatHangsInValidationIsNamedAndTheOtherCasesAreSolved() {
    timeout = new Timeout(1);
    List<Row> rows =
        rows("kernel={type: tilted}", "kernel.mood=[stuck, fine]", "k=1", "discretization.h=1");
    assertThat(rows).extracting(Row::isOk).containsExactly(false, true);
    assertThat(rows.get(0).message()).contains("timeout of 1 s, in kernel 'tilted'");
  }
}

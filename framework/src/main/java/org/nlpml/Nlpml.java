package org.nlpml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.nlpml.data.Row;
import org.nlpml.model.Outcome;
import org.nlpml.plugin.Plugins;
import org.nlpml.run.Listener;
import org.nlpml.run.RunOptions;
import org.nlpml.run.Runner;
import org.nlpml.run.Timeout;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.study.Study;
import org.nlpml.study.StudyFile;
import org.nlpml.wiring.Wiring;

/**
 * Runs a study, or solves one problem. An instance may be shared between threads, and shares work
 * between the problems that it solves.
 *
 * <pre>{@code
 * try (Nlpml nlpml = Nlpml.open()) {
 *   SolvedProblem solved = nlpml.solve("{kernel: exponential, k: 2, delta: 0.1}");
 *   Complex u = solved.solution().value(1.5);
 *   double error = solved.result().number("l2").orElseThrow();
 * }
 * }</pre>
 */
public final class Nlpml implements AutoCloseable {
  private final Plugins plugins;
  private final Runner runner;

  private Nlpml(Plugins plugins, Runner runner) {
    this.plugins = plugins;
    this.runner = runner;
  }

  /**
   * Finds the plugins on the class path and in the given jars or folders of jars. A broken one is
   * skipped, with a warning to the {@link System.Logger} {@code org.nlpml}.
   *
   * @throws IllegalArgumentException if a path does not exist, or two plugins share a name
   */
  public static Nlpml open(Path... pluginJars) {
    Listener log =
        message -> System.getLogger("org.nlpml").log(System.Logger.Level.WARNING, message);
    Plugins plugins = Plugins.load(List.of(pluginJars), log::notice);
    return new Nlpml(plugins, Wiring.of(plugins, log, Timeout.NONE).get(Runner.class));
  }

  /**
   * Runs a study file, or a folder of them, as {@code nlpml run} does.
   *
   * @param overrides each as {@code KEY=VALUE}, like {@code --set}
   * @throws IllegalArgumentException if the study is invalid
   * @throws IllegalStateException if the results cannot be written
   */
  public StudyResult run(Path study, Path out, String... overrides) {
    List<CaseResult> cases = new ArrayList<>();
    boolean passed =
        runner.run(
            runner.read(study, List.of(overrides)),
            out,
            RunOptions.standard(),
            finished ->
                finished.results().table().rows().forEach(row -> cases.add(new CaseResult(row))));
    return new StudyResult(passed, cases);
  }

  /**
   * Solves one problem and writes no file.
   *
   * @param study the text of a study with a single case
   * @param overrides each as {@code KEY=VALUE}, like {@code --set}
   * @throws IllegalArgumentException if the study is invalid or has several cases
   * @throws UnsolvableException if the problem is refused or its solve fails
   */
  public SolvedProblem solve(String study, String... overrides) {
    Study read = runner.read(new StudyFile("problem", "problem", study), List.of(overrides));
    List<Row> rows = read.table().rows();
    if (rows.size() != 1) {
      throw new IllegalArgumentException(
          "solve takes one case, and this study has " + rows.size() + "; use run");
    }
    Outcome outcome = runner.solve(read, 0);
    Row row = rows.get(0).with(Row.Status.OK, outcome.readings());
    return new SolvedProblem(outcome, new CaseResult(row));
  }

  /** Closes the plugin jars. Solutions that came from them should not be used afterwards. */
  @Override
  public void close() {
    plugins.close();
  }
}

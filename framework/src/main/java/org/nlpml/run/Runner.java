package org.nlpml.run;

import jakarta.inject.Inject;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.nlpml.plugin.Plugins;
import org.nlpml.plugin.Product;
import org.nlpml.report.IndexPage;
import org.nlpml.report.Presentation;
import org.nlpml.report.Report;
import org.nlpml.results.CaseStore;
import org.nlpml.results.OutputFolder;
import org.nlpml.results.Provenance;
import org.nlpml.results.Results;
import org.nlpml.results.Row;
import org.nlpml.results.StoredCase;
import org.nlpml.results.Table;
import org.nlpml.solve.CaseOutcome;
import org.nlpml.solve.CaseSolver;
import org.nlpml.study.Study;
import org.nlpml.study.StudyFile;

/** Reads studies and runs them into result folders, computing only what is not stored there. */
public final class Runner {
  static final StoredCase SKIPPED =
      StoredCase.failure(
          "not run, because --fail-fast stopped at an earlier failure", Map.of(), Map.of());
  private static final StoredCase LOST =
      StoredCase.failure(
          "its Slurm task did not finish; run the same command again to make it up",
          Map.of(),
          Map.of());

  private final Plugins plugins;
  private final CaseSolver solver;
  private final CaseRunner cases;

  private final Listener listener;

  @Inject
  Runner(Plugins plugins, CaseSolver solver, CaseRunner cases, Listener listener) {

    this.plugins = plugins;
    this.solver = solver;
    this.cases = cases;

    this.listener = listener;
  }

  /**
   * Reads a study file, or every study in a folder.
   *
   * @throws org.nlpml.yaml.InputException at the first mistake in any of them
   */
  public Batch read(Path path, List<String> overrides) {
    boolean isFolder = Files.isDirectory(path);
    List<StudyFile> files = isFolder ? StudyFile.readAll(path) : List.of(StudyFile.read(path));
    return new Batch(
        StudyFile.nameOf(path),
        files.stream().map(file -> read(file, overrides)).toList(),
        isFolder);
  }

  public Study read(StudyFile file, List<String> overrides) {
    Study study = new Study(file, overrides, plugins, solver::validate);
    // Only for its mistakes, which must stop the run before any solve.
    Presentation.read(study.tree(), study.table());
    return study;
  }

  /** The cases as far as they are known without solving; a refused one is failed. */
  public Table plan(Study study) {
    Row[] rows = new Row[study.table().rows().size()];
    Workers.forEach(
        rows.length, RunOptions.standard().jobs(), index -> rows[index] = cases.plan(study, index));
    return study.table().withRows(List.of(rows));
  }

  /** Solves one case and stores nothing. Throws an {@link UnsolvableException} if it fails. */
  public CaseOutcome solve(Study study, int index) {
    return cases.solve(study.resolve(index).settings());
  }

  /**
   * Runs each study in turn, handing it to {@code finished} as it ends.
   *
   * @return whether every case and every expectation passed
   * @throws org.nlpml.results.ResultsException if the folder cannot be written
   */
  public boolean run(Batch batch, Path out, RunOptions options, Consumer<Finished> finished) {
    return run(batch, out, options, true, finished);
  }

  /** The same from stored cases alone, which Slurm tasks have computed. */
  boolean gather(Batch batch, Path out, RunOptions options, Consumer<Finished> finished) {
    return run(batch, out, options, false, finished);
  }

  private boolean run(
      Batch batch, Path out, RunOptions options, boolean solving, Consumer<Finished> finished) {
    List<Finished> all = new ArrayList<>();
    for (Study study : batch.studies()) {
      Finished one;
      try (OutputFolder output = OutputFolder.open(batch.folderOf(study, out), listener::notice)) {
        output.reserveForRun(options.report());
        one = new Pass(study, output, options, solving).run();
      }
      all.add(one);
      finished.accept(one);
      if (options.failFast() && solving && !one.passed()) {
        break;
      }
    }
    if (batch.isFolder() && options.report()) {
      writeIndex(all, out);
    } else if (batch.isFolder() && !all.stream().allMatch(Runner::hasReport)) {
      try (OutputFolder output = OutputFolder.open(out, listener::notice)) {
        output.removeOutdated(IndexPage.PAGE);
      }
    }
    return all.stream().allMatch(Finished::passed);
  }

  /**
   * Draws the figures and reports of a result folder, or of a folder of them, again.
   *
   * @return whether every case and every expectation passed
   */
  public boolean redraw(Path folder, Consumer<Finished> finished) {
    List<Path> inner = Results.foldersIn(folder);
    List<Finished> all = new ArrayList<>();
    for (Path each : inner.isEmpty() ? List.of(folder) : inner) {
      Results.requireIn(each);
      try (OutputFolder output = OutputFolder.open(each, listener::notice)) {
        Results results = Results.open(each);
        all.add(draw(results, 0, output));
      }
      finished.accept(all.get(all.size() - 1));
    }
    if (!inner.isEmpty()) {
      writeIndex(all, folder);
    }
    return all.stream().allMatch(Finished::passed);
  }

  private Finished draw(Results results, int reused, OutputFolder output) {
    Report report = Report.write(results, output);
    report.warnings().forEach(listener::notice);
    return new Finished(results, reused, report.verdicts(), Optional.of(report));
  }

  private static boolean hasReport(Finished study) {
    return Files.exists(study.results().folder().resolve(Report.PAGE));
  }

  private void writeIndex(List<Finished> studies, Path out) {
    try (OutputFolder output = OutputFolder.open(out, listener::notice)) {
      IndexPage.write(studies.stream().flatMap(study -> study.report().stream()).toList(), output);
    }
  }

  /** A failure is never reused: a larger heap or a mended machine may let the case through. */
  static boolean isReusable(StoredCase stored, Study study) {
    return stored.ok() && (stored.nodal().isPresent() || !study.writesSolutions());
  }

  /** One study into one locked folder. Only the rows stay in memory. */
  private final class Pass {
    private final Study study;
    private final OutputFolder output;
    private final RunOptions options;
    private final boolean solving;
    private final CaseStore store;
    private final Row[] rows;
    private final AtomicInteger done = new AtomicInteger();
    private final AtomicInteger computed = new AtomicInteger();
    private final AtomicInteger reused = new AtomicInteger();
    private final AtomicBoolean stopped = new AtomicBoolean();

    Pass(Study study, OutputFolder output, RunOptions options, boolean solving) {
      this.study = study;
      this.output = output;
      this.options = options;
      this.solving = solving;
      this.store = new CaseStore(output.path(), plugins.code());
      this.rows = study.table().rows().toArray(Row[]::new);
    }

    Finished run() {
      long start = System.currentTimeMillis();
      listener.progress(study.file().name(), 0, rows.length);
      Workers.forEach(rows.length, options.jobs(), this::finishCase);
      Table table = Rates.addTo(study.table().withRows(List.of(rows)));
      Results results =
          new Results(output.path(), table, study.tree(), study.file().text(), provenance(start));
      results.writeTo(output);
      output.removeOutdated("solutions/");
      store.dropStale();
      if (options.report()) {
        return draw(results, reused.get(), output);
      }
      if (output.resultsChanged()) {
        // A report of other numbers would mislead.
        List.of(Report.PAGE, "figures/", "tables/").forEach(output::removeOutdated);
      }
      return new Finished(
          results,
          reused.get(),
          Presentation.read(study.tree(), table).verdicts(table),
          Optional.empty());
    }

    private void finishCase(int index) {
      Row row = rows[index];
      StoredCase stored = obtain(index, row.key());
      if (study.writesSolutions()) {
        stored.nodal().ifPresent(nodal -> output.writeSolution(row.id(), nodal));
      }
      rows[index] = stored.complete(row);
      listener.progress(study.file().name(), done.incrementAndGet(), rows.length);
    }

    private StoredCase obtain(int index, String key) {
      Optional<StoredCase> found = options.force() ? Optional.empty() : store.find(key);
      if (!solving) {
        return found.filter(stored -> !stored.ok() || isReusable(stored, study)).orElse(LOST);
      }
      if (found.isPresent() && isReusable(found.get(), study)) {
        reused.incrementAndGet();
        return found.get();
      }
      if (stopped.get()) {
        return SKIPPED;
      }
      StoredCase fresh = cases.compute(study, index);
      if (!fresh.ok() && options.failFast()) {
        stopped.set(true);
      }
      store.save(key, fresh);
      computed.incrementAndGet();
      return fresh;
    }

    private Provenance provenance(long start) {
      String origin = study.file().origin();
      return new Provenance(
          Product.version(),
          plugins.code(),
          study.pluginsUsed().stream()
              .map(
                  plugin ->
                      new Provenance.Plugin(
                          plugin.kind().word(), plugin.name(), plugin.origin(), plugin.version()))
              .toList(),
          System.getProperty("java.vm.name") + " " + System.getProperty("java.runtime.version"),
          System.getProperty("os.name")
              + " "
              + System.getProperty("os.arch")
              + ", "
              + Runtime.getRuntime().availableProcessors()
              + " cores",
          Instant.ofEpochSecond(start / 1000).toString(),
          (System.currentTimeMillis() - start) / 1000.0,
          computed.get(),
          origin.substring(origin.lastIndexOf(File.separatorChar) + 1),
          study.overrides());
    }
  }
}

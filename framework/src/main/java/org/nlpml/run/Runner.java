package org.nlpml.run;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.nlpml.data.Row;
import org.nlpml.data.Table;
import org.nlpml.model.Models;
import org.nlpml.model.Outcome;
import org.nlpml.plugin.Catalog;
import org.nlpml.plugin.Plugins;
import org.nlpml.report.IndexPage;
import org.nlpml.report.Presenter;
import org.nlpml.report.Report;
import org.nlpml.results.OutputFolder;
import org.nlpml.results.Results;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.study.Study;
import org.nlpml.study.StudyFile;

/** Reads studies and runs them into result folders, computing only what is not stored there. */
@Singleton
public record Runner(
    Plugins plugins,
    Catalog catalog,
    Models models,
    CaseRunner cases,
    Watchdog watchdog,
    Presenter presenter,
    Listener listener) {
  @Inject
  public Runner {}

  /**
   * Reads a study file, or every study in a folder.
   *
   * @throws org.nlpml.yaml.InputException at the first mistake in any of them
   */
  public Batch read(Path path, List<String> overrides) {
    return read(path, overrides, file -> file);
  }

  Batch read(Path path, List<String> overrides, UnaryOperator<StudyFile> placed) {
    boolean isFolder = Files.isDirectory(path);
    List<StudyFile> files = isFolder ? StudyFile.readAll(path) : List.of(StudyFile.read(path));
    return new Batch(
        StudyFile.nameOf(path),
        files.stream().map(file -> read(placed.apply(file), overrides)).toList(),
        isFolder);
  }

  public Study read(StudyFile file, List<String> overrides) {
    Study study = new Study(file, overrides, catalog, models, watchdog);
    // Only for its mistakes, which must stop the run before any solve.
    presenter.read(study.tree(), study.table());
    List<Row> rows = study.table().rows();
    for (int index = 0; index < rows.size(); index++) {
      if (rows.get(index).label(Table.MINIMIZED).isPresent()) {
        var unused =
            Search.objective(study.table(), rows.get(index), study.tuning(index).orElseThrow());
      }
    }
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
  public Outcome solve(Study study, int index) {
    return cases.solve(study, index);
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
        StudyRun run =
            new StudyRun(cases, listener, plugins.code(), study, output, options, solving);
        Results results = run.run();
        one =
            options.report()
                ? draw(results, run.reused(), output)
                : judge(results, run.reused(), output);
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
        Results results = Results.open(each, name -> models.named(name).glossary());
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
    Report report = Report.write(results, presenter.read(results.study(), results.table()), output);
    report.warnings().forEach(listener::notice);
    return new Finished(results, reused, report.verdicts(), Optional.of(report));
  }

  private Finished judge(Results results, int reused, OutputFolder output) {
    if (output.resultsChanged()) {
      // A report of other numbers would mislead.
      List.of(Report.PAGE, "figures/", "tables/").forEach(output::removeOutdated);
    }
    Table table = results.table();
    return new Finished(
        results, reused, presenter.read(results.study(), table).verdicts(table), Optional.empty());
  }

  private static boolean hasReport(Finished study) {
    return Files.exists(study.results().folder().resolve(Report.PAGE));
  }

  private void writeIndex(List<Finished> studies, Path out) {
    try (OutputFolder output = OutputFolder.open(out, listener::notice)) {
      IndexPage.write(studies.stream().flatMap(study -> study.report().stream()).toList(), output);
    }
  }
}

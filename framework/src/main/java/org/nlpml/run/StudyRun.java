package org.nlpml.run;

import java.io.File;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.nlpml.data.Readings;
import org.nlpml.data.Row;
import org.nlpml.data.Table;
import org.nlpml.datafile.DataFile;
import org.nlpml.plugin.Product;
import org.nlpml.results.CaseStore;
import org.nlpml.results.OutputFolder;
import org.nlpml.results.Provenance;
import org.nlpml.results.Results;
import org.nlpml.results.StoredCase;
import org.nlpml.study.Study;

/** One study into one locked folder. Only the rows stay in memory. */
final class StudyRun {
  static final StoredCase SKIPPED =
      StoredCase.failure(
          "not run, because --fail-fast stopped at an earlier failure", new Readings());
  private static final StoredCase LOST =
      StoredCase.failure(
          "its Slurm task did not finish; run the same command again to make it up",
          new Readings());

  private final CaseRunner cases;
  private final Listener listener;
  private final String code;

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

  /** Unless it is {@code solving}, it only gathers what is stored. */
  StudyRun(
      CaseRunner cases,
      Listener listener,
      String code,
      Study study,
      OutputFolder output,
      RunOptions options,
      boolean solving) {
    this.cases = cases;
    this.listener = listener;
    this.code = code;
    this.study = study;
    this.output = output;
    this.options = options;
    this.solving = solving;
    this.store = new CaseStore(output.path(), code);
    this.rows = study.table().rows().toArray(Row[]::new);
  }

  Results run() {
    long start = System.currentTimeMillis();
    listener.progress(study.file().name(), 0, rows.length);
    Workers.forEach(rows.length, options.jobs(), this::finishCase);
    Table table = Rates.addTo(study.table().withRows(List.of(rows)));
    Results results =
        new Results(output.path(), table, study.tree(), study.file().text(), provenance(start));
    results.writeTo(output);
    output.removeOutdated("solutions/");
    store.dropStale();
    return results;
  }

  /** How many cases were stored already. */
  int reused() {
    return reused.get();
  }

  /** A failure is never reused: a larger heap or a repaired machine may let the case through. */
  static boolean isReusable(StoredCase stored, Study study) {
    return stored.ok() && (stored.nodal().isPresent() || !study.writesSolutions());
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
    StoredCase fresh = cases.compute(study, index, store, options.force());
    if (!fresh.ok() && options.failFast()) {
      stopped.set(true);
    }

    computed.incrementAndGet();
    return fresh;
  }

  private Provenance provenance(long start) {
    String origin = study.file().origin();
    return new Provenance(
        Product.version(),
        code,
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
        // An Instant would load a whole formatter. The nanosecond keeps a ":00" from being dropped.
        LocalDateTime.ofEpochSecond(start / 1000, 1, ZoneOffset.UTC).toString().substring(0, 19)
            + "Z",
        (System.currentTimeMillis() - start) / 1000.0,
        computed.get(),
        origin.substring(origin.lastIndexOf(File.separatorChar) + 1),
        study.overrides(),
        new TreeMap<>(
            study.dataFiles().stream()
                .collect(Collectors.toMap(DataFile::name, DataFile::sha256))));
  }
}

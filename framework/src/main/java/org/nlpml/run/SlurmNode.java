package org.nlpml.run;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.nlpml.data.Readings;
import org.nlpml.plugin.Plugins;
import org.nlpml.results.CaseStore;
import org.nlpml.results.StoredCase;
import org.nlpml.study.Study;

/** What the jobs of a submission do on their nodes. */
public record SlurmNode(Plugins plugins, Runner runner, CaseRunner cases) {
  @Inject
  public SlurmNode {}

  /** With a task's index, the file of the cases that it has stored. */
  private static final String DONE = "done-";

  /** Reads a submission's copy of the studies. */
  public Batch read(Path copy, List<String> overrides, Path jobFolder) {
    return runner.read(copy, overrides, new SlurmJob(jobFolder)::kept);
  }

  /** A line of a submission's list of cases. */
  private record Entry(Study study, int index, CaseStore store) {
    String key() {
      return study.table().rows().get(index).key();
    }

    boolean isMissing(RunOptions options) {
      return Slurm.isMissing(store, key(), study, options);
    }
  }

  private Entry entry(String line, Batch batch, Path out) {
    String[] indices = line.split(" ", 2);
    Study study = batch.studies().get(Integer.parseInt(indices[0]));
    return new Entry(
        study,
        Integer.parseInt(indices[1]),
        new CaseStore(batch.folderOf(study, out), plugins.code()));
  }

  /**
   * Computes and stores one task's share of a submission, and tells whether all of it was solved.
   */
  public boolean runTask(
      Batch batch, Path out, Path jobFolder, int task, int tasks, RunOptions options) {
    SlurmJob job = new SlurmJob(jobFolder);
    List<String> all = casesOf(job);
    // A task that Slurm requeues does not repeat what it has done.
    Set<String> done = Set.copyOf(job.lines(DONE + task));
    // Dealt round, each round starting one further, or one task would get every finest mesh.
    List<String> share =
        IntStream.range(0, all.size())
            .filter(i -> (i + i / tasks) % tasks == task)
            .mapToObj(all::get)
            .filter(line -> !done.contains(line))
            .toList();
    AtomicBoolean failed = new AtomicBoolean();
    Workers.forEach(
        share.size(),
        options.jobs(),
        i -> {
          Entry entry = entry(share.get(i), batch, out);
          if (entry.isMissing(options)) {
            if (failed.get() && options.failFast()) {
              entry.store().save(entry.key(), StudyRun.SKIPPED);
            } else if (!cases
                .compute(entry.study(), entry.index(), entry.store(), options.force())
                .ok()) {
              failed.set(true);
            }
          }
          synchronized (this) {
            job.append(DONE + task, share.get(i));
          }
        });
    return !failed.get();
  }

  /** Makes the result files of a submission, and tells whether everything passed. */
  public boolean gather(
      Batch batch, Path out, Path jobFolder, RunOptions options, Consumer<Finished> finished) {
    SlurmJob job = new SlurmJob(jobFolder);
    Set<String> undone = new HashSet<>(casesOf(job));
    SlurmJob.namesIn(jobFolder).stream()
        .filter(name -> name.startsWith(DONE))
        .forEach(name -> job.lines(name).forEach(undone::remove));
    // What an earlier run stored for these, a failure or a result to be forced, is no answer.
    StoredCase lost =
        StoredCase.failure(
            "its Slurm task did not finish; run the same command again"
                + (options.force() ? ", without --force," : "")
                + " to make it up",
            new Readings());
    for (String line : undone) {
      Entry entry = entry(line, batch, out);
      if (entry.isMissing(options)) {
        entry.store().save(entry.key(), lost);
      }
    }
    return runner.gather(
        batch, out, new RunOptions(options.jobs(), options.report(), false, false), finished);
  }

  private List<String> casesOf(SlurmJob job) {
    if (!job.read(SlurmJob.CODE).orElse("").equals(plugins.code())) {
      throw new SlurmException(
          "nlpml or a plugin jar has changed since this job was submitted; submit it again");
    }
    return job.read(SlurmJob.CASES).orElse("").lines().toList();
  }
}

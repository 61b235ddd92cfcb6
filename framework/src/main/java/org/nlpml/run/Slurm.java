package org.nlpml.run;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.nlpml.data.Row;
import org.nlpml.plugin.Plugins;
import org.nlpml.results.CaseStore;
import org.nlpml.results.OutputFolder;
import org.nlpml.results.StoredCase;
import org.nlpml.study.Study;

/**
 * Runs a batch as a job array, whose tasks only store cases, and a job that waits for the array to
 * end, however it ends, and makes the result files from what is stored.
 */
public final class Slurm {
  /** The hidden option that makes {@code run} one part of a submission. */
  public static final String JOB_OPTION = "--slurm-job";

  /** The hidden option that makes it a task, as INDEX/COUNT; without it, it gathers. */
  public static final String TASK_OPTION = "--slurm-task";

  /**
   * What to submit.
   *
   * @param command starts {@code nlpml run} on a node with this run's options, but for the study
   * @param jobs the cases that a task solves at once; if empty, as many as it has CPUs
   */
  public record Request(
      int tasks,
      boolean waits,
      List<String> sbatchOptions,
      List<String> command,
      OptionalInt jobs) {}

  /** The exit status of the gathering job, and what it printed. */
  public record Ended(int status, String out, String err) {}

  private final Plugins plugins;
  private final Runner runner;
  private final CaseRunner cases;
  private final Listener listener;

  @Inject
  Slurm(Plugins plugins, Runner runner, CaseRunner cases, Listener listener) {
    this.plugins = plugins;
    this.runner = runner;
    this.cases = cases;
    this.listener = listener;
  }

  public Runner runner() {
    return runner;
  }

  /** The cases that no stored result answers, each as the indices of its study and its row. */
  public List<String> missing(Batch batch, Path out, RunOptions options) {
    List<String> missing = new ArrayList<>();
    for (int s = 0; s < batch.studies().size(); s++) {
      Study study = batch.studies().get(s);
      try (OutputFolder output = OutputFolder.open(batch.folderOf(study, out), listener::notice)) {
        output.reserveForRun(options.report());
        CaseStore store = new CaseStore(output.path(), plugins.code());
        List<Row> rows = study.table().rows();
        for (int r = 0; r < rows.size(); r++) {
          if (isMissing(store, rows.get(r).key(), study, options)) {
            missing.add(s + " " + r);
          }
        }
      }
    }
    return missing;
  }

  private static boolean isMissing(CaseStore store, String key, Study study, RunOptions options) {
    return options.force()
        || store.find(key).filter(stored -> StudyRun.isReusable(stored, study)).isEmpty();
  }

  /**
   * Submits the missing cases.
   *
   * @param submitted is told the jobs' ids
   * @return how it ended, if the request is to wait
   * @throws SlurmException if sbatch is absent or refuses
   */
  public Optional<Ended> submit(
      Batch batch, Path out, List<String> missing, Request request, Consumer<String> submitted) {
    Sbatch sbatch = new Sbatch(request.sbatchOptions(), listener);
    int wanted = Math.min(request.tasks(), missing.size());
    int tasks = Math.min(wanted, sbatch.maxTasks());
    if (tasks < wanted) {
      listener.notice(
          "this cluster allows "
              + tasks
              + " tasks in an array, so the cases are shared among that many");
    }
    SlurmJob job = SlurmJob.create(out);
    job.write(SlurmJob.CASES, String.join("\n", missing));
    job.write(SlurmJob.CODE, plugins.code());
    List<String> command = new ArrayList<>(request.command());
    command.addAll(List.of(JOB_OPTION + "=" + job.folder(), job.keep(batch).toString()));
    Map<String, Object> values =
        Map.of(
            "command",
            command,
            "jobs",
            request.jobs().stream().boxed().toList(),
            "tasks",
            tasks,
            "job",
            job.folder().toString());
    Path task = job.script("task.sh", values);
    Path gather = job.script("gather.sh", values);
    // The job name is only a label, and Slurm's own tools print it unquoted.
    String name = "--job-name=nlpml-" + batch.name().replaceAll("[^\\w.-]", "_");
    String array =
        sbatch.submit(
            List.of(name, Sbatch.output(job.folder(), "task-%a.log")),
            List.of("--array=0-" + (tasks - 1)),
            task);
    List<String> defaults = List.of(name + "-gather", Sbatch.output(job.folder(), "gather.log"));
    List<String> after = List.of("--dependency=afterany:" + array);
    Consumer<String> accepted =
        id ->
            submitted.accept(
                "Submitted "
                    + missing.size()
                    + " cases as job array "
                    + array
                    + " of "
                    + tasks
                    + " tasks; job "
                    + id
                    + " gathers the results in "
                    + out
                    + ". Logs: "
                    + job.folder());
    try {
      if (request.waits()) {
        sbatch.submitAndWait(defaults, after, gather, accepted, job::hasEnded);
      } else {
        accepted.accept(sbatch.submit(defaults, after, gather));
      }
    } catch (SlurmException e) {
      throw new SlurmException(
          e.getMessage()
              + ". The array "
              + array
              + " is queued; once it ends, run the same command again to gather it");
    }
    return request.waits() ? Optional.of(ending(job)) : Optional.empty();
  }

  /** sbatch --wait also returns 0 for a job that was cancelled while pending, so ask the job. */
  private static Ended ending(SlurmJob job) {
    String status = job.read(SlurmJob.STATUS).orElse("").strip();
    if (!status.matches("[012]")) {
      return new Ended(
          1,
          "",
          job.read("err").orElse("")
              + "error: the gathering job did not finish (logs: "
              + job.folder()
              + "); run the same command again\n");
    }
    return new Ended(
        Integer.parseInt(status), job.read("out").orElse(""), job.read("err").orElse(""));
  }

  /**
   * Computes and stores one task's share of a submission, and tells whether all of it was solved.
   */
  public boolean runTask(
      Batch batch, Path out, Path jobFolder, int task, int tasks, RunOptions options) {
    List<String> all = casesOf(jobFolder);
    // Dealt round, each round starting one further, or one task would get every finest mesh.
    List<String> share =
        IntStream.range(0, all.size())
            .filter(i -> (i + i / tasks) % tasks == task)
            .mapToObj(all::get)
            .toList();
    AtomicBoolean failed = new AtomicBoolean();
    Workers.forEach(
        share.size(),
        options.jobs(),
        i -> {
          String[] indices = share.get(i).split(" ", 2);
          Study study = batch.studies().get(Integer.parseInt(indices[0]));
          int index = Integer.parseInt(indices[1]);
          String key = study.table().rows().get(index).key();
          CaseStore store = new CaseStore(batch.folderOf(study, out), plugins.code());
          // A task that Slurm requeues finds what it has already done.
          if (isMissing(store, key, study, options)) {
            StoredCase stored =
                failed.get() && options.failFast() ? StudyRun.SKIPPED : cases.compute(study, index);
            store.save(key, stored);
            if (!stored.ok()) {
              failed.set(true);
            }
          }
        });
    return !failed.get();
  }

  /** Makes the result files of a submission, and tells whether everything passed. */
  public boolean gather(
      Batch batch, Path out, Path jobFolder, RunOptions options, Consumer<Finished> finished) {
    casesOf(jobFolder);
    return runner.gather(
        batch, out, new RunOptions(options.jobs(), options.report(), false, false), finished);
  }

  private List<String> casesOf(Path jobFolder) {
    SlurmJob job = new SlurmJob(jobFolder);
    if (!job.read(SlurmJob.CODE).orElse("").equals(plugins.code())) {
      throw new SlurmException(
          "nlpml or a plugin jar has changed since this job was submitted; submit it again");
    }
    return job.read(SlurmJob.CASES).orElse("").lines().toList();
  }
}

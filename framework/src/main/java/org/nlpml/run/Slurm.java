package org.nlpml.run;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nlpml.data.Row;
import org.nlpml.plugin.Plugins;
import org.nlpml.results.CaseStore;
import org.nlpml.results.FolderLock;
import org.nlpml.results.OutputFolder;
import org.nlpml.results.ResultsException;
import org.nlpml.study.Study;

/**
 * Runs a batch as a job array, whose tasks only store cases, and a job that waits for the array to
 * end, however it ends, and makes the result files from what is stored.
 */
public record Slurm(Plugins plugins, Listener listener) {
  @Inject
  public Slurm {}

  /** The hidden option that makes {@code run} one part of a submission. */
  public static final String JOB_OPTION = "--slurm-job";

  /** The hidden option that makes it a task, as INDEX/COUNT; without it, it gathers. */
  public static final String TASK_OPTION = "--slurm-task";

  /** Without arrays each task is a job, and the gathering job must name them all. */
  private static final int MAX_SINGLE_JOBS = 100;

  /**
   * What to submit.
   *
   * @param jvm the {@code java} command, and then its options and main class
   * @param arguments this run's, from {@code run} on, but for the study
   * @param jobs the cases that a task solves at once; if empty, as many as it has CPUs
   */
  public record Request(
      int tasks,
      List<String> sbatchOptions,
      List<String> jvm,
      List<String> arguments,
      OptionalInt jobs) {}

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

  static boolean isMissing(CaseStore store, String key, Study study, RunOptions options) {
    return options.force()
        || store.find(key).filter(stored -> StudyRun.isReusable(stored, study)).isEmpty();
  }

  /**
   * Submits the missing cases, unless the same request is in the queue already.
   *
   * @throws SlurmException if sbatch is absent or refuses, or other jobs are queued for the folder
   */
  @SuppressWarnings("try") // The lock is only held.
  public Submission submit(Batch batch, Path out, List<String> missing, Request request) {
    Sbatch sbatch = new Sbatch(request.sbatchOptions(), listener);
    List<String> asked = new ArrayList<>(request.arguments());
    asked.add(plugins.code());
    batch.studies().forEach(study -> asked.add(study.file().name() + "\n" + study.file().text()));
    batch.studies().forEach(study -> study.dataFiles().forEach(data -> asked.add(data.sha256())));
    String identity = String.join("\n", asked);
    Path home = SlurmJob.home(out);
    String waiting = "another run is submitting for " + out + "; waiting for it";
    try (FolderLock lock = new FolderLock(home, waiting, listener::notice)) {
      for (SlurmJob earlier : SlurmJob.open(out)) {
        List<Sbatch.Id> queued = stillQueued(earlier);
        if (!queued.isEmpty()) {
          return join(earlier, queued, identity, out);
        }
      }
      SlurmJob job = SlurmJob.create(out);
      job.write(SlurmJob.REQUEST, identity);
      job.write(SlurmJob.CASES, String.join("\n", missing));
      job.write(SlurmJob.CODE, plugins.code());
      String jobs = queue(sbatch, job, batch, Math.min(request.tasks(), missing.size()), request);
      return new Submission(
          job,
          "Submitted " + missing.size() + " cases as " + jobs + " gathers the results in " + out);
    } catch (IOException e) {
      throw ResultsException.writing(home, e);
    }
  }

  private List<Sbatch.Id> stillQueued(SlurmJob job) {
    List<Sbatch.Id> ids = job.ids(SlurmJob.TASKS, SlurmJob.GATHERER);
    try {
      List<Sbatch.Id> queued = Sbatch.queued(ids, job.folder());
      if (queued.isEmpty() && !ids.isEmpty()) {
        job.write(SlurmJob.GONE, "");
      }
      return queued;
    } catch (SlurmException e) {
      listener.notice(
          "the earlier jobs " + numbers(ids, ", ") + " may still be queued: " + e.getMessage());
      return List.of();
    }
  }

  private static Submission join(
      SlurmJob earlier, List<Sbatch.Id> queued, String identity, Path out) {
    String jobs = "jobs " + numbers(queued, ", ") + " are already queued for " + out;
    boolean same = earlier.read(SlurmJob.REQUEST).orElse("").equals(identity);
    if (same && earlier.ids(SlurmJob.GATHERER).stream().anyMatch(queued::contains)) {
      return new Submission(earlier, "Nothing was submitted: " + jobs);
    }
    throw new SlurmException(
        jobs
            + (same
                ? ", with none to gather them"
                : ", from another study, other data, other options or other code")
            + "; run this again once they end, or after 'scancel "
            + String.join(
                " ",
                Stream.concat(queued.get(0).where().stream(), Stream.of(numbers(queued, " ")))
                    .toList())
            + "'");
  }

  /** Writes the scripts, hands them to Slurm, and names the jobs. */
  private String queue(Sbatch sbatch, SlurmJob job, Batch batch, int wanted, Request request) {
    int arraySize = sbatch.maxTasks();
    boolean array = arraySize > 0;
    int tasks = Math.min(wanted, array ? arraySize : MAX_SINGLE_JOBS);
    if (tasks < wanted) {
      listener.notice(
          (array
                  ? "this cluster allows " + tasks + " tasks in an array"
                  : "this cluster has no job arrays")
              + ", so the cases are shared among "
              + tasks
              + " tasks");
    }
    List<String> options = request.jvm().subList(1, request.jvm().size());
    List<String> command = new ArrayList<>(options);
    command.addAll(request.arguments());
    command.addAll(List.of(JOB_OPTION + "=" + job.folder(), job.keep(batch).toString()));
    Map<String, Object> values =
        Map.ofEntries(
            Map.entry("java", request.jvm().get(0)),
            Map.entry("options", String.join(" ", options)),
            Map.entry("command", command),
            Map.entry("jobs", request.jobs().stream().boxed().toList()),
            Map.entry("tasks", tasks),
            Map.entry("job", job.folder().toString()));
    Path task = job.script("task.sh", values);
    Path gather = job.script("gather.sh", values);
    // The job name is only a label, and Slurm's own tools print it unquoted.
    String name = "--job-name=nlpml-" + batch.name().replaceAll("[^\\w.-]", "_");
    List<Sbatch.Id> ids = new ArrayList<>();
    try {
      for (int n = 0; n < (array ? 1 : tasks); n++) {
        List<String> defaults =
            List.of(name, Sbatch.output(job.folder(), "task-" + (array ? "%a" : n) + ".log"));
        ids.add(
            array
                ? sbatch.submit(defaults, List.of("--array=0-" + (tasks - 1)), task)
                : sbatch.submit(defaults, n == 0 ? List.of() : ids.get(0).where(), task, "" + n));
        job.note(SlurmJob.TASKS, ids.get(n));
      }
      List<String> after = new ArrayList<>(ids.get(0).where());
      after.add("--dependency=afterany:" + numbers(ids, ":"));
      Sbatch.Id last =
          sbatch.submit(
              List.of(name + "-gather", Sbatch.output(job.folder(), "gather.log")), after, gather);
      job.note(SlurmJob.GATHERER, last);
      return (array
              ? "job array " + numbers(ids, "") + " of " + tasks + " tasks"
              : "jobs " + numbers(ids, ", "))
          + (last.cluster().isEmpty() ? "" : " on cluster " + last.cluster())
          + "; job "
          + last.number();
    } catch (SlurmException e) {
      throw ids.isEmpty()
          ? e
          : new SlurmException(
              e.getMessage()
                  + ". The tasks "
                  + numbers(ids, ", ")
                  + " are queued; once they end, run the same command again to gather them");
    }
  }

  private static String numbers(List<Sbatch.Id> ids, String separator) {
    return ids.stream().map(Sbatch.Id::number).collect(Collectors.joining(separator));
  }
}

package org.nlpml.cli;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nlpml.plugin.Plugins;
import org.nlpml.run.Batch;
import org.nlpml.run.RunOptions;
import org.nlpml.run.Runner;
import org.nlpml.run.Slurm;
import org.nlpml.run.SlurmNode;
import org.nlpml.run.Submission;
import org.nlpml.wiring.Wiring;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(
    description = {
      "Run a study, or every study in a folder.",
      "Cases that the output folder already holds are not computed again."
    })
final class RunCommand implements Callable<Integer> {
  private static final int MAX_JOBS = 1024;

  @Mixin StudyOptions study = new StudyOptions();

  @Option(
      names = "--out",
      order = 1,
      paramLabel = "DIR",
      description = "The result folder. Default: results/<name>.")
  @Nullable Path out;

  @Option(
      names = "--jobs",
      order = 3,
      paramLabel = "N",
      description = "Cases to solve at once. Default: one for each core.")
  @Nullable Integer jobs;

  @Option(names = "--no-report", order = 4, description = "Draw no figures and no report.")
  boolean noReport;

  @Option(names = "--force", order = 5, description = "Compute stored cases again.")
  boolean force;

  @Option(names = "--fail-fast", order = 6, description = "Start no case after one has failed.")
  boolean failFast;

  @Option(
      names = "--slurm",
      order = 7,
      paramLabel = "TASKS",
      description = "Submit as a Slurm job array of this many tasks.")
  @Nullable Integer tasks;

  @Option(
      names = "--wait",
      order = 8,
      description = "With --slurm: block, and return the study's exit status.")
  boolean waits;

  @Option(
      names = "--sbatch",
      order = 9,
      paramLabel = "OPTION",
      description = "With --slurm: pass on an option, as in --sbatch=--time=30. Repeatable.")
  List<String> sbatchOptions = new ArrayList<>();

  @Option(names = Slurm.JOB_OPTION, hidden = true)
  @Nullable Path slurmJob;

  @Option(names = Slurm.TASK_OPTION, hidden = true, split = "/")
  List<Integer> slurmTask = new ArrayList<>();

  @Mixin PluginOptions plugins = new PluginOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    require(
        jobs == null || (jobs >= 1 && jobs <= MAX_JOBS), "--jobs must be from 1 to " + MAX_JOBS);
    require(tasks == null || tasks >= 1, "--slurm needs at least 1 task");
    require(
        tasks != null || (!waits && sbatchOptions.isEmpty()),
        "--wait and --sbatch need --slurm TASKS");
    return run(common.terminal());
  }

  private int run(Terminal terminal) {
    RunOptions options =
        new RunOptions(
            jobs != null ? jobs : RunOptions.standard().jobs(), !noReport, force, failFast);

    try (Farewell farewell = new Farewell(terminal);
        Plugins loaded = plugins.load(terminal)) {
      Wiring wiring = Wiring.of(loaded, farewell, study.timeout());
      Runner runner = wiring.get(Runner.class);
      Batch batch =
          slurmJob == null
              ? study.read(runner)
              : wiring.get(SlurmNode.class).read(study.path, study.overrides, slurmJob);
      Path folder = out != null ? out : Path.of("results", batch.name());
      Summary summary = new Summary(terminal, folder);
      if (slurmJob != null) {
        farewell.promise("; the cases that this job finished are kept");
        SlurmNode node = wiring.get(SlurmNode.class);
        if (slurmTask.size() != 2) {
          return summary.close(node.gather(batch, folder, slurmJob, options, summary));
        }
        return node.runTask(batch, folder, slurmJob, slurmTask.get(0), slurmTask.get(1), options)
            ? Main.OK
            : Main.FAILED;
      }
      if (tasks != null) {
        Slurm slurm = wiring.get(Slurm.class);
        List<String> missing = slurm.missing(batch, folder, options);
        if (!missing.isEmpty()) {
          farewell.promise("; the jobs that were submitted go on");
          return follow(slurm.submit(batch, folder, missing, request(tasks, folder)), terminal);
        }
        terminal.say("Every case is stored, so there is nothing to submit.");
      }
      return summary.close(runner.run(batch, folder, options, summary));
    }
  }

  private void require(boolean holds, String message) {
    if (!holds) {
      throw new ParameterException(common.spec().commandLine(), message);
    }
  }

  private int follow(Submission submission, Terminal terminal) {
    terminal.print(submission.news());
    terminal.flush();
    if (!waits) {
      return Main.OK;
    }
    Submission.Ended end = submission.await();
    end.out().lines().forEach(terminal::print);
    end.err().lines().forEach(terminal::say);
    return end.status();
  }

  /** This JVM again, without the options that fit it to this machine. */
  private static List<String> jvm() {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    List<String> asked = List.of(System.getenv().getOrDefault("NLPML_JAVA_OPTS", "").split(" "));
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(
            flag ->
                flag.matches("(?s)-D(?!nlpml\\.terminal=).*|--(add|enable)-.*|-Xm[sx].*|-Xss.*")
                    || (flag.matches("-XX:(MaxRAMPercentage=.*|\\+Use\\w+GC)")
                        && asked.contains(flag)))
        .forEach(command::add);
    command.add("-cp");
    command.add(
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator)));
    command.add(Main.class.getName());
    return command;
  }

  /** This run again, with no path that depends on the working directory. */
  private Slurm.Request request(int count, Path folder) {
    List<String> command = new ArrayList<>(List.of("run", "--out=" + folder.toAbsolutePath()));
    if (study.seconds != null) {
      command.add("--timeout=" + study.seconds);
    }
    study.overrides.forEach(override -> command.add("--set=" + override));
    plugins.paths.forEach(path -> command.add("--plugins=" + path.toAbsolutePath()));
    new TreeMap<>(
            Map.of(
                "--no-report",
                noReport,
                "--force",
                force,
                "--fail-fast",
                failFast,
                "--debug",
                common.debug))
        .forEach((flag, given) -> command.addAll(given ? List.of(flag) : List.of()));
    return new Slurm.Request(
        count,
        sbatchOptions,
        jvm(),
        command,
        jobs == null ? OptionalInt.empty() : OptionalInt.of(jobs));
  }
}

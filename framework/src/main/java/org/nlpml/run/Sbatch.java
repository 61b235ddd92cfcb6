package org.nlpml.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Slurm's own commands. Arguments go to them as a list, never through a shell. */
final class Sbatch {
  /** The options that would undo the array, or keep sbatch from naming its job. */
  private static final Pattern RESERVED =
      Pattern.compile("(?s)-a.*|-W|-Q|--(array|wrap|wait|quiet|test-only)(=.*)?");

  private static final int DEFAULT_MAX_ARRAY_SIZE = 1001;
  private static final Pattern CLUSTERS = Pattern.compile("(?:^| )(?:-M ?|--clusters?[= ])(\\S+)");

  /**
   * A job as sbatch names it.
   *
   * @param cluster empty for the local one
   */
  record Id(String number, String cluster) {
    static Id parse(String reply) {
      String[] parts = (reply + ";").split(";", -1);
      return new Id(parts[0], parts[1].strip());
    }

    /** What sends a command to this job's cluster; the number means nothing on another. */
    List<String> where() {
      return cluster.isEmpty() ? List.of() : List.of("--clusters=" + cluster);
    }
  }

  private record Reply(int status, String text) {}

  private final List<String> userOptions = new ArrayList<>();
  private final Listener listener;

  Sbatch(List<String> options, Listener listener) {
    this.listener = listener;
    for (String option : options) {
      // "-p main" in one pair of quotes is an option and its value.
      List<String> words =
          option.matches("(?s)--?[\\w-]+\\s.*")
              ? List.of(option.split("\\s+", 2))
              : List.of(option);
      if (RESERVED.matcher(words.get(0)).matches()) {
        throw new SlurmException(
            "--sbatch "
                + option
                + " cannot be passed on: nlpml lays out the array itself, and has its own --wait");
      }
      if (userOptions.isEmpty() && !option.startsWith("-")) {
        throw new SlurmException(
            "--sbatch takes an option of sbatch, such as --sbatch=--time=10, but found '"
                + option
                + "'");
      }
      userOptions.addAll(words);
    }
  }

  /** The most tasks that an array may have on any cluster that may get it; 0 if there are none. */
  int maxTasks() {
    Map<String, String> environment = System.getenv();
    String named =
        CLUSTERS
            .matcher(String.join(" ", userOptions))
            .results()
            .map(match -> match.group(1))
            .reduce((earlier, later) -> later)
            .orElse(
                environment.getOrDefault(
                    "SBATCH_CLUSTERS", environment.getOrDefault("SLURM_CLUSTERS", "")));
    return Stream.of(named.split(",", -1))
        .mapToInt(cluster -> maxTasksOn(cluster.equals("all") ? "" : cluster))
        .min()
        .orElseThrow();
  }

  private static int maxTasksOn(String cluster) {
    String config = ask("scontrol", new Id("", cluster), "show", "config").text();
    return Math.min(
        setting(config, "MaxArraySize").orElse(DEFAULT_MAX_ARRAY_SIZE),
        setting(config, "max_array_tasks").orElse(Integer.MAX_VALUE));
  }

  private static Optional<Integer> setting(String config, String name) {
    Matcher value = Pattern.compile(name + "\\s*=\\s*(\\d{1,9})").matcher(config);
    return value.find() ? Optional.of(Integer.parseInt(value.group(1))) : Optional.empty();
  }

  /**
   * Those of a submission's jobs that are pending or running. Slurm reuses numbers, so a job counts
   * only if its script lies in the submission's folder.
   *
   * @throws SlurmException if squeue cannot tell
   */
  static List<Id> queued(List<Id> jobs, Path folder) {
    if (jobs.isEmpty()) {
      return jobs;
    }
    String numbers = jobs.stream().map(Id::number).collect(Collectors.joining(","));
    Reply reply = ask("squeue", jobs.get(0), "--noheader", "--format=%F %o", "--jobs=" + numbers);
    // Asked about a single job that it has forgotten, squeue fails.
    if (reply.status() != 0 && !reply.text().contains("Invalid job id")) {
      throw new SlurmException("squeue failed: " + reply.text().strip());
    }
    return jobs.stream()
        .filter(job -> ("\n" + reply.text()).contains("\n" + job.number() + " " + folder))
        .toList();
  }

  private static Reply ask(String program, Id about, String... arguments) {
    List<String> command = new ArrayList<>(List.of(program));
    command.addAll(about.where());
    command.addAll(List.of(arguments));
    try {
      Process process = start(command);
      String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Reply(process.onExit().join().exitValue(), text);
    } catch (IOException e) {
      return new Reply(1, String.valueOf(e.getMessage()));
    }
  }

  /** Submits a script with its arguments. The user's options override only the defaults. */
  Id submit(List<String> defaults, List<String> fixed, Path script, String... arguments) {
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
    command.addAll(defaults);
    command.addAll(userOptions);
    command.addAll(fixed);
    command.add(script.toString());
    command.addAll(List.of(arguments));
    try {
      return idFrom(start(command));
    } catch (IOException e) {
      throw new SlurmException(
          "cannot run sbatch ("
              + e.getMessage()
              + "); --slurm needs a machine with Slurm's commands on the PATH");
    }
  }

  private static Process start(List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // The user's habits must not hide a job from squeue, nor make sbatch block or split one.
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("SQUEUE_.*|SBATCH_(WAIT|ARRAY_INX)"));
    Process process = builder.start();
    process.getOutputStream().close();
    return process;
  }

  /** The id may be followed by a cluster's name, and preceded by a site's own messages. */
  private Id idFrom(Process sbatch) throws IOException {
    String reply = new String(sbatch.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    List<String> said = new ArrayList<>();
    for (String line : reply.lines().toList()) {
      if (line.matches("\\d+(;.*)?")) {
        said.forEach(listener::notice);
        return Id.parse(line);
      }
      said.add(line);
    }
    throw new SlurmException("sbatch refused the job: " + String.join(" ", said));
  }

  /** The option that sends a job's output to a file whose name may hold Slurm's own patterns. */
  static String output(Path folder, String namePattern) {
    String path = folder.toString();
    // A backslash switches the patterns off and is itself dropped; nothing can stand for one.
    return "--output="
        + (path.contains("\\") ? "/dev/null" : path.replace("%", "%%") + "/" + namePattern);
  }
}

package org.nlpml.run;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Slurm's own commands. Arguments go to them as a list, never through a shell. */
final class Sbatch {
  /** The options that would undo the array, or keep sbatch from naming its job. */
  private static final Pattern RESERVED =
      Pattern.compile("(?s)-a.*|-W|-Q|--(array|wrap|wait|quiet|test-only)(=.*)?");

  private static final int DEFAULT_MAX_ARRAY_SIZE = 1001;
  private static final long POLL_MILLIS = 500;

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

  /** The most tasks that an array may have here, its indices starting at 0. */
  int maxTasks() {
    int limit = DEFAULT_MAX_ARRAY_SIZE;
    try {
      Process scontrol = start(List.of("scontrol", "show", "config"));
      String config = new String(scontrol.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      Matcher size = Pattern.compile("MaxArraySize\\s*=\\s*(\\d{1,9})").matcher(config);
      limit = size.find() ? Integer.parseInt(size.group(1)) : limit;
      Matcher tasks = Pattern.compile("max_array_tasks=(\\d{1,9})").matcher(config);
      return Math.max(1, tasks.find() ? Math.min(limit, Integer.parseInt(tasks.group(1))) : limit);
    } catch (IOException noScontrol) {
      return limit;
    }
  }

  /** Submits a script and returns the job's id. The user's options override only the defaults. */
  String submit(List<String> defaults, List<String> fixed, Path script) {
    return idFrom(start(defaults, fixed, script));
  }

  /**
   * Submits a script, hands over the job's id, and waits until the job ends or shows by other means
   * that it is done. sbatch itself looks only every half minute once a job has run for a while.
   */
  void submitAndWait(
      List<String> defaults,
      List<String> fixed,
      Path script,
      Consumer<String> accepted,
      BooleanSupplier done) {
    Process sbatch =
        start(defaults, Stream.concat(fixed.stream(), Stream.of("--wait")).toList(), script);
    try {
      accepted.accept(idFrom(sbatch));
      while (sbatch.isAlive() && !done.getAsBoolean()) {
        sbatch.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      sbatch.destroy();
    }
  }

  private Process start(List<String> defaults, List<String> fixed, Path script) {
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
    command.addAll(defaults);
    command.addAll(userOptions);
    command.addAll(fixed);
    command.add(script.toString());
    try {
      return start(command);
    } catch (IOException e) {
      throw new SlurmException(
          "cannot run sbatch ("
              + e.getMessage()
              + "); --slurm needs a machine with Slurm's commands on the PATH");
    }
  }

  private static Process start(List<String> command) throws IOException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    process.getOutputStream().close();
    return process;
  }

  /** The id may be followed by a cluster's name, and preceded by a site's own messages. */
  private String idFrom(Process sbatch) {
    List<String> said = new ArrayList<>();
    BufferedReader lines = sbatch.inputReader(StandardCharsets.UTF_8);
    try {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.matches("\\d+(;.*)?")) {
          said.forEach(listener::notice);
          return line.replaceFirst(";.*", "");
        }
        said.add(line);
      }
    } catch (IOException e) {
      said.add(e.toString());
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

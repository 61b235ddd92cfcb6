package org.nlpml.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nlpml.run.Batch;
import org.nlpml.run.Runner;
import org.nlpml.run.Timeout;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.Place;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The study that a command works on. */
final class StudyOptions {
  @Parameters(paramLabel = "STUDY", description = "A study file, or a folder of them.")
  Path path = Path.of("");

  @Option(
      names = "--set",
      order = 2,
      paramLabel = "KEY=VALUE",
      description =
          "Override a key by its dotted path, as in pml.d=5. A list or a range sweeps it."
              + " Repeatable.")
  List<String> overrides = new ArrayList<>();

  @Option(
      names = "--timeout",
      order = 6,
      paramLabel = "SECONDS",
      description = "Fail a case that takes longer, and go on with the rest.")
  @Nullable Double seconds;

  Timeout timeout() {
    if (seconds != null && !(seconds > 0)) {
      throw new Place("--timeout", 0, "")
          .error("must be a positive number of seconds, but is " + Numbers.exact(seconds));
    }
    return seconds == null ? Timeout.NONE : new Timeout(seconds);
  }

  Batch read(Runner runner) {
    return runner.read(path, overrides);
  }
}

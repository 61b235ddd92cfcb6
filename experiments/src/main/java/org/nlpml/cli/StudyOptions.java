package org.nlpml.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.nlpml.run.Batch;
import org.nlpml.run.Runner;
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

  Batch read(Runner runner) {
    return runner.read(path, overrides);
  }
}

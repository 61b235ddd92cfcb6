package org.nlpml.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Reads the usual {@code nlpml run} without picocli, which takes an eighth of a short run to start.
 * Whatever is unusual or wrong is left to picocli, so this has no messages of its own.
 */
final class PlainRun {
  private PlainRun() {}

  static Optional<RunCommand> read(String... args) {
    if (args.length < 2 || !args[0].equals("run")) {
      return Optional.empty();
    }
    RunCommand command = new RunCommand();
    int studies = 0;
    try {
      for (int i = 1; i < args.length; i++) {
        boolean valued = i + 1 < args.length && isWord(args[i + 1]);
        if (isWord(args[i])) {
          command.study.path = Path.of(args[i]);
          studies++;
        } else if (args[i].equals("--out") && valued) {
          command.out = Path.of(args[++i]);
        } else if (args[i].equals("--set") && valued) {
          command.study.overrides.add(args[++i]);
        } else if (args[i].equals("--plugins") && valued) {
          command.plugins.paths.add(Path.of(args[++i]));
        } else if (args[i].equals("--no-report")) {
          command.noReport = true;
        } else if (args[i].equals("--force")) {
          command.force = true;
        } else {
          return Optional.empty();
        }
      }
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
    return studies == 1 ? Optional.of(command) : Optional.empty();
  }

  private static boolean isWord(String arg) {
    return !arg.startsWith("-");
  }
}

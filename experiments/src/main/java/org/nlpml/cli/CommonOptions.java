package org.nlpml.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command, and its terminal. */
@Command(versionProvider = Main.Version.class, sortOptions = false, sortSynopsis = false)
final class CommonOptions {
  @Option(names = "--debug", order = 100, description = "Show the stack trace behind an error.")
  boolean debug;

  @Option(
      names = {"-h", "--help"},
      order = 101,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      order = 102,
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec spec;

  CommandSpec spec() {
    return Objects.requireNonNull(spec);
  }

  Terminal terminal() {
    return new Terminal(spec().commandLine().getOut(), spec().commandLine().getErr(), debug);
  }
}

package org.nlpml.cli;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.nlpml.conformance.Check;
import org.nlpml.conformance.Conformance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Run the conformance checks on a plugin.")
final class VerifyCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "KIND",
      description = "kernel, profile, discretization or measure.")
  String kind = "";

  @Parameters(
      index = "1",
      paramLabel = "NAME",
      description =
          "The plugin as in a study: a name, or a map such as '{type: formula, gamma: exp(-r^4)}'.")
  String plugin = "";

  @Mixin PluginOptions plugins = new PluginOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    Terminal terminal = common.terminal();
    List<Check> checks = Conformance.of(kind, plugin, plugins.paths, terminal::notice);
    int width = checks.stream().mapToInt(check -> check.name().length()).max().orElse(0);
    for (Check check : checks) {
      String status = check.status().name();
      terminal.print(
          String.format(
              Locale.ROOT,
              "%-8s %s  %s",
              check.status() == Check.Status.FAILED ? status : status.toLowerCase(Locale.ROOT),
              check.name() + " ".repeat(width - check.name().length()),
              check.detail()));
    }
    long failed = checks.stream().filter(check -> check.status() == Check.Status.FAILED).count();
    terminal.print(
        failed == 0 ? "No check failed." : failed + " of " + checks.size() + " checks failed.");
    return failed == 0 ? Main.OK : Main.FAILED;
  }
}

package org.nlpml.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.nlpml.plugin.Plugins;
import org.nlpml.run.Runner;
import org.nlpml.run.Timeout;
import org.nlpml.wiring.Wiring;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Redraw the figures and the report from stored results.")
final class ReportCommand implements Callable<Integer> {
  @Parameters(paramLabel = "DIR", description = "A folder that 'nlpml run' wrote.")
  Path folder = Path.of("");

  @Mixin PluginOptions plugins = new PluginOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    Terminal terminal = common.terminal();
    try (Plugins loaded = plugins.load(terminal)) {
      Summary summary = new Summary(terminal, folder);
      return summary.close(
          Wiring.of(loaded, terminal, Timeout.NONE).get(Runner.class).redraw(folder, summary));
    }
  }
}

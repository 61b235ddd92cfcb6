package org.nlpml.cli;

import java.util.concurrent.Callable;
import org.nlpml.model.Models;
import org.nlpml.plugin.Plugins;
import org.nlpml.run.Timeout;
import org.nlpml.study.StudySchema;
import org.nlpml.wiring.Wiring;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Print the JSON Schema of a study, by which an editor completes and checks one.")
final class SchemaCommand implements Callable<Integer> {
  @Mixin PluginOptions plugins = new PluginOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    Terminal terminal = common.terminal();
    try (Plugins loaded = plugins.load(terminal)) {
      StudySchema.of(Wiring.of(loaded, terminal, Timeout.NONE).get(Models.class), loaded.catalog())
          .lines()
          .forEach(terminal::print);
      return Main.OK;
    }
  }
}

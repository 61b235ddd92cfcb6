package org.nlpml.cli;

import java.util.concurrent.Callable;
import org.nlpml.plugin.Installed;
import org.nlpml.plugin.Kind;
import org.nlpml.plugin.Plugins;
import org.nlpml.spi.Parameter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "List every plugin by kind, with its parameters, defaults and origin.")
final class PluginsCommand implements Callable<Integer> {
  @Mixin PluginOptions plugins = new PluginOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    Terminal terminal = common.terminal();
    try (Plugins loaded = plugins.load(terminal)) {
      for (Kind<?> kind : Kind.ALL) {
        terminal.print(kind.word() + "s");
        for (Installed<?> plugin : loaded.catalog().of(kind).values()) {
          boolean isDefault =
              loaded.catalog().defaultOf(kind).filter(plugin.name()::equals).isPresent();
          terminal.print(
              "  "
                  + plugin.name()
                  + (isDefault ? " (default)" : "")
                  + "  ["
                  + (plugin.origin() + " " + plugin.version()).strip()
                  + "]");
          terminal.print("      " + plugin.description());
          plugin.parameters().forEach(parameter -> terminal.print("      " + describe(parameter)));
        }
        terminal.print("");
      }
      return Main.OK;
    }
  }

  private static String describe(Parameter parameter) {
    String type =
        switch (parameter.type()) {
          case NUMBER -> "number " + parameter.range();
          case INTEGER -> "whole number " + parameter.range();
          case CHOICE -> String.join(" | ", parameter.choices());
          case TABLE -> "data file";
          case FORMULA -> "formula in " + parameter.variable().orElseThrow();
        };
    String presence =
        parameter
            .defaultValue()
            .map(value -> "default " + value)
            .orElse(parameter.isRequired() ? "required" : "optional");
    return "- "
        + parameter.name()
        + ": "
        + parameter.meaning()
        + " ("
        + type.strip()
        + "; "
        + presence
        + ")";
  }
}

package org.nlpml.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Start a study or a plugin.",
    synopsisSubcommandLabel = "WHAT",
    subcommands = {
      NewStudyCommand.class,
      NewPluginCommand.OfKernel.class,
      NewPluginCommand.OfProfile.class,
      NewPluginCommand.OfDiscretization.class,
      NewPluginCommand.OfMeasure.class
    })
final class NewCommand {
  @Mixin CommonOptions common = new CommonOptions();
}

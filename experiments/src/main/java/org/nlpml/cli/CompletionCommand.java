package org.nlpml.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = {
      "Print the completion script for bash and zsh.",
      "Load it with: source <(nlpml completion)"
    })
final class CompletionCommand implements Callable<Integer> {
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    AutoComplete.bash("nlpml", common.spec().root().commandLine())
        .lines()
        .forEach(common.terminal()::print);
    return Main.OK;
  }
}

package org.nlpml.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "study", description = "Print a commented study to start from.")
final class NewStudyCommand implements Callable<Integer> {
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(NewStudyCommand.class.getResourceAsStream("study.yaml"))) {
      new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .forEach(common.terminal()::print);
    }
    return Main.OK;
  }
}

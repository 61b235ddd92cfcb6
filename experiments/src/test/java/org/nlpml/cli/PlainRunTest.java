package org.nlpml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlainRunTest {
  private static final String[] WORDS = {
    "a.yaml", "my studies", "", "run", "@file", "'k'", "k=${x}", "pml.d=[1, 2]", "true", "-", "--",
        "-1",
    "--out", "--out", "--set", "--set", "--plugins", "--no-report", "--force", "--out=x", "--jobs",
        "--help", "--debug", "a\0b"
  };

  @Test
  void whatItReadsPicocliReadsAlike() {
    Random random = new Random(1);
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    int read = 0;
    while (read < 300) {
      String[] args =
          Stream.concat(
                  Stream.of("run"),
                  random.ints(1 + random.nextInt(7), 0, WORDS.length).mapToObj(i -> WORDS[i]))
              .toArray(String[]::new);
      Optional<RunCommand> plain = PlainRun.read(args);
      if (plain.isPresent()) {
        read++;
        Object parsed =
            Main.parser(nowhere, nowhere, false, args)
                .parseArgs(args)
                .subcommand()
                .commandSpec()
                .userObject();
        assertThat(plain.get())
            .as("%s", List.of(args))
            .usingRecursiveComparison()
            .ignoringFields("common.spec")
            .withEqualsForType(Path::equals, Path.class)
            .isEqualTo(parsed);
      }
    }
  }

  @Test
  void itReadsTheUsualCommands() {
    assertThat(PlainRun.read("run", "a.yaml")).isPresent();
    assertThat(PlainRun.read("run", "a.yaml", "--no-report", "--out", "there", "--set", "k=2"))
        .isPresent();
    assertThat(PlainRun.read("check", "a.yaml")).isEmpty();
  }
}

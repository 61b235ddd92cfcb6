package org.nlpml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** The command line, in the tests' own JVM. */
public final class InProcess {
  private InProcess() {}

  /** Runs a command, requires the exit status, and returns all that it printed. */
  public static String nlpml(int status, Object... arguments) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    assertThat(Main.run(out, out, Stream.of(arguments).map(String::valueOf).toArray(String[]::new)))
        .as("%s", text)
        .isEqualTo(status);
    return text.toString();
  }
}

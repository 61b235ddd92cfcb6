package org.nlpml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FailedOutputTest {
  @ParameterizedTest
  @ValueSource(strings = {"new study", "--version", "run --help", "plugins", "completion"})
  void aFailedWriteIsAnError(String command) throws IOException {
    Writer broken = Writer.nullWriter();
    broken.close();
    StringWriter err = new StringWriter();
    assertThat(Main.run(new PrintWriter(broken), new PrintWriter(err), command.split(" ")))
        .isEqualTo(2);
    assertThat(err.toString()).startsWith("error: cannot write to standard output").hasLineCount(1);
  }
}

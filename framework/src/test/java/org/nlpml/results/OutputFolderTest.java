package org.nlpml.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.model.line.LineColumns;
import org.nlpml.support.Numbers;

class OutputFolderTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../up.txt",
        "figures/../../up.txt",
        "/up.txt",
        "figures\\..\\up.txt",
        "C:up.txt",
        "a\nb",
        ""
      })
  void writesNothingOutsideItself(String path) {
    try (OutputFolder output = OutputFolder.open(folder.resolve("out"), notice -> {})) {
      assertThatThrownBy(() -> output.write(path, new byte[1]))
          .isInstanceOf(ResultsException.class);
    }
    assertThat(folder.toFile().list()).containsExactly("out");
  }

  @Test
  void aFullDiskLeavesTheEarlierFileWhole() {
    try (OutputFolder output = OutputFolder.open(folder, notice -> {})) {
      output.write("a.txt", "whole".getBytes(StandardCharsets.UTF_8));
      OutputFolder.Content cutShort =
          out -> {
            out.write(new byte[100_000]);
            throw new IOException("No space left on device");
          };
      assertThatThrownBy(() -> output.write("a.txt", cutShort))
          .hasMessageContainingAll("a.txt", "No space left", "same command");
    }
    assertThat(folder.resolve("a.txt")).hasContent("whole");
    assertThat(folder.resolve(".nlpml/drafts")).isEmptyDirectory();
  }

  @Test
  void refusesTheResultsOfALaterRelease() {
    try (OutputFolder output = OutputFolder.open(folder, notice -> {})) {
      output.write("run.json", "{\"formatVersion\": 99}".getBytes(StandardCharsets.UTF_8));
      assertThatThrownBy(() -> output.reserveForRun(true)).hasMessageContaining("newer nlpml");
    }
    assertThatThrownBy(() -> Results.open(folder, model -> LineColumns.GLOSSARY))
        .hasMessageContaining("format version 99");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[]",
        "{\"formatVersion\": 1}",
        "{\"formatVersion\": 1, \"cases\": [{\"case\""
      })
  void namesADamagedRecord(String json) throws IOException {
    Files.writeString(folder.resolve("run.json"), json);
    assertThatThrownBy(() -> Results.open(folder, model -> LineColumns.GLOSSARY))
        .isInstanceOf(ResultsException.class)
        .hasMessageContaining("run.json");
  }

  @Test
  void numbersRoundTrip() {
    Random random = new Random(3);
    random
        .longs(20_000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(value -> assertThat(Double.parseDouble(Numbers.exact(value))).isEqualTo(value));
  }
}

package org.nlpml.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "{;  // the wavenumber;  \"k\": 2;}@2@comment",
        "{;  \"k\": 2, // the wavenumber;  \"l\": 1;}@2@comment",
        "{\"l\": 1,;  \"k\": 2 /* two */;}@2@comment",
        "// a study;{\"k\": 2}@1@comment",
        "k: 2;source: |x|*exp(-x^2)@2@abs(x)",
        "kernel: {type: formula, gamma: Exp[-r]}@1@round brackets",
        "kernel: {type: formula, gamma: e^{-r}}@1@round brackets"
      })
  void namesWhatWasPastedFromAnotherLanguage(String lines, int line, String cause) {
    assertThatThrownBy(() -> Yaml.parse(lines.replace(';', '\n'), "s"))
        .hasMessageStartingWith("s:" + line)
        .hasMessageContaining(cause);
  }

  @Test
  void slashesInTextAreNoComment() {
    Node study =
        Yaml.parse("{\"title\": \"a \\\" // b\", link: https://example.org} # c // d", "s");
    assertThat(study.require("title").text()).isEqualTo("a \" // b");
  }
}

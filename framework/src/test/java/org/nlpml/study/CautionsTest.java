package org.nlpml.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formulas in a study that say something else than their author may have meant. */
class CautionsTest extends StudyFixture {
  private static List<String> messages(String lines) {
    return study(with(lines)).table().rows().get(0).messages();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "kernel: {type: tilted, gamma: exp(-r/delta)}|units of delta",
        "source: exp(2i^2*x^2)|(2i)^2",
        "l: 12+2i^2|(2i)^2"
      })
  void aDoubtfulFormulaWarnsItsCase(String lines, String words) {
    assertThat(messages(lines)).singleElement().asString().contains(words);
  }

  @Test
  void deltaIsKnownUnderAnotherName() {
    String kernel = "kernel: {type: tilted, gamma: exp(-r/a)}\n";
    assertThat(messages(kernel + "let: {a: delta}"))
        .singleElement()
        .asString()
        .contains("write 1 for a");
    assertThat(messages(kernel + "let: {a: 0.3}\ndelta: a")).hasSize(1);
    assertThat(messages(kernel + "let: {a: 0.1}")).isEmpty();
  }

  @Test
  void aSourceMayBeMeasuredAgainstTheHorizon() {
    assertThat(
            messages("source: exp(-(x/delta)^2)\nkernel: {type: tilted, gamma: exp(-r)/delta^3}"))
        .isEmpty();
  }

  @Test
  void aNameInLetWinsOverTheImaginaryJ() {
    assertThat(keys(study(with("source: exp(1j*x)"))))
        .isEqualTo(keys(study(with("source: exp(1i*x)"))));
    assertThat(column(study(with("l: 2j\nlet: {j: 3}")), "l")).containsExactly(6.0);
  }

  @Test
  void aWrongVariableIsToldTheRightOne() {
    assertThatThrownBy(() -> study(with("kernel: {type: tilted, gamma: exp(-x)}")))
        .hasMessageContaining("variable is r");
  }
}

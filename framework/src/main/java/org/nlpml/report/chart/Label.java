package org.nlpml.report.chart;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A line of text with mathematical type.
 *
 * @param runs its pieces, from left to right
 */
public record Label(List<Run> runs) {
  public static final Label EMPTY = new Label(List.of());

  /** The combining accent of k̃. */
  public static final String TILDE = "\u0303";

  /**
   * Text in one style.
   *
   * @param text the characters
   * @param italic whether it is a variable
   * @param level 1 for a superscript, -1 for a subscript, else 0
   */
  public record Run(String text, boolean italic, int level) {}

  public Label {
    runs = List.copyOf(runs);
  }

  /** Text in which no character is special. */
  public static Label plain(String text) {
    return text.isEmpty() ? EMPTY : new Label(List.of(new Run(text, false, 0)));
  }

  /** Text with a little TeX between dollar signs: Greek letters, scripts and the tilde. */
  public static Label tex(String text) {
    return new Label(TexReader.read(text));
  }

  public static Label join(String separator, List<Label> labels) {
    Label joined = EMPTY;
    for (Label label : labels) {
      if (!label.isEmpty()) {
        joined = joined.isEmpty() ? label : joined.plus(separator).plus(label);
      }
    }
    return joined;
  }

  public Label plus(Label next) {
    return new Label(Stream.concat(runs.stream(), next.runs.stream()).toList());
  }

  public Label plus(String text) {
    return plus(plain(text));
  }

  public boolean isEmpty() {
    return runs.isEmpty();
  }

  /** The parts between which a line may break. */
  List<Label> characters() {
    return runs.stream()
        .flatMap(
            run -> Stream.of(run.text.split("\\b{g}")).map(c -> new Run(c, run.italic, run.level)))
        .map(run -> new Label(List.of(run)))
        .toList();
  }

  /** The characters alone, with a caret before each superscript. */
  public String text() {
    return runs.stream()
        .map(run -> run.level > 0 ? "^" + run.text : run.text)
        .collect(Collectors.joining());
  }
}

package org.nlpml.report.chart;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A line of text with mathematical type.
 *
 * @param parts from left to right
 */
public record Label(List<Part> parts) {
  public static final Label EMPTY = new Label(List.of());

  /** A piece of a label. */
  public sealed interface Part {}

  /** Characters in one style, which is italic for a variable. */
  public record Run(String text, boolean italic) implements Part {}

  /** A superscript or a subscript. */
  public record Script(boolean raised, Label content) implements Part {}

  /** One accent over all of its content. */
  public record Accented(Accent accent, Label content) implements Part {}

  public Label {
    parts = List.copyOf(parts);
  }

  /** Text in which no character is special. */
  public static Label plain(String text) {
    return of(text, false);
  }

  /** Likewise in either style. A combining mark becomes an accent, as if it were typed in TeX. */
  public static Label of(String typed, boolean italic) {
    String text = Normalizer.normalize(typed, Normalizer.Form.NFC);
    List<Part> parts = new ArrayList<>();
    int done = 0;
    for (int i = 1; i < text.length(); i++) {
      Optional<Accent> accent =
          text.charAt(i) < 0x300 ? Optional.empty() : Accent.of(text.charAt(i));
      if (accent.isPresent()) {
        int base = Math.max(done, text.offsetByCodePoints(i, -1));
        parts.addAll(of(text.substring(done, base), italic).parts);
        Part under =
            base < i ? new Run(text.substring(base, i), italic) : parts.remove(parts.size() - 1);
        parts.add(new Accented(accent.get(), of(under)));
        done = i + 1;
      }
    }
    if (done < text.length()) {
      parts.add(new Run(text.substring(done), italic));
    }
    return new Label(parts);
  }

  static Label of(Part part) {
    return new Label(List.of(part));
  }

  /** Text with a little TeX between dollar signs: symbols, scripts and accents. */
  public static Label tex(String text) {
    return TexReader.read(text);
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

  /** This and the next, with runs of one style joined where they meet. */
  public Label plus(Label next) {
    List<Part> all = new ArrayList<>(parts);
    for (Part part : next.parts) {
      if (!all.isEmpty()
          && all.get(all.size() - 1) instanceof Run last
          && part instanceof Run run
          && run.italic == last.italic) {
        all.set(all.size() - 1, new Run(last.text + run.text, run.italic));
      } else {
        all.add(part);
      }
    }
    return new Label(all);
  }

  public Label plus(String text) {
    return plus(plain(text));
  }

  public boolean isEmpty() {
    return parts.isEmpty();
  }

  /** Whether it is one character, with or without accents. */
  public boolean isSymbol() {
    return text().matches("\\X");
  }

  /** The pieces between which a line may break. */
  List<Label> characters() {
    return parts.stream()
        .<Part>flatMap(
            part ->
                part instanceof Run run
                    ? Stream.of(run.text.split("\\b{g}")).map(c -> new Run(c, run.italic))
                    : Stream.of(part))
        .map(Label::of)
        .toList();
  }

  /** The characters alone, with a caret before each superscript. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (Part part : parts) {
      if (part instanceof Run run) {
        text.append(run.text);
      } else if (part instanceof Script script) {
        text.append(script.raised ? "^" : "").append(script.content.text());
      } else if (part instanceof Accented accented) {
        text.append(accented.content.text()).append(accented.accent.combining);
      }
    }
    return text.toString();
  }
}

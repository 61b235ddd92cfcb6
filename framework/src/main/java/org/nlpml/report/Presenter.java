package org.nlpml.report;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.nlpml.data.Table;
import org.nlpml.model.Models;
import org.nlpml.report.figure.Figure;
import org.nlpml.report.query.Vocabulary;
import org.nlpml.yaml.InputException;
import org.nlpml.yaml.Node;

/** Reads how studies want to be shown, with every kind of figure that is bound. */
public final class Presenter {
  private final Map<String, Figure.Kind> kinds;
  private final Models models;

  @Inject
  Presenter(Map<String, Figure.Kind> kinds, Models models) {
    this.kinds = kinds;
    this.models = models;
  }

  /**
   * Reads those keys of a study, before or after its cases are solved.
   *
   * @throws InputException at the first mistake; before the solve, that includes a {@code where}
   *     that no case can match
   */
  public Presentation read(Node study, Table cases) {
    return new Presentation(study, cases, this::figure, models.named(cases.glossary().model()));
  }

  /** The first kind whose key the figure has; the last, if it has none, names what is missing. */
  private Figure figure(Node node, Vocabulary vocabulary) {
    List<String> keys = List.copyOf(kinds.keySet());
    String key =
        keys.stream()
            .filter(node.entries()::containsKey)
            .findFirst()
            .orElse(keys.get(keys.size() - 1));
    return Objects.requireNonNull(kinds.get(key)).read(node, vocabulary);
  }
}

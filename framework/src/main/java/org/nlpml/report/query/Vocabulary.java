package org.nlpml.report.query;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nlpml.data.Column;
import org.nlpml.data.Table;
import org.nlpml.formula.Expression;
import org.nlpml.formula.Spelling;
import org.nlpml.report.chart.Label;
import org.nlpml.yaml.Node;

/** The names that a study's figures, tables and expectations may use. */
public final class Vocabulary {
  static final String CASE = "case";
  static final String TYPE = ".type";

  private final Table table;
  private final Set<String> numbers;
  private final Set<String> words;
  private final Symbols symbols;

  public Vocabulary(Table table) {
    this(table, Optional.empty());
  }

  /** With the {@code labels} key of a study. */
  public Vocabulary(Table table, Optional<Node> labels) {
    this.table = table;
    numbers = table.numberNames();
    words = new LinkedHashSet<>(table.labelNames());
    words.addAll(table.variedKeys());
    words.add(CASE);
    for (String plugin : table.glossary().names(Column.Role.PLUGIN)) {
      words.add(plugin + TYPE);
    }
    words.removeAll(numbers);
    symbols = new Symbols(table.glossary(), labels.map(this::readLabels).orElse(Map.of()));
  }

  private Map<String, Label> readLabels(Node labels) {
    Set<String> known = new LinkedHashSet<>(numbers);
    known.addAll(words);
    known.addAll(table.curveNames());
    Map<String, Label> declared = new HashMap<>();
    labels
        .entries()
        .forEach(
            (name, text) -> {
              if (!known.contains(name)) {
                throw text.error(
                    "unknown name " + Spelling.quote(name) + "; " + Spelling.hint(name, known));
              }
              declared.put(Symbols.bare(name), Label.tex(text.text()));
            });
    return declared;
  }

  public Symbols symbols() {
    return symbols;
  }

  /** A column that every study has. */
  public Quantity column(String name) {
    return new Quantity(Expression.parse(name), symbols);
  }

  public Table table() {
    return table;
  }

  public Set<String> numbers() {
    return numbers;
  }

  /** Whether a node names a column or a key that holds words. */
  public boolean isWord(Node node) {
    return words.contains(node.text().strip());
  }

  /** A numeric column, or a formula of such. */
  public Quantity quantity(Node node) {
    if (isWord(node)) {
      throw node.error(Spelling.quote(node.text()) + " holds words, and a number is needed here");
    }
    return new Quantity(node.expression(numbers), symbols);
  }

  /** One quantity, or a list of at least one. */
  public List<Quantity> quantities(Node node) {
    if (node.oneOrMore().isEmpty()) {
      throw node.error("name at least one column, such as l2");
    }
    return node.oneOrMore().stream().map(this::quantity).toList();
  }

  /** Anything that can tell cases apart: a varied key, a column or a formula. */
  public Key key(Node node) {
    String name = node.text().strip();
    String varied = variedKey(name).orElse(name);
    if (table.variedKeys().contains(varied) || words.contains(name)) {
      return key(varied);
    }
    Set<String> all = new LinkedHashSet<>(words);
    all.addAll(numbers);
    if (name.matches("[A-Za-z_][\\w.]*") && !all.contains(name)) {
      throw node.error("unknown name " + Spelling.quote(name) + "; " + Spelling.hint(name, all));
    }
    return new Key(name, Optional.of(quantity(node)), false, symbols);
  }

  public List<Key> keys(Node node) {
    return node.oneOrMore().stream().map(this::key).toList();
  }

  /** The key of a name that is known to be varied, or to hold words. */
  public Key key(String name) {
    // A formula that every case shares, such as 0.1/k, tells them apart only by its value.
    boolean asTyped =
        table.rows().stream().map(row -> row.varied().get(name)).distinct().limit(2).count() > 1;
    return new Key(name, Optional.empty(), asTyped, symbols);
  }

  /** The varied key that a name stands for: {@code h} for {@code discretization.h}, say. */
  Optional<String> variedKey(String name) {
    return Stream.of("", "let.", "pml.", "discretization.")
        .map(prefix -> prefix + name)
        .filter(table.variedKeys()::contains)
        .findFirst();
  }

  /** Whether the solve, and not the study, may be what gives this name its value. */
  boolean isOutcome(String name) {
    return table.numberColumns().contains(name)
        || table.numberColumns().contains("let." + name)
        || table.labelColumns().contains(name);
  }
}

package org.nlpml.model;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.nlpml.data.Glossary;
import org.nlpml.data.Table;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.spi.Wave;
import org.nlpml.yaml.InputException;
import org.nlpml.yaml.Node;

/**
 * One family of equations, from its keys in a study to its readings. It is thread-safe, and shares
 * work between cases in bounded caches.
 *
 * @param <S> the record of all that decides one case
 */
public interface Model<S> {
  /** Its name, columns and curves. */
  Glossary glossary();

  StudyKeys keys();

  /**
   * How well it suits a study. The highest claim wins, and a negative one never does.
   *
   * @param given each top-level key that any case sets, with one of its values
   */
  int claim(Map<String, Node> given);

  /** What a case gets for the top-level keys that it leaves out. These count in its id. */
  Map<String, String> defaults(Node written);

  /**
   * Reads and checks a case. The plugins are created later, by the supplier, since one that breaks
   * fails its case and leaves the study valid.
   *
   * @throws InputException at the first mistake
   */
  Supplier<S> read(CaseReader in);

  /**
   * Checks what only numerics can, such as that a kernel is admissible.
   *
   * @throws InvalidSettingException if a setting makes the study invalid
   */
  void validate(S settings);

  /**
   * Makes the automatic choices and forecasts the solve.
   *
   * @throws UnsolvableException if the case is refused
   */
  Plan plan(S settings);

  /**
   * Solves the dispersion relation of a uniform medium, for {@code nlpml dispersion}.
   *
   * @throws UnsolvableException at the cutoff, or if this model has no such relation
   */
  default Wave dispersion(WaveSettings settings) {
    throw new UnsolvableException(
        "the model '" + glossary().model() + "' has no dispersion relation");
  }

  /** The figures of a study that declares none, as it would have declared them. */
  default List<Node> figures(Table solved) {
    return new StandardFigures(solved).figures();
  }

  /** Likewise the tables. */
  default List<Node> tables(Table solved) {
    return new StandardFigures(solved).tables();
  }
}

package org.nlpml.model;

import java.util.List;
import java.util.Optional;
import org.nlpml.formula.Surface;
import org.nlpml.plugin.Kind;
import org.nlpml.plugin.Selection;
import org.nlpml.settings.Configured;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Formula;
import org.nlpml.spi.Measure;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.InputException;
import org.nlpml.yaml.Node;

/**
 * One case as a model reads it, by dotted path. Every value that is read joins the case's row and
 * its id, so none can be forgotten there, and a key that is left out joins neither. Each method
 * throws an {@link InputException} that names the place of a mistake.
 */
public interface CaseReader {
  /** What was written, to look at its shape or to blame it. This alone records nothing. */
  Optional<Node> find(String path);

  /** The same for a top-level key that must have one value. */
  Node require(String key);

  double number(String path, Node node);

  Configured<Formula> function(String path, Node node, String variable);

  /** A formula in x, or {@code {file: NAME}} with data that cover an interval. */
  default Configured<Formula> functionOrData(String path, Node node, double from, double to) {
    return functionOrData(path, node, "x", from, to);
  }

  /** The same in another variable. */
  Configured<Formula> functionOrData(
      String path, Node node, String variable, double from, double to);

  /** A formula in some coordinates. */
  Configured<Surface> surface(String path, Node node, List<String> axes);

  /** Adds to the row a number that follows from what has been read. */
  void note(String path, double value);

  /** One of an enum's constants, by its name in lower case. */
  <E extends Enum<E>> E word(String path, Node node, E[] choices);

  <T> Selection<T> plugin(Kind<T> kind, String path, Node node);

  /** The discretization, which is the default one if the study names none. */
  default Selection<Discretization> discretization() {
    return discretization(Kind.DISCRETIZATION.word());
  }

  /** The same with the default that the built-in plugins name for a role, such as "space". */
  Selection<Discretization> discretization(String role);

  /** The measures, whose columns and curves join the study's. */
  List<Selection<Measure>> measures();

  default double positive(String path, Node node) {
    double value = number(path, node);
    if (value <= 0) {
      throw node.error("must be positive, but is " + Numbers.exact(value));
    }
    return value;
  }

  default double positive(String key) {
    return positive(key, require(key));
  }
}

package org.nlpml.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.nlpml.formula.Spelling;
import org.nlpml.yaml.Node;

/**
 * A figure or a table.
 *
 * @param name its file's name, without the extension
 * @param title its caption, which may be empty
 */
record Named<T>(String name, String title, T content) {
  private static final String SAFE = "[A-Za-z0-9][A-Za-z0-9_-]{0,79}";

  /** Reads a list of them. One without a name is numbered: figure-1, figure-2. */
  static <T> List<Named<T>> read(List<Node> list, String kind, Function<Node, T> reader) {
    List<Named<T>> all = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Node node : list) {
      T content = reader.apply(node);
      Node name = node.get("name").orElse(Node.scalar(node.place(), kind + "-" + (all.size() + 1)));
      if (!name.text().matches(SAFE)) {
        throw name.error(
            Spelling.quote(name.text())
                + " cannot name a file; use up to 80 letters, digits, - and _, and put other text"
                + " under title");
      }
      // Some file systems ignore letter case.
      if (!taken.add(name.text().toLowerCase(Locale.ROOT))) {
        throw name.error(
            "another " + kind + " is named " + Spelling.quote(name.text()) + "; rename one");
      }
      all.add(new Named<>(name.text(), node.get("title").map(Node::text).orElse(""), content));
    }
    return all;
  }

  <U> Named<U> with(U other) {
    return new Named<>(name, title, other);
  }
}

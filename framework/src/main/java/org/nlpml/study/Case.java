package org.nlpml.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.nlpml.data.Row;
import org.nlpml.datafile.DataFiles;
import org.nlpml.model.Model;
import org.nlpml.model.Plan;
import org.nlpml.plugin.Catalog;
import org.nlpml.plugin.Installed;
import org.nlpml.plugin.Selection;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.Node;

/**
 * One case with every formula evaluated and every value checked. Each method that creates its
 * plugins throws an {@link UnsolvableException} if a provider breaks.
 *
 * @param <S> its model's settings
 */
public final class Case<S> {
  private final Model<S> model;
  private final Node tree;
  private final Values values;
  private final Supplier<S> settings;

  Case(Model<S> model, Node written, Catalog plugins, DataFiles files) {
    this.model = model;
    Node full = written;
    for (Map.Entry<String, String> entry : model.defaults(written).entrySet()) {
      String key = entry.getKey();
      if (written.get(key).isEmpty()) {
        full = full.with(key, Node.scalar(written.place().withKey(key), entry.getValue()));
      }
    }
    tree = full;
    values = new Values(tree, model.keys(), plugins, files);
    settings = model.read(values);
    Scope.let(tree)
        .forEach(
            (name, node) ->
                values.numbers.put(("let." + name).intern(), values.scope.value(name, node)));
  }

  public S settings() {
    return settings.get();
  }

  public Plan plan() {
    return model.plan(settings());
  }

  public List<Installed<?>> pluginsUsed() {
    return values.pluginsUsed;
  }

  /** Puts a mistake where its setting, or the nearest enclosing one, was written. */
  public void validate() {
    try {
      model.validate(settings());
    } catch (InvalidSettingException mistake) {
      String path = mistake.key();
      while (path.contains(".") && Keys.get(tree, path).isEmpty()) {
        path = path.substring(0, path.lastIndexOf('.'));
      }
      throw Keys.get(tree, path)
          .orElse(tree)
          .place()
          .withKey(mistake.key())
          .error(String.valueOf(mistake.getMessage()));
    }
  }

  Node tree() {
    return tree;
  }

  Values values() {
    return values;
  }

  /** The case before its solve, under a given id. Its labels leave out the keys that are hidden. */
  Row row(UnaryOperator<String> idOfKey, List<String> varied, Set<String> hidden) {
    List<String> apart = Stream.concat(varied.stream(), hidden.stream()).toList();
    Map<String, String> typed = new HashMap<>();
    varied.forEach(path -> typed(path, apart).ifPresent(text -> typed.put(path, text.intern())));
    String key = values.digest();
    return new Row(
        idOfKey.apply(key),
        key,
        Row.Status.PENDING,
        0,
        typed,
        values.numbers,
        values.labels,
        values.scope.warnings());
  }

  /** How a setting was typed; a plugin is its name with the arguments that are not told apart. */
  private Optional<String> typed(String path, List<String> toldApart) {
    Node node = Keys.get(tree, path).orElse(null);
    String label =
        values.labels.get(path.endsWith(".type") ? path.substring(0, path.lastIndexOf('.')) : path);
    if (node == null || !node.isMap()) {
      return Optional.ofNullable(node)
          .filter(given -> label == null || given.isList())
          .map(Node::toString)
          .or(() -> Optional.ofNullable(label))
          .or(() -> Optional.ofNullable(values.numbers.get(path)).map(Numbers::exact));
    }
    List<String> arguments =
        node.with(Selection.TYPE, null).entries().entrySet().stream()
            .filter(entry -> !toldApart.contains(path + "." + entry.getKey()))
            .filter(entry -> !entry.getValue().toString().strip().equals(label))
            .map(Object::toString)
            .toList();
    String name = label == null ? path : label;
    return Optional.of(
        arguments.isEmpty() ? name : name + "(" + String.join(", ", arguments) + ")");
  }
}

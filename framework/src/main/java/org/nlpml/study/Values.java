package org.nlpml.study;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.nlpml.datafile.DataFile;
import org.nlpml.datafile.DataFiles;
import org.nlpml.datafile.Interpolation;
import org.nlpml.datafile.Reading;
import org.nlpml.formula.Surface;
import org.nlpml.model.CaseReader;
import org.nlpml.model.StudyKeys;
import org.nlpml.plugin.Catalog;
import org.nlpml.plugin.Installed;
import org.nlpml.plugin.Kind;
import org.nlpml.plugin.Selection;
import org.nlpml.settings.Configured;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Formula;
import org.nlpml.spi.Measure;
import org.nlpml.spi.Parameter;
import org.nlpml.spi.Tabulated;
import org.nlpml.yaml.Node;

/** What a model has read of one case: its numbers, its words, its plugins and its identity. */
final class Values implements CaseReader {
  final Map<String, Double> numbers = new HashMap<>();
  final Map<String, String> labels = new HashMap<>();
  final List<Installed<?>> pluginsUsed = new ArrayList<>();
  final List<Selection<Measure>> measures = new ArrayList<>();
  final Scope scope;

  /** The paths that take only whole numbers. */
  final Set<String> whole = new HashSet<>();

  private final Node tree;
  private final Catalog plugins;
  private final Map<String, String> identity = new TreeMap<>();

  Values(Node tree, StudyKeys keys, Catalog plugins, DataFiles files) {
    this.tree = tree;
    this.plugins = plugins;
    scope = new Scope(tree, keys, files);
  }

  @Override
  public Optional<Node> find(String path) {
    return Keys.get(tree, path);
  }

  @Override
  public Node require(String key) {
    Node node = tree.require(key);
    if (node.isList() || Range.isRange(node)) {
      throw node.error("expected one value; to run several, put the key under sweep");
    }
    return node;
  }

  @Override
  public double number(String path, Node node) {
    double value = scope.setting(path, node);
    numbers.put(path.intern(), value);
    identity.put(path, Long.toHexString(Double.doubleToLongBits(value)));
    return value;
  }

  @Override
  public Configured<Formula> function(String path, Node node, String variable) {
    return recorded(path, scope.function(node, variable));
  }

  @Override
  public Configured<Formula> functionOrData(
      String path, Node node, String variable, double from, double to) {
    if (!node.isMap()) {
      if (node.isScalar() && node.text().matches("(?i).*\\.(csv|tsv|txt|dat)\\s*")) {
        throw node.error("for a data file write {file: " + node.text().strip() + "}");
      }
      return function(path, node, variable);
    }
    Node name =
        node.allowOnly(List.of(DataFile.KEY, Interpolation.KEY, Reading.COLUMNS, Reading.MISSING))
            .require(DataFile.KEY);
    Configured<Tabulated> table =
        scope.table(name, Reading.in(node, Interpolation.CUBIC), from, to);
    labels.put((path + "." + DataFile.KEY).intern(), table.name());
    labels.put(
        (path + "." + Interpolation.KEY).intern(),
        Interpolation.in(node, Interpolation.CUBIC).name().toLowerCase(Locale.ROOT).intern());
    return recorded(path, new Configured<>(table.name(), table.identity(), table.plugin()));
  }

  private Configured<Formula> recorded(String path, Configured<Formula> function) {
    labels.put(path.intern(), function.name());
    identity.put(path, function.identity());
    return function;
  }

  @Override
  public Configured<Surface> surface(String path, Node node, List<String> axes) {
    Configured<Surface> surface = scope.surface(node, axes);
    labels.put(path.intern(), surface.name());
    identity.put(path, surface.identity());
    return surface;
  }

  @Override
  public void note(String path, double value) {
    numbers.put(path.intern(), value);
  }

  @Override
  public <E extends Enum<E>> E word(String path, Node node, E[] choices) {
    List<String> words =
        Stream.of(choices).map(choice -> choice.name().toLowerCase(Locale.ROOT)).toList();
    String word = node.choice(words).intern();
    labels.put(path, word);
    identity.put(path, word);
    return choices[words.indexOf(word)];
  }

  @Override
  public <T> Selection<T> plugin(Kind<T> kind, String path, Node node) {
    Selection<T> selection = Selection.read(plugins, kind, node, scope);
    String name = selection.plugin().name();
    String prefix = path.equals(Keys.MEASURES) ? path + "." + name + "." : path + ".";
    labels.merge(path, name, (before, next) -> before + " " + next);
    identity.merge(path, selection.identity(), (before, next) -> before + "\n" + next);
    selection.numbers().forEach((key, value) -> numbers.put((prefix + key).intern(), value));
    selection.words().forEach((key, value) -> labels.put((prefix + key).intern(), value));
    selection.plugin().parameters().stream()
        .filter(parameter -> parameter.type() == Parameter.Type.INTEGER)
        .forEach(parameter -> whole.add(prefix + parameter.name()));
    pluginsUsed.add(selection.plugin());
    return selection;
  }

  @Override
  public Selection<Discretization> discretization(String role) {
    String key = Kind.DISCRETIZATION.word();
    Node node =
        tree.get(key).isPresent() ? require(key) : Node.map(tree.place().withKey(key), Map.of());
    Optional<Node> fallback =
        Catalog.builtIn(role)
            .filter(name -> node.isMap() && node.get(Selection.TYPE).isEmpty())
            .map(name -> node.with(Selection.TYPE, Node.scalar(node.place(), name)));
    return plugin(Kind.DISCRETIZATION, key, fallback.orElse(node));
  }

  @Override
  public List<Selection<Measure>> measures() {
    for (Node measure : tree.get(Keys.MEASURES).map(Node::oneOrMore).orElse(List.of())) {
      measures.add(plugin(Kind.MEASURE, Keys.MEASURES, measure));
    }
    return measures;
  }

  /** A digest of all that was read. Released case ids depend on every byte of what is digested. */
  String digest() {
    String text = identity.toString();
    return Hashing.sha256().hashString(text, StandardCharsets.UTF_8).toString().substring(0, 32);
  }

  /** The data that a map with {@code file} names, whatever their range. */
  Tabulated table(Node node) {
    Node name =
        node.allowOnly(List.of(DataFile.KEY, Reading.COLUMNS, Reading.MISSING))
            .require(DataFile.KEY);
    return scope.table(name, Reading.in(node, Interpolation.LINEAR)).plugin();
  }
}

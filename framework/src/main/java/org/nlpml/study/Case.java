package org.nlpml.study;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.nlpml.plugin.Installed;
import org.nlpml.plugin.Kind;
import org.nlpml.plugin.Plugins;
import org.nlpml.plugin.Selection;
import org.nlpml.settings.Configured;
import org.nlpml.settings.Continuation;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.LineSettings;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Formula;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Measure;
import org.nlpml.spi.Profile;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.InputException;
import org.nlpml.yaml.Node;

/** One case with every formula evaluated and every value checked. */
public final class Case {
  private static final Map<String, String> DEFAULTS =
      Map.of("l", "10", "source", "exp(-(4*k/pi*x)^2)", "reference", "exact");

  private final Node tree;
  private final Plugins plugins;
  private final Scope scope;
  private final Map<String, Double> numbers = new HashMap<>();
  private final Map<String, String> labels = new HashMap<>();
  private final Map<String, String> identity = new TreeMap<>();
  private final List<Installed<?>> used = new ArrayList<>();

  private final Selection<Kernel> kernel;
  private final Selection<Discretization> discretization;
  private final Optional<Selection<Profile>> profile;
  private final List<Selection<Measure>> measures = new ArrayList<>();
  private final Configured<Formula> source;
  private final Optional<Continuation> continuation;
  private final ReferenceKind reference;

  Case(Node written, Plugins plugins) {
    this.plugins = plugins;
    tree = withDefaults(written);
    scope = new Scope(tree);
    kernel = select(Kind.KERNEL, "kernel", single("kernel"));
    Node method =
        tree.get("discretization").isPresent()
            ? single("discretization")
            : Node.map(tree.place().withKey("discretization"), Map.of());
    discretization = select(Kind.DISCRETIZATION, "discretization", method);
    for (String name : List.of("k", "delta", "l")) {
      Node node = single(name);
      accept(name, node, scope.value(name, node), false);
    }
    Scope.let(tree)
        .forEach((name, node) -> numbers.put(("let." + name).intern(), scope.value(name, node)));
    source = scope.function(single("source"), "x");
    labels.put("source", source.name());
    identity.put("source", source.identity());
    reference = word("reference", single("reference"), ReferenceKind.values());
    Node pml =
        tree.get("pml").filter(node -> !node.isBlank()).orElse(Node.map(tree.place(), Map.of()));
    readLayerNumbers(pml.allowOnly(Keys.LAYER));
    profile = pml.get("profile").map(node -> select(Kind.PROFILE, "pml.profile", node));
    continuation =
        pml.get("continuation").map(node -> word("pml.continuation", node, Continuation.values()));
    for (Node measure : tree.get("measures").map(Node::oneOrMore).orElse(List.of())) {
      measures.add(select(Kind.MEASURE, "measures", measure));
    }
  }

  private static Node withDefaults(Node written) {
    Node tree = written;
    for (Map.Entry<String, String> entry : DEFAULTS.entrySet()) {
      if (tree.get(entry.getKey()).isEmpty()) {
        tree =
            tree.with(
                entry.getKey(),
                Node.scalar(tree.place().withKey(entry.getKey()), entry.getValue()));
      }
    }
    List.of("kernel", "k", "delta").forEach(tree::require);
    return tree;
  }

  private Node single(String key) {
    Node node = tree.require(key);
    if (node.isList() || Range.isRange(node)) {
      throw node.error("expected one value; to run several, put the key under sweep");
    }
    return node;
  }

  private void readLayerNumbers(Node pml) {
    for (String key : List.of("d", "sigma0", "decay", "stretch")) {
      Node node = pml.get(key).orElse(null);
      if (node != null) {
        double value = scope.number(node);
        accept(("pml." + key).intern(), node, value, key.equals("sigma0") || key.equals("stretch"));
        if (key.equals("decay") && value >= 1) {
          throw node.error("must be below 1, such as 1e-10, but is " + Numbers.exact(value));
        }
      }
    }
    if (pml.get("sigma0").isPresent() && pml.get("decay").isPresent()) {
      throw pml.require("decay").error("sigma0 and decay both set the layer's strength; keep one");
    }
  }

  private void accept(String path, Node node, double value, boolean mayBeZero) {
    if (value < 0 || (value == 0 && !mayBeZero)) {
      throw node.error(
          (mayBeZero ? "must not be negative" : "must be positive")
              + ", but is "
              + Numbers.exact(value));
    }
    numbers.put(path, value);
    identity.put(path, Long.toHexString(Double.doubleToLongBits(value)));
  }

  private <E extends Enum<E>> E word(String path, Node node, E[] choices) {
    List<String> words =
        Stream.of(choices).map(choice -> choice.name().toLowerCase(Locale.ROOT)).toList();
    String word = node.choice(words).intern();
    labels.put(path, word);
    identity.put(path, word);
    return choices[words.indexOf(word)];
  }

  private <T> Selection<T> select(Kind<T> kind, String path, Node node) {
    Selection<T> selection = Selection.read(plugins, kind, node, scope);
    String name = selection.plugin().name();
    String prefix = path.equals("measures") ? path + "." + name + "." : path + ".";
    labels.merge(path, name, (before, next) -> before + " " + next);
    identity.merge(path, selection.identity(), (before, next) -> before + "\n" + next);
    selection.numbers().forEach((key, value) -> numbers.put((prefix + key).intern(), value));
    selection.words().forEach((key, value) -> labels.put((prefix + key).intern(), value));
    used.add(selection.plugin());
    return selection;
  }

  /**
   * Creates the plugins.
   *
   * @throws InputException if a provider refuses its arguments
   * @throws UnsolvableException if a provider breaks
   */
  public LineSettings settings() {
    return new LineSettings(
        kernel.create(),
        optional("k").orElseThrow(),
        optional("delta").orElseThrow(),
        optional("l").orElseThrow(),
        source,
        new LayerSettings(
            profile.map(Selection::create),
            optional("pml.d"),
            optional("pml.sigma0"),
            optional("pml.decay"),
            optional("pml.stretch"),
            continuation),
        discretization.create(),
        reference,
        measures.stream().map(Selection::create).toList());
  }

  private OptionalDouble optional(String path) {
    Double value = numbers.get(path);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** The mistake, put where its setting or the nearest enclosing one was written. */
  InputException locate(InvalidSettingException mistake) {
    String path = mistake.key();
    while (path.contains(".") && Keys.get(tree, path).isEmpty()) {
      path = path.substring(0, path.lastIndexOf('.'));
    }
    return Keys.get(tree, path)
        .orElse(tree)
        .place()
        .withKey(mistake.key())
        .error(String.valueOf(mistake.getMessage()));
  }

  /** A digest of everything that decides the outcome. */
  String key() {
    try {
      byte[] text = identity.toString().getBytes(StandardCharsets.UTF_8);
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text), 0, 16);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  /** How a setting was typed; a plugin is its name with the arguments that are not told apart. */
  Optional<String> typed(String path, Set<String> toldApart) {
    Node node = Keys.get(tree, path).orElse(null);
    String label =
        labels.get(path.endsWith(".type") ? path.substring(0, path.lastIndexOf('.')) : path);
    if (node == null || !node.isMap()) {
      Optional<Node> number =
          Optional.ofNullable(node).filter(given -> label == null || given.isList());
      return number
          .map(Node::toString)
          .or(() -> Optional.ofNullable(label))
          .or(() -> Optional.ofNullable(numbers.get(path)).map(Numbers::exact));
    }
    List<String> arguments = new ArrayList<>();
    node.with(Selection.TYPE, null)
        .entries()
        .forEach(
            (key, value) -> {
              if (!toldApart.contains(path + "." + key)) {
                arguments.add(key + "=" + value);
              }
            });
    String name = label == null ? path : label;
    return Optional.of(
        arguments.isEmpty() ? name : name + "(" + String.join(", ", arguments) + ")");
  }

  Scope scope() {
    return scope;
  }

  Map<String, Double> numbers() {
    return numbers;
  }

  Map<String, String> labels() {
    return labels;
  }

  List<Installed<?>> pluginsUsed() {
    return used;
  }

  List<Selection<Measure>> measures() {
    return measures;
  }
}

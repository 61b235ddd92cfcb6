package org.nlpml.plugin;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.nlpml.settings.Configured;
import org.nlpml.settings.PluginFault;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Parameter;
import org.nlpml.support.Memo;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.Node;
import org.nlpml.yaml.Place;

/** The plugins that a study may name. */
@Singleton
public final class Catalog {
  private static final Memo<String, Optional<String>> BUILT_IN = new Memo<>(8);

  private final Map<String, Providers> installed;
  private final Optional<String> defaultDiscretization = builtIn(Kind.DISCRETIZATION.word());

  @Inject
  Catalog(Map<String, Providers> installed) {
    this.installed = installed;
  }

  /** The plugins of a kind, by name in alphabetical order. */
  @SuppressWarnings("unchecked") // The kind fixes the type.
  public <T> Map<String, Installed<T>> of(Kind<T> kind) {
    Map<String, Installed<T>> found = new LinkedHashMap<>();
    installed
        .getOrDefault(kind.word(), new Providers())
        .byName
        .forEach((name, plugin) -> found.put(name, (Installed<T>) plugin));
    return found;
  }

  /** The discretizations that give exact solutions, best first. */
  public Stream<Configured<Discretization>> references(double tolerance) {
    return builtIn("reference").stream()
        .flatMap(names -> Stream.of(names.split(",")))
        .map(name -> withTolerance(name, tolerance));
  }

  /** Throws an {@link IllegalArgumentException} unless a tolerance is all that the method needs. */
  public Configured<Discretization> withTolerance(String name, double tolerance) {
    Place place = new Place("reference", 0, "");
    Map<String, Node> keys =
        Map.of(
            Selection.TYPE,
            Node.scalar(place, name),
            "tolerance",
            Node.scalar(place, Numbers.exact(tolerance)));
    return Selection.read(this, Kind.DISCRETIZATION, Node.map(place, keys), Names.NONE).create();
  }

  /** What the built-in plugins name for a role. */
  public static Optional<String> builtIn(String role) {
    return BUILT_IN.of(
        role,
        key ->
            Product.property(
                Catalog.class.getClassLoader(), "META-INF/nlpml/defaults.properties", key));
  }

  /** The plugin that a study gets when it names none. */
  public Optional<String> defaultOf(Kind<?> kind) {
    return kind.word().equals(Kind.DISCRETIZATION.word())
        ? defaultDiscretization
        : Optional.empty();
  }

  /**
   * The names of the plugins that pass a test, to offer in place of one that does not. Each is made
   * with its defaults and any allowed number for the rest; one that cannot be made so is left out.
   */
  public <T> List<String> those(Kind<T> kind, Predicate<Configured<T>> test) {
    Place place = new Place(kind.word(), 0, "");
    List<String> names = new ArrayList<>();
    for (Installed<T> plugin : of(kind).values()) {
      Map<String, Node> sample =
          new HashMap<>(Map.of(Selection.TYPE, Node.scalar(place, plugin.name())));
      for (Parameter parameter :
          plugin.parameters().stream().filter(Parameter::isRequired).toList()) {
        double value =
            DoubleStream.of(1, 0.5, 2, 1e-3).filter(parameter::allows).findFirst().orElse(0);
        sample.put(
            parameter.name(),
            Node.scalar(
                place, parameter.choices().stream().findFirst().orElse(Numbers.exact(value))));
      }
      try {
        if (test.test(Selection.read(this, kind, Node.map(place, sample), Names.NONE).create())) {
          names.add(plugin.name());
        }
      } catch (Throwable broken) {
        var unused = PluginFault.blamable(broken);
      }
    }
    return names;
  }
}

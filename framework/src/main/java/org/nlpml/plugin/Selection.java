package org.nlpml.plugin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nlpml.datafile.Interpolation;
import org.nlpml.datafile.Reading;
import org.nlpml.formula.Spelling;
import org.nlpml.settings.Configured;
import org.nlpml.settings.PluginFault;
import org.nlpml.spi.Arguments;
import org.nlpml.spi.Formula;
import org.nlpml.spi.Parameter;
import org.nlpml.spi.Tabulated;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.yaml.Node;
import org.nlpml.yaml.Place;

/** A plugin as a study names it, with its arguments checked against their declarations. */
public final class Selection<T> implements Arguments {
  /** The key that holds the plugin's name. */
  public static final String TYPE = "type";

  private final Installed<T> plugin;
  private final Place place;
  private final Map<String, Double> numbers = new LinkedHashMap<>();
  private final Map<String, String> words = new LinkedHashMap<>();
  private final Map<String, Formula> formulas = new HashMap<>();
  private final StringBuilder identity = new StringBuilder();

  private Selection(Installed<T> plugin, Place place) {
    this.plugin = plugin;
    this.place = place;
  }

  /**
   * Reads {@code NAME} or {@code {type: NAME, PARAMETER: VALUE}}.
   *
   * @throws org.nlpml.yaml.InputException if the name or an argument is wrong
   */
  public static <T> Selection<T> read(Catalog plugins, Kind<T> kind, Node node, Names names) {
    Installed<T> plugin = find(plugins, kind, node);
    Node given = node.isMap() ? node : Node.map(node.place(), Map.of());
    List<String> keys = new ArrayList<>(plugin.parameters().stream().map(Parameter::name).toList());
    if (plugin.parameters().stream().anyMatch(each -> each.type() == Parameter.Type.TABLE)) {
      keys.addAll(List.of(Reading.COLUMNS, Reading.MISSING));
    }
    given
        .entries()
        .forEach(
            (key, value) -> {
              if (!key.equals(TYPE) && !keys.contains(key)) {
                List<String> valid = Stream.concat(keys.stream(), Stream.of(TYPE)).toList();
                throw value.error(
                    "unknown key "
                        + Spelling.quote(key)
                        + " for "
                        + plugin
                        + "; "
                        + (keys.isEmpty() ? "it has no parameters" : Spelling.hint(key, valid)));
              }
            });
    Selection<T> selection = new Selection<>(plugin, node.place());
    selection.identity.append(plugin);
    for (Parameter parameter : plugin.parameters()) {
      Place place = node.place().withKey(node.place().key() + "." + parameter.name());
      Optional<Node> value =
          given
              .get(parameter.name())
              .or(() -> parameter.defaultValue().map(text -> Node.scalar(place, text)));
      if (value.isPresent()) {
        selection.accept(parameter, value.get(), given, names);
      } else if (parameter.isRequired()) {
        throw node.error(
            plugin
                + " needs '"
                + parameter.name()
                + "' ("
                + parameter.meaning()
                + "); write {type: "
                + plugin.name()
                + ", "
                + parameter.name()
                + ": ...}");
      }
    }
    return selection;
  }

  private static <T> Installed<T> find(Catalog plugins, Kind<T> kind, Node node) {
    Node type = node;
    if (node.isMap()) {
      Optional<Node> fallback =
          plugins.defaultOf(kind).map(name -> Node.scalar(node.place(), name));
      type = node.get(TYPE).or(() -> fallback).orElseGet(() -> node.require(TYPE));
    }
    Map<String, Installed<T>> known = plugins.of(kind);
    String name = type.text().strip();
    Installed<T> plugin = known.get(name.toLowerCase(Locale.ROOT));
    if (plugin == null) {
      throw type.error(
          "unknown "
              + kind.word()
              + " "
              + Spelling.quote(name)
              + " (a plugin of your own needs --plugins); "
              + Spelling.hint(name, known.keySet()));
    }
    return plugin;
  }

  private void accept(Parameter parameter, Node value, Node given, Names names) {
    String name = parameter.name();
    identity.append(' ').append(name).append('=');
    switch (parameter.type()) {
      case CHOICE -> {
        String word = value.choice(parameter.choices());
        words.put(name, word);
        identity.append(word);
      }
      case FORMULA -> {
        Configured<Formula> function = names.function(value, parameter.variable().orElseThrow());
        formulas.put(name, function.plugin());
        words.put(name, function.name());
        identity.append(function.identity());
      }
      case TABLE -> {
        Configured<Tabulated> table = names.table(value, reading(given));
        formulas.put(name, table.plugin());
        words.put(name, table.name());
        identity.append(table.identity());
      }
      case NUMBER, INTEGER -> {
        double number = checked(parameter, value, names.number(value));
        numbers.put(name, number);
        identity.append(Long.toHexString(Double.doubleToLongBits(number)));
      }
    }
  }

  /** A plugin may have its own default interpolation, and its own use for the other keys. */
  private Reading reading(Node given) {
    Node rest = given;
    for (Parameter own : plugin.parameters()) {
      if (!own.name().equals(Interpolation.KEY)) {
        rest = rest.with(own.name(), null);
      } else if (given.get(own.name()).isEmpty()) {
        rest = rest.with(own.name(), Node.scalar(place, own.defaultValue().orElse("cubic")));
      }
    }
    return Reading.in(rest, Interpolation.CUBIC);
  }

  private static double checked(Parameter parameter, Node value, double given) {
    boolean whole = parameter.type() == Parameter.Type.INTEGER;
    double number = whole ? Math.rint(given) : given;
    if (whole
        && (Math.abs(number - given) > 1e-13 * Math.abs(given)
            || Math.abs(number) > Integer.MAX_VALUE)) {
      throw value.error("must be a whole number below 2^31, but is " + given);
    }
    if (!parameter.allows(number)) {
      throw value.error(
          "must be "
              + parameter.range()
              + ", but is "
              + (whole ? Long.toString((long) number) : Double.toString(number)));
    }
    return number;
  }

  /**
   * Asks the provider for the plugin.
   *
   * @throws org.nlpml.yaml.InputException if it finds that the arguments do not go together
   * @throws UnsolvableException if it breaks
   */
  public Configured<T> create() {
    try {
      T created = Objects.requireNonNull(plugin.provider().create(this), "create returned null");
      return new Configured<>(plugin.name(), identity(), created, List.copyOf(formulas.values()));
    } catch (IllegalArgumentException e) {
      throw place.error(plugin + ": " + e.getMessage());
    } catch (Throwable e) {
      throw new UnsolvableException(
          plugin + " could not be created: " + PluginFault.blamable(e), e);
    }
  }

  public Installed<T> plugin() {
    return plugin;
  }

  public Place place() {
    return place;
  }

  /** Text that differs whenever the plugin's behaviour may. */
  public String identity() {
    return identity.toString();
  }

  /** The numeric arguments, defaults included. */
  public Map<String, Double> numbers() {
    return Collections.unmodifiableMap(numbers);
  }

  /** The choices, and the formulas as typed. */
  public Map<String, String> words() {
    return Collections.unmodifiableMap(words);
  }

  @Override
  public boolean has(String name) {
    return numbers.containsKey(name) || words.containsKey(name);
  }

  @Override
  public double number(String name) {
    return present(numbers.get(name), name, "number");
  }

  @Override
  public int integer(String name) {
    return present(
            declares(name, Parameter.Type.INTEGER) ? numbers.get(name) : null, name, "whole number")
        .intValue();
  }

  @Override
  public String choice(String name) {
    return present(declares(name, Parameter.Type.CHOICE) ? words.get(name) : null, name, "choice");
  }

  @Override
  public Formula formula(String name) {
    return present(formulas.get(name), name, "formula");
  }

  @Override
  public Tabulated table(String name) {
    return present(formulas.get(name) instanceof Tabulated table ? table : null, name, "table");
  }

  private boolean declares(String name, Parameter.Type type) {
    return plugin.parameters().stream().anyMatch(p -> p.name().equals(name) && p.type() == type);
  }

  private <V> V present(@Nullable V value, String name, String type) {
    if (value == null) {
      throw new IllegalStateException(plugin + " has no " + type + " named '" + name + "'");
    }
    return value;
  }
}

package org.nlpml.plugin;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.nlpml.spi.Parameter;
import org.nlpml.spi.Provider;

/**
 * A provider with its declarations, asked for once and checked.
 *
 * @param origin its jar, or {@code built-in}
 * @param version from its jar's manifest or Maven descriptor; empty if it has neither
 */
public record Installed<T>(
    Kind<T> kind,
    String name,
    String description,
    List<Parameter> parameters,
    Provider<T> provider,
    String origin,
    String version) {

  static final String BUILT_IN = "built-in";

  static <T> Installed<T> of(Kind<T> kind, Provider<T> provider, String origin, String version) {
    String name = provider.name().toLowerCase(Locale.ROOT);
    if (!name.matches("[a-z0-9][a-z0-9_-]*")) {
      throw new IllegalArgumentException(
          "its name '" + name + "' must be letters, digits and hyphens");
    }
    List<Parameter> parameters = List.copyOf(provider.parameters());
    Set<String> taken = new HashSet<>(List.of(Selection.TYPE));
    for (Parameter parameter : parameters) {
      if (!taken.add(parameter.name()) || parameter.name().contains(".")) {
        throw new IllegalArgumentException(
            "its parameter '"
                + parameter.name()
                + "' is declared twice, is called 'type' or holds a dot");
      }
    }
    return new Installed<>(
        kind, name, provider.description().strip(), parameters, provider, origin, version);
  }

  /** What messages call it. */
  @Override
  public String toString() {
    return kind.word() + " '" + name + "'";
  }
}

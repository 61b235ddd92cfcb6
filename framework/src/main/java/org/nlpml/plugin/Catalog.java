package org.nlpml.plugin;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The plugins that a study may name. */
@Singleton
public final class Catalog {
  private final Map<String, Installed<?>> installed;
  private final Optional<String> defaultDiscretization =
      Product.property(
          Catalog.class.getClassLoader(),
          "META-INF/nlpml/defaults.properties",
          Kind.DISCRETIZATION.word());

  @Inject
  Catalog(Map<String, Installed<?>> installed) {
    this.installed = new TreeMap<>(installed);
  }

  /** The plugins of a kind, by name in alphabetical order. */
  @SuppressWarnings("unchecked") // The kind fixes the type.
  public <T> Map<String, Installed<T>> of(Kind<T> kind) {
    Map<String, Installed<T>> found = new LinkedHashMap<>();
    for (Installed<?> plugin : installed.values()) {
      if (plugin.kind().word().equals(kind.word())) {
        found.put(plugin.name(), (Installed<T>) plugin);
      }
    }
    return found;
  }

  /** The plugin that a study gets when it names none. */
  public Optional<String> defaultOf(Kind<?> kind) {
    return kind.word().equals(Kind.DISCRETIZATION.word())
        ? defaultDiscretization
        : Optional.empty();
  }
}

package org.nlpml.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.nlpml.settings.PluginFault;
import org.nlpml.spi.Provider;
import org.nlpml.yaml.Place;

/** Every provider on the class path and in the given jars, by kind and name. */
public final class Plugins implements AutoCloseable {
  /** A service file may list this many broken providers before the rest of it is given up. */
  private static final int MAX_FAULTS = 100;

  private final ClassLoader home = Plugins.class.getClassLoader();
  private final Map<String, Providers> installed = new TreeMap<>();
  private final List<PluginJar> jars = new ArrayList<>();
  private final Consumer<String> warnings;

  private final String code;

  private Plugins(List<Path> paths, Consumer<String> warnings) {
    this.warnings = warnings;
    CodeDigest digest = new CodeDigest();
    digest.addHomeOf(Plugins.class);
    discover(home, Installed.BUILT_IN, Product.version());
    for (Providers ofKind : installed.values()) {
      ofKind.byName.values().forEach(plugin -> digest.addHomeOf(plugin.provider().getClass()));
    }
    Map<Path, Path> files = jarsIn(paths);
    try {
      for (Map.Entry<Path, Path> file : files.entrySet()) {
        digest.add(file.getKey());
        open(file.getValue(), List.copyOf(files.keySet()), paths.contains(file.getValue()));
      }
    } catch (RuntimeException e) {
      close();
      throw e;
    }
    code = digest.value();
  }

  /**
   * Finds the providers. A corrupt jar or a broken provider is named in a warning and skipped.
   *
   * @param paths jars, or folders of jars
   * @throws org.nlpml.yaml.InputException if a path does not exist, or two plugins share a name
   */
  public static Plugins load(List<Path> paths, Consumer<String> warnings) {
    return new Plugins(paths, warnings);
  }

  /** By their kind's word. */
  Map<String, Providers> installed() {
    return installed;
  }

  public Catalog catalog() {
    return new Catalog(installed);
  }

  /** A digest of the product and every jar; it changes when any of them does. */
  public String code() {
    return code;
  }

  /** Each jar once: by its real path, as the user spelt it. */
  private Map<Path, Path> jarsIn(List<Path> paths) {
    Map<Path, Path> files = new TreeMap<>();
    for (Path path : paths) {
      Place place = new Place("--plugins " + path, 0, "");
      if (!Files.exists(path)) {
        throw place.error("no such file or folder");
      }
      try (Stream<Path> listed =
          Files.isDirectory(path) ? Files.list(path).filter(Plugins::isJar) : Stream.of(path)) {
        List<Path> found = listed.sorted().toList();
        if (found.isEmpty()) {
          warnings.accept(
              path + " holds no jar; a plugin project has its jar in target/ after 'mvn package'");
        }
        for (Path jar : found) {
          files.putIfAbsent(jar.toRealPath(), jar);
        }
      } catch (IOException e) {
        throw place.error("cannot be read: " + e);
      }
    }
    return files;
  }

  private static boolean isJar(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".jar") && Files.isRegularFile(file);
  }

  private void open(Path file, List<Path> libraries, boolean named) {
    try {
      PluginJar jar = new PluginJar(file, libraries, home);
      jars.add(jar);
      if (named && !jar.listsProviders()) {
        warnings.accept(file + " lists no provider in META-INF/services, so it is only a library");
      }
      discover(jar, file.toString(), jar.version());
    } catch (IOException | SecurityException e) {
      warnings.accept("skipped " + file + ": it is not a readable jar (" + e.getMessage() + ")");
    }
  }

  private void discover(ClassLoader loader, String origin, String version) {
    for (Kind<?> kind : Kind.ALL) {
      Providers known = installed.computeIfAbsent(kind.word(), word -> new Providers());
      for (Installed<?> plugin : providers(kind, loader, origin, version)) {
        Installed<?> rival = known.byName.putIfAbsent(plugin.name(), plugin);
        if (rival != null) {
          throw new Place("--plugins", 0, "")
              .error(
                  "two "
                      + kind.word()
                      + "s are named '"
                      + plugin.name()
                      + "': "
                      + originOf(rival)
                      + " and "
                      + originOf(plugin)
                      + "; rename one, or leave its jar out");
        }
      }
    }
  }

  private static String originOf(Installed<?> plugin) {
    return plugin.origin() + " (" + plugin.provider().getClass().getName() + ")";
  }

  private <T> List<Installed<T>> providers(
      Kind<T> kind, ClassLoader loader, String origin, String version) {
    List<Installed<T>> found = new ArrayList<>();
    Iterator<? extends Provider<T>> listed = ServiceLoader.load(kind.service(), loader).iterator();
    for (int faults = 0; faults < MAX_FAULTS; faults++) {
      String culprit = "";
      try {
        while (listed.hasNext()) {
          Provider<T> provider = listed.next();
          culprit = provider.getClass().getName() + ": ";
          found.add(Installed.of(kind, provider, origin, version));
          culprit = "";
        }
        break;
      } catch (Throwable e) {
        warnings.accept(
            "skipped a "
                + kind.word()
                + " of "
                + origin
                + ": "
                + culprit
                + describe(PluginFault.blamable(e)));
      }
    }
    return found;
  }

  private static String describe(Throwable fault) {
    if (fault instanceof UnsupportedClassVersionError) {
      return "it was compiled for a newer Java; build it with --release 17 ("
          + fault.getMessage()
          + ")";
    }
    Throwable cause = fault.getCause();
    String own =
        fault instanceof ServiceConfigurationError
            ? String.valueOf(fault.getMessage())
            : fault.toString();
    return cause == null ? own : own + ": " + describe(cause);
  }

  @Override
  public void close() {
    for (PluginJar jar : jars) {
      try {
        jar.close();
      } catch (IOException e) {
        warnings.accept("cannot close a plugin jar: " + e.getMessage());
      }
    }
  }
}

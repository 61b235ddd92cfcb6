package org.nlpml.plugin;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nlpml.spi.Provider;

/**
 * The class loader of one outside jar. The JDK and the API are shared. Any other class is sought in
 * the jar and its libraries, then in the product, whose copies a plugin may lean on, and last in
 * the jars of other plugins. It lists only its own providers, so that each has one origin.
 */
final class PluginJar extends URLClassLoader {
  private static final String SERVICES = "META-INF/services/" + Provider.class.getPackageName();

  private static final Set<String> SHARED =
      Stream.concat(
              Stream.of("org.nlpml", "org.nlpml.spi", "org.nlpml.conformance"),
              ModuleLayer.boot().modules().stream()
                  .filter(module -> module.getName().matches("(java|jdk)\\..*"))
                  .flatMap(module -> module.getPackages().stream()))
          .collect(Collectors.toSet());

  /** Only tells what the jar and its libraries hold; it defines no class. */
  private final URLClassLoader own;

  private final Set<String> services = new HashSet<>();
  private final String version;

  /** Opens one of all the jars, which are given by their real paths; throws if it is corrupt. */
  PluginJar(Path jar, List<Path> all, ClassLoader parent) throws IOException {
    super(new URL[] {jar.toUri().toURL()}, parent);
    try (JarFile file = new JarFile(jar.toFile())) {
      Manifest manifest = file.getManifest();
      String found =
          manifest == null ? null : manifest.getMainAttributes().getValue("Implementation-Version");
      for (JarEntry entry : Collections.list(file.entries())) {
        String name = entry.getName();
        if (name.startsWith(SERVICES)) {
          services.add(name);
        } else if (found == null
            && name.startsWith("META-INF/maven/")
            && name.endsWith("/pom.properties")) {
          Properties pom = new Properties();
          pom.load(file.getInputStream(entry));
          found = pom.getProperty("version");
        }
      }
      version = found == null ? "" : found;
    }
    List<Path> others = listsProviders() ? all : List.of();
    for (Path library : librariesOf(jar.toRealPath(), others)) {
      addURL(library.toUri().toURL());
    }
    own = new URLClassLoader(getURLs(), null);
    for (Path other : others) {
      addURL(other.toUri().toURL());
    }
  }

  /** The jars without providers: those beside this one, then those beside no plugin at all. */
  private static List<Path> librariesOf(Path jar, List<Path> all) {
    List<Path> plugins = all.stream().filter(PluginJar::isPlugin).toList();
    List<Path> rest = all.stream().filter(other -> !plugins.contains(other)).toList();
    return Stream.concat(
            rest.stream().filter(library -> areNeighbours(library, jar)),
            rest.stream()
                .filter(
                    library ->
                        plugins.stream().noneMatch(plugin -> areNeighbours(library, plugin))))
        .toList();
  }

  private static boolean areNeighbours(Path one, Path other) {
    return Objects.equals(one.getParent(), other.getParent());
  }

  private static boolean isPlugin(Path jar) {
    try (JarFile file = new JarFile(jar.toFile())) {
      return file.stream().anyMatch(entry -> entry.getName().startsWith(SERVICES));
    } catch (IOException reportedWhenItIsOpened) {
      return false;
    }
  }

  boolean listsProviders() {
    return !services.isEmpty();
  }

  String version() {
    return version;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (SHARED.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))))
        || own.findResource(name.replace('.', '/') + ".class") == null) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL found = own.findResource(name);
    return found != null ? found : super.getResource(name);
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    if (name.startsWith(SERVICES)) {
      return Collections.enumeration(
          services.contains(name) ? List.of(findResource(name)) : List.of());
    }
    Enumeration<URL> found = own.findResources(name);
    return found.hasMoreElements() ? found : super.getResources(name);
  }

  @Override
  public void close() throws IOException {
    try (own) {
      super.close();
    }
  }
}

package org.nlpml.plugin;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.nlpml.spi.Provider;

/**
 * The class loader of one outside jar. It sees the other jars as libraries but lists only its own
 * providers, so that two jars may hold classes of one name and each provider has one origin.
 */
final class PluginJar extends URLClassLoader {
  private static final String SERVICES = "META-INF/services/" + Provider.class.getPackageName();

  private final Set<String> services = new HashSet<>();
  private final String version;

  /** Opens a jar; throws if it is corrupt. */
  PluginJar(Path jar, List<Path> libraries, ClassLoader parent) throws IOException {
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
    for (Path library : libraries) {
      addURL(library.toUri().toURL());
    }
  }

  boolean listsProviders() {
    return !services.isEmpty();
  }

  String version() {
    return version;
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    if (!name.startsWith(SERVICES)) {
      return super.getResources(name);
    }
    return Collections.enumeration(
        services.contains(name) ? List.of(findResource(name)) : List.of());
  }
}

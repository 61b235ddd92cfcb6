package org.nlpml.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which copy of a library a plugin gets. Its description tells. */
class PluginLibrariesTest {
  private static final String GUAVA = "com.google.common.base.Ascii";
  private static final String RESOURCE = "META-INF/nlpml/product.properties";
  private static final String PLUGIN =
      """
      import org.nlpml.spi.*;
      public class %s implements KernelProvider {
        public String name() { return getClass().getName().toLowerCase(); }
        public Kernel create(Arguments arguments) { return s -> 1; }
        public String description() {
          try { return %s; } catch (Exception e) { return e.toString(); }
        }
      }
      """;

  @TempDir static Path built;
  @TempDir Path folder;

  @BeforeAll
  static void compile() throws IOException {
    compile(
        "Ascii",
        """
        package com.google.common.base;
        public class Ascii { public static String toUpperCase(String s) { return "own"; } }
        """);
    compile("Kernel", "package org.nlpml.spi; public interface Kernel {}");
    compile("Leans", PLUGIN.formatted("Leans", GUAVA + ".toUpperCase(\"product\")"));
    String read =
        "new String(getClass().getResourceAsStream(\"/" + RESOURCE + "\").readAllBytes())";
    compile("Ships", PLUGIN.formatted("Ships", GUAVA + ".toUpperCase(\"\") + " + read));
    compile("Borrows", PLUGIN.formatted("Borrows", "Class.forName(\"Leans\").getName()"));
    Path resource = built.resolve("Ascii").resolve(RESOURCE);
    Files.createDirectories(resource.getParent());
    Files.writeString(resource, " resource");
  }

  private static void compile(String name, String text) throws IOException {
    Path source = Files.writeString(built.resolve(name + ".java"), text);
    tool("javac", List.of("-proc:none", "-d", built.resolve(name).toString(), source.toString()));
    if (text.contains("KernelProvider")) {
      Path services = Files.createDirectories(built.resolve(name + "/META-INF/services"));
      Files.writeString(services.resolve("org.nlpml.spi.KernelProvider"), name);
    }
  }

  private static void tool(String name, List<String> arguments) {
    ToolProvider tool = ToolProvider.findFirst(name).orElseThrow();
    assertThat(tool.run(System.out, System.err, arguments.toArray(String[]::new))).isZero();
  }

  /** Packs the parts, and returns the jar's folder. */
  private Path jar(String path, String... parts) throws IOException {
    Path jar = folder.resolve(path);
    Files.createDirectories(jar.getParent());
    for (String part : parts) {
      String mode = Files.exists(jar) ? "-uf" : "-cf";
      tool("jar", List.of(mode, jar.toString(), "-C", built.resolve(part).toString(), "."));
    }
    return jar.getParent();
  }

  private static void assertSeen(Map<String, String> expected, Path... paths) {
    List<String> warnings = new ArrayList<>();
    try (Plugins plugins = Plugins.load(List.of(paths), warnings::add)) {
      assertThat(warnings).isEmpty();
      expected.forEach(
          (name, seen) -> {
            var provider = plugins.catalog().of(Kind.KERNEL).get(name).provider();
            assertThat(provider.description()).isEqualTo(seen);
            assertThat(provider.create(null).gamma(1)).isEqualTo(1);
          });
    }
  }

  @Test
  void aBundledLibraryComesFirstButNotABundledApiNorAnotherPluginsLibrary() throws IOException {
    jar("a.jar", "Ships", "Ascii", "Kernel");
    jar("b.jar", "Leans");
    jar("c.jar", "Borrows");
    assertSeen(Map.of("ships", "own resource", "leans", "PRODUCT", "borrows", "Leans"), folder);
  }

  @Test
  void aLibraryBelongsToThePluginsBesideIt() throws IOException {
    jar("a/guava.jar", "Ascii");
    assertSeen(
        Map.of("ships", "own resource", "leans", "PRODUCT"),
        jar("a/plugin.jar", "Ships"),
        jar("b/plugin.jar", "Leans"));
  }

  @Test
  void aFolderOfLibrariesServesEveryPlugin() throws IOException {
    assertSeen(
        Map.of("ships", "own resource"),
        jar("a/plugin.jar", "Ships"),
        jar("lib/guava.jar", "Ascii"));
  }
}

package org.nlpml.cli;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nlpml.plugin.Kind;
import org.nlpml.plugin.Product;
import org.nlpml.spi.AnalyticKernel;
import org.nlpml.support.Template;
import org.nlpml.yaml.Place;

/** The Maven project that starts a plugin. */
final class Scaffold {
  private static final String LIBRARY = "lib/nlpml.jar";

  private final Kind<?> kind;
  private final String name;
  private final String className;

  /** Takes a name of lower-case words, which start with a letter, joined by hyphens. */
  Scaffold(Kind<?> kind, String name) {
    this.kind = kind;
    this.name = name;
    String joined =
        Arrays.stream(
                (name.endsWith("-" + kind.word()) ? name : name + "-" + kind.word()).split("-"))
            .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
            .collect(Collectors.joining());
    className = joined.equals(AnalyticKernel.class.getSimpleName()) ? "My" + joined : joined;
  }

  String sourceFile() {
    return "src/main/java/plugins/" + className + ".java";
  }

  /** The text files, by their paths in the project. */
  Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("pom.xml", filled("pom.xml"));
    files.put("README.md", filled("README.md"));
    files.put(".gitignore", "target/\nresults/\n");
    files.put("study.yaml", filled(kind.word() + "/study.yaml"));
    files.put(sourceFile(), filled(kind.word() + "/Plugin.java"));
    files.put(
        "src/main/resources/META-INF/services/" + kind.service().getName(),
        "plugins." + className + "\n");
    files.put("src/test/java/plugins/" + className + "Test.java", filled("Test.java"));
    return files;
  }

  /** Writes the project, or nothing at all if one of its files is there already. */
  void writeTo(Path folder) {
    Place place = new Place("--dir " + folder, 0, "");
    Map<String, String> files = files();
    for (String file : Stream.concat(files.keySet().stream(), Stream.of(LIBRARY)).toList()) {
      if (Files.exists(folder.resolve(file), LinkOption.NOFOLLOW_LINKS)) {
        throw place.error(
            file + " exists already, and nothing is overwritten; choose another folder");
      }
    }
    Path jar = runningJar();
    if (!Files.isRegularFile(jar)) {
      throw place.error(
          "a plugin project needs a copy of nlpml.jar; run this command from the packaged jar");
    }
    try {
      for (Map.Entry<String, String> file : files.entrySet()) {
        Files.createDirectories(folder.resolve(file.getKey()).toAbsolutePath().getParent());
      }
      Files.createDirectories(folder.resolve("lib"));
      Files.copy(jar, folder.resolve(LIBRARY));
      for (Map.Entry<String, String> file : files.entrySet()) {
        Files.writeString(
            folder.resolve(file.getKey()), file.getValue(), StandardOpenOption.CREATE_NEW);
      }
    } catch (IOException e) {
      throw place.error("cannot be written (" + e + "); choose another folder");
    }
  }

  private static Path runningJar() {
    try {
      return Path.of(Scaffold.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The values are plain words, so they need no escape in any of the files. */
  private String filled(String template) {
    return Template.fill(
        Scaffold.class,
        "scaffold/" + template + ".mustache",
        UnaryOperator.identity(),
        Map.of(
            "name", name, "kind", kind.word(), "class", className, "version", Product.version()));
  }
}

package org.nlpml.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** What is stored of each release. The README among the fixtures says how it was made. */
enum Released {
  V1_0_0("1.0.0"),
  V1_1_0("1.1.0");

  private final String version;

  Released(String version) {
    this.version = version;
  }

  Path file(String name) {
    return Path.of("src/test/resources/fixtures/release-" + version, name).toAbsolutePath();
  }

  Path api() {
    return file("api.jar");
  }

  @Override
  public String toString() {
    return version;
  }

  static Path unzip(Path archive, Path into) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (!entry.isDirectory()) {
          Path file = into.resolve(entry.getName());
          Files.createDirectories(file.getParent());
          Files.copy(zip, file);
        }
      }
    }
    return into;
  }

  /** Runs a tool of the JDK, which must succeed. */
  static void tool(String name, Object... arguments) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text, true);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(out, out, words(arguments)))
        .as("%s", text)
        .isZero();
  }

  /**
   * Runs a JVM in a folder that also leads its PATH, requires the status, and returns its output.
   */
  static String java(int status, Path folder, String classPath, Object... arguments)
      throws IOException, InterruptedException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path log = folder.resolve("log");
    ProcessBuilder builder = new ProcessBuilder(words(java, "-cp", classPath));
    builder.command().addAll(List.of(words(arguments)));
    builder.environment().merge("PATH", folder + File.pathSeparator, (old, first) -> first + old);
    Process process =
        builder
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(4, TimeUnit.MINUTES)).as("it ends").isTrue();
    } finally {
      process.destroy();
    }
    String text = Files.readString(log);
    assertThat(process.exitValue()).as("%s", text).isEqualTo(status);
    return text;
  }

  private static String[] words(Object... arguments) {
    return Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
  }
}

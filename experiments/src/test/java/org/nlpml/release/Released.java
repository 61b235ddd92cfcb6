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

/** What is stored of release 1.0.0. The README beside the files says how they were made. */
final class Released {
  static final Path FILES = Path.of("src/test/resources/fixtures/release-1.0.0").toAbsolutePath();
  static final Path API = FILES.resolve("api.jar");

  private Released() {}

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

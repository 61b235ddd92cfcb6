package org.nlpml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs programs in a folder outside the checkout. */
final class Shell {
  static final Path JAR = Path.of("target/nlpml.jar").toAbsolutePath();
  static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  record Ran(int status, String out, String err) {}

  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();

  Shell(Path folder) {
    this.folder = folder;
  }

  Shell with(String variable, Object value) {
    environment.put(variable, value.toString());
    return this;
  }

  Process start(Object... command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(Stream.of(command).map(Object::toString).toList());
    // A JVM announces these on stderr.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    builder.environment().putAll(environment);
    return builder
        .directory(folder.toFile())
        .redirectOutput(folder.resolve("stdout").toFile())
        .redirectError(folder.resolve("stderr").toFile())
        .start();
  }

  Ran run(Object... command) throws IOException, InterruptedException {
    Process process = start(command);
    try {
      assertThat(process.waitFor(4, TimeUnit.MINUTES)).as("it ends").isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
    return new Ran(
        process.exitValue(),
        Files.readString(folder.resolve("stdout")),
        Files.readString(folder.resolve("stderr")));
  }

  /** The cells of a results.csv that holds no quoted one, without the timings. */
  static List<List<String>> untimed(Path results) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(results).stream()
            .<List<String>>map(line -> new ArrayList<>(List.of(line.split(",", -1))))
            .toList();
    int seconds = rows.get(0).indexOf("seconds");
    rows.forEach(row -> row.remove(seconds));
    return rows;
  }
}

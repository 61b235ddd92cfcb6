package org.nlpml.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.nlpml.data.Row;
import org.nlpml.model.Models;
import org.nlpml.plugin.Plugins;
import org.nlpml.run.FakeSolver;
import org.nlpml.run.Fakes;
import org.nlpml.run.Timeout;
import org.nlpml.wiring.Wiring;

/** Reads studies against the fake plugins. */
abstract class StudyFixture {
  static final String BASE =
      "kernel: plain\nk: 2\ndelta: 0.1\ndiscretization: {type: mesh, h: 0.5}\n";

  static Plugins plugins;
  private static Models models;

  @BeforeAll
  static void load(@TempDir Path folder) throws IOException {
    plugins = Fakes.load(folder, "");
    models =
        Wiring.of(plugins, notice -> {}, Timeout.NONE, new FakeSolver().module()).get(Models.class);
  }

  @AfterAll
  static void close() {
    plugins.close();
  }

  static Study study(String text, String... overrides) {
    return study(new StudyFile("s.yaml", "s", text), overrides);
  }

  static Study study(StudyFile file, String... overrides) {
    return new Study(
        file,
        List.of(overrides),
        plugins.catalog(),
        models,
        (row, resolved, checks) -> checks.run());
  }

  /** The base study with these lines first, in place of its own of the same keys. */
  static String with(String lines) {
    Set<String> keys = lines.lines().map(line -> line.split(":", 2)[0]).collect(Collectors.toSet());
    return lines
        + "\n"
        + BASE.lines()
            .filter(line -> !keys.contains(line.split(":", 2)[0]))
            .collect(Collectors.joining("\n"));
  }

  static List<Double> column(Study study, String name) {
    return study.table().rows().stream().map(row -> row.number(name).orElseThrow()).toList();
  }

  static List<String> keys(Study study) {
    return study.table().rows().stream().map(Row::key).toList();
  }
}

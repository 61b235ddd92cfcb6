package org.nlpml.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nlpml.cli.InProcess.nlpml;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Plugins of every kind and a program, compiled against a release, on today's jar; with {@code
 * -Dnlpml.unpackaged=true}, on the test's own class path.
 */
class ReleasedClientIT {
  @TempDir Path folder;

  private Path jar(Released release) throws Exception {
    Path jar = folder.resolve("old.jar");
    Released.tool(
        "jar",
        "-cf",
        jar,
        "-C",
        compile(release, "Plugins"),
        ".",
        "-C",
        compile(release, "Scheme"),
        ".",
        "-C",
        release.file("client"),
        "META-INF");
    return jar;
  }

  @Test
  void pluginsThatDoNotOptInAreRefusedAMediumByName() throws Exception {
    Path jar = jar(Released.V1_0_0);
    Path study =
        Files.writeString(
            folder.resolve("s.yaml"),
            "{kernel: old-kernel, k: 2, delta: 0.1, l: 4, pml: {profile: old-profile}, medium:"
                + " {density: 2+erf(2*x)}}");
    nlpml(0, "check", study, "--plugins", jar);
    assertThat(
            nlpml(
                2,
                "run",
                study,
                "--plugins",
                jar,
                "--set=discretization={type: old-scheme, h: 0.1}"))
        .contains("discretization 'old-scheme' does not take a medium", "galerkin, modal");
    assertThat(
            nlpml(
                2,
                "run",
                study,
                "--plugins",
                jar,
                "--set=measures=old-measure",
                "--set=medium=null",
                "--set=incident=left"))
        .contains("measure 'old-measure' does not take a medium", "decay, reflection");
  }

  @Test
  void pluginsOnTheLineGiveTheClosedForms() throws Exception {
    Properties printed = run(Released.V1_0_0);
    ToDoubleFunction<String> number = name -> Double.parseDouble(printed.getProperty(name));
    // Beyond the source, u is a² f̂(k̃) exp(ik̃x)/(2k̃) in modulus, with a = 1/(1 - k²δ²).
    double a = 1 / (1 - 0.16);
    double root = 2 * Math.sqrt(a);
    double u = a * a * Math.sqrt(Math.PI) / 2 * Math.exp(-root * root / 16) / (2 * root);
    assertThat(number.applyAsDouble("u")).isCloseTo(u, within(1e-6));
    assertThat(number.applyAsDouble("du")).isCloseTo(root * u, within(1e-4));
    assertThat(number.applyAsDouble("outgoing")).isCloseTo(u, within(1e-6));
    assertThat(number.applyAsDouble("root")).isCloseTo(root, within(1e-12));
    assertThat(number.applyAsDouble("peak"))
        .isCloseTo(Math.exp(-1) / 2 / Math.pow(0.2, 3), withinPercentage(1e-8));
    assertThat(number.applyAsDouble("l2")).isLessThan(1e-6);
    assertThat(number.applyAsDouble("rate")).isCloseTo(2, within(0.2));
    assertThat(number.applyAsDouble("checks")).isGreaterThan(10);
    assertThat(printed)
        .containsEntry("modes", "1.0")
        .containsEntry("kernel.factor", "3.0")
        .containsEntry("regime", "propagating")
        .containsEntry("ok", "true")
        .containsEntry("passed", "true")
        .containsEntry("invalid", "true")
        .containsEntry("unsolvable", "true");
  }

  /**
   * The scheme is the plugin's own, so its numbers move only if the problem that it is given does.
   */
  @Test
  void pluginsThatOptInToMediaAndThePlaneGiveWhatTheyGave() throws Exception {
    Properties now = run(Released.V1_1_0);
    Properties then =
        properties(Files.readString(Released.V1_1_0.file("client/printed.properties")));
    assertThat(then).hasSize(20);
    for (String name : then.stringPropertyNames()) {
      String value = then.getProperty(name);
      assertThat(now).containsKey(name);
      if (value.matches("-?\\d.*")) {
        assertThat(Double.parseDouble(now.getProperty(name)))
            .as(name)
            .isCloseTo(Double.parseDouble(value), withinPercentage(1e-3));
      } else {
        assertThat(now).containsEntry(name, value);
      }
    }
  }

  private Path compile(Released release, String name) throws Exception {
    Path stored = release.file("client/" + name + ".java.txt");
    Path source = Files.copy(stored, folder.resolve(name + ".java"));
    Path classes = folder.resolve(name);
    Released.tool(
        "javac", "-proc:none", "-encoding", "UTF-8", "-cp", release.api(), "-d", classes, source);
    return classes;
  }

  private Properties run(Released release) throws Exception {
    Path program = compile(release, "Program");
    Object product =
        Boolean.getBoolean("nlpml.unpackaged")
            ? System.getProperty("java.class.path")
            : Path.of("target/nlpml.jar").toAbsolutePath();
    return properties(
        Released.java(0, folder, program + File.pathSeparator + product, "Program", jar(release)));
  }

  private static Properties properties(String text) throws IOException {
    Properties printed = new Properties();
    printed.load(new StringReader(text));
    return printed;
  }
}

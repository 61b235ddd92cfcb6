package org.nlpml.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.nlpml.cli.InProcess.nlpml;

import java.io.File;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Plugins of every kind and a program, compiled against 1.0.0, on today's jar; with {@code
 * -Dnlpml.unpackaged=true}, on the test's own class path.
 */
class ReleasedClientIT {
  @TempDir Path folder;

  private Path jar() throws Exception {
    Path plugins = compile("Plugins");
    Path services = Files.createDirectories(plugins.resolve("META-INF/services"));
    Files.writeString(services.resolve("org.nlpml.spi.KernelProvider"), "Plugins$Exponential");
    Files.writeString(services.resolve("org.nlpml.spi.ProfileProvider"), "Plugins$Shaped");
    Files.writeString(services.resolve("org.nlpml.spi.MeasureProvider"), "Plugins$Amplitude");
    Files.writeString(services.resolve("org.nlpml.spi.DiscretizationProvider"), "Scheme");
    Path jar = folder.resolve("old.jar");
    Released.tool("jar", "-cf", jar, "-C", plugins, ".", "-C", compile("Scheme"), ".");
    return jar;
  }

  @Test
  void theyAreRefusedAMediumByName() throws Exception {
    Path jar = jar();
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
        .contains("discretization 'old-scheme' is for the uniform line", "galerkin, modal");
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
        .contains("measure 'old-measure' is for the uniform line", "decay, reflection");
  }

  @Test
  void theyRunAndGiveTheClosedForms() throws Exception {
    Path jar = jar();
    Properties printed = run(compile("Program"), jar);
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

  private Path compile(String name) throws Exception {
    Path stored = Released.FILES.resolve("client/" + name + ".java.txt");
    Path source = Files.copy(stored, folder.resolve(name + ".java"));
    Path classes = folder.resolve(name);
    Released.tool("javac", "-proc:none", "-cp", Released.API, "-d", classes, source);
    return classes;
  }

  private Properties run(Path program, Path plugins) throws Exception {
    Object product =
        Boolean.getBoolean("nlpml.unpackaged")
            ? System.getProperty("java.class.path")
            : Path.of("target/nlpml.jar").toAbsolutePath();
    String text =
        Released.java(0, folder, program + File.pathSeparator + product, "Program", plugins);
    Properties printed = new Properties();
    printed.load(new StringReader(text));
    return printed;
  }
}

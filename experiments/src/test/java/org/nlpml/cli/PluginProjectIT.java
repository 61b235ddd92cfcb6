package org.nlpml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar outside the checkout: a scaffolded plugin, and a machine with no fonts. */
class PluginProjectIT {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String JAR = Path.of("target/nlpml.jar").toAbsolutePath().toString();

  @TempDir Path folder;

  private String succeed(Path directory, Map<String, String> environment, String... command)
      throws Exception {
    Path log = folder.resolve("log.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", List.of(command)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    String said = Files.readString(log);
    assertThat(process.exitValue()).as("%s", said).isZero();
    return said;
  }

  @Test
  void aNewKernelBuildsWithoutWarningsAndRunsInThePackagedJar() throws Exception {
    Path project = folder.resolve("my plugin");
    succeed(
        folder, Map.of(), JAVA, "-jar", JAR, "new", "kernel", "soft-core", "--dir", "my plugin");
    assertThat(
            succeed(
                project, Map.of(), OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn", "-B", "package"))
        .doesNotContain("[WARNING]")
        .containsPattern("Tests run: \\d\\d, Failures: 0");
    assertThat(
            succeed(
                project,
                Map.of(),
                JAVA,
                "-jar",
                JAR,
                "run",
                "study.yaml",
                "--plugins",
                "target",
                "--out",
                "out"))
        .contains("passed");
    assertThat(project.resolve("out/report.html")).content().contains("soft-core.jar");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withNoFontsTheNumbersAreWrittenAndTheMessageNamesThePackage() throws Exception {
    Path empty = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    String study = Path.of("studies/quickstart.yaml").toAbsolutePath().toString();
    String said =
        succeed(
            folder,
            Map.of("FONTCONFIG_FILE", empty.toString()),
            JAVA,
            "-Duser.home=" + folder,
            "-jar",
            JAR,
            "run",
            study,
            "--out",
            "out");
    assertThat(said).contains("fonts-dejavu-core").doesNotContain("Exception");
    assertThat(folder.resolve("out/results.csv")).content().contains(",ok,");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("fonts-dejavu-core", "<table>");
  }
}

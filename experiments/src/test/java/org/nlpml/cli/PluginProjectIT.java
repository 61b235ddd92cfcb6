package org.nlpml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar outside the checkout, with a scaffolded plugin. */
class PluginProjectIT {
  @TempDir Path folder;

  private static String said(Shell.Ran ran) {
    assertThat(ran.status()).as("%s", ran).isZero();
    return ran.out() + ran.err();
  }

  @Tag("long")
  @Test
  void aNewKernelBuildsWithoutWarningsAndRunsInThePackagedJar() throws Exception {
    said(
        new Shell(folder)
            .run(
                Shell.JAVA, "-jar", Shell.JAR, "new", "kernel", "soft-core", "--dir", "my plugin"));
    Path project = folder.resolve("my plugin");
    Shell shell = new Shell(project);
    assertThat(said(shell.run(OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn", "-B", "package")))
        .doesNotContain("[WARNING]")
        .containsPattern("Tests run: \\d\\d, Failures: 0");
    assertThat(
            said(
                shell.run(
                    Shell.JAVA, "-jar", Shell.JAR, "run", "study.yaml", "--plugins", "target")))
        .contains("passed");
    assertThat(project.resolve("results/study/report.html")).content().contains("soft-core.jar");
  }
}

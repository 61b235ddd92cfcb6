package org.nlpml.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nlpml.cli.Shell.JAR;
import static org.nlpml.cli.Shell.JAVA;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.nlpml.plugin.Kind;
import org.nlpml.plugin.Plugins;
import org.nlpml.plugin.Product;

/** The jar and the archive as a user gets them. */
@DisabledOnOs(OS.WINDOWS)
class PackagedIT {
  @TempDir Path folder;

  /** This JDK, and each in NLPML_OTHER_JDKS. */
  static Stream<String> jdks() {
    String others = System.getenv().getOrDefault("NLPML_OTHER_JDKS", "");
    return Stream.of((System.getProperty("java.home") + ":" + others).split(":"))
        .filter(home -> !home.isEmpty());
  }

  @ParameterizedTest
  @MethodSource("jdks")
  void theJarAloneFindsEveryPluginAndRunsTheQuickstartInSilence(String jdk) throws Exception {
    Files.copy(JAR, folder.resolve("nlpml.jar"));
    Files.copy(Path.of("studies/quickstart.yaml"), folder.resolve("quickstart.yaml"));
    Shell shell = new Shell(folder);
    Path java = Path.of(jdk, "bin", "java");
    String listed = shell.run(java, "-jar", "nlpml.jar", "plugins").out();
    try (Plugins modules = Plugins.load(List.of(), warning -> {})) {
      assertThat(modules.catalog().of(Kind.KERNEL)).containsKeys("exponential", "gaussian");
      Kind.ALL.forEach(
          kind ->
              modules
                  .catalog()
                  .of(kind)
                  .values()
                  .forEach(
                      plugin ->
                          assertThat(listed)
                              .contains("  " + plugin.name() + " ", plugin.description())));
    }
    assertRanQuickstart(shell.run(java, "-jar", "nlpml.jar", "run", "quickstart.yaml"));
  }

  private void assertRanQuickstart(Shell.Ran ran) {
    assertThat(ran.err()).isEmpty();
    assertThat(ran.status()).isZero();
    assertThat(ran.out()).startsWith("Convergence").contains("4 cases: 4 ok");
    assertThat(folder.resolve("results/quickstart/figures")).isDirectoryContaining("glob:**.png");
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("jdks")
  void theArchiveRunsWhereverItIsUnpacked(String jdk) throws Exception {
    String name = "nlpml-" + Product.version();
    Path home = Files.createDirectory(folder.resolve("my $tools"));
    Shell shell = new Shell(folder).with("JAVA_HOME", jdk).with("LC_ALL", "C");
    assertThat(shell.run("tar", "-xzf", JAR.resolveSibling(name + ".tar.gz"), "-C", home).status())
        .isZero();
    home = home.resolve(name);
    Path link =
        Files.createSymbolicLink(
            folder.resolve("nlpml"),
            Files.createSymbolicLink(
                    folder.resolve("first"), folder.relativize(home.resolve("bin/nlpml")))
                .getFileName());
    assertRanQuickstart(shell.run(link, "run", home.resolve("studies/quickstart.yaml")));
    // It makes a class archive for each place. JDK 17 archives no jar whose path has a space.
    home = Files.move(home, folder.resolve("moved"));
    shell.with("NLPML_JAVA_OPTS", "-verbose:class");
    // Pointers are wider in the second heap.
    for (String heap : List.of("1g", "40g")) {
      assertThat(
              shell
                  .with("NLPML_HEAP", heap)
                  .run(home.resolve("bin/nlpml"), "run", "--help")
                  .out()
                  .lines()
                  .filter(line -> line.contains("cli.Main source")))
          .singleElement()
          .asString()
          .endsWith("shared objects file");
    }
    assertTheReadmeFits(home);
    assertThat(home.resolve("bin/nlpml.cmd")).content().contains("\r\n", "chcp 65001");
    assertThat(home.resolve("CITATION.cff")).exists();
    try (ZipFile sources = new ZipFile(home.resolve("api/nlpml-sources.jar").toFile());
        ZipFile javadoc = new ZipFile(home.resolve("api/nlpml-javadoc.jar").toFile())) {
      assertThat(sources.getEntry("org/nlpml/spi/Kernel.java")).isNotNull();
      assertThat(javadoc.getEntry("org/nlpml/spi/Kernel.html")).isNotNull();
      assertThat(javadoc.getEntry("org/nlpml/run/Runner.html")).isNull();
    }
  }

  /** Its links, and every path that is not the user's own, exist. */
  private static void assertTheReadmeFits(Path home) throws IOException {
    String readme = Files.readString(home.resolve("README.md"));
    assertThat(readme)
        .contains("bin/nlpml run studies/quickstart.yaml")
        .doesNotContain("mvn ", "./nlpml", "experiments/");
    assertThat(
            Pattern.compile(
                    "(?<=]\\()(?!http)[^)#]+|(?<=[\\s`])(bin|lib|api|studies|docs)/[\\w./-]*\\w")
                .matcher(readme)
                .results())
        .hasSizeGreaterThan(10)
        .allSatisfy(path -> assertThat(home.resolve(path.group())).exists());
  }

  /** Runs the launcher after some commands of the shell. */
  private Shell.Ran launch(String jdk, String setup, Object... arguments) throws Exception {
    Stream<Object> start =
        Stream.of(
            "sh",
            "-c",
            setup + "; exec sh \"$@\"",
            "sh",
            Path.of("src/launcher/nlpml").toAbsolutePath());
    return new Shell(folder)
        .with("JAVA_HOME", jdk)
        .with("NLPML_JAR", JAR)
        .run(Stream.concat(start, Stream.of(arguments)).toArray());
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("jdks")
  @EnabledOnOs(OS.LINUX)
  void runsUnderALimitOnAddressesOrSaysWhyNot(String jdk) throws Exception {
    Path study = Path.of("studies/quickstart.yaml").toAbsolutePath();
    assertRanQuickstart(launch(jdk, "ulimit -v 2000000", "run", study));
    for (String setup : List.of("ulimit -v 500000", "ulimit -v 4000000; export NLPML_HEAP=4g")) {
      Shell.Ran ran = launch(jdk, setup, "--version");
      assertThat(ran.err()).startsWith("error: 'ulimit -v' allows");
      assertThat(ran.status()).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SLURM_MEM_PER_NODE=1000, 700",
    "SLURM_MEM_PER_CPU=250 SLURM_CPUS_ON_NODE=4, 700",
    "SLURM_MEM_PER_NODE=0 SLURM_MEM_PER_CPU=400, 200",
    "SLURM_MEM_PER_NODE=1000 NLPML_HEAP=900m, 900"
  })
  void theHeapFitsSlurmsMemory(String variables, long megabytes) throws Exception {
    String setup = "export NLPML_JAVA_OPTS=-XX:+PrintFlagsFinal " + variables;
    assertThat(launch(System.getProperty("java.home"), setup, "--version").out())
        .containsPattern(" MaxHeapSize += " + (megabytes << 20) + " ");
  }

  @ParameterizedTest
  @MethodSource("jdks")
  void theClassArchiveIsUsedOrIgnoredInSilence(String jdk) throws Exception {
    Shell.Ran ran =
        new Shell(folder)
            .with("JAVA_HOME", jdk)
            .with("NLPML_JAR", JAR)
            .run("sh", Path.of("src/launcher/nlpml").toAbsolutePath(), "--version");
    assertThat(ran).isEqualTo(new Shell.Ran(0, "nlpml " + Product.version() + "\n", ""));
  }

  @Tag("long")
  @Test
  void aKilledRunResumesToTheResultsOfAnUnbrokenOneWithOtherJobs() throws Exception {
    Files.writeString(
        folder.resolve("s.yaml"),
        """
        kernel: exponential
        delta: 0.05
        l: 4
        discretization: {type: ac, h: 0.05}
        sweep: {k: {from: 2, to: 3, count: 80}}
        """);
    Shell shell = new Shell(folder);
    Object[] command = {JAVA, "-Xmx64m", "-jar", JAR, "run", "s.yaml", "--no-report", "--jobs", 3};
    Process victim = shell.start(command);
    Path solutions = folder.resolve("results/s/solutions");
    while (victim.isAlive() && (!Files.exists(solutions) || solutions.toFile().list().length < 5)) {
      Thread.sleep(2);
    }
    victim.destroyForcibly().waitFor();
    assertThat(shell.run(command).out()).containsPattern("80 ok \\(\\d+ reused\\)");
    assertThat(
            shell
                .run(
                    JAVA,
                    "-jar",
                    JAR,
                    "run",
                    "s.yaml",
                    "--no-report",
                    "--jobs",
                    1,
                    "--out",
                    "whole")
                .status())
        .isZero();
    assertThat(Shell.untimed(folder.resolve("results/s/results.csv")))
        .isEqualTo(Shell.untimed(folder.resolve("whole/results.csv")));
    assertThat(shell.run("diff", "-r", solutions, "whole/solutions").status()).isZero();
  }

  @Test
  void anInterruptedRunPromisesOnlyWhatItKept() throws Exception {
    Files.writeString(folder.resolve("s.yaml"), "{kernel: exponential, k: 2, delta: 0.1}");
    Path lock = Files.createDirectories(folder.resolve("results/s/.nlpml")).resolve("lock");
    try (FileChannel held =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      held.lock();
      Process run = new Shell(folder).start(JAVA, "-jar", JAR, "run", "s.yaml");
      while (run.isAlive() && !Files.readString(folder.resolve("stderr")).contains("waiting")) {
        Thread.sleep(20);
      }
      run.destroy();
      run.waitFor();
    }
    assertThat(folder.resolve("stderr"))
        .content()
        .endsWith("interrupted before any case was finished\n");
  }

  @Test
  void refusesPastItsLimitsUnderASmallHeap() throws Exception {
    String range = "{from: 1, to: 2, count: 90000}";
    for (String text :
        List.of(
            "k: [" + "1, ".repeat(300_000) + "]",
            "k: " + "[".repeat(500_000),
            "\n".repeat(1_100_000),
            "sweep: {k: " + range + ", l: " + range + "}")) {
      Files.writeString(folder.resolve("s.yaml"), text);
      Shell.Ran ran = new Shell(folder).run(JAVA, "-Xmx48m", "-jar", JAR, "check", "s.yaml");
      assertThat(ran.err()).startsWith("error: s.yaml").contains("limit").hasLineCount(1);
      assertThat(ran.status()).isEqualTo(2);
    }
  }

  @Test
  void saysWhenThereIsNoSbatch() throws Exception {
    Shell.Ran ran =
        new Shell(folder)
            .with("PATH", folder)
            .run(
                JAVA,
                "-jar",
                JAR,
                "run",
                Path.of("studies/quickstart.yaml").toAbsolutePath(),
                "--slurm",
                2);
    assertThat(ran.err()).contains("cannot run sbatch", "PATH");
    assertThat(ran.status()).isEqualTo(2);
  }
}

package org.nlpml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.nlpml.plugin.Kind;

/** Compiles and runs the code and the studies of docs/plugins.md, and those of the scaffolds. */
class PluginGuideTest {
  private static final Pattern CLASS =
      Pattern.compile("public (?:final )?class (\\w+)(?: implements (\\w+))?");

  @TempDir static Path folder;
  private static Path jar;

  private static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(Path.of("../docs", page)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  private static Scaffold scaffold(String kind) {
    return new Scaffold(
        Kind.ALL.stream().filter(each -> each.word().equals(kind)).findFirst().orElseThrow(),
        "analytic");
  }

  @BeforeAll
  static void compileEverythingIntoOneJar() throws IOException {
    Path classes = folder.resolve("classes");
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    List<String> sources = new ArrayList<>(blocks("plugins.md", "java"));
    for (String kind : List.of("kernel", "profile", "discretization", "measure")) {
      scaffold(kind)
          .files()
          .forEach((path, text) -> sources.add(path.endsWith(".java") ? text : ""));
    }
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-Xlint:all,-path",
                "-Werror",
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-d",
                classes.toString()));
    Map<String, String> providers = new HashMap<>();
    for (String source : sources) {
      var declared = CLASS.matcher(source);
      if (declared.find()) {
        arguments.add(
            Files.writeString(folder.resolve(declared.group(1) + ".java"), source).toString());
        String name = (source.startsWith("package") ? "plugins." : "") + declared.group(1) + "\n";
        if (declared.group(2) != null) {
          providers.merge("org.nlpml.spi." + declared.group(2), name, String::concat);
        }
      }
    }
    for (Map.Entry<String, String> service : providers.entrySet()) {
      Files.writeString(services.resolve(service.getKey()), service.getValue());
    }
    jar = folder.resolve("guide.jar");
    tool("javac", arguments.toArray(String[]::new));
    tool("jar", "-cf", jar.toString(), "-C", classes.toString(), ".");
  }

  private static void tool(String name, String... arguments) {
    StringWriter said = new StringWriter();
    int status =
        ToolProvider.findFirst(name)
            .orElseThrow()
            .run(new PrintWriter(said), new PrintWriter(said), arguments);
    assertThat(status).as("%s", said).isZero();
  }

  private static String nlpml(int status, String... arguments) {
    return InProcess.nlpml(
        status, Stream.concat(Stream.of(arguments), Stream.of("--plugins", jar)).toArray());
  }

  static Stream<String> studies() throws IOException {
    return Stream.of(
            blocks("plugins.md", "yaml").stream(),
            blocks("reports.md", "yaml").stream().limit(1),
            Stream.of("kernel", "profile", "discretization", "measure")
                .map(kind -> scaffold(kind).files().get("study.yaml")))
        .flatMap(studies -> studies);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("studies")
  void eachStudyMeetsItsExpectations(String study, @TempDir Path out) throws IOException {
    Path file = Files.writeString(out.resolve("study.yaml"), study);
    assertThat(nlpml(0, "run", file.toString(), "--out", out.resolve("results").toString()))
        .contains("passed");
  }

  @ParameterizedTest
  @CsvSource({
    "kernel, two-scales",
    "measure, analytic",
    "kernel, analytic",
    "profile, analytic",
    "discretization, analytic"
  })
  void eachPluginConforms(String kind, String name) {
    assertThat(nlpml(0, "verify", kind, name))
        .contains("No check failed")
        .doesNotContainPattern("opted in to (?!the plane;)");
  }

  @Test
  void verifyTellsAFailedCheckFromBadUsage() {
    assertThat(nlpml(1, "verify", "kernel", "{type: formula, gamma: exp(-r)*cos(r)}"))
        .containsPattern("FAILED +sign");
    assertThat(nlpml(2, "verify", "kernel", "gausian")).contains("did you mean 'gaussian'");
    assertThat(nlpml(2, "verify", "kernal", "gaussian")).contains("did you mean 'kernel'");
    assertThat(nlpml(2, "verify", "discretization", "{type: ac, hh: 1}"))
        .contains("unknown key 'hh'");
  }

  @Test
  void theExcerptsAreThoseOfTheScaffold() throws IOException {
    String sources =
        Stream.of("profile", "discretization", "measure")
            .map(PluginGuideTest::scaffold)
            .map(scaffold -> scaffold.files().get(scaffold.sourceFile()))
            .collect(Collectors.joining());
    assertThat(blocks("plugins.md", "java"))
        .filteredOn(block -> !CLASS.matcher(block).find())
        .isNotEmpty()
        .allSatisfy(excerpt -> assertThat(sources).containsIgnoringWhitespaces(excerpt));
  }

  @Test
  void theJunitTestAndTheProgramRun(@TempDir Path out) throws Throwable {
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
      Object test = loader.loadClass("GaussianTest").getConstructor().newInstance();
      List<?> checks = ((Stream<?>) test.getClass().getMethod("conforms").invoke(test)).toList();
      assertThat(checks).isNotEmpty();
      for (Object check : checks) {
        ((DynamicTest) check).getExecutable().execute();
      }
      PrintStream console = System.out;
      ByteArrayOutputStream printed = new ByteArrayOutputStream();
      System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
      try {
        Object arguments = new String[] {"studies/quickstart.yaml", out.toString()};
        loader.loadClass("Example").getMethod("main", String[].class).invoke(null, arguments);
      } finally {
        System.setOut(console);
      }
      assertThat(printed.toString(StandardCharsets.UTF_8))
          .containsPattern("error = .*E-")
          .contains("passed: true");
    }
  }

  @Test
  void newRefusesABadOrTakenNameAndNeverOverwrites(@TempDir Path project) throws IOException {
    String dir = project.toString();
    assertThat(nlpml(2, "new", "kernel", "../up", "--dir", dir)).contains("cannot name a plugin");
    assertThat(nlpml(2, "new", "kernel", "Gaussian", "--dir", dir))
        .contains("named 'gaussian' already");
    Path mine = Files.writeString(project.resolve("study.yaml"), "mine");
    assertThat(nlpml(2, "new", "kernel", "fresh", "--dir", dir))
        .contains("study.yaml exists already");
    assertThat(mine).hasContent("mine");
    assertThat(project.toFile().list()).containsExactly("study.yaml");
  }

  @Test
  void theExampleStudiesMeetTheirExpectations(@TempDir Path out) {
    assertThat(nlpml(0, "run", "studies/examples", "--no-report", "--out", out.toString()))
        .contains("2 of 2 studies passed");
  }
}

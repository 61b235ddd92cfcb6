package org.nlpml.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  private static final String SMALL =
      "kernel: exponential\nk: 2\ndelta: 0.1\nl: 3\ndiscretization: {type: ac, h: 0.1}\n";

  @TempDir Path folder;
  private String out = "";
  private String err = "";

  private int nlpml(Object... args) {
    StringWriter stdout = new StringWriter();
    StringWriter stderr = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(stdout),
            new PrintWriter(stderr),
            Stream.of(args).map(Object::toString).toArray(String[]::new));
    out = stdout.toString();
    err = stderr.toString();
    return status;
  }

  private Path study(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void theStarterStudyRunsAndShowsSecondOrderUnderAGermanLocale() throws IOException {
    assertThat(nlpml("new", "study")).isZero();
    Path study = study("mine.yaml", out);
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(nlpml("run", study, "--out", folder.resolve("out"), "--no-report")).isZero();
    } finally {
      Locale.setDefault(before);
    }
    assertThat(out)
        .containsPattern("gaussian +0.025 +1599 +\\d\\.\\d\\de-0\\d +(2.0\\d|1.9\\d)")
        .contains("6 cases: 6 ok");
    assertThat(err).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "studies.md",
        "media.md",
        "plane.md",
        "space.md",
        "time.md",
        "lattice.md",
        "peridynamics.md"
      })
  void theStudiesInTheManualAreValid(String page) throws IOException {
    Matcher blocks =
        Pattern.compile("(?s)```yaml\n(.*?)```")
            .matcher(Files.readString(Path.of("../docs", page)));
    List<String> studies = blocks.results().map(block -> block.group(1)).toList();
    assertThat(studies).hasSizeGreaterThan(page.equals("studies.md") ? 2 : 0);
    for (String text : studies) {
      assertThat(nlpml("check", study("manual.yaml", text))).as("%s%s", text, err).isZero();
    }
  }

  @Test
  void aRefusedCaseGivesStatusOneInRunAndInCheck() throws IOException {
    Path study = study("s.yaml", SMALL + "cases: [{k: 10}, {discretization.h: 1e-7}, {k: 2}]");
    assertThat(nlpml("check", study)).isOne();
    assertThat(out).contains("propagating", "2 would fail");
    assertThat(nlpml("run", study, "--out", folder.resolve("out"), "--no-report")).isOne();
    assertThat(out).contains("1 ok, 2 failed");
    assertThat(err).contains("cutoff", "NLPML_HEAP").doesNotContain("\tat ");
    nlpml("check", study, "--debug");
    assertThat(err).contains("\tat ");
  }

  @Test
  void anInvalidStudyInAFolderStopsThemAll() throws IOException {
    study("all/a.yaml", SMALL);
    Path wrong =
        study("all/b.yaml", SMALL.replace("exponential", "{type: formula, gamma: -exp(-r)}"));
    assertThat(nlpml("run", wrong.getParent(), "--out", folder.resolve("out"))).isEqualTo(2);
    assertThat(err).startsWith("error: " + wrong + ":1: kernel").hasLineCount(1);
    assertThat(out).isEmpty();
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void runsAFolderAndDrawsItsReportsLater() throws IOException {
    study("all/a.yaml", SMALL + "figures: []");
    study("all/notes.txt", "not a study");
    study(
        "all/b.json",
        "{\"kernel\": \"gaussian\", \"k\": 2, \"delta\": 0.1, \"discretization\": \"fourier\","
            + " \"figures\": []}");
    Path results = folder.resolve("out");
    assertThat(nlpml("run", folder.resolve("all"), "--out", results, "--no-report")).isZero();
    assertThat(out).contains("2 of 2 studies passed");
    assertThat(results.resolve("index.html")).doesNotExist();
    assertThat(nlpml("report", results)).isZero();
    assertThat(results.resolve("index.html")).content().contains("a/report.html", "b/report.html");
    assertThat(nlpml("report", folder.resolve("all"))).isEqualTo(2);
    assertThat(folder.resolve("all/.nlpml")).doesNotExist();
  }

  @Test
  void aFolderGetsALineForEachStudyAndItsFailures() throws IOException {
    study("all/a.yaml", SMALL + "sweep: {k: [2, 3]}\nexpect: [{name: Fair, of: l2, max: 1}]");
    study(
        "all/b.yaml",
        SMALL + "sweep: {k: [2, 10]}\nexpect: [{name: Rash, of: l2, max: 1e-30, where: {k: 2}}]");
    assertThat(nlpml("run", folder.resolve("all"), "--out", folder.resolve("out"), "--no-report"))
        .isOne();
    assertThat(out)
        .startsWith("passed  a, 2 cases: 2 ok")
        .containsSubsequence(
            "1 of 1 expectation met",
            "failed  b, 2 cases: 1 ok, 1 failed",
            "FAILED",
            "Rash",
            "1 of 2 studies passed; failed: b")
        .doesNotContain("Fair", "unknowns")
        .hasLineCount(7);
    assertThat(err).contains("k=10", "cutoff").hasLineCount(1);
  }

  /** Never rewrite this fixture. A new format version gets a new one beside it. */
  @Test
  void opensAFolderOfFormatOne() throws IOException {
    Path fixture = Path.of("src/test/resources/fixtures/format-1");
    Path copy = folder.resolve("old");
    try (Stream<Path> files = Files.walk(fixture)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(fixture.relativize(file)));
      }
    }
    assertThat(nlpml("report", copy)).isOne();
    assertThat(out).contains("A folder of format 1", "3 cases: 2 ok, 1 failed");
    assertThat(err).contains("cutoff");
    assertThat(copy.resolve("figures")).isDirectoryContaining("glob:**solution*.svg");
  }

  @Test
  void givesTheDispersionRelationAsJson() {
    assertThat(
            nlpml(
                "dispersion", "--kernel", "Exponential", "--k", "3", "--delta", "0.6/k", "--json"))
        .isZero();
    Matcher json =
        Pattern.compile(
                "\\{\"regime\": \"propagating\", \"ktilde\": \\{\"re\": (.*), \"im\": 0}, \"k0\":"
                    + " (.*), \"realRoots\": \\[\\1].*\\s*")
            .matcher(out);
    assertThat(json.matches()).as(out).isTrue();
    // k / sqrt(1 - (kδ)²), and 1/δ.
    assertThat(Double.parseDouble(json.group(1))).isCloseTo(3.75, within(1e-12));
    assertThat(Double.parseDouble(json.group(2))).isCloseTo(5, within(1e-12));
    assertThat(
            nlpml(
                "dispersion",
                "--kernel",
                "{type: tempered-fractional, s: 0.25}",
                "--k",
                "2",
                "--delta",
                "1",
                "--json"))
        .isZero();
    assertThat(out).contains("\"k0\": null");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "rnu|did you mean 'run'",
        "run|STUDY",
        "run missing.yaml|no such file",
        "run s.yaml --job 2|did you mean '--jobs'",
        "run s.yaml --jobs 0|--jobs",
        "run s.yaml --wait|--slurm",
        "run s.yaml --slurm 0|at least 1",
        "new|study",
        "plugins --plugins missing.jar|no such file",
        "dispersion --kernel gausian --k 1 --delta 1|did you mean 'gaussian'",
        "dispersion --kernel sech --k 0,5 --delta 1|decimal comma",
        "dispersion --kernel sech --k 1 --delta -1|positive"
      })
  void badUsageGivesStatusTwoAndTheRemedy(String line, String message) {
    assertThat(nlpml((Object[]) line.split(" "))).isEqualTo(2);
    assertThat(err).contains(message).doesNotContain("\tat ");
    assertThat(out).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "--help, dispersion",
    "run --help, --fail-fast",
    "new study -h, commented",
    "--version, nlpml 1.",
    "completion, --no-report",
    "plugins, default 0.5"
  })
  void explainsItselfOnStdout(String line, String text) {
    assertThat(nlpml((Object[]) line.split(" "))).isZero();
    assertThat(out).contains(text).doesNotContain("--slurm-task");
    assertThat(err).isEmpty();
  }
}

package org.nlpml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/tutorial.md from top to bottom, and the README's study. */
class TutorialTest {
  private static final Pattern STEP =
      Pattern.compile("(?s)```(yaml|sh|text)\n(.*?)```|\\(figures/tutorial-(\\w+)\\.png\\)");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  @TempDir Path folder;
  private String printed = "";
  private Path results;

  @Tag("long")
  @Test
  void everyStepRunsAndShowsWhatThePageShows() throws IOException {
    List<MatchResult> steps =
        STEP.matcher(Files.readString(Path.of("../docs/tutorial.md"))).results().toList();
    assertThat(steps).hasSizeGreaterThan(20);
    for (MatchResult step : steps) {
      String text = step.group(2);
      if (text == null) {
        assertThat(results.resolve("figures/" + step.group(3) + ".png")).exists();
      } else if (step.group(1).equals("yaml")) {
        Files.writeString(folder.resolve(text.substring("# ".length(), text.indexOf('\n'))), text);
      } else if (step.group(1).equals("sh")) {
        run(text);
        assertThat(printed.contains("warning"))
            .as("%s", printed)
            .isEqualTo(
                steps
                    .get(Math.min(steps.indexOf(step) + 1, steps.size() - 1))
                    .group()
                    .contains("warning:"));
      } else {
        assertThat(text.lines())
            .allSatisfy(line -> assertThat(printed).containsIgnoringWhitespaces(line));
      }
    }
  }

  @Tag("long")
  @Test
  void theStudyOfTheReadmePasses() throws IOException {
    MatchResult study =
        STEP.matcher(Files.readString(Path.of("../README.md")))
            .results()
            .filter(step -> "yaml".equals(step.group(1)))
            .findFirst()
            .orElseThrow();
    Files.writeString(folder.resolve("readme.yaml"), study.group(2));
    run("./nlpml run readme.yaml");
    assertThat(printed).contains("passed").doesNotContain("warning");
  }

  @Test
  void everyLinkOfTheManualLeadsToAFileAndAHeading() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Path.of("../README.md")));
    try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
      docs.filter(Files::isRegularFile).forEach(pages::add);
    }
    for (Path page : pages) {
      for (MatchResult link :
          Pattern.compile("]\\((?!http)([^)#]*)(?:#([^)]+))?\\)")
              .matcher(Files.readString(page))
              .results()
              .toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(
                  Files.readString(target)
                      .lines()
                      .filter(line -> line.startsWith("#"))
                      .map(TutorialTest::anchor))
              .as("%s in %s", link.group(), page)
              .contains(link.group(2));
        }
      }
    }
  }

  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-');
  }

  /** Runs a command as if in the temporary folder. */
  private void run(String command) {
    List<String> words =
        new ArrayList<>(
            WORD.matcher(command)
                .results()
                .map(word -> word.group(word.group(1) == null ? 0 : 1))
                .toList());
    assertThat(words.remove(0)).isEqualTo("./nlpml");
    if (words.get(0).equals("run")) {
      if (!words.contains("--out")) {
        words.addAll(List.of("--out", "results/" + words.get(1).replace(".yaml", "")));
      }
      int out = words.indexOf("--out") + 1;
      results = folder.resolve(words.get(out));
      words.set(out, results.toString());
      words.set(1, folder.resolve(words.get(1)).toString());
    }
    printed = InProcess.nlpml(0, words.toArray());
  }
}

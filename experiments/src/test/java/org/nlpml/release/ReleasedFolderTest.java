package org.nlpml.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nlpml.cli.InProcess.nlpml;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** A result folder that a release wrote opens whole. */
@ParameterizedClass
@MethodSource("folders")
class ReleasedFolderTest {
  /**
   * What a release's folder holds.
   *
   * @param status the exit status of its run
   * @param solved the number of its cases that did not fail
   * @param phrases what its pages say
   */
  record Stored(Released release, String study, int status, int solved, List<String> phrases) {}

  private static final Pattern DRAWN = Pattern.compile(".*\\.(html|svg|png|pdf|tex)");
  private static final Pattern DECIMAL = Pattern.compile("\\d+\\.\\d+");
  private static final Pattern REUSED = Pattern.compile("(\\d+) reused");

  @Parameter Stored stored;
  @TempDir Path root;
  private Path then;
  private Path folder;

  static Stream<Stored> folders() {
    return Stream.of(
        new Stored(
            Released.V1_0_0,
            "study.yaml",
            1,
            2,
            List.of("A folder of release 1.0.0", "The error is small", "cutoff", "decay_ratio")),
        new Stored(
            Released.V1_1_0,
            "study",
            0,
            4,
            List.of(
                "A medium of release 1.1.0",
                "density.csv",
                "The flux balances",
                "reflectance",
                "A plane of release 1.1.0",
                "far-field",
                "A search of release 1.1.0",
                "minimize")));
  }

  @BeforeEach
  void unpack() throws IOException {
    Path archive = stored.release.file("folder.zip");
    then = Released.unzip(archive, root.resolve("then")).resolve("folder");
    folder = Released.unzip(archive, root).resolve("folder");
  }

  @Test
  void isReportedFromWhatItStores() throws IOException {
    for (Path file : files(folder)) {
      if (DRAWN.matcher(file.toString()).matches()) {
        Files.delete(file);
      }
    }
    nlpml(stored.status, "report", folder);
    assertIsWhole();
  }

  @Test
  void isRunAgainAndThenReused() throws IOException {
    Object[] run = {"run", root.resolve(stored.study), "--out", folder};
    nlpml(stored.status, run);
    assertIsWhole();
    assertThat(
            REUSED
                .matcher(nlpml(stored.status, run))
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .sum())
        .isEqualTo(stored.solved);
  }

  private void assertIsWhole() throws IOException {
    StringBuilder pages = new StringBuilder();
    for (Path old : files(then)) {
      Path path = then.relativize(old);
      String name = old.getFileName().toString();
      if (path.toString().contains(".nlpml")) {
        continue;
      }
      Path now = folder.resolve(path);
      assertThat(now).isNotEmptyFile();
      if (name.equals("results.csv")) {
        ResultsCsv.read(old).assertKeptBy(ResultsCsv.read(now), 0);
      } else if (name.endsWith(".csv")) {
        ResultsCsv.read(old).assertSamplesKeptBy(ResultsCsv.read(now));
      } else if (name.endsWith(".tex")) {
        assertThat(decimals(now)).as("%s", path).isNotEmpty().isEqualTo(decimals(old));
      } else if (name.endsWith(".html")) {
        pages.append(Files.readString(now));
      }
    }
    assertThat(pages).contains(stored.phrases);
    assertThat(files(folder)).noneMatch(file -> file.getFileName().toString().contains(".edited-"));
  }

  private static List<String> decimals(Path table) throws IOException {
    return DECIMAL.matcher(Files.readString(table)).results().map(MatchResult::group).toList();
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }
}

package org.nlpml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar on a machine with no fonts and a stale display. */
class PackagedFiguresIT {
  private static final String STUDY =
      """
      {kernel: exponential, k: 2, delta: 0.1, l: 2, discretization: {type: ac, h: 0.02},
       figures: [{name: f, plot: solution, xlabel: 'profile $\\tilde k$ ℝ', width: 86mm}]}
      """;

  @TempDir Path folder;

  /** Returns the classes and the native libraries that were loaded. */
  private String run(String... arguments) throws Exception {
    Path home = Files.createDirectories(folder.resolve("home"));
    Stream<Object> java =
        Stream.of(
            Shell.JAVA,
            "-Xlog:class+load,library:file=loaded.txt",
            "-XX:TieredStopAtLevel=1",
            "-Duser.home=" + home,
            "-Djava.io.tmpdir=" + home,
            "-jar",
            Shell.JAR);
    Shell.Ran ran =
        new Shell(folder)
            .with(
                "FONTCONFIG_FILE", Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>"))
            .with("DISPLAY", "stale")
            .run(Stream.concat(java, Stream.of(arguments)).toArray());
    assertThat(ran.status()).as("%s", ran).isZero();
    assertThat(ran.err()).isEmpty();
    assertThat(home).as("no font cache").isEmptyDirectory();
    return Files.readString(folder.resolve("loaded.txt"));
  }

  @Test
  void figuresNeedNoSystemFontAndNumbersNeedNoPdfBox() throws Exception {
    Files.writeString(folder.resolve("s.yaml"), STUDY);
    String numbers = run("run", "s.yaml", "--out", "out", "--no-report");
    assertThat(
            Stream.of("org.nlpml.cli", "apache.pdfbox", "apache.fontbox").filter(numbers::contains))
        .containsExactly("org.nlpml.cli");

    String figures = run("report", "out");
    assertThat(
            Stream.of("PDType0Font", "FontManager", "fontmanager", "FileSystemFontProvider")
                .filter(figures::contains))
        .containsExactly("PDType0Font");
    Path first = Files.move(folder.resolve("out/figures"), folder.resolve("first"));
    run("report", "out");
    for (String file : List.of("f.png", "f.pdf", "f.svg")) {
      assertThat(folder.resolve("out/figures").resolve(file))
          .hasSameBinaryContentAs(first.resolve(file));
    }
  }
}

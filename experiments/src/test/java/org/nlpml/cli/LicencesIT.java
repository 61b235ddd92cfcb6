package org.nlpml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Holds the packaged jar against its META-INF/THIRD-PARTY.txt. */
class LicencesIT {
  /** Where a library keeps the work of others, which its own licence does not cover. */
  private static final Pattern INSIDE =
      Pattern.compile(".*/(asm|shaded|thirdparty|repackaged|resources)/");

  @Test
  void allThatIsBundledIsListedAndHasItsLicence() throws IOException {
    try (ZipFile jar = new ZipFile(Shell.JAR.toFile())) {
      List<List<String>> libraries =
          read(jar, "META-INF/THIRD-PARTY.txt")
              .lines()
              .skip(3)
              .map(line -> Stream.of(line.split("\\|", -1)).map(String::strip).toList())
              .toList();
      List<String> files =
          jar.stream()
              .map(ZipEntry::getName)
              .filter(
                  name -> !name.matches(".*/|META-INF/.*|org/nlpml/.*|commons-logging.properties"))
              .toList();
      for (List<String> library : libraries) {
        assertThat(files.stream().anyMatch(name -> name.startsWith(library.get(1))))
            .as("%s is bundled", library.get(0))
            .isTrue();
        if (!library.get(2).equals("public domain")) {
          assertThat(library.get(4)).isNotEmpty();
          assertThat(read(jar, library.get(3)).contains(library.get(4)))
              .as("the licence of %s", library.get(0))
              .isTrue();
        }
      }
      List<String> places = libraries.stream().map(library -> library.get(1)).toList();
      assertThat(files.stream().filter(name -> !isListed(name, places))).isEmpty();
      assertThat(read(jar, "META-INF/NOTICE"))
          .contains("Guice", "Commons Math", "PDFBox", "Jackson");
    }
  }

  private static boolean isListed(String file, List<String> places) {
    Matcher inside = INSIDE.matcher(file);
    int depth = inside.lookingAt() ? inside.end() : 1;
    return places.stream().anyMatch(place -> place.length() >= depth && file.startsWith(place));
  }

  private static String read(ZipFile jar, String name) throws IOException {
    assertThat(jar.getEntry(name)).as(name).isNotNull();
    return new String(
        jar.getInputStream(jar.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
  }
}

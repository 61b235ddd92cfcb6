package org.nlpml.release;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.filter.JavadocLikePackageFilter;
import japicmp.model.JApiClass;
import japicmp.output.OutputFilter;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.nlpml.Nlpml;

/** Today's API is binary and source compatible with that of each release, by japicmp. */
class ReleasedApiTest {
  private static final Released SAMPLE = Released.V1_1_0;
  private static final String SHAPE = "double shape(double t);";
  private static final String INTEGRAL =
      "default java.util.OptionalDouble integral() { return null; }";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void nothingOfTheApiIsBroken(Released release) throws Exception {
    Path today = Path.of(Nlpml.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    assertThat(breaks(release, Files.isDirectory(today) ? jar(today) : today)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        SHAPE + "| integral",
        "float shape(double t);" + INTEGRAL + "| shape",
        SHAPE + INTEGRAL + "double slope(double t); | slope",
        "double shape(double t) throws Exception;" + INTEGRAL + "| shape",
      })
  void aBreakIsFound(String members, String culprit) throws Exception {
    assertThat(breaks(SAMPLE, withProfile(members))).contains("org.nlpml.spi.Profile", culprit);
  }

  @Test
  void theApiMayGrow() throws Exception {
    assertThat(breaks(SAMPLE, withProfile(SHAPE + INTEGRAL + "default int order() { return 1; }")))
        .isEmpty();
  }

  /** The released API with other members in Profile. */
  private Path withProfile(String members) throws Exception {
    Path classes = Released.unzip(SAMPLE.api(), folder.resolve("classes"));
    String text = "package org.nlpml.spi; public interface Profile {" + members + "}";
    Path source = Files.writeString(folder.resolve("Profile.java"), text);
    Released.tool("javac", "-proc:none", "--release", 17, "-d", classes, source);
    return jar(classes);
  }

  private Path jar(Path classes) {
    Path jar = folder.resolve("new.jar");
    Released.tool("jar", "-c0Mf", jar, "-C", classes, "org");
    return jar;
  }

  private static String breaks(Released release, Path jar) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    for (String name : List.of("org.nlpml", "org.nlpml.spi", "org.nlpml.conformance")) {
      options.getFilters().getIncludes().add(new JavadocLikePackageFilter(name, true));
    }
    List<JApiClass> classes =
        new ArrayList<>(
            new JarArchiveComparator(options)
                .compare(
                    new JApiCmpArchive(release.api().toFile(), release.toString()),
                    new JApiCmpArchive(jar.toFile(), "today")));
    assertThat(classes)
        .extracting(JApiClass::getFullyQualifiedName)
        .contains("org.nlpml.Nlpml", "org.nlpml.spi.Kernel", "org.nlpml.conformance.Check");
    Options report = Options.newDefault();
    // This drops the members that are neither public nor protected.
    new OutputFilter(report).filter(classes);
    classes.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
    report.setOutputOnlyModifications(true);
    return classes.isEmpty() ? "" : new StdoutOutputGenerator(report, classes).generate();
  }
}

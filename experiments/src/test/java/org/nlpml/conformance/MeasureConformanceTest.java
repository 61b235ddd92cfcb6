package org.nlpml.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.spi.Arguments;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Measure;
import org.nlpml.spi.MeasureProvider;
import org.nlpml.spi.MediumMeasure;
import org.nlpml.spi.Observation;
import org.nlpml.spi.Parameter;

public class MeasureConformanceTest {
  public static final class Faulty implements MeasureProvider {
    @Override
    public String name() {
      return "faulty";
    }

    @Override
    public String description() {
      return "a measure with one fault";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(
          Parameter.choice(
              "fault", "which", "taken", "spelling", "nan", "root", "complex", "state", "medium"));
    }

    @Override
    public Measure create(Arguments arguments) {
      String fault = arguments.choice("fault");
      AtomicInteger calls = new AtomicInteger();
      return new Measure() {
        @Override
        public List<String> columns() {
          return List.of(fault.equals("taken") ? "l2" : fault.equals("spelling") ? "A b" : "mine");
        }

        @Override
        public void measure(Observation seen) {
          seen.record(
              "mine",
              switch (fault) {
                case "root" -> seen.problem().wave().realRoots().get(0).wavenumber();
                case "complex" -> seen.kernel(Complex.of(0.1, 0.01)).orElseThrow().re();
                case "state" -> calls.incrementAndGet();
                case "medium" -> 1;
                default -> Double.NaN;
              });
        }

        @Override
        public Optional<MediumMeasure> inMedia() {
          return Optional.of(
              (problem, u, readings) ->
                  readings.record(fault.equals("medium") ? "other" : "mine", 1));
        }
      };
    }
  }

  @ParameterizedTest
  @CsvSource({
    "taken, names",
    "spelling, names",
    "nan, propagating",
    "root, evanescent",
    "complex, compact kernel",
    "state, repeatability",
    "medium, uneven medium"
  })
  void eachFaultFailsItsOwnCheck(String fault, String check, @TempDir Path folder)
      throws IOException {
    Path jar = folder.resolve("faulty.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("META-INF/services/" + MeasureProvider.class.getName()));
      out.write(Faulty.class.getName().getBytes(StandardCharsets.UTF_8));
    }
    assertThat(
            Conformance.of(
                "measure", "{type: faulty, fault: " + fault + "}", List.of(jar), warning -> {}))
        .filteredOn(each -> each.status() == Check.Status.FAILED)
        .extracting(Check::name)
        .containsExactly(check);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "decay",
        "greens-function",
        "local-limit",
        "reflection",
        "stability",
        "weighted-average"
      })
  void theBuiltInMeasuresConform(String name) {
    assertThat(Conformance.measure(name)).isNotEmpty().allSatisfy(Check::verify);
  }
}

package org.nlpml.datafile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.numerics.Grids;
import org.nlpml.settings.Configured;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Tabulated;
import org.nlpml.yaml.InputException;

class DataFileTest {
  @TempDir Path folder;

  private DataFile read(byte[] bytes) throws IOException {
    return new DataFile("d.csv", Files.write(folder.resolve("d.csv"), bytes));
  }

  private DataFile read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  private Tabulated sampled(double[] x, DoubleUnaryOperator f, Interpolation how)
      throws IOException {
    StringBuilder text = new StringBuilder();
    Arrays.stream(x)
        .forEach(
            at ->
                text.append(
                    at + " " + f.applyAsDouble(at) + " " + -2 * f.applyAsDouble(at) + "\n"));
    return read(text.toString()).interpolated(how).plugin();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,value\n-1,0.5\n0.25,1250\n2,-3\n",
        "Run 5, 2024\n\nx (m),density\r\n-1,0.5\r\n\r\n,\r\n0.25,1250\r\n2,-3",
        "sep=;\nx;Wert\n-1;0,5\n;\n0,25;1,25E+03\n2;-3;\n",
        "-1\t0,5\n0,25\t1250\n2\t-3\n",
        "# x f\n  -1.   .5\n 2.5D-01 1.25d3\n# more\n +2 \u22123\n",
        "Sample B, 2024\n2, -3\n0.25, 1250\n-1, 0.5\n",
        "\"x\",\"f\"\n\"-1\",\"0,5\"\n\"0,25\",\"1250\"\n\"2\",\"-3\"\n",
        ",x,f\n0,-1,0.5\n1,0.25,1250\n2,2,-3\n",
        ";;\n;x;f\n;-1;0,5\n;0,25;1250\n;2;-3\n",
        "The \"best run\n3\nx,re,im\nm,-,-\n-1,0.5,0\n0.25,1250,0\n2,-3,-0\n"
      })
  void oneTableSavedInManyWays(String text) throws IOException {
    String plain = read("-1,0.5\n0.25,1250\n2,-3\n").interpolated(Interpolation.LINEAR).identity();
    for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM")) {
      DataFile file = read(text.getBytes(Charset.forName(charset)));
      Configured<Tabulated> table = file.interpolated(Interpolation.LINEAR);
      assertThat(table.plugin().points()).containsExactly(-1, 0.25, 2);
      assertThat(table.plugin().at(-0.375)).isEqualTo(Complex.of(625.25));
      assertThat(table.identity()).isEqualTo(plain);
      assertThat(file.cautions()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
              x,f~0,1~1,2~1,3~2,4      # 4 # repeats 1 from line 3
              0,1~1,2~2,3~1,4~5,6      # 4 # repeats 1 from line 2
              0,1~2,2~1,3~3,4          # 3 # sort the rows
              0,5,1,25~1,5,2,25        # 1 # decimal commas
              0,1,5~1,2~2,3            # 2 # has 2 columns, and line 1 has 3
              -2,1,5~2,1,5             # 1 # ambiguous
              x,f~-2.5,1,5~2,1,5       # 1 # the header names 2 columns
              -2 1,250~2 3,500         # 1 # ambiguous
              -2;1.250~2;3.500         # 1 # ambiguous
              0,5;1~1;1.234~2;3        # 2 # decimal mark
              0,1~1,NaN~2,3            # 2 # 'NaN' is not a number
              x,f~0,?~1,2~2,3          # 2 # '?' is not a number
              x,f~NaN,0~1,2~2,3 # 2 # 'NaN' is not a number
          0,1.5,0~1,,1~2,3,0       # 2 # a cell is empty
              0,1~1,1e999              # 2 # too large
              0,1~1,2~Total,3          # 3 # 'Total' is not a number
              0;1~1,2~2,3              # 1 # one separator
              f,x~0,1~1,2              # 1 # in the order
              gamma,r~1,0~0,1          # 1 # in the order
              p,t~0,0~1,1              # 1 # in the order
              rho;X (m)~1;0~2;1        # 1 # in the order
              x,f~0,1                  # 2 # at least two
              x~1~2                    # 2 # no line holds
          """)
  void aMistakeHasItsLine(String text, int line, String cause) {
    assertThatThrownBy(() -> read(text.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("d.csv:" + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void aSpreadsheetsErrorIsNoComment() {
    assertThatThrownBy(() -> read("0,1\n#N/A,2\n2,3\n"))
        .hasMessageContaining("d.csv:2: '#N/A' is not a number");
  }

  @Test
  void aThirdColumnOfAnotherNameIsDoubted() throws IOException {
    assertThat(read("x,density,stiffness\n0,1,2\n1,1,3\n").cautions())
        .singleElement()
        .asString()
        .contains("d.csv", "'stiffness'", "imaginary");
  }

  @Test
  void theLimitsAreStated() {
    assertThatThrownBy(() -> read(new byte[(16 << 20) + 1]))
        .hasMessageContaining("limit of 16 MiB");
    assertThatThrownBy(() -> read("0,1\n".repeat(RowReader.MAX_ROWS + 1)))
        .hasMessageContaining("d.csv:100001: more rows than the limit");
  }

  @Test
  void theSplineGivesBackAnyCubicOnAnyPoints() throws IOException {
    Random random = new Random(11);
    for (int n = 2; n < 12; n++) {
      double[] x = random.doubles(n, -3, 3).sorted().toArray();
      double[] c = Arrays.copyOf(random.doubles(Math.min(n, 4), -1, 1).toArray(), 4);
      DoubleUnaryOperator f = t -> c[0] + t * (c[1] + t * (c[2] + t * c[3]));
      Tabulated spline = sampled(x, f, Interpolation.CUBIC);
      for (double at : random.doubles(20, x[0], x[n - 1]).toArray()) {
        assertThat(spline.at(at).minus(Complex.of(1, -2).times(f.applyAsDouble(at))).abs())
            .isLessThan(1e-10);
      }
      assertThat(spline.breakpoints()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"CUBIC, 4", "LINEAR, 2", "STEPS, 1"})
  void eachInterpolationHasItsOrderUpToTheEnds(Interpolation how, int order) throws IOException {
    double[] errors = new double[2];
    for (int level = 0; level < 2; level++) {
      Tabulated table = sampled(Grids.uniform(0, 1, 40 << level), Math::exp, how);
      errors[level] =
          Arrays.stream(Grids.uniform(0, 1, 9973))
              .map(x -> Math.abs(table.at(x).re() - Math.exp(x)))
              .max()
              .orElseThrow();
    }
    assertThat(Math.log(errors[0] / errors[1]) / Math.log(2)).isCloseTo(order, within(0.05));
  }

  @Test
  void onlyRealChangesAreBreakpoints() throws IOException {
    DataFile file = read("4,0\n3,0\n2,2\n1,1\n0,0\n-1,0\n");
    assertThat(file.interpolated(Interpolation.LINEAR).plugin().breakpoints())
        .containsExactly(0, 2, 3);
    Tabulated steps = file.interpolated(Interpolation.STEPS).plugin();
    assertThat(steps.breakpoints()).containsExactly(1, 2, 3);
    assertThat(steps.at(2.9).re()).isEqualTo(2);
    steps.requireCover(-1 - 1e-14, 4);
    assertThatThrownBy(() -> steps.requireCover(0, 4.001))
        .hasMessageContaining("d.csv:1: the data run from -1 to 4");
  }
}

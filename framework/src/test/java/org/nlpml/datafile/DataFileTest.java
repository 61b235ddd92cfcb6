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
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.formula.Inspectable;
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
    return read(text.toString()).read(new Reading(how, List.of(), "")).function().plugin();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,value\n-1,0.5\n0.25,1250\n2,-3\n",
        "Run 5, 2024\n\nx (m),density\r\n-1,0.5\r\n\r\n,\r\n0.25,1250\r\n2,-3",
        "x,f,remark\n-1,0.5,first one\n0.25,1250\n2,-3,\"see 5, 6\"\n",
        "-1 0.5 # a b\n0.25 1250 # run 2\n2 -3\n",
        "x\tf\tnote\n-1\t0.5\ta b\n0.25\t1250\tc\n2\t-3\td, e\n",
        "3 2 rows and columns\n-1 0.5\n0.25 1250\n2 -3\n",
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
    String plain =
        read("-1,0.5\n0.25,1250\n2,-3\n")
            .read(new Reading(Interpolation.LINEAR, List.of(), ""))
            .function()
            .identity();
    for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM")) {
      DataFile file = read(text.getBytes(Charset.forName(charset)));
      Configured<Tabulated> table =
          file.read(new Reading(Interpolation.LINEAR, List.of(), "")).function();
      assertThat(table.plugin().points()).containsExactly(-1, 0.25, 2);
      assertThat(table.plugin().at(-0.375)).isEqualTo(Complex.of(625.25));
      assertThat(table.identity()).isEqualTo(plain);
      assertThat(plain(file).cautions()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
              0,1~1,2~1,3~1,4~2,4      # 4 # repeats 1 from line 3
          0,1~1,2~1,3              # 3 # on both sides
          0,1~1+2i,2               # 2 # only the value
          % gamma r~1 0~0 1        # 1 # in the order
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
    assertThatThrownBy(() -> plain(read(text.replace('~', '\n'))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("d.csv:" + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void aSpreadsheetsErrorIsNoComment() {
    assertThatThrownBy(() -> plain(read("0,1\n#N/A,2\n2,3\n")))
        .hasMessageContaining("d.csv:2: '#N/A' is not a number");
  }

  private static DataTable plain(DataFile file) {
    return file.read(new Reading(Interpolation.CUBIC, List.of(), ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x density stiffness",
        "# x y rho",
        "% x y rho",
        "x (mm)  rho  error",
        "x rho simulated",
        "// x, rho, time\n// ---",
        "x rho loss",
        "",
        "wl n k",
        "% lambda (nm)  Re(n)  Im(n)"
      })
  void aThirdColumnOfAnotherNameIsDoubted(String header) throws IOException {
    assertThat(plain(read(header + "\n0 1 4\n1 1 4\n")).cautions())
        .singleElement()
        .asString()
        .contains("d.csv", header.matches("wl.*|% l.*") ? "wavelength" : "imaginary");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# x re im\n0 1 4\n1 2 -5",
        "x,rho_real,rhoImag\n0,1,4\n1,2,-5",
        "% Model: a.mph\n% x (m)   real(rho) (kg/m^3)   imag(rho) (kg/m^3)\n0 1 4\n1 2 -5",
        " (0.0e+00+0.0e+00j)  (1.0e+00+4.0e+00j)\n (1.0e+00+0.0e+00j)  (2.0e+00-5.0e+00j)",
        "0,(1+4j)\n1,(2+-5j)",
        "0,1+4i\n1,2-5i",
        "0.0000 + 0.0000i   1.0000 + 4.0000i\n1.0000 + 0.0000i   2.0000 - 5.0000i",
        "% x rho\n0   1+0.4E1i\n1   2-50E-1i",
        "0;1,0+4,0i\n1;2-5,0i"
      })
  void complexValuesAsProgramsWriteThem(String text) throws IOException {
    DataTable table = plain(read(text));
    assertThat(table.function().plugin().at(0.5)).isEqualTo(Complex.of(1.5, -0.5));
    assertThat(table.cautions()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "well,rho,gr,depth,note\nA 1,4,,0,\nA 1,-999.250,7,0.5,bad\nB,6,x,1,fine",
        "Log 5 of 12\n# well RHO (g/cc) gr depth [m]\nA 4 1 0\nA -999.25 7 0.5\nB 6 NaN 1 the end",
        "well\trho\tgr\tdepth\n-\tg/cc\tAPI\tm\nA 1\t4\t1\t0\nB\t6\t2\t1"
      })
  void columnsAreChosenByNameOrNumber(String text) throws IOException {
    for (List<String> columns : List.of(List.of("depth", "rho"), List.of("4", "2"))) {
      DataTable table = read(text).read(new Reading(Interpolation.CUBIC, columns, "-999.25"));
      assertThat(table.function().plugin().at(0.5)).isEqualTo(Complex.of(5));
      assertThat(table.cautions()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "x,f~0,1~1,2 # no header names 'x' and 'rho'",
        "x,rho~1,0,1~2,1,2 # no header",
        "x a rho~0 1 2~1 3~2 4 5 # fill the empty cell",
        "x,rho,rho~0,1,2~1,2,3 # twice"
      })
  void aChoiceThatCouldBeMisreadIsRefused(String text, String cause) {
    assertThatThrownBy(
            () ->
                read(text.replace('~', '\n'))
                    .read(new Reading(Interpolation.CUBIC, List.of("x", "rho"), "")))
        .hasMessageContaining(cause);
  }

  @Test
  void aRepeatedPointIsAJumpInEitherOrder() throws IOException {
    for (String text : List.of("0,0\n1,1\n2,4\n2,7\n3,9", "3,9\n2,7\n2,4\n1,1\n0,0")) {
      Tabulated table = plain(read(text)).function().plugin();
      assertThat(table.breakpoints()).containsExactly(2);
      assertThat(table.at(1.5).re()).isEqualTo(2.25);
      assertThat(table.at(2.5).re()).isEqualTo(8);
    }
  }

  @Test
  void theMonotoneCubicStaysBetweenItsRowsWhereTheSplineIsDoubted() throws IOException {
    Random random = new Random(5);
    for (int trial = 0; trial < 20; trial++) {
      double[] x = random.doubles(12).sorted().toArray();
      DoubleUnaryOperator f = t -> Math.floor(5 * Math.sin(9 * t));
      Tabulated table = sampled(x, f, Interpolation.MONOTONE);
      for (int i = 1; i < x.length; i++) {
        double a = f.applyAsDouble(x[i - 1]);
        double b = f.applyAsDouble(x[i]);
        assertThat(table.at(x[i - 1] + random.nextDouble() * (x[i] - x[i - 1])).re())
            .isBetween(Math.min(a, b) - 1e-12, Math.max(a, b) + 1e-12);
      }
    }
    assertThat(plain(read("0 2\n1 2\n2 2\n3 2\n4 2\n5 -999.25")).cautions(0, 4))
        .singleElement()
        .asString()
        .contains("swings to", "between rows of 2 and 2", "missing");
  }

  @ParameterizedTest
  @CsvSource({"%.3f %.3f, 2.4e-3", "%.9f %.3f, 5e-4", "%.9f %.4e, 5e-5"})
  void roundingIsNoFeature(String format, double allowed) throws IOException {
    DoubleUnaryOperator f = x -> 1 + Math.exp(-20 * x * x);
    double[] points = Grids.uniform(-1, 1, 999);
    DataTable table =
        plain(
            read(
                Arrays.stream(points)
                    .mapToObj(x -> String.format(Locale.ROOT, format, x, f.applyAsDouble(x)))
                    .collect(Collectors.joining("\n"))));
    assertThat(table.cautions()).singleElement().asString().contains("digits");
    assertThat(Inspectable.of(table.function().plugin()).joints().length).isLessThan(60);
    for (double x : points) {
      assertThat(table.function().plugin().at(x).re())
          .isCloseTo(f.applyAsDouble(x), within(allowed));
    }
  }

  @Test
  void roundNumbersThatAreExactAreKept() throws IOException {
    for (DoubleUnaryOperator f :
        List.<DoubleUnaryOperator>of(x -> x % 2, x -> Math.abs(x - 300), x -> x * x % 97)) {
      double[] x = Grids.uniform(0, 1000, 1000);
      Tabulated table = sampled(x, f, Interpolation.CUBIC);
      for (double at : x) {
        assertThat(table.at(at).re()).isCloseTo(f.applyAsDouble(at), within(1e-11));
      }
    }
  }

  @Test
  void theLimitsAreStated() {
    assertThatThrownBy(() -> read(new byte[(16 << 20) + 1]))
        .hasMessageContaining("limit of 16 MiB");
    assertThatThrownBy(() -> plain(read("0,1\n".repeat(RowReader.MAX_ROWS + 1))))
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
    assertThat(
            file.read(new Reading(Interpolation.LINEAR, List.of(), ""))
                .function()
                .plugin()
                .breakpoints())
        .containsExactly(0, 2, 3);
    Tabulated steps =
        file.read(new Reading(Interpolation.STEPS, List.of(), "")).function().plugin();
    assertThat(steps.breakpoints()).containsExactly(1, 2, 3);
    assertThat(steps.at(2.9).re()).isEqualTo(2);
    steps.requireCover(-1 - 1e-14, 4);
    assertThatThrownBy(() -> steps.requireCover(0, 4.001))
        .hasMessageContaining("d.csv:1: the data run from -1 to 4");
  }
}

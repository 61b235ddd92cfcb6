package org.nlpml.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nlpml.data.Readings;
import org.nlpml.data.Samples;
import org.nlpml.numerics.Grids;
import org.nlpml.report.Tools;
import org.nlpml.spi.Complex;

/** Fields through the store, and through their files to the readers that users have. */
class FieldFilesTest {
  private static final String PYTHON = "/usr/bin/python3";

  private static final String READER =
      """
      import h5py, numpy as np, xml.etree.ElementTree as xml
      from vtkmodules.vtkIOXML import vtkXMLRectilinearGridReader
      weights = {"x": 1, "y": 10, "z": 100, "t": 1000}
      for name in ("line", "plane", "space", "both"):
          with h5py.File(name + ".h5") as f:
              axes = [axis for axis in "txyz" if axis in f]
              grids = np.meshgrid(*(f[axis][:] for axis in axes), indexing="ij")
              exact = sum(weights[axis] * grid for axis, grid in zip(axes, grids))
              u = f["u"][:] if "t" in f else f["re"][:] + 1j * f["im"][:]
              assert all(f[key].dtype == np.float64 for key in f)
              assert u.shape == exact.shape and (u == exact * (1 if "t" in f else 1 - 1j)).all()
              print(name, *sorted(f))
      frames = [(d.get("file"), float(d.get("timestep")), "u") for name in ("plane", "both") for d in xml.parse(name + ".pvd").iter("DataSet")]
      for file, t, part in frames + [("space.vtr", 0, "re")]:
          reader = vtkXMLRectilinearGridReader()
          reader.SetFileName(file)
          reader.Update()
          grid = reader.GetOutput()
          values = grid.GetPointData().GetArray(part)
          assert all(values.GetValue(i) == np.dot(grid.GetPoint(i), [1, 10, 100]) + 1000 * t for i in range(grid.GetNumberOfPoints()))
          print(file, t, *grid.GetDimensions())
      """;

  @TempDir Path folder;

  /** x + 10 y + 100 z + 1000 t, on axes of different lengths. */
  private static Samples field(String... names) {
    Map<String, double[]> grids =
        Map.of(
            "x",
            Grids.uniform(-1, 1, 1024),
            "y",
            new double[] {0, 0.25, 2},
            "z",
            new double[] {-1, 0, 1, 3},
            "t",
            new double[] {0, 0.5});
    double[][] points = Stream.of(names).map(grids::get).toArray(double[][]::new);
    double[] re =
        new double[Stream.of(points).mapToInt(axis -> axis.length).reduce(1, (a, b) -> a * b)];
    Samples real = Samples.real(List.of(names), points, re);
    Arrays.setAll(
        re,
        i ->
            IntStream.range(0, names.length)
                .mapToDouble(
                    axis -> Math.pow(10, "xyzt".indexOf(names[axis])) * real.coordinate(axis, i))
                .sum());
    return real.has("t")
        ? real
        : new Samples(List.of(names), points, re, Arrays.stream(re).map(value -> -value).toArray());
  }

  @Test
  void h5pyAndVtkReadEveryValueAtItsPlace() throws Exception {
    assumeTrue(
        System.getenv("NLPML_REQUIRE_VTK") != null
            || (Files.isExecutable(Path.of(PYTHON))
                && new ProcessBuilder(PYTHON, "-c", "import h5py, vtkmodules").start().waitFor()
                    == 0),
        "no h5py or VTK for Python");
    List<String> notices = new ArrayList<>();
    for (int run = 0; run < 2; run++) {
      try (OutputFolder output = OutputFolder.open(folder, notices::add)) {
        output.writeSolution("line", field("x", "t"));
        output.writeSolution("plane", field("x", "y", "t"));
        output.writeSolution("space", field("x", "y", "z"));
        output.writeSolution("both", field("x", "y", "z", "t"));
      }
    }
    assertThat(notices).isEmpty();
    assertThat(folder.resolve("solutions").toFile().list()).hasSize(11);
    assertThat(Tools.run(folder.resolve("solutions"), PYTHON, "-c", READER).lines())
        .containsExactly(
            "line t u x",
            "plane t u x y",
            "space im re x y z",
            "both t u x y z",
            "plane.0000.vtr 0.0 1025 3 1",
            "plane.0001.vtr 0.5 1025 3 1",
            "both.0000.vtr 0.0 1025 3 4",
            "both.0001.vtr 0.5 1025 3 4",
            "space.vtr 0 1025 3 4");
  }

  private static byte[] encoded(Samples curve, Optional<Samples> nodal) throws IOException {
    Readings readings = new Readings();
    readings.curves().put("c", curve);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CaseCodec.encode(new StoredCase(true, readings, nodal), bytes);
    return bytes.toByteArray();
  }

  private static Optional<StoredCase> decoded(byte[] bytes, boolean withNodal) throws IOException {
    return CaseCodec.decode(new ByteArrayInputStream(bytes), bytes.length, withNodal);
  }

  @Test
  void nodalValuesAreExactAndCurvesKeepTheirFloats() throws IOException {
    Random random = new Random(1);
    for (Samples field : List.of(field("x", "y", "z", "t"), field("x", "y", "z"))) {
      Arrays.setAll(field.re(), i -> random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20)));
      StoredCase back = decoded(encoded(field, Optional.of(field)), true).orElseThrow();
      assertThat(back.nodal().orElseThrow()).usingRecursiveComparison().isEqualTo(field);
      Samples curve = back.readings().curves().get("c");
      assertThat(curve.isReal()).isEqualTo(field.isReal());
      assertThat(curve.re())
          .isEqualTo(Arrays.stream(field.re()).map(value -> (float) value).toArray());
    }
  }

  @Test
  void aSmoothMapDeflatesWhateverItsTails() throws IOException {
    Samples field = field("x", "t");
    Arrays.setAll(field.re(), i -> Math.exp(-200 * Math.pow(field.coordinate(0, i), 2)));
    assertThat(encoded(field, Optional.empty()).length).isLessThan(2 * field.re().length);
  }

  @Test
  void anyDamageIsSeenButCurvesNeedOnlyTheHead() throws IOException {
    Samples small = Samples.of(new double[] {0, 1, 3}, x -> Complex.polar(1, x));
    byte[] whole = encoded(small, Optional.of(small));
    for (int i = 0; i < whole.length; i++) {
      byte[] flipped = whole.clone();
      flipped[i] ^= 1;
      assertThat(decoded(flipped, true)).isEmpty();
      assertThat(decoded(Arrays.copyOf(whole, i), true)).isEmpty();
    }
    assertThat(
            decoded(Arrays.copyOf(whole, whole.length - 6 * 8 - 4), false)
                .orElseThrow()
                .readings()
                .curves())
        .containsKey("c");
  }
}

package org.nlpml.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.nlpml.formula.Expression;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.physics.problem.Problems;
import org.nlpml.settings.Configured;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.Arguments;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Formula;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.KernelProvider;
import org.nlpml.spi.Wave;

/** The built-in kernels, and the same typed as formulas, against roots computed elsewhere. */
class RootsTest {
  private static final Map<String, String> AS_FORMULA =
      Map.of(
          "exponential",
          "exp(-r)",
          "gaussian",
          "exp(-r^2)",
          "matern32",
          "(1+r)*exp(-r)",
          "sech",
          "1/cosh(r)",
          "constant",
          "(r<1)",
          "triangular",
          "max(0,1-r)",
          "tempered-fractional",
          "exp(-r)/r^(1+2*s)");

  private static final List<KernelProvider> PROVIDERS =
      List.of(
          new ExponentialKernel(),
          new GaussianKernel(),
          new Matern32Kernel(),
          new SechKernel(),
          new ConstantKernel(),
          new TriangularKernel(),
          new TemperedFractionalKernel());

  /** A kernel with its order, if it has one. */
  record Named(String name, double s) implements Arguments {
    Configured<Kernel> builtIn() {
      return configured(
          PROVIDERS.stream()
              .filter(provider -> provider.name().equals(name))
              .findFirst()
              .orElseThrow());
    }

    Configured<Kernel> typed() {
      return configured(new FormulaKernel());
    }

    private Configured<Kernel> configured(KernelProvider provider) {
      return new Configured<>(name, name, provider.create(this));
    }

    @Override
    public boolean has(String key) {
      return !List.of("horizon", "scale").contains(key);
    }

    @Override
    public double number(String key) {
      return s;
    }

    @Override
    public int integer(String key) {
      throw new UnsupportedOperationException(key);
    }

    @Override
    public String choice(String key) {
      throw new UnsupportedOperationException(key);
    }

    @Override
    public Formula formula(String key) {
      return Expression.parse(AS_FORMULA.get(name)).bind("r", this::number);
    }
  }

  record Medium(Named kernel, double k, double delta) {
    Wave wave(Configured<Kernel> configured) {
      return new Problems().wave(new WaveSettings(configured, k, delta));
    }
  }

  record Root(Medium medium, Complex value, double slope) {}

  static List<List<Root>> roots() throws IOException {
    try (InputStream in = RootsTest.class.getResourceAsStream("/reference/roots.csv")) {
      List<Root> all =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .skip(1)
              .map(RootsTest::root)
              .toList();
      List<List<Root>> groups =
          all.stream()
              .map(Root::medium)
              .distinct()
              .map(medium -> all.stream().filter(root -> root.medium.equals(medium)).toList())
              .toList();
      assertThat(groups).hasSize(17);
      return groups;
    }
  }

  private static Root root(String line) {
    String[] cells = line.split(",", -1);
    double[] numbers =
        Arrays.stream(cells)
            .skip(1)
            .mapToDouble(cell -> cell.isEmpty() ? 0 : Double.parseDouble(cell))
            .toArray();
    return new Root(
        new Medium(new Named(cells[0], numbers[0]), numbers[1], numbers[2]),
        Complex.of(numbers[3], numbers[4]),
        numbers[5]);
  }

  private static void assertRoots(Wave wave, List<Root> roots) {
    assertThat(wave.ktilde().orElseThrow().minus(roots.get(0).value).abs()).isLessThan(1e-12);
    assertThat(wave.realRoots()).hasSize(roots.get(0).slope == 0 ? 0 : roots.size());
    for (int i = 0; i < wave.realRoots().size(); i++) {
      assertThat(wave.realRoots().get(i).wavenumber())
          .isCloseTo(roots.get(i).value.re(), within(1e-12));
      assertThat(wave.realRoots().get(i).slope()).isCloseTo(roots.get(i).slope, within(1e-9));
    }
  }

  @ParameterizedTest
  @MethodSource("roots")
  void builtInKernelsGiveTheRoots(List<Root> roots) {
    Medium medium = roots.get(0).medium;
    assertRoots(medium.wave(medium.kernel.builtIn()), roots);
  }

  @ParameterizedTest
  @MethodSource("roots")
  void formulasGiveTheRootsWhereTheirIntegralConverges(List<Root> roots) {
    Medium medium = roots.get(0).medium;
    Wave wave = medium.wave(medium.kernel.typed());
    boolean decaysExponentially =
        Set.of("exponential", "matern32", "sech").contains(medium.kernel.name);
    if (decaysExponentially && roots.get(0).value.im() * medium.delta > 1) {
      assertThat(wave.ktilde()).isEmpty();
    } else {
      assertRoots(wave, roots);
    }
    assertThat(1 / wave.cutoff())
        .isCloseTo(1 / medium.wave(medium.kernel.builtIn()).cutoff(), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "exponential, 0",
    "gaussian, 0",
    "matern32, 0",
    "sech, 0",
    "constant, 0",
    "triangular, 0",
    "tempered-fractional, 0.05",
    "tempered-fractional, 0.34",
    "tempered-fractional, 0.5",
    "tempered-fractional, 0.5000001",
    "tempered-fractional, 0.95"
  })
  void aClosedFormSymbolIsTheIntegralOfTheFormula(String name, double s) {
    Named kernel = new Named(name, s);
    UnaryOperator<Complex> closed = kernel.builtIn().plugin().symbol().orElseThrow();
    ParentKernel typed = new ParentKernel(kernel.typed());
    for (double z : new double[] {2e-7, 0.48, 0.52, 7, 60}) {
      assertThat(closed.apply(Complex.of(z)).re() / typed.symbolByQuadrature(z))
          .isCloseTo(1, within(1e-12));
    }
  }
}

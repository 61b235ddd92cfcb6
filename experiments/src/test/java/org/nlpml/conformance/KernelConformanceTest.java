package org.nlpml.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nlpml.plugin.Kind;
import org.nlpml.plugin.Plugins;
import org.nlpml.spi.AnalyticKernel;
import org.nlpml.spi.Complex;
import org.nlpml.spi.GreensFunction;
import org.nlpml.spi.Kernel;

class KernelConformanceTest {
  /** The exponential kernel with every closed form right; each wrong plugin spoils one. */
  private static class Exponential implements AnalyticKernel {
    @Override
    public Complex continuation(Complex r) {
      return r.negate().exp().over(2);
    }

    @Override
    public OptionalDouble sector() {
      return OptionalDouble.of(Math.PI / 4);
    }

    @Override
    public Optional<UnaryOperator<Complex>> symbol() {
      return Optional.of(this::m);
    }

    Complex m(Complex z) {
      return z.square().over(z.square().plus(1));
    }

    @Override
    public OptionalDouble cutoff() {
      return OptionalDouble.of(1);
    }

    @Override
    public Optional<List<Complex>> roots(double k) {
      return Optional.of(List.of(root(k)));
    }

    Complex root(double k) {
      return Complex.of(k * k / (1 - k * k)).sqrt();
    }
  }

  private record Wrong(String check, String flaw, Kernel kernel) {
    @Override
    public String toString() {
      return flaw;
    }
  }

  static Stream<String> builtIn() {
    try (Plugins plugins = Plugins.load(List.of(), warning -> {})) {
      return Stream.concat(
          plugins.catalog().of(Kind.KERNEL).keySet().stream()
              .filter(
                  name ->
                      !List.of("formula", "fitted", "table", "tempered-fractional").contains(name)),
          Stream.of(
              "{type: tempered-fractional, s: 0.25}",
              "{type: formula, gamma: (1+r)*exp(-r)}",
              "{type: formula, gamma: 1/(1+r)^3.5}",
              "{type: formula, gamma: exp(-abs(r-1))}",
              "{type: formula, gamma: 1 - tanh(r)}",
              "{type: power, beta: 2.5}",
              "{type: fractional, s: 0.1}",
              "{type: formula, gamma: 1/(1+r^2), scale: own}",
              "{type: formula, gamma: (1-r^2/4)*exp(-r^2)}",
              "{type: formula, gamma: 4 - r^2, horizon: 2}"));
    }
  }

  @ParameterizedTest
  @MethodSource("builtIn")
  void everyBuiltInKernelPasses(String kernel) {
    List<Check> checks = Conformance.kernel(kernel);
    checks.forEach(Check::verify);
    assertThat(checks)
        .filteredOn(check -> check.status() == Check.Status.PASSED)
        .hasSizeGreaterThanOrEqualTo(8);
  }

  static Stream<Wrong> wrongOnTheRealAxis() {
    return Stream.of(
        new Wrong("sign", "a negative moment", s -> Math.exp(-s * s) * Math.cos(2 * s)),
        new Wrong("sign", "a symbol that turns negative", s -> Math.exp(-s * s) * (s * s - 1)),
        new Wrong("sign", "NaN", s -> Math.sqrt(1 - s * s)),
        new Wrong("symmetry", "no absolute value", s -> Math.exp(-s)),
        new Wrong("second moment", "a heavy tail", s -> 1 / (1 + s * s)),
        new Wrong(
            "second moment", "too singular", s -> Math.exp(-s * s) / Math.pow(Math.abs(s), 3)),
        new Wrong(
            "second moment",
            "an unscaled symbol",
            new Exponential() {
              @Override
              public Complex continuation(Complex r) {
                return r.negate().exp();
              }

              @Override
              Complex m(Complex z) {
                return super.m(z).times(2);
              }
            }),
        new Wrong(
            "singularity",
            "one that is not there",
            new Exponential() {
              @Override
              public OptionalDouble singularity() {
                return OptionalDouble.of(1.5);
              }
            }));
  }

  static Stream<Wrong> wrongContinuations() {
    return Stream.of(
        new Wrong(
            "continuation",
            "of another function",
            new Exponential() {
              @Override
              public double gamma(double s) {
                return Math.exp(-Math.abs(s)) / 2;
              }

              @Override
              public Complex continuation(Complex r) {
                return r.times(-1.001).exp().over(2);
              }
            }),
        new Wrong(
            "analyticity",
            "of the modulus",
            new Exponential() {
              @Override
              public Complex continuation(Complex r) {
                return Complex.of(Math.exp(-r.abs()) / 2);
              }
            }),
        new Wrong(
            "analyticity",
            "a pole in the sector",
            new Exponential() {
              @Override
              public Complex continuation(Complex r) {
                return r.negate().exp().over(r.minus(2).square().plus(1));
              }
            }),
        new Wrong(
            "decay in the sector",
            "a Gaussian that claims the half-plane",
            new Exponential() {
              @Override
              public Complex continuation(Complex r) {
                return r.square().negate().exp();
              }

              @Override
              public OptionalDouble sector() {
                return OptionalDouble.of(Math.PI / 2);
              }
            }));
  }

  static Stream<Wrong> wrongClosedForms() {
    return Stream.of(
        new Wrong(
            "symbol",
            "off in the fifth digit",
            new Exponential() {
              @Override
              Complex m(Complex z) {
                return z.square().over(z.square().times(1.00001).plus(1));
              }
            }),
        new Wrong(
            "symbol",
            "right only for real z",
            new Exponential() {
              @Override
              Complex m(Complex z) {
                return super.m(Complex.of(z.re()));
              }
            }),
        new Wrong(
            "symbol",
            "throws",
            new Exponential() {
              @Override
              Complex m(Complex z) {
                throw new ArithmeticException();
              }
            }),
        new Wrong(
            "cutoff",
            "too high",
            new Exponential() {
              @Override
              public OptionalDouble cutoff() {
                return OptionalDouble.of(1.01);
              }
            }),
        new Wrong(
            "root residual",
            "the local wavenumber",
            new Exponential() {
              @Override
              Complex root(double k) {
                return k < 1 ? Complex.of(k) : super.root(k);
              }
            }),
        new Wrong(
            "root branch",
            "the growing root",
            new Exponential() {
              @Override
              Complex root(double k) {
                return super.root(k).conjugate();
              }
            }),
        new Wrong("root branch", "a more damped root of the Gaussian", new FarBranch()),
        new Wrong(
            "root branch", "only the first real root of the constant kernel", new FirstRootOnly()),
        new Wrong(
            "Green's function",
            "without its Dirac term",
            new Exponential() {
              @Override
              public Optional<GreensFunction> greensFunction(double k) {
                Complex amplitude = Complex.of(Math.pow(1 - k * k, -2));
                return Optional.of(
                    new GreensFunction(0, List.of(new GreensFunction.Mode(root(k), amplitude))));
              }
            }),
        new Wrong(
            "local limit",
            "a symbol that cancels",
            new Exponential() {
              @Override
              Complex m(Complex z) {
                return Complex.ONE.minus(Complex.ONE.over(z.square().plus(1)));
              }
            }));
  }

  private static final class FarBranch implements Kernel {
    @Override
    public double gamma(double s) {
      return Math.exp(-s * s);
    }

    @Override
    public Optional<UnaryOperator<Complex>> symbol() {
      return Optional.of(z -> z.square().over(-4).expm1().times(-4));
    }

    @Override
    public Optional<List<Complex>> roots(double k) {
      Complex z =
          Complex.of(1 - k * k / 4)
              .log()
              .plus(Complex.of(0, k < 2 ? 0 : 2 * Math.PI))
              .times(-4)
              .sqrt();
      return Optional.of(List.of(k < 2 ? z : z.negate()));
    }
  }

  private static final class FirstRootOnly implements Kernel {
    @Override
    public double gamma(double s) {
      return Math.abs(s) < 1 ? 3 : 0;
    }

    @Override
    public Optional<List<Complex>> roots(double k) {
      double z = 0;
      for (double step = 2; step > 1e-14; step /= 2) {
        z += 6 * (1 - Math.sin(z + step) / (z + step)) < k * k ? step : 0;
      }
      return k > 0.1 && k < 2.6 ? Optional.of(List.of(Complex.of(z))) : Optional.empty();
    }
  }

  @ParameterizedTest
  @MethodSource({"wrongOnTheRealAxis", "wrongContinuations", "wrongClosedForms"})
  void aWrongKernelFailsItsCheckAndNoEarlierOne(Wrong wrong) {
    Check first =
        Conformance.kernel(wrong.kernel).stream()
            .filter(check -> check.status() == Check.Status.FAILED)
            .findFirst()
            .orElseThrow();
    assertThatThrownBy(first::verify)
        .isInstanceOf(AssertionError.class)
        .hasMessageStartingWith(wrong.check + ": ");
  }
}

package org.nlpml.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.plugin.Kind;
import org.nlpml.plugin.Names;
import org.nlpml.plugin.Plugins;
import org.nlpml.plugin.Selection;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.MediumMethod;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.Problem;
import org.nlpml.spi.Profile;
import org.nlpml.spi.Solution;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.yaml.Node;
import org.nlpml.yaml.Yaml;

/** The checks of profiles and discretizations, which solve. */
class SolverConformanceTest {
  private static final Plugins PLUGINS = Plugins.load(List.of(), warning -> {});

  private static List<String> failures(List<Check> checks) {
    return checks.stream()
        .filter(check -> check.status() == Check.Status.FAILED)
        .map(Check::name)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "linear",
        "quadratic",
        "smooth",
        "{type: polynomial, degree: 5}",
        "{type: formula, shape: 3*t^2*(3-2*t)}"
      })
  void everyBuiltInProfilePasses(String profile) {
    assertThat(Conformance.profile(profile))
        .hasSize(4)
        .allMatch(check -> check.status() == Check.Status.PASSED);
  }

  @Test
  void aWrongProfileFailsItsCheck() {
    assertThat(failures(Conformance.profile(tau -> 0.1 + tau))).containsExactly("end values");
    assertThat(failures(Conformance.profile(tau -> tau * (1 - tau)))).containsExactly("end values");
    assertThat(failures(Conformance.profile(tau -> tau * (tau - 0.1)))).containsExactly("sign");
    assertThat(failures(Conformance.profile(tau -> Math.pow(tau, 40))))
        .containsExactly("absorption");
    Profile unscaledIntegral =
        new Profile() {
          @Override
          public double shape(double tau) {
            return 2 * tau;
          }

          @Override
          public OptionalDouble integral() {
            return OptionalDouble.of(1);
          }
        };
    assertThat(failures(Conformance.profile(unscaledIntegral))).contains("integral");
  }

  @Test
  void theAcSchemePasses() {
    everyBuiltInDiscretizationPasses("ac");
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(strings = {"galerkin", "{type: galerkin, h: 1, degree: 2}", "fourier"})
  void everyBuiltInDiscretizationPasses(String method) {
    List<Check> checks = Conformance.discretization(method);
    checks.forEach(Check::verify);
    assertThat(checks)
        .filteredOn(check -> check.status() == Check.Status.PASSED)
        .hasSizeGreaterThanOrEqualTo(3);
  }

  /** The AC scheme with its values, and apart from them its derivative, off by a factor. */
  private record Spoilt(
      double h, boolean meshed, int order, ToDoubleFunction<Problem> factor, double slopeFactor)
      implements Discretization {
    @Override
    public OptionalDouble meshSize() {
      return meshed ? OptionalDouble.of(h) : OptionalDouble.empty();
    }

    @Override
    public Solution solve(Problem problem) {
      Node method = Yaml.parse(meshed ? "{type: ac, h: " + h + "}" : "fourier", "test");
      Solution right =
          Selection.read(PLUGINS.catalog(), Kind.DISCRETIZATION, method, Names.NONE)
              .create()
              .plugin()
              .solve(problem);
      return new Solution() {
        @Override
        public double[] nodes() {
          return right.nodes();
        }

        @Override
        public Complex value(double x) {
          return right.value(x).times(factor.applyAsDouble(problem));
        }

        @Override
        public Complex derivative(double x) {
          return right.derivative(x).times(slopeFactor);
        }
      };
    }
  }

  @Test
  void aWrongDiscretizationFailsItsCheck() {
    assertThat(failures(Conformance.discretization(h -> new Spoilt(h, true, 3, problem -> 1, 1))))
        .contains("order, propagating", "order, evanescent");
    assertThat(
            failures(
                Conformance.discretization(
                    h ->
                        new Spoilt(
                            h, true, 2, problem -> problem.wave().isPropagating() ? 1 : 1 + h, 1))))
        .containsExactly("order, evanescent");
    assertThat(
            failures(
                Conformance.discretization(
                    h -> new Spoilt(h, true, 2, problem -> problem.delta() < 1e-3 ? 1.1 : 1, -1))))
        .containsExactly("derivative", "asymptotic compatibility");
    assertThat(
            failures(
                Conformance.discretization(h -> new Spoilt(h, false, 2, problem -> 1.0001, 1))))
        .containsExactly("accuracy", "asymptotic compatibility");
  }

  /** The default method, handed a medium with one property as it is at the mirrored point. */
  @Tag("long")
  @ParameterizedTest
  @CsvSource({"density, uneven density|uneven bonds|interfaces", "horizon, uneven bonds"})
  void aMethodThatTakesTheMediumForEvenFails(String property, String failed) {
    Discretization right =
        Selection.read(
                PLUGINS.catalog(),
                Kind.DISCRETIZATION,
                Yaml.parse("{tolerance: 1e-3}", "test"),
                Names.NONE)
            .create()
            .plugin();
    Discretization folding =
        new Discretization() {
          @Override
          public Solution solve(Problem problem) {
            throw new UnsolvableException("only media are tested here");
          }

          @Override
          public OptionalDouble tolerance() {
            return right.tolerance();
          }

          @Override
          public Optional<MediumMethod> inMedia() {
            return Optional.of(
                problem ->
                    right
                        .inMedia()
                        .orElseThrow()
                        .solve(
                            (MediumProblem)
                                Proxy.newProxyInstance(
                                    getClass().getClassLoader(),
                                    new Class<?>[] {MediumProblem.class},
                                    (proxy, method, arguments) ->
                                        method.getName().equals("withBetterLayers")
                                            ? Optional.empty()
                                            : method.getName().equals(property)
                                                    && Math.abs((double) arguments[0]) < 1
                                                ? method.invoke(
                                                    problem, Math.abs((double) arguments[0]))
                                                : method.invoke(problem, arguments))));
          }
        };
    assertThat(failures(Conformance.discretization(h -> folding)))
        .filteredOn(name -> name.matches("uneven.*|interfaces"))
        .containsExactly(failed.split("\\|"));
  }

  @Test
  void anUnboundedProfilePasses() {
    Conformance.profile("inverse").forEach(Check::verify);
    Conformance.profile(tau -> Math.tan(Math.PI * tau / 2)).forEach(Check::verify);
  }
}

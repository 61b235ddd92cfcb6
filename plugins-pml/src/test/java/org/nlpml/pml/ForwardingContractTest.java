package org.nlpml.pml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.model.Outcome;
import org.nlpml.model.box.BoxModel;
import org.nlpml.model.box.BoxSettings;
import org.nlpml.procedure.Approach;
import org.nlpml.run.Runner;
import org.nlpml.settings.Configured;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.Answer;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.OptIn;
import org.nlpml.spi.Problem;
import org.nlpml.spi.ProblemType;
import org.nlpml.study.StudyFile;

/**
 * A problem says all that its methods need: behind a forwarding proxy each gives the same numbers.
 */
class ForwardingContractTest {
  /** Hides an object's class, and those of all that it returns as an interface of the SPI. */
  private static <T> T hidden(Class<T> type, Object target) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              if (method.getName().equals("equals")) {
                return arguments[0] != null
                    && (Proxy.isProxyClass(arguments[0].getClass())
                        ? arguments[0].equals(target)
                        : target.equals(arguments[0]));
              }
              try {
                Object value = method.invoke(target, arguments);
                if (value instanceof Optional<?> maybe
                    && method.getGenericReturnType()
                        instanceof java.lang.reflect.ParameterizedType of
                    && of.getActualTypeArguments()[0] instanceof Class<?> inner) {
                  return maybe.map(present -> hiddenIfSpi(inner, present));
                }
                return hiddenIfSpi(method.getReturnType(), value);
              } catch (InvocationTargetException thrown) {
                throw thrown.getCause();
              }
            }));
  }

  private static Object hiddenIfSpi(Class<?> type, Object value) {
    return type.isInterface() && type.getPackageName().equals("org.nlpml.spi")
        ? hidden(type, value)
        : value;
  }

  /** The same method, which sees each of its problems only through a proxy. */
  private static Discretization behindProxies(Discretization method) {
    return (Discretization)
        Proxy.newProxyInstance(
            Discretization.class.getClassLoader(),
            new Class<?>[] {Discretization.class},
            (proxy, called, arguments) ->
                switch (called.getName()) {
                  case "optIns" ->
                      Stream.of(
                              hiding(ProblemType.PLANE, BoxProblem.class, method),
                              hiding(ProblemType.LINE, Problem.class, method),
                              hiding(ProblemType.MEDIUM, MediumProblem.class, method))
                          .flatMap(Optional::stream)
                          .toList();
                  default -> called.invoke(method, arguments);
                });
  }

  private static <P, S extends Answer> Optional<OptIn> hiding(
      ProblemType<P, S> type, Class<P> seen, Discretization method) {
    return type.solverOf(method)
        .map(solver -> type.solvedBy(problem -> solver.solve(hidden(seen, problem))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ac h=0.02 | source: exp(-9*x^2)
          galerkin h=0.25 | source: exp(-9*x^2)
          galerkin | source: exp(-9*x^2)
          modal | source: exp(-9*x^2)
          fourier | source: exp(-9*x^2)
          fourier | kernel: constant; source: abs(x)<0.5
          ac h=0.02 | source: 0; incident: left; density: 1+(abs(x)<0.5)
          galerkin | source: 0; incident: left; density: 1+(abs(x)<0.5)
          modal | source: 0; incident: left; density: 1+(abs(x)<0.5)
          """)
  void onTheLine(String method, String keys) {
    Case posed =
        Case.of(
            "kernel: gaussian; k: 2; delta: 0.1; l: 2; reference: none; method: "
                + method
                + "; "
                + keys);
    Outcome plain = posed.solve();
    Outcome hidden = posed.plan(ForwardingContractTest::behindProxies).solve();
    Case.assertClose(hidden.solution(), plain.solution(), 1e-12);
    if (keys.contains("incident")) {
      assertThat(hidden.readings().numbers().get("reflectance"))
          .isCloseTo(plain.readings().numbers().get("reflectance"), within(1e-12));
    }
  }

  /** The local slab's reflectance is Airy's, 0.049 here. */
  @Test
  void modalFindsItsWavesBehindAProxy() {
    Case slab =
        Case.of(
            "kernel: gaussian; k: 1; delta: 1e-8; l: 2; reference: none; method: modal; source: 0;"
                + " incident: left; density: 1+(abs(x)<0.246)");
    double finesse = Math.pow(Math.sin(Math.sqrt(2) * 0.492), 2) / 8;
    assertThat(
            slab.plan(ForwardingContractTest::behindProxies)
                .solve()
                .readings()
                .numbers()
                .get("reflectance"))
        .isCloseTo(finesse / (1 + finesse), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fourier, tolerance: 1e-4",
        "galerkin, tolerance: 1e-2",
        "galerkin, h: 0.5, degree: 3"
      })
  void inThePlane(String method) {
    String text =
        "{dimensions: 2, kernel: gaussian, k: 2, delta: 0.1, l: 1, reference: none, incident:"
            + " {angle: 0.3}, medium: {density: 1+exp(-30*(x^2+y^2))}, discretization: {type: "
            + method
            + "}}";
    BoxSettings plain =
        (BoxSettings)
            Case.MODELS
                .get(Runner.class)
                .read(new StudyFile("test", "test", text), List.of())
                .resolve(0)
                .settings();
    Configured<Discretization> wrapped =
        new Configured<>(
            "hidden", "hidden", behindProxies(plain.approach().discretization().plugin()));
    BoxSettings hidden =
        new BoxSettings(
            plain.scene(), plain.pml(), new Approach(wrapped, ReferenceKind.NONE, List.of()));
    BoxModel model = Case.MODELS.get(BoxModel.Plane.class);
    assertThat(model.plan(hidden).solve().nodal().re())
        .containsExactly(model.plan(plain).solve().nodal().re(), within(1e-12));
  }
}

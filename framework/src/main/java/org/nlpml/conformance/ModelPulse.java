package org.nlpml.conformance;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.nlpml.model.Model;
import org.nlpml.model.Models;
import org.nlpml.model.time.TimeSettings;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.time.TimeScene;
import org.nlpml.procedure.Approach;
import org.nlpml.settings.Configured;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.MediumProperties;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.GridFunction;
import org.nlpml.spi.TimeProblem;
import org.nlpml.wiring.Wiring;

/**
 * A pulse under the exponential kernel, in a medium whose density and stiffness are not 1. Its
 * displacement, velocity and steady source are Gaussians, so its solution is a Fourier integral.
 */
final class ModelPulse {
  private static final double DELTA = 0.1;
  private static final double DENSITY = 2;
  private static final double STIFFNESS = 3;
  private static final double END = 3;

  private ModelPulse() {}

  /** The relative L² error at the end, when half of the pulse has left the domain. */
  @SuppressWarnings("unchecked") // The model of that name has these settings.
  static double error(Wiring models, Configured<Discretization> method) {
    double l = ModelProblem.L;
    DoubleFunction<List<MediumProperties.Part>> constant =
        value ->
            List.of(
                new MediumProperties.Part(
                    "medium", -l, l, ModelProblem.formula(Double.toString(value)), true));
    TimeScene.Line scene =
        new TimeScene.Line(
            ModelProblem.KERNEL,
            DELTA,
            l,
            new MediumProperties(
                constant.apply(DENSITY),
                constant.apply(STIFFNESS),
                constant.apply(1),
                MediumProperties.Bond.HARMONIC),
            Stream.of("exp(-3*(x-0.4)^2)", "0.5*exp(-3*x^2)", "-0.4*exp(-3*(x+0.3)^2)")
                .map(ModelProblem::formula)
                .toList(),
            new TimeScene.Clock(List.of(0.0, END), ModelProblem.formula("1")));
    GridFunction u =
        ((Model<TimeSettings<TimeProblem.OnLine>>) models.get(Models.class).named("time"))
            .plan(
                new TimeSettings<>(
                    scene,
                    LayerSettings.AUTOMATIC,
                    List.of(),
                    new Approach(method, ReferenceKind.NONE, List.of())))
            .solve()
            .answer(GridFunction.class);
    return ModelProblem.distance(
        x -> u.at(x, END),
        Arrays.stream(ModelProblem.points())
            .mapToObj(x -> Complex.of(exact(x)))
            .toArray(Complex[]::new));
  }

  private static double exact(double x) {
    return GaussRule.of(24)
        .integral(
            Grids.uniform(0, 21, 14),
            xi -> {
              double w = xi * Math.sqrt(STIFFNESS / DENSITY / (1 + DELTA * DELTA * xi * xi));
              double modes =
                  Math.cos(xi * (x - 0.4)) * Math.cos(w * END)
                      + 0.5 * Math.cos(xi * x) * Math.sin(w * END) / w
                      - 0.8
                          * Math.cos(xi * (x + 0.3))
                          * Math.pow(Math.sin(w * END / 2) / w, 2)
                          / DENSITY;
              return modes * Math.exp(-xi * xi / 12) / Math.sqrt(3 * Math.PI);
            });
  }
}

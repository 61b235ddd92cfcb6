package org.nlpml.conformance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.nlpml.formula.Expression;
import org.nlpml.formula.Surface;
import org.nlpml.model.Outcome;
import org.nlpml.model.box.BoxModel;
import org.nlpml.model.box.BoxSettings;
import org.nlpml.numerics.Tensor;
import org.nlpml.physics.box.Fabric;
import org.nlpml.physics.box.Material;
import org.nlpml.physics.box.Scene;
import org.nlpml.procedure.Approach;
import org.nlpml.settings.Configured;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.AnalyticKernel;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.GridFunction;
import org.nlpml.spi.Measure;
import org.nlpml.wiring.Wiring;

/**
 * A lopsided, lossy medium in the plane, with the source that gives a chosen solution. The Gaussian
 * kernel turns {@code exp(-a r²)} into another Gaussian, so that source is a closed form.
 */
final class ModelPlane {
  private static final double L = 2.4;
  private static final String SQUARED = "((x-0.2)^2+(y+0.1)^2)";
  private static final String U = "exp(-6*" + SQUARED + ")";
  private static final String DENSITY = "(1+(0.5+0.2*i)*exp(-6*((x+0.2)^2+y^2)))";

  /** For k = 2 and δ = 0.1, so that {@code 1 + a δ²} is 1.06. */
  private static final String SOURCE =
      "400*(" + U + "-exp(-6*" + SQUARED + "/1.06)/1.06)-4*" + DENSITY + "*" + U;

  private ModelPlane() {}

  static Outcome solve(
      Wiring models, Configured<Discretization> method, List<Configured<Measure>> measures) {
    AnalyticKernel gaussian = r -> r.square().negate().exp();
    Material material =
        new Material(
            new Configured<>("model", "model Gaussian", gaussian),
            0.1,
            2,
            L,
            Optional.of(surface(DENSITY)),
            1,
            Fabric.PLAIN);
    Scene scene = new Scene(material, 2, Optional.of(surface(SOURCE)), Optional.empty());
    return models
        .get(BoxModel.Plane.class)
        .plan(
            new BoxSettings(
                scene, LayerSettings.AUTOMATIC, new Approach(method, ReferenceKind.NONE, measures)))
        .solve();
  }

  private static Configured<Surface> surface(String text) {
    return new Configured<>(
        text, text, Surface.of(Expression.parse(text), List.of("x", "y"), name -> 0));
  }

  static double error(Outcome solved) {
    Surface exact = surface(U).plugin();
    double error = 0;
    double norm = 0;
    double[] points =
        Arrays.stream(ModelProblem.points()).limit(60).map(x -> x * L / ModelProblem.L).toArray();
    Tensor found = Tensor.of(solved.answer(GridFunction.class), Tensor.cube(2, points));
    for (int i = 0; i < points.length * points.length; i++) {
      Complex u = exact.along(0, 0, points[i / points.length]).at(points[i % points.length]);
      error = Math.hypot(error, found.values.get(i).minus(u).abs());
      norm = Math.hypot(norm, u.abs());
    }
    return error / norm;
  }
}

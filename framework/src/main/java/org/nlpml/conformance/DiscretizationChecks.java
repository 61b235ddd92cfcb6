package org.nlpml.conformance;

import static org.nlpml.conformance.Checklist.brief;
import static org.nlpml.conformance.Checklist.require;
import static org.nlpml.conformance.Checklist.skipUnless;
import static org.nlpml.conformance.Checklist.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.nlpml.conformance.ModelProblem.Errors;
import org.nlpml.model.line.LineModel;
import org.nlpml.model.medium.MediumModel;
import org.nlpml.settings.Configured;
import org.nlpml.settings.LayerSettings;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.ProblemType;
import org.nlpml.spi.Solution;
import org.nlpml.wiring.Wiring;

/**
 * The checks of a discretization, on meshes that are halved in turn or on one of its own choice.
 */
final class DiscretizationChecks {
  static final double COARSEST = 0.4;

  private static final double FINEST = 0.05;
  private static final double PROPAGATING = 0.2;
  private static final double EVANESCENT = 0.75;
  private static final double NEARLY_LOCAL = 1e-7;

  /** Below this error, rounding and the layer hide a method's order. */
  private static final double FLOOR = 1e-9;

  private final Optional<DoubleFunction<Configured<Discretization>>> onMesh;
  private final Optional<Configured<Discretization>> meshless;
  private final Wiring models = Wiring.ofModels();
  private final LineModel solver = models.get(LineModel.class);
  private final Map<Double, ModelProblem> exact = new HashMap<>();

  private DiscretizationChecks(
      Optional<DoubleFunction<Configured<Discretization>>> onMesh,
      Optional<Configured<Discretization>> meshless) {
    this.onMesh = onMesh;
    this.meshless = meshless;
  }

  /** Checks a method that takes a mesh size, or needs none, or can do both. */
  static List<Check> of(
      Optional<DoubleFunction<Configured<Discretization>>> onMesh,
      Optional<Configured<Discretization>> meshless) {
    // The cells that a lattice is given by default promise no accuracy.
    DiscretizationChecks checks =
        new DiscretizationChecks(
            onMesh,
            meshless.filter(method -> ProblemType.BONDS.solverOf(method.plugin()).isEmpty()));
    return new Checklist()
        .check("order, propagating", () -> checks.order(PROPAGATING))
        .check("order, evanescent", () -> checks.order(EVANESCENT))
        .check("accuracy", checks::accuracy)
        .check("derivative", checks::derivative)
        .check("asymptotic compatibility", checks::compatibility)
        .check("uneven density", () -> checks.inMedium(ModelMedium::smooth, true))
        .check("uneven bonds", () -> checks.inMedium(ModelMedium::bonds, true))
        .check("interfaces", () -> checks.inMedium(ModelMedium::layered, false))
        .check("plane", checks::inPlane)
        .check("time", checks::inTime)
        .checks();
  }

  private Errors errors(Configured<Discretization> method, double delta, double exactDelta) {
    Solution solution =
        solver
            .plan(ModelProblem.settings(delta, LayerSettings.AUTOMATIC, method))
            .solve()
            .solution();
    return exact.computeIfAbsent(exactDelta, ModelProblem::new).errors(solution);
  }

  private int declaredOrder() {
    int order = onMesh.orElseThrow().apply(COARSEST).plugin().order();
    require(order >= 1, "it declares the order {}; a method that converges has at least 1", order);
    return order;
  }

  private String order(double delta) {
    skipUnless(onMesh.isPresent(), "it takes no mesh size h");
    return converges("", h -> delta, delta, declaredOrder());
  }

  private String converges(
      String setting, DoubleUnaryOperator deltaOfH, double exactDelta, int wanted) {
    // The evanescent kernel is so wide that its matrix is dense.
    return refines(
        setting,
        h -> errors(onMesh.orElseThrow().apply(h), deltaOfH.applyAsDouble(h), exactDelta).l2(),
        wanted,
        exactDelta == EVANESCENT ? 2 * FINEST : FINEST);
  }

  /** Refines to the finest mesh or the floor, and compares the last order with the wanted one. */
  private static String refines(
      String setting, DoubleUnaryOperator errorAt, int wanted, double finest) {
    double h = COARSEST;
    double error = errorAt.applyAsDouble(h);
    double order = Double.NaN;
    while (h > finest && !(error < FLOOR)) {
      h /= 2;
      double coarser = error;
      error = errorAt.applyAsDouble(h);
      double observed = Math.log(coarser / error) / Math.log(2);
      order = error < FLOOR && !(observed > order) ? order : observed;
    }
    if (error < FLOOR && Double.isNaN(order)) {
      return text("{}the error is {} already at h = {}", setting, brief(error), h);
    }
    String measured =
        text("{}order {}, error {} at h = {}", setting, brief(order), brief(error), h);
    require(order >= 0.85 * wanted, "{}; the order should be {}", measured, wanted);
    return measured;
  }

  private String accuracy() {
    skipUnless(meshless.isPresent(), "it needs a mesh size h");
    return accurate("propagating", PROPAGATING, PROPAGATING)
        + "; "
        + accurate("evanescent", EVANESCENT, EVANESCENT);
  }

  private String accurate(String setting, double delta, double exactDelta) {
    return accurate(setting, errors(meshless.orElseThrow(), delta, exactDelta).l2());
  }

  private String accurate(String setting, double error) {
    double allowed = Math.max(FLOOR, meshless.orElseThrow().plugin().tolerance().orElse(1e-6));
    require(error <= allowed, "{}: the error is {}, above {}", setting, brief(error), allowed);
    return text("{}: error {}", setting, brief(error));
  }

  /** A derivative may lose an order to its function, but no more. */
  private String derivative() {
    Errors errors =
        errors(
            meshless.orElseGet(() -> onMesh.orElseThrow().apply(FINEST)), PROPAGATING, PROPAGATING);
    require(
        errors.h1() < Math.min(0.5, 3 * Math.sqrt(errors.l2()) + FLOOR),
        "its error is {}, where that of the values is {}",
        brief(errors.h1()),
        brief(errors.l2()));
    return text("error {}", brief(errors.h1()));
  }

  private String compatibility() {
    List<String> findings = new ArrayList<>();
    if (onMesh.isPresent()) {
      // The nonlocal solution itself is O(δ²) from the local one.
      findings.add(converges("delta = h/2: ", h -> h / 2, 0, Math.min(2, declaredOrder())));
      findings.add(converges("delta = 1e-7: ", h -> NEARLY_LOCAL, 0, declaredOrder()));
    }
    if (meshless.isPresent()) {
      findings.add(accurate("delta = 1e-7, no h", NEARLY_LOCAL, 0));
    }
    return String.join("; ", findings);
  }

  /** Where the solution jumps, a mesh need only converge. */
  private String inMedium(Supplier<ModelMedium> made, boolean smooth) {
    skipUnlessOptedIn(ProblemType.MEDIUM);
    ModelMedium medium = made.get();
    ToDoubleFunction<Configured<Discretization>> error =
        method ->
            medium.error(
                models
                    .get(MediumModel.class)
                    .plan(medium.settings(method, List.of()))
                    .solve()
                    .solution());
    return meets(error, smooth, FINEST);
  }

  private String inPlane() {
    skipUnlessOptedIn(ProblemType.PLANE);
    return meets(
        method -> ModelPlane.error(ModelPlane.solve(models, method, List.of())), true, 2 * FINEST);
  }

  /** A method may take time with a tolerance, and not with a mesh size. */
  private String inTime() {
    skipUnlessOptedIn(ProblemType.TIME);
    return onMesh
            .filter(method -> ProblemType.TIME.solverOf(method.apply(COARSEST).plugin()).isEmpty())
            .isPresent()
        ? accurate("no h", ModelPulse.error(models, meshless.orElseThrow()))
        : meets(method -> ModelPulse.error(models, method), true, FINEST);
  }

  private void skipUnlessOptedIn(ProblemType<?, ?> type) {
    skipUnless(
        type.solverOf(meshless.orElseGet(() -> onMesh.orElseThrow().apply(COARSEST)).plugin())
            .isPresent(),
        "it has not opted in to " + type + "; see optIns()");
  }

  private String meets(
      ToDoubleFunction<Configured<Discretization>> error, boolean smooth, double finest) {
    List<String> findings = new ArrayList<>();
    if (onMesh.isPresent()) {
      DoubleUnaryOperator errorAt = h -> error.applyAsDouble(onMesh.get().apply(h));
      findings.add(smooth ? refines("", errorAt, declaredOrder(), finest) : falls(errorAt));
    }
    meshless.ifPresent(method -> findings.add(accurate("no h", error.applyAsDouble(method))));
    return String.join("; ", findings);
  }

  private static String falls(DoubleUnaryOperator errorAt) {
    double coarse = errorAt.applyAsDouble(4 * FINEST);
    double fine = errorAt.applyAsDouble(FINEST);
    String measured =
        text(
            "error {} at h = {}, and {} at h = {}", brief(coarse), 4 * FINEST, brief(fine), FINEST);
    require(fine < Math.max(FLOOR, coarse / 2), "{}; it should at least halve", measured);
    return measured;
  }
}

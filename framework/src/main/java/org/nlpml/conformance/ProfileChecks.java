package org.nlpml.conformance;

import static org.nlpml.conformance.Checklist.brief;
import static org.nlpml.conformance.Checklist.require;
import static org.nlpml.conformance.Checklist.skipUnless;
import static org.nlpml.conformance.Checklist.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.nlpml.data.Column;
import org.nlpml.model.line.LineColumns;
import org.nlpml.model.line.LineModel;
import org.nlpml.settings.Configured;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.LineSettings;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Profile;
import org.nlpml.support.Lazy;
import org.nlpml.wiring.Wiring;

/** The checks of an absorption profile. */
final class ProfileChecks {
  private static final int SAMPLES = 4096;
  private static final double DELTA = 0.1;

  /** Twelve wavelengths, which absorb with any profile whose mean is above 0.03. */
  private static final double THICKNESS = 40;

  private static final double SIGMA0 = 2;

  private final Profile profile;
  private final LineModel solver = Wiring.ofModels().get(LineModel.class);
  private final Lazy<LineSettings> settings;

  private ProfileChecks(
      Configured<Profile> configured, Supplier<Configured<Discretization>> method) {
    profile = configured.plugin();
    LayerSettings layer =
        new LayerSettings(
            Optional.of(configured),
            OptionalDouble.of(THICKNESS),
            OptionalDouble.of(SIGMA0),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            Optional.empty(),
            Optional.empty());
    settings = new Lazy<>(() -> ModelProblem.settings(DELTA, layer, method.get()));
  }

  static List<Check> of(Configured<Profile> profile, Supplier<Configured<Discretization>> method) {
    ProfileChecks checks = new ProfileChecks(profile, method);
    return new Checklist()
        .prerequisite("end values", checks::endValues)
        .prerequisite("sign", checks::sign)
        .check("integral", checks::integral)
        .check("absorption", checks::absorption)
        .checks();
  }

  /** Rounding may make a pole at 1 NaN, or merely huge. */
  private boolean isUnbounded() {
    double near = profile.shape(1 - 0x1p-30);
    return near == Double.POSITIVE_INFINITY
        || (!(profile.shape(1) <= 1e3 * near)
            && !(near <= 1.001 * profile.shape(1 - 0x1p-20))
            && profile.shape(0.9) > 0);
  }

  /** What its rounding is measured against. */
  private double unit() {
    return profile.shape(isUnbounded() ? 0.9 : 1);
  }

  private String endValues() {
    double last = unit();
    require(
        last > 0 && Double.isFinite(last),
        "shape(1) is {}; it must be positive, or be the limit of values that grow without bound",
        last);
    require(
        Math.abs(profile.shape(0)) <= 1e-14 * last,
        "shape(0) is {}; it must be 0, or the layer starts with a jump",
        profile.shape(0));
    if (isUnbounded()) {
      return "0 at 0 and unbounded at 1, so it is not scaled";
    }
    return last == 1
        ? "0 at 0 and 1 at 1"
        : text("0 at 0, and {} at 1, which nlpml scales to 1", last);
  }

  private String sign() {
    double largest = 0;
    // On its way to infinity a shape may overflow, long after the wave has died.
    for (int n = 1; n < SAMPLES && !(largest > 1e100 && isUnbounded()); n++) {
      double tau = (double) n / SAMPLES;
      double value = profile.shape(tau);
      largest = Math.max(largest, value);
      require(
          value >= -1e-14 * unit() && Double.isFinite(value),
          "shape({}) is {}; it must be finite and nonnegative, or the layer amplifies",
          tau,
          value);
    }
    return text("finite and nonnegative at {} points", SAMPLES);
  }

  private String integral() {
    skipUnless(!isUnbounded(), "it is unbounded");
    double measured =
        Simpson.integral(tau -> Complex.of(profile.shape(tau) / profile.shape(1)), 0, 1, 1e-13)
            .re();
    double claimed = profile.integral().orElseGet(this::integralInASolve);
    require(
        Math.abs(claimed / measured - 1) < 1e-8,
        "it is {}, but quadrature of the scaled shape gives {}",
        claimed,
        measured);
    return text(
        "{} gives {}, as quadrature does",
        SymbolChecks.origin(profile.integral().isPresent()),
        claimed);
  }

  private double integralInASolve() {
    Map<String, Double> plan = solver.plan(settings.get()).readings().numbers();
    ToDoubleFunction<Column> column = which -> plan.getOrDefault(which.name(), Double.NaN);
    return column.applyAsDouble(LineColumns.ABSORPTION)
        / (column.applyAsDouble(LineColumns.KTILDE_RE)
            * SIGMA0
            * column.applyAsDouble(LineColumns.D));
  }

  private String absorption() {
    double error =
        new ModelProblem(DELTA).errors(solver.plan(settings.get()).solve().solution()).l2();
    require(
        error < 1e-4,
        "a layer of 12 wavelengths with sigma0 = {} leaves an error of {}, above 1e-4; let the"
            + " shape rise earlier and more gently",
        SIGMA0,
        brief(error));
    return text(
        "a layer of 12 wavelengths with sigma0 = {} leaves an error of {}", SIGMA0, brief(error));
  }
}

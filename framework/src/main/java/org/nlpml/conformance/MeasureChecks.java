package org.nlpml.conformance;

import static org.nlpml.conformance.Checklist.require;
import static org.nlpml.conformance.Checklist.skipUnless;
import static org.nlpml.conformance.Checklist.text;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nlpml.data.Column;
import org.nlpml.data.Readings;
import org.nlpml.data.Row;
import org.nlpml.data.Table;
import org.nlpml.model.Model;
import org.nlpml.model.line.LineModel;
import org.nlpml.model.medium.MediumModel;
import org.nlpml.settings.Configured;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.LineSettings;
import org.nlpml.settings.MediumSettings;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Measure;
import org.nlpml.spi.ProblemType;
import org.nlpml.wiring.Wiring;

/** The checks of a measure: that any study can take it, though not that its readings are right. */
final class MeasureChecks {
  private static final double PROPAGATING = 0.2;
  private static final double EVANESCENT = 0.75;
  private static final Kernel HAT = s -> Math.max(0, 1 - Math.abs(s));

  private final Configured<Measure> measure;
  private final Supplier<Configured<Discretization>> method;
  private final Wiring models = Wiring.ofModels();
  private final LineModel line = models.get(LineModel.class);
  private Map<String, Object> first = Map.of();

  private MeasureChecks(Configured<Measure> measure, Supplier<Configured<Discretization>> method) {
    this.measure = measure;
    this.method = method;
  }

  static List<Check> of(Configured<Measure> measure, Supplier<Configured<Discretization>> method) {
    MeasureChecks checks = new MeasureChecks(measure, method);
    return new Checklist()
        .prerequisite("names", checks::names)
        .prerequisite("propagating", checks::propagating)
        .check("evanescent", () -> describe(checks.take(checks.analytic(EVANESCENT))))
        .check("compact kernel", () -> describe(checks.take(checks.compact())))
        .check("repeatability", checks::repeatability)
        .check("uneven medium", checks::inMedium)
        .check("plane", checks::inPlane)
        .checks();
  }

  private String names() {
    List<String> columns = measure.plugin().columns();
    List<String> curves = measure.plugin().curves();
    require(!columns.isEmpty() || !curves.isEmpty(), "it declares no column and no curve");
    Stream.concat(columns.stream(), curves.stream())
        .forEach(
            name ->
                require(
                    name.matches("[a-z0-9_]+"),
                    "'{}' must be made of lower-case letters, digits and underscores",
                    name));
    Model<?> model = measure.plugin().inMedia().isPresent() ? models.get(MediumModel.class) : line;
    Set<String> takenColumns =
        new HashSet<>(List.of("case", "status", "message", "let", Row.NOTES));
    takenColumns.addAll(model.keys().top());
    model.glossary().columns().forEach(column -> takenColumns.add(column.name()));
    model
        .glossary()
        .names(Column.Role.ERROR)
        .forEach(error -> takenColumns.add(Table.RATE + error));
    Set<String> takenCurves = new HashSet<>();
    for (String name : columns) {
      require(takenColumns.add(name), "the column '{}' is taken; rename it", name);
    }
    for (String name : curves) {
      require(
          model.glossary().plot(name).isEmpty() && takenCurves.add(name),
          "the curve '{}' is taken; rename it",
          name);
    }
    return text("columns {}, curves {}", columns, curves);
  }

  private String propagating() {
    first = take(analytic(PROPAGATING));
    return describe(first);
  }

  private String repeatability() {
    Map<String, Object> again = take(analytic(PROPAGATING));
    List<String> changed =
        Stream.concat(first.keySet().stream(), again.keySet().stream())
            .filter(name -> !Objects.equals(first.get(name), again.get(name)))
            .distinct()
            .toList();
    require(
        changed.isEmpty(),
        "the same case gave other values of {}; a measure must keep no state",
        changed);
    skipUnless(!first.isEmpty(), "it recorded nothing to compare");
    return "the same case gives the same readings";
  }

  private WaveSettings analytic(double delta) {
    return new WaveSettings(ModelProblem.KERNEL, ModelProblem.K, delta);
  }

  /** It has no continuation and no Green's function, so an observation offers the least. */
  private WaveSettings compact() {
    return new WaveSettings(
        new Configured<>("hat", "hat kernel", HAT), ModelProblem.K, PROPAGATING);
  }

  /** What it records for a case. The solve itself refuses an undeclared name and NaN. */
  private Map<String, Object> take(WaveSettings wave) {
    LineSettings settings =
        ModelProblem.settings(wave, LayerSettings.AUTOMATIC, method.get(), List.of(measure));
    return recorded(line.plan(settings).solve().readings());
  }

  private String inMedium() {
    skipUnlessOptedIn(ProblemType.MEDIUM);
    MediumSettings settings = ModelMedium.layered().settings(method.get(), List.of(measure));
    return describe(recorded(models.get(MediumModel.class).plan(settings).solve().readings()));
  }

  private String inPlane() {
    skipUnlessOptedIn(ProblemType.PLANE);
    return describe(recorded(ModelPlane.solve(models, method.get(), List.of(measure)).readings()));
  }

  private void skipUnlessOptedIn(ProblemType<?, ?> type) {
    skipUnless(
        type.gaugeOf(measure.plugin()).isPresent(),
        "it has not opted in to " + type + "; see optIns()");
  }

  private Map<String, Object> recorded(Readings readings) {
    Map<String, Object> recorded = new TreeMap<>(readings.numbers());
    recorded.keySet().retainAll(measure.plugin().columns());
    readings
        .curves()
        .forEach(
            (name, curve) -> {
              if (measure.plugin().curves().contains(name)) {
                recorded.put(
                    "curve " + name,
                    Arrays.deepHashCode(new double[][] {curve.x(), curve.re(), curve.im()}));
              }
            });
    return recorded;
  }

  private static String describe(Map<String, Object> recorded) {
    skipUnless(!recorded.isEmpty(), "it ran, but recorded nothing to check");
    return "it records " + String.join(", ", recorded.keySet());
  }
}

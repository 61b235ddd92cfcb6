package org.nlpml.model.plane;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.nlpml.data.Column;
import org.nlpml.data.Glossary;
import org.nlpml.data.Plot;
import org.nlpml.data.Readings;
import org.nlpml.data.Table;
import org.nlpml.model.CaseReader;
import org.nlpml.model.Model;
import org.nlpml.model.Plan;
import org.nlpml.model.StandardFigures;
import org.nlpml.model.StudyKeys;
import org.nlpml.model.line.LineKeys;
import org.nlpml.physics.plane.PlaneProblems;
import org.nlpml.physics.plane.PosedPlane;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.plugin.Catalog;
import org.nlpml.plugin.Kind;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.PluginFault;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.PlaneMethod;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.spi.Wave;
import org.nlpml.support.Progress;
import org.nlpml.yaml.Node;

/** The nonlocal Helmholtz equation in the plane, for a radial kernel and a varying density. */
@Singleton
public final class PlaneModel implements Model<PlaneSettings> {
  /** Room for the reference, the errors' quadrature and the pictures, whatever the method. */
  private static final long BASE_BYTES = 48L << 20;

  private final PlaneProblems problems;
  private final PlaneReferences references;
  private final Catalog catalog;
  private final Progress progress;

  @Inject
  PlaneModel(
      PlaneProblems problems, PlaneReferences references, Catalog catalog, Progress progress) {
    this.problems = problems;
    this.references = references;
    this.catalog = catalog;
    this.progress = progress;
  }

  @Override
  public Glossary glossary() {
    return PlaneColumns.GLOSSARY;
  }

  @Override
  public StudyKeys keys() {
    return PlaneKeys.KEYS;
  }

  @Override
  public int claim(Map<String, Node> given) {
    Node dimensions = given.get(LineKeys.DIMENSIONS);
    return dimensions != null && LineKeys.dimensions(dimensions) == 2 ? 2 : -1;
  }

  @Override
  public Map<String, String> defaults(Node written) {
    return PlaneKeys.defaults(written);
  }

  @Override
  public Supplier<PlaneSettings> read(CaseReader in) {
    return PlaneKeys.read(in);
  }

  @Override
  public void validate(PlaneSettings settings) {
    if (!settings.measures().isEmpty()) {
      throw new InvalidSettingException(
          "measures",
          "measure '"
              + settings.measures().get(0).name()
              + "' works on the line only, as every measure does; remove it");
    }
    var unused = method(settings);
    problems.validate(settings.scene(), settings.pml());
  }

  private PlaneMethod method(PlaneSettings settings) {
    PluginFault fault = new PluginFault("discretization", settings.discretization());
    return fault
        .guard(settings.discretization().plugin()::inPlane)
        .orElseThrow(
            () ->
                new InvalidSettingException(
                    "discretization",
                    fault
                        + " does not work in the plane; use "
                        + String.join(
                            " or ",
                            catalog.those(
                                Kind.DISCRETIZATION, each -> each.inPlane().isPresent()))));
  }

  /** Solves the dispersion relation; throws an {@link UnsolvableException} at the cutoff. */
  public Wave dispersion(WaveSettings settings) {
    return problems.wave(settings);
  }

  @Override
  public Plan plan(PlaneSettings settings) {
    Resolution resolution = Resolution.of(settings.discretization());
    PosedPlane problem = problems.problem(settings.scene(), settings.pml(), resolution, progress);
    PlaneSolve solve = new PlaneSolve(settings, resolution, problem, method(settings), references);
    Readings readings = solve.described(Optional.empty());
    Discretization.Size size = solve.size().orElse(new Discretization.Size(0, 0));
    if (size.unknowns() > 0) {
      readings.put(Column.UNKNOWNS, (double) size.unknowns());
    }
    // Errors are integrated at nine points a node, for a few fields at once.
    double measuring = settings.reference() == ReferenceKind.NONE ? 0 : 0.5 * size.bytes();
    return new Plan(readings, (long) (size.bytes() + measuring + BASE_BYTES), solve::outcome);
  }

  /** Beside the standard ones, a cut through the best case and its far field. */
  @Override
  public List<Node> figures(Table solved) {
    StandardFigures standard = new StandardFigures(solved);
    List<Node> figures = new ArrayList<>(standard.figures());
    standard
        .best()
        .ifPresent(
            row -> {
              figures.add(
                  standard.plot(
                      "cut",
                      "The line y = 0 in the solution",
                      row,
                      Map.of("plot", Plot.SOLUTION, "cut", Map.of("y", 0))));
              if (row.number(PlaneColumns.RADIATED.name()).isPresent()) {
                figures.add(
                    standard.plot(
                        "far-field",
                        "The far field",
                        row,
                        Map.of("plot", PlaneColumns.FAR_FIELD, "parts", "abs")));
              }
            });
    return figures;
  }
}

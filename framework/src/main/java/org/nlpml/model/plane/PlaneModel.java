package org.nlpml.model.plane;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.nlpml.data.Glossary;
import org.nlpml.data.Plot;
import org.nlpml.data.Table;
import org.nlpml.model.CaseReader;
import org.nlpml.model.Model;
import org.nlpml.model.Plan;
import org.nlpml.model.StandardFigures;
import org.nlpml.model.StudyKeys;
import org.nlpml.model.line.LineKeys;
import org.nlpml.physics.plane.PlaneProblems;
import org.nlpml.physics.plane.Scene;
import org.nlpml.procedure.Procedure;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.ProblemType;
import org.nlpml.spi.Wave;
import org.nlpml.support.Progress;
import org.nlpml.yaml.Node;

/** The nonlocal Helmholtz equation in the plane, for a radial kernel and a varying density. */
@Singleton
public final class PlaneModel implements Model<PlaneSettings> {

  private final PlaneProblems problems;
  private final PlaneReferences references;
  private final Procedure procedure;
  private final Progress progress;

  @Inject
  PlaneModel(
      PlaneProblems problems, PlaneReferences references, Procedure procedure, Progress progress) {
    this.problems = problems;
    this.references = references;
    this.procedure = procedure;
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
    procedure.requireOptIn(ProblemType.PLANE, settings.approach());
    problems.validate(settings.scene(), settings.pml());
  }

  @Override
  public Wave dispersion(WaveSettings settings) {
    return problems.wave(settings);
  }

  @Override
  public Plan plan(PlaneSettings settings) {
    Scene scene = settings.scene();
    return procedure.plan(
        ProblemType.PLANE,
        settings.approach(),
        resolution ->
            new PlaneCase(
                scene,
                resolution,
                problems.problem(scene, settings.pml(), resolution, progress),
                Optional.empty(),
                references));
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

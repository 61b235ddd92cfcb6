package org.nlpml.model.box;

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
import org.nlpml.physics.box.BoxProblems;
import org.nlpml.physics.box.Material;
import org.nlpml.physics.box.Scene;
import org.nlpml.procedure.Procedure;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.BoxSolution;
import org.nlpml.spi.ProblemType;
import org.nlpml.spi.Wave;
import org.nlpml.support.Progress;
import org.nlpml.yaml.Node;

/**
 * The nonlocal Helmholtz equation in the plane or in space, for a radial kernel and a varying
 * density.
 */
public abstract class BoxModel implements Model<BoxSettings> {
  /** Two dimensions. */
  @Singleton
  public static final class Plane extends BoxModel {
    @Inject
    Plane(BoxProblems problems, BoxReferences references, Procedure procedure, Progress progress) {
      super(2, problems, references, procedure, progress);
    }
  }

  /** Three. */
  @Singleton
  static final class Space extends BoxModel {
    @Inject
    Space(BoxProblems problems, BoxReferences references, Procedure procedure, Progress progress) {
      super(3, problems, references, procedure, progress);
    }
  }

  private final int dimensions;
  private final Glossary glossary;

  private final BoxProblems problems;
  private final BoxReferences references;
  private final Procedure procedure;
  private final Progress progress;

  private BoxModel(
      int dimensions,
      BoxProblems problems,
      BoxReferences references,
      Procedure procedure,
      Progress progress) {
    this.dimensions = dimensions;
    glossary = BoxColumns.glossary(dimensions);
    this.problems = problems;
    this.references = references;
    this.procedure = procedure;
    this.progress = progress;
  }

  static ProblemType<BoxProblem, BoxSolution> type(Material material) {
    return material.fabric().changesBonds()
        ? ProblemType.BONDS
        : material.fabric().extended()
            ? ProblemType.EXTENDED
            : material.dimensions() == 2 ? ProblemType.PLANE : ProblemType.SPACE;
  }

  @Override
  public Glossary glossary() {
    return glossary;
  }

  @Override
  public StudyKeys keys() {
    return BoxKeys.KEYS;
  }

  @Override
  public int claim(Map<String, Node> given) {
    Node count = given.get(LineKeys.DIMENSIONS);
    return count != null && LineKeys.dimensions(count) == dimensions ? 2 : -1;
  }

  @Override
  public Map<String, String> defaults(Node written) {
    return BoxKeys.defaults(written, dimensions);
  }

  @Override
  public Supplier<BoxSettings> read(CaseReader in) {
    return BoxKeys.read(in, dimensions);
  }

  @Override
  public void validate(BoxSettings settings) {
    procedure.requireOptIn(type(settings.scene().material()), settings.approach());
    problems.validate(settings.scene(), settings.pml(), settings.approach().lattice());
  }

  @Override
  public Wave dispersion(WaveSettings settings) {
    return problems.wave(settings, dimensions);
  }

  @Override
  public Plan plan(BoxSettings settings) {
    Plan plan = planned(settings);
    return new Plan(
        plan.readings(),
        plan.bytes(),
        plan.solver(),
        room -> new Shrinking(this::planned, procedure, settings, plan.bytes(), room).remedy());
  }

  private Plan planned(BoxSettings settings) {
    Scene scene = settings.scene();
    return procedure.plan(
        type(scene.material()),
        settings.approach(),
        resolution ->
            new BoxCase(
                scene,
                settings.approach(),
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
                      "The x axis in the solution",
                      row,
                      Map.of(
                          "plot",
                          Plot.SOLUTION,
                          "cut",
                          dimensions == 2 ? Map.of("y", 0) : Map.of("y", 0, "z", 0))));
              if (row.number(BoxColumns.RADIATED.name()).isPresent()) {
                figures.add(
                    standard.plot(
                        "far-field",
                        "The far field",
                        row,
                        Map.of("plot", BoxColumns.FAR_FIELD, "parts", "abs")));
              }
            });
    return figures;
  }
}

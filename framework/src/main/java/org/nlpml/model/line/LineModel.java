package org.nlpml.model.line;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.function.Supplier;
import org.nlpml.advice.LatticeCause;
import org.nlpml.data.Glossary;
import org.nlpml.model.CaseReader;
import org.nlpml.model.Model;
import org.nlpml.model.Plan;
import org.nlpml.model.StudyKeys;
import org.nlpml.physics.lattice.PosedLattice;
import org.nlpml.physics.problem.Problems;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.procedure.Approach;
import org.nlpml.procedure.Procedure;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.LineSettings;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.ProblemType;
import org.nlpml.spi.Wave;
import org.nlpml.yaml.Node;

/** The nonlocal Helmholtz equation on the uniform line. */
@Singleton
public record LineModel(Problems problems, LineReferences references, Procedure procedure)
    implements Model<LineSettings> {
  @Inject
  public LineModel {}

  @Override
  public Glossary glossary() {
    return LineColumns.GLOSSARY;
  }

  @Override
  public StudyKeys keys() {
    return LineKeys.KEYS;
  }

  @Override
  public int claim(Map<String, Node> given) {
    return 0;
  }

  @Override
  public Map<String, String> defaults(Node written) {
    return LineKeys.DEFAULTS;
  }

  @Override
  public Supplier<LineSettings> read(CaseReader in) {
    return LineKeys.read(in);
  }

  @Override
  public void validate(LineSettings settings) {
    problems.validate(settings);
    Approach approach = Approach.of(settings);
    if (FactoredCase.isAskedBy(settings)) {
      procedure.requireOptIn(ProblemType.FACTORED_LINE, approach);
      PosedLattice.validate(
          () ->
              FactoredCase.of(
                  settings, Resolution.of(settings.discretization()), problems, references));
    } else {
      requireMeshSize(approach);
    }
  }

  /** A method on a lattice chooses h only there. */
  public static void requireMeshSize(Approach approach) {
    if (approach.reference() == ReferenceKind.UNBOUNDED) {
      throw new InvalidSettingException("reference", LatticeCause.ONLY_ON_A_LATTICE.with());
    }
    if (approach.lattice().filter(resolution -> resolution.meshSize().isEmpty()).isPresent()) {
      throw new InvalidSettingException("discretization", LatticeCause.NEEDS_H.with());
    }
  }

  @Override
  public Wave dispersion(WaveSettings settings) {
    return problems.wave(settings);
  }

  @Override
  public Plan plan(LineSettings settings) {
    if (FactoredCase.isAskedBy(settings)) {
      return procedure.plan(
          ProblemType.FACTORED_LINE,
          Approach.of(settings),
          resolution -> FactoredCase.of(settings, resolution, problems, references));
    }
    return procedure.plan(
        ProblemType.LINE,
        Approach.of(settings),
        resolution ->
            new LineCase(settings, resolution, problems.problem(settings, resolution), references));
  }
}

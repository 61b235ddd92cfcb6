package org.nlpml.model.line;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.function.Supplier;
import org.nlpml.data.Glossary;
import org.nlpml.model.CaseReader;
import org.nlpml.model.Model;
import org.nlpml.model.Plan;
import org.nlpml.model.StudyKeys;
import org.nlpml.physics.problem.Problems;
import org.nlpml.procedure.Approach;
import org.nlpml.procedure.Procedure;
import org.nlpml.settings.LineSettings;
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
  }

  @Override
  public Wave dispersion(WaveSettings settings) {
    return problems.wave(settings);
  }

  @Override
  public Plan plan(LineSettings settings) {
    return procedure.plan(
        ProblemType.LINE,
        Approach.of(settings),
        resolution ->
            new LineCase(settings, resolution, problems.problem(settings, resolution), references));
  }
}

package org.nlpml.model.line;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.nlpml.data.Column;
import org.nlpml.data.Glossary;
import org.nlpml.data.Readings;
import org.nlpml.model.CaseReader;
import org.nlpml.model.Model;
import org.nlpml.model.Outcome;
import org.nlpml.model.Plan;
import org.nlpml.model.StudyKeys;
import org.nlpml.physics.problem.Problems;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.physics.problem.TruncatedProblem;
import org.nlpml.settings.LineSettings;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.spi.Wave;
import org.nlpml.yaml.Node;

/** The nonlocal Helmholtz equation on the uniform line. */
@Singleton
public final class LineModel implements Model<LineSettings> {
  /** Room for the reference, the curves and the stored solution, whatever the method. */
  private static final long BASE_BYTES = 16L << 20;

  private final Problems problems;
  private final References references;

  @Inject
  LineModel(Problems problems, References references) {
    this.problems = problems;
    this.references = references;
  }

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

  /** Solves the dispersion relation; throws an {@link UnsolvableException} at the cutoff. */
  public Wave dispersion(WaveSettings settings) {
    return problems.wave(settings);
  }

  @Override
  public Plan plan(LineSettings settings) {
    Resolution resolution = Resolution.of(settings.discretization());
    TruncatedProblem problem = problems.problem(settings, resolution);
    LineSolve solve = new LineSolve(settings, resolution, problem, references);
    return plan(solve.described(problem), solve.size(), solve::outcome);
  }

  /** The plan of a solve on the line, with the method's own forecast if it gives one. */
  public static Plan plan(
      Readings readings, Optional<Discretization.Size> forecast, Supplier<Outcome> solver) {
    Discretization.Size size = forecast.orElse(new Discretization.Size(0, 0));
    if (size.unknowns() > 0) {
      readings.put(Column.UNKNOWNS, (double) size.unknowns());
    }
    return new Plan(readings, (long) (size.bytes() + 100.0 * size.unknowns() + BASE_BYTES), solver);
  }
}

package org.nlpml.model.line;

import java.util.Optional;
import org.nlpml.model.Outcome;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.physics.problem.TruncatedProblem;
import org.nlpml.settings.Configured;
import org.nlpml.spi.Complex;
import org.nlpml.spi.GreensFunction;
import org.nlpml.spi.Measure;
import org.nlpml.spi.Observation;
import org.nlpml.spi.Problem;
import org.nlpml.spi.Solution;

/** One measure's view of a case. */
final class LineObservation extends MeasureRecorder implements Observation {
  private final TruncatedProblem problem;
  private final Outcome outcome;

  /** The tangent of the kernel's sector. */
  private final double steepness;

  private final double amplitude;

  private LineObservation(TruncatedProblem problem, Outcome outcome, Configured<Measure> measure) {
    super(measure, outcome.readings());
    this.problem = problem;
    this.outcome = outcome;

    steepness = Math.tan(problem.wave().kernel().sector());
    amplitude = Math.pow(problem.delta(), -3);
  }

  /** Runs a measure, and adds what it records to the outcome. */
  static void take(Configured<Measure> measure, TruncatedProblem problem, Outcome outcome) {
    LineObservation readings = new LineObservation(problem, outcome, measure);
    readings.run(recorder -> measure.plugin().measure(readings));
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public Solution solution() {
    return outcome.solution();
  }

  @Override
  public Optional<Complex> kernel(Complex s) {
    ParentKernel kernel = problem.wave().kernel();
    Complex r = s.over(problem.delta());
    boolean real = r.im() == 0;
    if (!(r.re() > 0) || !(real || Math.abs(r.im()) < steepness * r.re())) {
      return Optional.empty();
    }
    return Optional.of(
        (real && steepness == 0 ? Complex.of(kernel.at(r.re())) : kernel.at(r)).times(amplitude));
  }

  @Override
  public Optional<GreensFunction> greensFunction() {
    return problem.wave().greensFunction();
  }
}

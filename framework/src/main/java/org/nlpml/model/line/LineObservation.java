package org.nlpml.model.line;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.nlpml.data.Samples;
import org.nlpml.model.Outcome;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.physics.problem.TruncatedProblem;
import org.nlpml.settings.Configured;
import org.nlpml.settings.PluginFault;
import org.nlpml.spi.Complex;
import org.nlpml.spi.GreensFunction;
import org.nlpml.spi.Measure;
import org.nlpml.spi.Observation;
import org.nlpml.spi.Problem;
import org.nlpml.spi.Solution;

/** One measure's view of a case, which checks what it records. */
final class LineObservation implements Observation {
  private final TruncatedProblem problem;
  private final Outcome outcome;
  private final Measure measure;
  private final PluginFault fault;

  /** The tangent of the kernel's sector. */
  private final double steepness;

  private final double amplitude;

  private LineObservation(TruncatedProblem problem, Outcome outcome, Configured<Measure> measure) {
    this.problem = problem;
    this.outcome = outcome;
    this.measure = measure.plugin();
    fault = new PluginFault("measure", measure);
    steepness = Math.tan(problem.wave().kernel().sector());
    amplitude = Math.pow(problem.delta(), -3);
  }

  /** Runs a measure, and adds what it records to the outcome. */
  static void take(Configured<Measure> measure, TruncatedProblem problem, Outcome outcome) {
    LineObservation readings = new LineObservation(problem, outcome, measure);
    readings.fault.guard(
        () -> {
          measure.plugin().measure(readings);
          return readings;
        });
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

  @Override
  public void record(String column, double value) {
    check(column, measure.columns(), Double.isFinite(value));
    outcome.readings().numbers().put(column, value);
  }

  @Override
  public void record(String curve, double[] x, DoubleFunction<Complex> values) {
    Samples sampled = Samples.of(x.clone(), values);
    check(curve, measure.curves(), sampled.isFinite());
    outcome.readings().curves().put(curve, sampled);
  }

  private void check(String name, List<String> declared, boolean finite) {
    if (!declared.contains(name)) {
      throw fault.did("recorded '" + name + "', which it does not declare");
    }
    if (!finite) {
      throw fault.did("returned NaN or an infinity for '" + name + "'");
    }
  }

  @Override
  public void warn(String message) {
    outcome.readings().warnings().add(fault + ": " + message);
  }
}

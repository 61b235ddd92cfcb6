package org.nlpml.model.line;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.physics.problem.TruncatedProblem;
import org.nlpml.spi.Complex;
import org.nlpml.spi.GreensFunction;
import org.nlpml.spi.Observation;
import org.nlpml.spi.Recorder;
import org.nlpml.spi.Solution;

/** One measure's view of a case. */
record LineObservation(TruncatedProblem problem, Solution solution, Recorder readings)
    implements Observation {
  @Override
  public Optional<Complex> kernel(Complex s) {
    ParentKernel kernel = problem.wave().kernel();
    double steepness = Math.tan(kernel.sector());
    Complex r = s.over(problem.delta());
    boolean real = r.im() == 0;
    if (!(r.re() > 0) || !(real || Math.abs(r.im()) < steepness * r.re())) {
      return Optional.empty();
    }
    Complex value = real && steepness == 0 ? Complex.of(kernel.at(r.re())) : kernel.at(r);
    return Optional.of(value.times(Math.pow(problem.delta(), -3)));
  }

  @Override
  public Optional<GreensFunction> greensFunction() {
    return problem.wave().greensFunction();
  }

  @Override
  public void record(String column, double value) {
    readings.record(column, value);
  }

  @Override
  public void record(String curve, double[] x, DoubleFunction<Complex> values) {
    readings.record(curve, x, values);
  }

  @Override
  public void warn(String message) {
    readings.warn(message);
  }
}

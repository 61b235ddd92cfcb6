package org.nlpml.procedure;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.nlpml.data.Readings;
import org.nlpml.data.Samples;
import org.nlpml.settings.PluginFault;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Measure;
import org.nlpml.spi.Recorder;

/** Takes one measure's readings, and checks them. */
record MeasureRecorder(Measure measure, PluginFault fault, Readings readings) implements Recorder {

  /** Calls the measure, whose faults fail the case under its name. */
  void run(Consumer<Recorder> call) {
    fault.guard(
        () -> {
          call.accept(this);
          return this;
        });
  }

  @Override
  public void record(String column, double value) {
    check(column, measure.columns(), Double.isFinite(value));
    readings.numbers().put(column, value);
  }

  @Override
  public void record(String curve, double[] x, DoubleFunction<Complex> values) {
    Samples sampled = Samples.of(x.clone(), values);
    check(curve, measure.curves(), sampled.isFinite());
    readings.curves().put(curve, sampled);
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
    readings.warnings().add(fault + ": " + message);
  }
}

package org.nlpml.pml.measures;

import java.util.List;
import java.util.Optional;
import org.nlpml.spi.Arguments;
import org.nlpml.spi.GreensFunction;
import org.nlpml.spi.Measure;
import org.nlpml.spi.MeasureProvider;
import org.nlpml.spi.Observation;
import org.nlpml.support.DescribedProvider;

/** A measure without parameters, which is its own provider. */
abstract class Diagnostic extends DescribedProvider<Measure> implements MeasureProvider, Measure {

  private final List<String> columns;
  private final List<String> curves;

  Diagnostic(String name, String description, List<String> columns, List<String> curves) {
    super(name, description);
    this.columns = columns;
    this.curves = curves;
  }

  @Override
  public Measure create(Arguments arguments) {
    return this;
  }

  @Override
  public List<String> columns() {
    return columns;
  }

  @Override
  public List<String> curves() {
    return curves;
  }

  /**
   * The one local Green's function in the kernel's own; empty, with a warning, if it is not of that
   * form.
   */
  static Optional<GreensFunction> singleMode(Observation observation) {
    Optional<GreensFunction> green =
        observation.greensFunction().filter(found -> found.modes().size() == 1);
    if (green.isEmpty()) {
      observation.warn(
          "needs a kernel with a Green's function like the exponential kernel's, so its columns"
              + " stay empty");
    }
    return green;
  }
}

package org.nlpml.physics.time;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nlpml.advice.Advice;
import org.nlpml.numerics.Grids;
import org.nlpml.spi.Body;
import org.nlpml.spi.GridFunction;
import org.nlpml.spi.Source;
import org.nlpml.spi.TimeProblem;

/**
 * The problem of one case in time.
 *
 * @param data the displacement, the velocity and the source
 * @param properties the medium's, by name, for figures
 * @param warnings what the study's formulas put at risk
 */
public record PosedTime(
    Body body,
    double speed,
    List<Double> times,
    List<Optional<? extends Body.Data>> data,
    Source signal,
    Map<String, GridFunction> properties,
    List<Advice> warnings)
    implements TimeProblem {

  /**
   * The start is always among them, since norms and energies would lose their unit once a pulse has
   * left.
   */
  @Override
  public double[] frames() {
    return Grids.union(new double[] {0}, written());
  }

  /** The frames that the study asked for. */
  public double[] written() {
    return times.stream().mapToDouble(Double::doubleValue).toArray();
  }

  @Override
  public Optional<? extends Body.Data> displacement() {
    return data.get(0);
  }

  @Override
  public Optional<? extends Body.Data> velocity() {
    return data.get(1);
  }

  @Override
  public Optional<? extends Body.Data> source() {
    return data.get(2);
  }
}

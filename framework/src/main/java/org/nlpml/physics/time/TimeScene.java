package org.nlpml.physics.time;

import java.util.List;
import org.nlpml.formula.Surface;
import org.nlpml.physics.box.Material;
import org.nlpml.settings.Configured;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.MediumProperties;
import org.nlpml.spi.Formula;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.TimeProblem;

/**
 * All that decides a solution in time.
 *
 * @param <P> its problem
 */
public interface TimeScene<P extends TimeProblem> {
  /** The settings of the displacement, the velocity and the source. */
  List<String> DATA = List.of("time.displacement", "time.velocity", "source");

  /** Throws an {@link InvalidSettingException} if a setting is not admissible. */
  Posed<P> pose(TimeProblems problems, LayerSettings pml);

  /** The same under a horizon so small that its effect is rounding. */
  TimeScene<P> local();

  /** A problem as a method is handed it, and as its model reads it. */
  record Posed<P>(P problem, PosedTime parts) {}

  /** The frames, and the signal from 0 to the last. */
  record Clock(List<Double> frames, Configured<Formula> signal) {}

  /** On the line. */
  record Line(
      Configured<Kernel> kernel,
      double delta,
      double l,
      MediumProperties medium,
      List<Configured<Formula>> data,
      Clock clock)
      implements TimeScene<TimeProblem.OnLine> {
    @Override
    public Posed<TimeProblem.OnLine> pose(TimeProblems problems, LayerSettings pml) {
      PosedLine line = problems.line(this, pml);
      return new Posed<>(line, line.posed());
    }

    @Override
    public Line local() {
      return new Line(
          TimeProblems.ANY_KERNEL,
          TimeProblems.VANISHING * l,
          l,
          medium.withUniformHorizon(),
          data,
          clock);
    }
  }

  /** In the plane or in space. */
  record Box(Material material, List<Configured<Surface>> data, Clock clock)
      implements TimeScene<TimeProblem> {
    @Override
    public Posed<TimeProblem> pose(TimeProblems problems, LayerSettings pml) {
      PosedTime posed = problems.box(this);
      return new Posed<>(posed, posed);
    }

    @Override
    public Box local() {
      return new Box(
          new Material(
              TimeProblems.ANY_KERNEL,
              TimeProblems.VANISHING * material.l(),
              material.dimensions(),
              material.l(),
              material.density(),
              material.stiffness()),
          data,
          clock);
    }
  }
}

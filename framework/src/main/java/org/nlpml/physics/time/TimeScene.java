package org.nlpml.physics.time;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.nlpml.formula.Surface;
import org.nlpml.physics.box.Material;
import org.nlpml.physics.lattice.LatticeMedium;
import org.nlpml.physics.lattice.PosedLattice;
import org.nlpml.physics.problem.VanishingHorizon;
import org.nlpml.settings.Configured;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.MediumProperties;
import org.nlpml.spi.Formula;
import org.nlpml.spi.GridFunction;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.ProblemType;
import org.nlpml.spi.TimeProblem;
import org.nlpml.spi.TimeSolution;

/**
 * All that decides a solution in time.
 *
 * @param <P> its problem
 */
public interface TimeScene<P extends TimeProblem> {
  /** The settings of the displacement, the velocity and the source. */
  List<String> DATA = List.of("time.displacement", "time.velocity", "source");

  /** Throws an {@link InvalidSettingException} if a setting is not admissible. */
  Posed<P> pose(TimeProblems problems, LayerSettings pml, Lattices lattices);

  ProblemType<P, TimeSolution> type();

  /** Poses the lattice of a medium with its data by their keys, if a method asks for it. */
  interface Lattices extends BiFunction<LatticeMedium, Map<String, GridFunction>, PosedLattice> {}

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
    public Posed<TimeProblem.OnLine> pose(
        TimeProblems problems, LayerSettings pml, Lattices lattices) {
      PosedLine line = problems.line(this, pml, lattices);
      return new Posed<>(line, line.posed());
    }

    @Override
    public ProblemType<TimeProblem.OnLine, TimeSolution> type() {
      return ProblemType.TIME;
    }

    @Override
    public Line local() {
      return new Line(
          VanishingHorizon.kernel(kernel),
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
    public Posed<TimeProblem> pose(TimeProblems problems, LayerSettings pml, Lattices lattices) {
      PosedTime posed = problems.box(this, lattices);
      return new Posed<>(posed, posed);
    }

    @Override
    public ProblemType<TimeProblem, TimeSolution> type() {
      return material.fabric().isPlain() ? ProblemType.TIME_IN_BOX : ProblemType.BONDS_IN_TIME;
    }

    @Override
    public Box local() {
      return new Box(
          new Material(
              VanishingHorizon.ANY_KERNEL,
              TimeProblems.VANISHING * material.l(),
              material.dimensions(),
              material.l(),
              material.density(),
              material.stiffness(),
              material.fabric()),
          data,
          clock);
    }
  }
}

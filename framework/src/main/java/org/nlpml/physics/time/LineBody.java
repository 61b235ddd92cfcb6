package org.nlpml.physics.time;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nlpml.advice.LatticeCause;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.lattice.KernelMoments;
import org.nlpml.physics.lattice.LatticeMedium;
import org.nlpml.physics.lattice.PosedLattice;
import org.nlpml.physics.medium.BroadbandMedium;
import org.nlpml.settings.MediumProperties;
import org.nlpml.spi.Body;
import org.nlpml.spi.GridFunction;
import org.nlpml.spi.Kernel;
import org.nlpml.support.Lazy;
import org.nlpml.support.Progress;

/** The line as a body, with the horizon of its left end. */
record LineBody(
    BroadbandMedium line,
    double l,
    Optional<LineData> contrast,
    Progress progress,
    Lazy<PosedLattice> cells)
    implements Body {
  /** The medium relative to its left end. It counts as extended only if the right end differs. */
  static LatticeMedium medium(BroadbandMedium line, double l, MediumProperties.Bond bond) {
    double[] points = Grids.cut(-l, l, new CompositeRule(line.panels(), 4).points);
    Function<DoubleUnaryOperator, Optional<GridFunction>> relative =
        property -> {
          double unit = property.applyAsDouble(-l);
          return Optional.of(TimeProblems.alongX(x -> property.applyAsDouble(x) / unit))
              .filter(varying -> Arrays.stream(points).anyMatch(x -> differs(varying, x)));
        };
    if (relative.apply(line::horizon).isPresent()) {
      throw LatticeCause.VARYING_HORIZON.refusal();
    }
    Optional<GridFunction> density = relative.apply(line::density);
    Optional<GridFunction> stiffness = relative.apply(line::stiffness);
    return LatticeMedium.continuing(
        new KernelMoments(line.symbol().kernel(), 1, line.horizon(-l), l),
        l,
        density,
        stiffness,
        bond,
        List.of(),
        Stream.of(density, stiffness)
            .flatMap(Optional::stream)
            .anyMatch(property -> differs(property, l)));
  }

  private static boolean differs(GridFunction relative, double x) {
    return Math.abs(relative.at(x).re() - 1) > 1e-13;
  }

  @Override
  public Optional<PosedLattice> lattice() {
    return Optional.of(cells.get());
  }

  @Override
  public int dimensions() {
    return 1;
  }

  @Override
  public double delta() {
    return line.horizon(-l);
  }

  @Override
  public double kernel(double distance) {
    return line.symbol().kernel().scaled(distance, delta());
  }

  @Override
  public double symbol(double xi) {
    return line.symbol().at(xi * delta()) / (delta() * delta());
  }

  @Override
  public void progress(String stage) {
    progress.stage(stage);
  }

  @Override
  public Optional<Kernel.Fit> fit() {
    return line.symbol().kernel().plugin().fit();
  }
}

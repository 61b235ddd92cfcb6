package org.nlpml.physics.lattice;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.nlpml.advice.Advice;
import org.nlpml.advice.BoxCause;
import org.nlpml.advice.LatticeCause;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.problem.Dispersion;
import org.nlpml.physics.problem.Problems;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.settings.Continuation;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.LayerSettings;
import org.nlpml.spi.GridFunction;
import org.nlpml.spi.Lattice;
import org.nlpml.spi.Layer;
import org.nlpml.spi.UnsolvableException;

/**
 * The lattice of one case, as a method is handed it.
 *
 * @param chosen whether h was left to us
 */
public record PosedLattice(
    LatticeMedium medium,
    double h,
    boolean chosen,
    Geometry geometry,
    Optional<LayerSizing> sizing,
    Optional<Layer> layer)
    implements Lattice {
  /**
   * Cells along half an axis of an automatic lattice, in one, two and three dimensions: the fewest,
   * and the most that the horizon or the data may ask for.
   */
  private static final int[] FEWEST_CELLS = {200, 20, 12};

  private static final int[] MOST_CELLS = {4000, 100, 32};

  /**
   * The automatic cells in the kernel's radius, which for a compact kernel is a little below its
   * horizon.
   */
  private static final double CELLS_IN_RADIUS = 2.8;

  /**
   * The phase of a wave across an automatic cell, in each dimension, and the most before a warning.
   */
  private static final double[] PHASE = {0.05, 0.2, 0.4};

  private static final double COARSE_PHASE = 1;

  /**
   * An error that is known to be below the first clears a lattice of suspicion, and an estimate
   * above the second is warned of.
   */
  private static final double SMALL = 1e-4;

  private static final double LARGE = 0.1;

  /** The error of a layer that a case can bear at most, and that a reference can. */
  private static final double HARMLESS = 3e-6;

  private static final double EXACT = 1e-8;

  /** A wave is slow if the speed of long waves is this multiple of its group speed. */
  private static final double SLOW = 2.5;

  /** Below this share of its automatic thickness, a layer is in doubt. */
  private static final double THIN = 0.45;

  private PosedLattice(
      LatticeMedium medium,
      double h,
      boolean chosen,
      Geometry geometry,
      Optional<LayerSizing> sizing) {
    this(medium, h, chosen, geometry, sizing, sizing.map(rule -> rule.layer(medium, h)));
  }

  /**
   * Throws an {@link InvalidSettingException} for a bad geometry or layer. The data are by their
   * keys.
   */
  public static PosedLattice atFrequency(
      LatticeMedium medium,
      Resolution resolution,
      Map<String, GridFunction> data,
      Problems problems,
      LayerSettings pml,
      Dispersion wave) {
    // A few soft or heavy specks do not set the wavelength.
    double wavenumber = Math.max(wave.wavenumber(), wave.k() / medium.speed(0.01, false));
    PosedLattice cells = cells(medium, resolution, data, pml, wavenumber);
    boolean doubtful =
        medium.dimensions() == 1
            || medium.extended()
            || wave.realRoots().size() != 1
            || 2 * wave.k() > SLOW * wave.realRoots().get(0).slope();
    return cells.in(
        new LayerSizing(problems, pml, wave.k(), 1, doubtful ? cells.harmless(wavenumber) : 0));
  }

  /** The same in time. */
  public static PosedLattice inTime(
      LatticeMedium medium,
      Resolution resolution,
      Map<String, GridFunction> data,
      Problems problems,
      LayerSettings pml) {
    if (pml.stretch().orElse(0) > 0 || pml.stretchProfile().isPresent()) {
      throw new InvalidSettingException(
          pml.stretch().isPresent() ? "pml.stretch" : "pml.stretch_profile",
          LatticeCause.STRETCH_IN_TIME.with());
    }
    PosedLattice cells = cells(medium, resolution, data, pml, 0);
    DoubleSummaryStatistics edge =
        Arrays.stream(medium.surveyed(medium.stiffness(), true)).summaryStatistics();
    if (medium.dimensions() > 1 && edge.getMax() - edge.getMin() > 1e-9 * edge.getMax()) {
      cells.geometry.notes.add(LatticeCause.NO_LAYER_IN_TIME.with());
      return cells;
    }
    // Data that are narrow beside the horizon of a compact kernel send out slow waves.
    double narrowness =
        medium.moments().isCompact() ? cells.geometry.wavenumber() * medium.moments().radius() : 0;
    double margin = medium.extended() ? 2 : Math.min(2, Math.max(1, narrowness));
    return cells.in(
        new LayerSizing(
            problems,
            pml,
            0,
            margin,
            medium.dimensions() == 1 ? cells.harmless(cells.geometry.wavenumber()) : 0));
  }

  /** Poses a lattice for its mistakes. */
  public static void validate(Supplier<?> posing) {
    try {
      var unused = posing.get();
    } catch (UnsolvableException refused) {
      // It fails again when its case is planned, and the other cases still run.
    }
  }

  private static PosedLattice cells(
      LatticeMedium medium,
      Resolution resolution,
      Map<String, GridFunction> data,
      LayerSettings pml,
      double wavenumber) {
    if (pml.continuation().filter(way -> way != Continuation.FACTORED).isPresent()) {
      throw new InvalidSettingException("pml.continuation", LatticeCause.ALWAYS_FACTORED.with());
    }
    double l = medium.l();
    int n = medium.dimensions() - 1;
    boolean chosen = resolution.meshSize().isEmpty();
    double wanted =
        Math.max(
            wavenumber * l / PHASE[n],
            Math.min(
                MOST_CELLS[n],
                Math.max(FEWEST_CELLS[n], CELLS_IN_RADIUS * l / medium.moments().radius())));
    while (true) {
      // Round counts put the round coordinates of a crack or a hole on the cells' edges.
      double half = 2 * Math.ceil(Grids.roundedUp(wanted) / 2 - 1e-9);
      double h = resolution.meshSize().orElse(l / half);
      Geometry geometry = new Geometry(medium, h, data);
      wanted = Math.min(MOST_CELLS[n], geometry.wavenumber() * l / PHASE[n]);
      if (!chosen || wanted <= half) {
        geometry.wavenumbers.forEach(
            (key, xi) -> {
              if (xi.isInfinite()) {
                throw LatticeCause.UNSEEN.refusal(key);
              }
              if (chosen && xi * h > COARSE_PHASE) {
                throw LatticeCause.TOO_NARROW.refusal(key, h);
              }
            });
        return new PosedLattice(medium, h, chosen, geometry, Optional.empty());
      }
    }
  }

  /** A hundredth of about the grid's own error. */
  private double harmless(double wavenumber) {
    return Math.max(EXACT, Math.min(HARMLESS, 1e-3 * Math.pow(wavenumber * h, 2)));
  }

  private PosedLattice in(LayerSizing other) {
    return new PosedLattice(medium, h, chosen, geometry, Optional.of(other));
  }

  /**
   * The same with no layer. At one frequency an extended medium has no Green's function and the
   * line needs none, so there an ever thicker layer stands in.
   */
  public PosedLattice unbounded() {
    return new PosedLattice(
        medium,
        h,
        false,
        geometry,
        sizing
            .filter(rule -> rule.k() > 0 && (medium.extended() || dimensions() == 1))
            .map(
                rule ->
                    new LayerSizing(
                        rule.problems(), LayerSettings.AUTOMATIC, rule.k(), 1.5, EXACT)));
  }

  /**
   * Tells what the user should know, each with whether it puts at risk a result of this error,
   * which is NaN if it is not known.
   */
  public void remark(double error, BiConsumer<Boolean, Advice> say) {
    boolean doubtful = !(error <= SMALL);
    geometry.warnings.forEach(advice -> say.accept(true, advice));
    geometry.notes.forEach(advice -> say.accept(false, advice));
    geometry.wavenumbers.forEach(
        (key, xi) -> {
          if (xi * h > COARSE_PHASE) {
            say.accept(doubtful, LatticeCause.COARSE_FOR_DATA.with(key, 0.5 * COARSE_PHASE / xi));
          }
        });
    if (chosen) {
      say.accept(false, LatticeCause.AUTOMATIC_CELLS.with(h));
    }
    if (chosen && error > LARGE) {
      say.accept(true, LatticeCause.LARGE_ESTIMATE.with(error, h / 2));
    }
    double k = Math.max(1 / l(), sizing.map(LayerSizing::k).orElse(0.0));
    double dropped = medium.moments().droppedMass() / (k * k);
    if (dropped > SMALL) {
      say.accept(true, LatticeCause.TAIL_DROPPED.with(dropped));
    }
    layer.ifPresent(
        own -> {
          double share = own.thickness() / sizing.orElseThrow().automatic(medium, h);
          if (own.reflection() > HARMLESS) {
            say.accept(doubtful, BoxCause.WEAK_LAYER.with(own.reflection()));
          } else if (share < THIN) {
            say.accept(doubtful, LatticeCause.THIN_LAYER.with(share));
          }
        });
  }

  @Override
  public int dimensions() {
    return medium.dimensions();
  }

  @Override
  public double l() {
    return medium.l();
  }

  @Override
  public Optional<Lattice> coarser() {
    return chosen
        ? Optional.of(new PosedLattice(medium, 2 * h, false, geometry, sizing))
        : Optional.empty();
  }

  @Override
  public Optional<Lattice> thicker() {
    return sizing.flatMap(rule -> rule.thicker(medium, h)).map(this::in);
  }

  @Override
  public double tolerance() {
    return sizing.map(LayerSizing::tolerance).orElse(0.0);
  }

  @Override
  public boolean isExtended() {
    return medium.extended();
  }

  @Override
  public double[] kinks() {
    return medium.moments().kinks();
  }

  @Override
  public double moment(int power, double from) {
    return medium.moments().moment(power, from);
  }

  @Override
  public Optional<GridFunction> density() {
    return medium.density();
  }

  @Override
  public Optional<GridFunction> stiffness() {
    return medium.stiffness();
  }

  @Override
  public double bond(double first, double second) {
    return medium.bond().of(first, second);
  }

  @Override
  public List<Crack> cracks() {
    return medium.cracks();
  }
}

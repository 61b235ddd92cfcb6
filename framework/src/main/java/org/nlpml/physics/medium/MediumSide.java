package org.nlpml.physics.medium;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.physics.problem.Dispersion;
import org.nlpml.physics.problem.LayerChoice;
import org.nlpml.physics.problem.Problems;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.physics.problem.StretchedKernel;
import org.nlpml.physics.problem.StretchedLayer;
import org.nlpml.settings.Continuation;
import org.nlpml.settings.Incident;
import org.nlpml.settings.LayerSettings;
import org.nlpml.spi.Complex;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.PairKernel;

/**
 * One end of a medium. Outwards from l lie a gap, the stretch in which waves are switched on,
 * another gap, and the layer. Without waves to send in, read or close, the layer starts at l.
 *
 * @param closedByWaves whether it has a margin in place of a layer
 */
public record MediumSide(
    SideWaves waves, Taper taper, LayerChoice choice, StretchedLayer layer, boolean closedByWaves)
    implements MediumProblem.Side {

  /**
   * After so many nepers elements match a wave to the wall, and it would make the system singular.
   */
  private static final double FAINT = 7;

  /** Lays a side out. It shares what it can with a twin, which has the same medium. */
  static MediumSide of(
      Problems problems,
      Setup setup,
      LayerSettings asked,
      Resolution resolution,
      int sign,
      Optional<MediumSide> twin) {
    SideWaves waves = twin.map(MediumSide::waves).orElseGet(() -> SideWaves.of(setup, sign));
    Dispersion dispersion = waves.dispersion();
    boolean layered = resolution.usesLayer();
    boolean closedByWaves = !layered && dispersion.isPropagating();
    if (layered) {
      dispersion.refuseBackwardWaves();
    }
    double l = setup.medium().l;
    Taper taper = new Taper(sign, l, 0, l, List.of(), Optional.empty());
    LayerSettings pml = layered ? asked : LayerSettings.AUTOMATIC;
    boolean longTail = dispersion.kernel().hasLongTail();
    // Only t is lost if a far side cannot be read.
    boolean unread =
        longTail
            && waves.regime() == SideWaves.Regime.LOSSY
            && !setup.medium().hasUniformBonds(-l, l)
            && setup
                .incident()
                .filter(sent -> (sent.from() == Incident.From.LEFT) == (sign > 0))
                .isPresent();
    if (!waves.waves().isEmpty() && (closedByWaves || (setup.incident().isPresent() && !unread))) {
      PairKernel plain = StretchedKernel.unstretched(dispersion);
      boolean keepsOff = layered && !isMatched(dispersion.kernel(), pml);
      taper =
          longTail
              ? Taper.underLongTail(
                  waves, setup, sign, plain, keepsOff, resolution, twin.map(side -> side.taper))
              : Taper.pastGap(
                  waves, setup.medium(), sign, plain, keepsOff, twin.map(side -> side.taper));
      if (closedByWaves && !longTail) {
        double nearField = Math.max(8 * waves.delta() * dispersion.kernel().scale(), plain.reach());
        double margin = Math.max(nearField, taper.width() / 8);
        for (SideWaves.Outgoing wave : waves.waves()) {
          // A wave that would soon be too faint to close the line is left to die.
          double damping = wave.wavenumber().im();
          margin =
              damping * (taper.width() + 2.25 * margin) > FAINT
                  ? Math.max(margin, 17.5 / damping)
                  : margin;
        }
        pml = LayerSettings.buffer(OptionalDouble.of(margin));
      }
    }
    if (twin.isPresent() && twin.get().start() == taper.end()) {
      return new MediumSide(waves, taper, twin.get().choice, twin.get().layer, closedByWaves);
    }
    LayerChoice choice = problems.choice(dispersion, taper.end(), pml, resolution);
    if (closedByWaves && longTail) {
      return new MediumSide(waves, taper, choice, choice.margin(), true);
    }
    boolean free =
        pml.equals(LayerSettings.AUTOMATIC)
            && resolution.meshSize().isEmpty()
            && setup.incident().isPresent();
    return new MediumSide(
        waves, taper, choice, free ? choice.layer().rounded() : choice.layer(), closedByWaves);
  }

  private static boolean isMatched(ParentKernel kernel, LayerSettings pml) {
    return kernel.sector() > 0
        && pml.continuation().orElse(Continuation.ANALYTIC) == Continuation.ANALYTIC;
  }

  /** The relative error that a long tail leaves in the amplitude of a wave sent in or read here. */
  double wkbError() {
    return taper.wkb().map(WkbPhase::error).orElse(0.0);
  }

  /** One for each of {@link SideWaves#waves}, if this side has room for them. */
  List<TaperedWave> tapered(boolean incoming) {
    return taper.commutators().stream()
        .map(each -> new TaperedWave(each, incoming, taper, waves.stiffness()))
        .toList();
  }

  /**
   * The outgoing waves that stand in for a layer, which is then only a margin for the near field.
   */
  List<TaperedWave> closure() {
    return tapered(false).stream()
        .filter(
            wave ->
                closedByWaves
                    && wave.damping() * (layer.stretched(wall()).re() - taper.start()) <= FAINT)
        .toList();
  }

  boolean mayThicken() {
    return closedByWaves || choice.mayThicken(layer);
  }

  /** With a thicker layer, which is another side's if that had the same one. */
  MediumSide thicker(StretchedLayer thicker) {
    return new MediumSide(waves, taper, choice, thicker, closedByWaves);
  }

  StretchedLayer thickerLayer() {
    return choice.thicker(layer);
  }

  @Override
  public double start() {
    return taper.end();
  }

  @Override
  public double[] seams() {
    return Grids.union(
        new double[] {taper.start(), taper.start() + taper.width(), taper.end()},
        Arrays.stream(layer.breakpoints()).filter(x -> x > 0).toArray());
  }

  @Override
  public Optional<Complex> ktilde() {
    return waves.ktilde();
  }

  @Override
  public Dispersion wave() {
    return waves.dispersion();
  }

  /** The {@link #seams} of both sides, as places on the line. */
  public static double[] seamsOf(MediumProblem problem) {
    return Grids.union(
        Arrays.stream(problem.left().seams()).map(x -> -x).toArray(), problem.right().seams());
  }
}

package org.nlpml.physics.medium;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nlpml.advice.MediumCause;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.spi.PairKernel;

/**
 * Where one side's waves are switched on, by a smooth cutoff function χ that rises from 0 to 1.
 *
 * @param end where the layer starts
 * @param commutators one for each outgoing wave
 */
record Taper(
    int sign,
    double start,
    double width,
    double end,
    List<Commutator> commutators,
    Optional<WkbPhase> wkb) {
  /**
   * A tapered wave solves the side's equation only where no bond feels another stiffness or
   * horizon, which the inner gap sees to. The outer one keeps it from a layer that is not matched.
   */
  static Taper pastGap(
      SideWaves waves,
      Medium medium,
      int sign,
      PairKernel plain,
      boolean keepsOff,
      Optional<Taper> twin) {
    // The shorter plateau of the two sides lets equal sides have one layer.
    double plateau =
        Stream.of(medium.stiffness, medium.horizon)
            .mapToDouble(Property::plateau)
            .min()
            .orElseThrow();

    double start =
        medium.l
            + Math.max(
                0,
                plain.reach() * medium.widestHorizon / medium.horizon.at(sign * medium.l).re()
                    - plateau);
    double width = width(waves, medium);
    return new Taper(
        sign,
        start,
        width,
        start + width + (keepsOff ? plain.reach() : 0),
        commutators(waves, plain, width, twin),
        Optional.empty());
  }

  /** No gap is wide enough for a long tail, so what the medium does to the waves is allowed for. */
  static Taper underLongTail(
      SideWaves waves,
      Setup setup,
      int sign,
      PairKernel plain,
      boolean keepsOff,
      Resolution resolution,
      Optional<Taper> twin) {
    ParentKernel kernel = waves.dispersion().kernel();
    double l = setup.medium().l;
    boolean varies = !setup.medium().hasUniformBonds(-l, l);

    if (keepsOff || kernel.sector() == 0) {
      throw MediumCause.TAIL_NEEDS_CONTINUATION.refusal(kernel.fault());
    }
    if (varies && (waves.regime() == SideWaves.Regime.LOSSY || waves.waves().size() > 1)) {
      throw MediumCause.TAIL_WITH_LOSS.refusal(kernel.fault());
    }
    if (setup.incident().isPresent() && !WkbPhase.hasPlaneWaves(setup)) {
      throw MediumCause.PHASE_UNBOUNDED.refusal(kernel.fault());
    }
    double width = width(waves, setup.medium());
    double start = varies ? l + width / 4 : l;
    double goal = resolution.goal(waves.dispersion().wavenumber());
    Optional<WkbPhase> wkb =
        varies
            ? Optional.of(new WkbPhase(setup, waves, sign, start, start + width, goal))
            : Optional.empty();
    return new Taper(
        sign,
        start,
        width,
        wkb.map(WkbPhase::end).orElse(start + width),
        commutators(waves, plain, width, twin),
        wkb);
  }

  private static double width(SideWaves waves, Medium medium) {
    double wavelength =
        waves.waves().stream()
            .mapToDouble(
                wave -> 2 * Math.PI / (wave.wavenumber().abs() + 3 * wave.wavenumber().im()))
            .min()
            .orElseThrow();
    return Grids.roundedUp(0.8 * Math.min(wavelength, Math.max(medium.l, wavelength / 50)));
  }

  private static List<Commutator> commutators(
      SideWaves waves, PairKernel plain, double width, Optional<Taper> twin) {
    return twin.map(Taper::commutators)
        .orElseGet(
            () ->
                waves.waves().stream()
                    .map(
                        wave ->
                            new Commutator(
                                waves.dispersion().kernel(),
                                waves.delta(),
                                plain,
                                wave.wavenumber(),
                                width))
                    .toList());
  }
}

package org.nlpml.physics.medium;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.spi.PairKernel;
import org.nlpml.spi.UnsolvableException;

/**
 * Where one side's waves are faded in.
 *
 * @param end where the layer starts
 * @param commutators one for each outgoing wave
 */
record Fade(
    int sign,
    double start,
    double width,
    double end,
    List<Commutator> commutators,
    Optional<Bending> bending) {
  /**
   * A faded wave solves the side's equation only where no bond feels another stiffness or horizon,
   * which the inner gap sees to. The outer one keeps it from a layer that is not matched.
   */
  static Fade pastGap(
      SideWaves waves,
      Medium medium,
      int sign,
      PairKernel plain,
      boolean keepsOff,
      Optional<Fade> twin) {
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
    return new Fade(
        sign,
        start,
        width,
        start + width + (keepsOff ? plain.reach() : 0),
        commutators(waves, plain, width, twin),
        Optional.empty());
  }

  /** No gap is wide enough for a long tail, so what the medium does to the waves is allowed for. */
  static Fade underLongTail(
      SideWaves waves,
      Setup setup,
      int sign,
      PairKernel plain,
      boolean keepsOff,
      Resolution resolution,
      Optional<Fade> twin) {
    ParentKernel kernel = waves.dispersion().kernel();
    double l = setup.medium().l;
    boolean bends = !setup.medium().hasUniformBonds(-l, l);
    String refusal = kernel.fault() + " has so long a tail that ";
    String mend = "use a source with a layer and reference: none";
    if (keepsOff || kernel.sector() == 0) {
      throw new UnsolvableException(
          refusal
              + "plane waves need its analytic continuation; give the kernel a horizon, or "
              + mend);
    }
    if (bends && (waves.regime() == SideWaves.Regime.LOSSY || waves.waves().size() > 1)) {
      throw new UnsolvableException(
          refusal
              + "a change of stiffness or horizon bends its waves at any distance, which can be"
              + " followed only for one wave without loss; keep the loss inside (-l, l), or "
              + mend);
    }
    if (setup.incident().isPresent() && !Bending.hasPlaneWaves(setup)) {
      throw new UnsolvableException(
          refusal
              + "the other side's stiffness or horizon shifts a wave's phase without bound, so"
              + " there is no plane wave to send in; give both ends the same ones, or use a"
              + " source");
    }
    double width = width(waves, setup.medium());
    double start = bends ? l + width / 4 : l;
    double goal = resolution.goal(waves.dispersion().wavenumber());
    Optional<Bending> bending =
        bends
            ? Optional.of(new Bending(setup, waves, sign, start, start + width, goal))
            : Optional.empty();
    return new Fade(
        sign,
        start,
        width,
        bending.map(Bending::end).orElse(start + width),
        commutators(waves, plain, width, twin),
        bending);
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
      SideWaves waves, PairKernel plain, double width, Optional<Fade> twin) {
    return twin.map(Fade::commutators)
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

package org.nlpml.model.medium;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nlpml.data.Column;
import org.nlpml.data.Readings;
import org.nlpml.model.line.LineColumns;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.medium.MediumSide;
import org.nlpml.physics.medium.Scattering;
import org.nlpml.physics.medium.TruncatedMedium;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.spi.Complex;
import org.nlpml.support.Numbers;

/** The columns of a case in a medium, and what they give reason to warn of. */
final class MediumReadings {
  private MediumReadings() {}

  static Readings ofSides(TruncatedMedium problem, double delta, Resolution resolution) {
    MediumSide near = problem.near();
    MediumSide far = problem.far();
    Readings readings = LineColumns.of(near.wave(), near.ktilde(), near.layer(), resolution);
    readings.put(LineColumns.K, problem.k());
    readings.put(LineColumns.DELTA, delta);
    readings.put(LineColumns.L, problem.l());
    readings.put(LineColumns.REGIME, near.waves().regime().word());
    double end = near.equals(problem.left()) ? -problem.l() : problem.l();
    readings
        .numbers()
        .computeIfPresent(
            LineColumns.K0.name(),
            (name, k0) -> k0 * Math.sqrt(problem.stiffness(end) / problem.density(end).abs()));
    readings.put(MediumColumns.FAR_REGIME, far.waves().regime().word());
    far.ktilde()
        .ifPresent(
            root -> put(readings, MediumColumns.FAR_KTILDE_RE, MediumColumns.FAR_KTILDE_IM, root));
    if (resolution.usesLayer()) {
      readings.put(MediumColumns.FAR_D, far.layer().thickness());
      readings.put(MediumColumns.FAR_SIGMA0, far.layer().sigma0());
      readings.put(MediumColumns.FAR_STRETCH, far.layer().stretch());
    }
    return readings;
  }

  /** A fixed grid must follow the medium too, and not only its sides. */
  static void ofGrid(
      TruncatedMedium problem, Resolution resolution, double error, Readings readings) {
    if (resolution.meshSize().isEmpty()) {
      return;
    }
    double h = resolution.meshSize().getAsDouble();
    double[] panels = problem.panels();
    double most =
        Arrays.stream(Grids.union(panels, Grids.uniform(-problem.l(), problem.l(), 400)))
            .map(problem::wavenumber)
            .max()
            .orElseThrow();
    double[] jumps = problem.breakpoints();
    // Methods put an edge on each jump, and the panel beside one may be a mere remainder.
    double narrowest =
        IntStream.range(1, panels.length)
            .filter(
                i ->
                    jumps.length == 0
                        || DoubleStream.of(panels[i - 1], panels[i])
                            .allMatch(
                                x -> Math.abs(Grids.nearest(jumps, x) - x) > 1e-9 * problem.l()))
            .mapToDouble(i -> panels[i] - panels[i - 1])
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    double spacing = h / Math.max(1, resolution.order() - 1);
    double needed =
        Math.min(
            2 * Math.PI / most / (resolution.order() <= 2 ? 12 : 5),
            panels.length > 200 ? spacing : narrowest);
    Resolution.ifCoarser(h, h * needed / spacing)
        .map(mend -> "the grid is too coarse for the medium or its waves; " + mend)
        .ifPresent((error < 1e-4 ? readings.notes() : readings.warnings())::add);
  }

  static void ofScattering(
      TruncatedMedium problem,
      Scattering scattering,
      Resolution resolution,
      OptionalDouble estimate,
      Readings readings) {
    put(readings, MediumColumns.R_RE, MediumColumns.R_IM, scattering.r());
    scattering.t().ifPresent(t -> put(readings, MediumColumns.T_RE, MediumColumns.T_IM, t));
    scattering.reflectance().ifPresent(share -> readings.put(MediumColumns.REFLECTANCE, share));
    scattering.transmittance().ifPresent(share -> readings.put(MediumColumns.TRANSMITTANCE, share));
    if (scattering.t().isEmpty()) {
      readings
          .notes()
          .add(
              "the far side is so lossy that its wave dies within the kernel's reach, so there is"
                  + " no t");
    }
    if (Stream.of(problem.near(), problem.far())
        .anyMatch(side -> side.waves().waves().size() > 1)) {
      readings
          .notes()
          .add(
              "there are backward waves: r and t are those of the longest wave, and the shares of"
                  + " the flux count all");
    }
    double accuracy = Math.max(estimate.orElse(0), resolution.tolerance().orElse(0));
    ofDamping(problem, scattering, readings);
    // A source adds energy of its own, so then the shares need not add up.
    if (problem.givenSource().isEmpty() && scattering.absorptance().isPresent()) {
      double rest = scattering.absorptance().getAsDouble();
      readings.put(MediumColumns.ABSORPTANCE, rest);
      double imbalance = problem.medium().isLossless() ? Math.abs(rest) : -rest;
      if (imbalance > (accuracy > 0 ? 10 * accuracy + 1e-12 : 1e-2)) {
        readings
            .warnings()
            .add(
                "the flux does not balance: reflectance and transmittance add up to 1 "
                    + (rest > 0 ? "- " : "+ ")
                    + Numbers.rounded(Math.abs(rest), 2)
                    + ", so r and t are no better than that; refine the grid or the layer");
      }
    }
  }

  /** The phases are those at x = 0, so on a lossy side an error is magnified on its way there. */
  private static void ofDamping(TruncatedMedium problem, Scattering scattering, Readings readings) {
    double near = problem.near().ktilde().orElseThrow().im();
    double far =
        scattering.t().isPresent() && !problem.far().waves().waves().isEmpty()
            ? problem.far().ktilde().orElseThrow().im()
            : 0;
    double growth = Math.exp(problem.l() * (near + Math.max(near, far)));
    if (growth > 1e4) {
      readings
          .warnings()
          .add(
              (near > 0 ? "r and t are" : "t is")
                  + " read at ±l, where loss has weakened the wave by "
                  + Numbers.rounded(growth, 1)
                  + ", and may be less accurate than the field by up to that factor; lower l");
    }
  }

  private static void put(Readings readings, Column re, Column im, Complex value) {
    readings.put(re, value.re() + 0.0);
    readings.put(im, value.im() + 0.0);
  }
}

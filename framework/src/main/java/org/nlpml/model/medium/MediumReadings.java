package org.nlpml.model.medium;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nlpml.advice.MediumCause;
import org.nlpml.model.line.LineColumns;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.medium.Medium;
import org.nlpml.physics.medium.MediumSide;
import org.nlpml.physics.medium.Scattering;
import org.nlpml.physics.medium.TruncatedMedium;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.procedure.Findings;

/** The columns of a case in a medium, and what they give reason to warn of. */
final class MediumReadings {

  private MediumReadings() {}

  static void ofSides(
      TruncatedMedium problem, double delta, Resolution resolution, Findings findings) {
    MediumSide near = problem.near();
    MediumSide far = problem.far();
    LineColumns.put(near.wave(), near.ktilde(), near.layer(), resolution, findings);
    findings.put(LineColumns.K, problem.k());
    findings.put(LineColumns.DELTA, delta);
    findings.put(LineColumns.L, problem.l());
    findings.put(LineColumns.REGIME, near.waves().regime().word());

    findings
        .readings()
        .numbers()
        .computeIfPresent(LineColumns.K0.name(), (name, k0) -> k0 * problem.nearSpeed());
    findings.put(MediumColumns.FAR_REGIME, far.waves().regime().word());
    far.ktilde()
        .ifPresent(
            root -> findings.put(MediumColumns.FAR_KTILDE_RE, MediumColumns.FAR_KTILDE_IM, root));
    if (resolution.usesLayer()) {
      findings.put(MediumColumns.FAR_D, far.layer().thickness());
      findings.put(MediumColumns.FAR_SIGMA0, far.layer().sigma0());
      findings.put(MediumColumns.FAR_STRETCH, far.layer().stretch());
    }
  }

  /** Where the medium that is solved is not the one that was written. */
  static void ofMedium(Medium medium, Resolution resolution, Findings findings) {
    double tolerance = resolution.tolerance().orElse(0);
    medium.departures().forEach(found -> findings.say(found.matters(tolerance), found.advice()));
    medium
        .slivers(resolution.meshSize().isEmpty() || resolution.order() > 2)
        .forEach(findings::warn);
  }

  /** A fixed grid must follow the medium too, and not only its sides. */
  static void ofGrid(
      TruncatedMedium problem, Resolution resolution, double error, Findings findings) {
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
        .map(MediumCause.COARSE_GRID::with)
        .ifPresent(error < 1e-4 ? findings::note : findings::warn);
  }

  static void ofScattering(
      TruncatedMedium problem,
      Scattering scattering,
      Resolution resolution,
      OptionalDouble estimate,
      Findings findings) {
    findings.put(MediumColumns.R_RE, MediumColumns.R_IM, scattering.r());
    scattering.t().ifPresent(t -> findings.put(MediumColumns.T_RE, MediumColumns.T_IM, t));
    scattering.reflectance().ifPresent(share -> findings.put(MediumColumns.REFLECTANCE, share));
    scattering.transmittance().ifPresent(share -> findings.put(MediumColumns.TRANSMITTANCE, share));
    if (scattering.t().isEmpty()) {
      findings.note(MediumCause.NO_TRANSMISSION.with());
    }
    if (Stream.of(problem.near(), problem.far())
        .anyMatch(side -> side.waves().waves().size() > 1)) {
      findings.note(MediumCause.BACKWARD_WAVES.with());
    }
    double accuracy = Math.max(estimate.orElse(0), resolution.tolerance().orElse(0));
    ofDamping(problem, scattering, findings);
    double noise = Math.pow(Math.max(1e-14, estimate.orElse(0)), 2);
    scattering.reflectance().stream()
        .filter(share -> share > 0 && share < noise)
        .forEach(share -> findings.note(MediumCause.NOISE.with("reflectance", noise)));
    scattering.transmittance().stream()
        .filter(share -> share > 0 && share < noise)
        .forEach(share -> findings.note(MediumCause.NOISE.with("transmittance", noise)));
    // A source adds energy of its own, so then the shares need not add up.
    if (problem.givenSource().isEmpty() && scattering.absorptance().isPresent()) {
      double rest = scattering.absorptance().getAsDouble();
      findings.put(MediumColumns.ABSORPTANCE, rest);
      double imbalance = problem.medium().isLossless() ? Math.abs(rest) : -rest;
      if (imbalance > (accuracy > 0 ? 10 * accuracy + 1e-12 : 1e-2)) {
        findings.warn(MediumCause.UNBALANCED.with(rest > 0 ? "-" : "+", Math.abs(rest)));
      }
    }
  }

  /** The phases are those at x = 0, so on a lossy side an error is magnified on its way there. */
  private static void ofDamping(TruncatedMedium problem, Scattering scattering, Findings findings) {
    double near = problem.near().ktilde().orElseThrow().im();
    double far =
        scattering.t().isPresent() && !problem.far().waves().waves().isEmpty()
            ? problem.far().ktilde().orElseThrow().im()
            : 0;
    double growth = Math.exp(problem.l() * (near + Math.max(near, far)));
    if (growth > 1e4) {
      findings.warn(MediumCause.DAMPED.with(near > 0 ? "r and t are" : "t is", growth));
    }
  }
}

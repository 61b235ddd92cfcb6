package org.nlpml.physics.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nlpml.advice.KernelCause;
import org.nlpml.advice.LayerCause;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.settings.Continuation;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.LayerSettings;
import org.nlpml.spi.Complex;

/**
 * Chooses what a study leaves open of the layer, so that it is safe and does not limit accuracy.
 */
public record LayerChoice(
    Dispersion wave,
    double l,
    LayerSettings pml,
    Optional<ProfileShape> profile,
    Optional<ProfileShape> stretchProfile,
    Resolution resolution) {
  /** What a matched layer or a buffer may send back, if nothing asks for less. */
  private static final double ROUND_TRIP = 1e-14;

  /**
   * The steepest arg ω that a study's own σ0 may have with no real stretch; the paper's reach 82°.
   */
  private static final double STEEPEST = Math.toRadians(83);

  /**
   * The arg ω that a chosen stretch aims at. Steeper, the kernel oscillates faster than grids
   * follow.
   */
  private static final double STEEPEST_CHOSEN = Math.toRadians(60);

  private static final int MOST_WAVELENGTHS = 100;
  private static final int MOST_CELLS = 200_000;

  public StretchedLayer layer() {
    if (!wave.isPropagating()) {
      StretchedLayer buffer =
          StretchedLayer.buffer(wave, l, fitted(pml.d().orElseGet(this::buffer)));
      boolean mayStretch =
          wave.kernel().sector() > 0
              && pml.continuation().orElse(Continuation.ANALYTIC) == Continuation.ANALYTIC;
      return mayStretch && needsDistance(buffer) ? margin() : buffer;
    }
    Continuation continuation =
        pml.continuation()
            .orElse(wave.kernel().sector() > 0 ? Continuation.ANALYTIC : Continuation.RESCALED);
    if (continuation == Continuation.ANALYTIC) {
      requireContinuation(wave.kernel());
    }
    if (continuation == Continuation.RESCALED) {
      return rescaled();
    }
    // A given σ0 means the paper's. Otherwise a smoother start keeps the AC scheme second order at
    // ±l.
    ProfileShape shape =
        profile.orElseGet(() -> ProfileShape.power(pml.sigma0().isPresent() ? 1 : 2));
    double d = pml.d().orElseGet(() -> Math.max(thickness(), thicknessForSigma0(shape)));
    // An unbounded profile absorbs all in the end, and on a grid more strength only makes it
    // abrupt.
    boolean gentle = shape.unbounded() && resolution.meshSize().isPresent();
    StretchedLayer ordinary =
        layer(shape, d, gentle ? resolution.goal(wave.wavenumber()) : ROUND_TRIP, continuation);
    return continuation == Continuation.ANALYTIC && needsDistance(ordinary)
        ? reaching(safeAngle(STEEPEST_CHOSEN))
        : ordinary;
  }

  private double tailGoal() {
    return resolution.goal(wave.isPropagating() ? wave.wavenumber() : wave.k()) / 10;
  }

  private boolean needsDistance(StretchedLayer layer) {
    return !isStrengthGiven()
        && pml.stretch().isEmpty()
        && (wave.kernel().hasHeavyTail() || layer.tailError() > tailGoal());
  }

  /**
   * A real stretch that takes the wall far enough for a long tail, where no wave is to be absorbed.
   */
  public StretchedLayer margin() {
    return reaching(0);
  }

  /** A layer at this angle that takes the wall far enough for a long tail. */
  private StretchedLayer reaching(double angle) {
    double d =
        fitted(
            pml.d()
                .orElseGet(
                    () ->
                        wave.isPropagating()
                            ? wavelengths()
                            : Math.max(2 * l, 4 * wave.delta() * wave.kernel().scale())));
    Complex direction = Complex.polar(1, angle);
    double forWave =
        wave.ktilde()
            .map(root -> root.times(direction).im())
            .filter(decay -> decay > 0)
            .map(decay -> -Math.log(ROUND_TRIP) / (2 * decay))
            .orElse(d);
    double distance = new TailTruncation(wave, l).distanceFor(tailGoal(), forWave);
    int rate = 3;
    while (Math.exp(rate) / rate < distance / d) {
      rate++;
    }
    ProfileShape absorbing = profile.orElse(ProfileShape.exponential(rate));
    LayerShape shape = LayerShape.of(absorbing, stretchProfile);
    Complex strength =
        Complex.of(
            direction.re() * distance / (d * shape.stretching().workingIntegral()),
            direction.im() * distance / (d * absorbing.workingIntegral()));
    LayerShape held = held(shape, d, strength);
    double stretch = Math.max(strength.re(), safeStretch(held, strength.im()));
    return checked(
        new StretchedLayer(
            wave, l, held, d, Complex.of(stretch, strength.im()), Continuation.ANALYTIC));
  }

  /**
   * An unbounded shape is followed until nothing is left to come back, and on a given mesh past the
   * last point that a method would sample.
   */
  private LayerShape held(LayerShape shape, double d, Complex strength) {
    double unseen = resolution.meshSize().orElse(Double.POSITIVE_INFINITY) / 512;
    return shape.held(
        resolution.meshSize().isEmpty(),
        (tau, integral) -> {
          Complex depth =
              Complex.of(tau + strength.re() * integral.re(), strength.im() * integral.im())
                  .times(d);
          return d * (1 - tau) <= unseen
              && wave.ktilde().map(root -> Math.exp(-2 * root.times(depth).im())).orElse(0.0)
                  <= 0.01 * ROUND_TRIP
              && new TailTruncation(wave, l).at(depth.abs()) <= tailGoal();
        });
  }

  static void requireContinuation(ParentKernel kernel) {
    if (kernel.sector() == 0) {
      throw new InvalidSettingException(
          "pml.continuation",
          (kernel.isCompact() ? LayerCause.COMPACT_KERNEL : LayerCause.NO_CONTINUATION)
              .with(kernel.fault()));
    }
  }

  /** Whether a thicker layer would still be what the study asks for. */
  public boolean mayThicken(StretchedLayer layer) {
    boolean thicknessHelps =
        !wave.isPropagating() || (layer.isStretched() && layer.continuation() != Continuation.NONE);
    // A thicker rescaled layer is gentler too, which a given σ0 forbids.
    boolean keepsSigma0 = pml.sigma0().isEmpty() || layer.continuation() != Continuation.RESCALED;
    return thicknessHelps
        && keepsSigma0
        && pml.d().isEmpty()
        && pml.decay().isEmpty()
        && layer.thickness() < thickest();
  }

  /** A thicker layer, whatever the study fixed. */
  public StretchedLayer thicker(StretchedLayer layer) {
    return layer.thicker(roomForNearField());
  }

  private boolean isStrengthGiven() {
    return pml.sigma0().isPresent() || pml.decay().isPresent();
  }

  private double wavelength() {
    return 2 * Math.PI / wave.wavenumber();
  }

  /** A few wavelengths or the domain's width, with room for the kernel's near field to die. */
  private double thickness() {
    return Math.max(wavelengths(), roomForNearField());
  }

  private double wavelengths() {
    // Under a very long wave the domain's width would take an extreme σ0.
    double gentle = Math.min(wavelength() / 50, thickest() / 10);
    return Math.max(gentle, Math.min(4 * wavelength(), 2 * l));
  }

  /**
   * A layer much thinner than this is wrong in a way that a slightly thicker one would not show.
   */
  double roomForNearField() {
    return Math.min(nearField(), Math.max(8 * l, 2 * wave.delta() * wave.kernel().scale()));
  }

  /** The distance at which the square of the kernel is negligible. */
  private double nearField() {
    ParentKernel kernel = wave.kernel();
    double r = kernel.end();
    while (!kernel.isCompact()
        && Math.abs(kernel.at(r)) < 1e-6 * Math.abs(kernel.at(kernel.scale()))) {
      r /= 1.05;
    }
    return wave.delta() * Math.max(kernel.isCompact() ? 2 * r : r, 2 * kernel.lastNarrow(1e-6));
  }

  private double thicknessForSigma0(ProfileShape shape) {
    double sigma0 = pml.sigma0().orElse(0);
    return sigma0 == 0
        ? 0
        : Math.min(
            thickest(),
            -Math.log(ROUND_TRIP) / (2 * wave.wavenumber() * sigma0 * shape.workingIntegral()));
  }

  private double thickest() {
    double reach =
        wave.isPropagating()
            ? wavelength()
            : Math.max(
                wave.delta() * wave.kernel().scale() * 2,
                wave.ktilde().map(root -> 0.5 / root.abs()).orElse(0.0));
    return Math.min(
        Math.max(8 * l, MOST_WAVELENGTHS * reach),
        MOST_CELLS * resolution.meshSize().orElse(Double.MAX_VALUE / MOST_CELLS));
  }

  private double buffer() {
    double nepers = -Math.log(pml.decay().orElse(0.3 * Math.sqrt(ROUND_TRIP)));
    double bound = 2 * nearField();
    double d = wave.ktilde().map(root -> nepers / root.im()).orElse(bound);
    return Math.min(pml.decay().isPresent() ? d : Math.max(d, nearField()), thickest());
  }

  /**
   * The thinnest layer whose forecast reflection is below the grid's error, or the best affordable.
   */
  private StretchedLayer rescaled() {
    double goal = resolution.goal(wave.wavenumber());
    List<ProfileShape> shapes =
        profile
            .map(List::of)
            .orElseGet(() -> Stream.of(2, 3, 4, 6, 8).map(ProfileShape::power).toList());
    for (double d = pml.d().orElseGet(this::thickness); ; d *= 1.3) {
      List<StretchedLayer> candidates = new ArrayList<>();
      for (ProfileShape shape : shapes) {
        for (double roundTrip = goal / 10; roundTrip < 0.1; roundTrip *= 100) {
          candidates.add(layer(shape, d, roundTrip, Continuation.RESCALED));
        }
      }
      StretchedLayer best =
          Collections.min(candidates, Comparator.comparingDouble(StretchedLayer::reflection));
      boolean absorbsNothing = best.sigma0() == 0;
      double limit = Math.max(goal, 2 * Math.pow(pml.decay().orElse(0), 2));
      if (pml.d().isPresent()
          || absorbsNothing
          || best.reflection() <= limit
          || 1.3 * d > thickest()) {
        return best;
      }
    }
  }

  private StretchedLayer layer(
      ProfileShape absorbing, double asked, double roundTrip, Continuation continuation) {
    double d = fitted(asked);
    double nepers = -Math.log(pml.decay().orElse(Math.sqrt(roundTrip)));
    double sigma0 =
        pml.sigma0().orElse(nepers / (wave.wavenumber() * d * absorbing.workingIntegral()));
    LayerShape shape =
        held(
            LayerShape.of(absorbing, stretchProfile),
            d,
            Complex.of(pml.stretch().orElse(0), sigma0));
    boolean chosen = pml.stretch().isEmpty() && continuation == Continuation.ANALYTIC;
    double stretch = chosen ? safeStretch(shape, sigma0) : pml.stretch().orElse(0);
    if (continuation == Continuation.ANALYTIC && pml.stretch().isPresent() && !isStrengthGiven()) {
      double safe =
          shape.sigma0Within(safeAngle(shape.steepest(Complex.of(stretch, sigma0))), stretch);
      if (safe < 0.99 * sigma0) {
        // With the stretch fixed, only thickness can make up for a capped σ0.
        d = fitted(pml.d().orElse(Math.min(thickest(), d * sigma0 / safe)));
        sigma0 = safe;
      }
    }
    return checked(
        new StretchedLayer(wave, l, shape, d, Complex.of(stretch, sigma0), continuation));
  }

  private StretchedLayer checked(StretchedLayer layer) {
    if (layer.continuation() == Continuation.ANALYTIC && layer.sigma0() > 0) {
      checkSector(layer);
    }
    return layer;
  }

  private double safeStretch(LayerShape shape, double sigma0) {
    double angle = shape.steepest(Complex.of(0, sigma0));
    double safe = safeAngle(angle);
    double stretch = safe == angle ? 0 : shape.stretchWithin(safe, sigma0);
    if (Double.isInfinite(stretch)) {
      throw LayerCause.STRETCH_PROFILE_VANISHES.refusal(Math.toDegrees(safe));
    }
    return stretch;
  }

  /**
   * The wanted arg ω, or a smaller one that keeps clear of the sector's edge and of complex roots.
   */
  private double safeAngle(double wanted) {
    double sector = wave.kernel().sector();
    double steepest = isStrengthGiven() && wanted <= STEEPEST ? STEEPEST : STEEPEST_CHOSEN;
    double angle =
        Math.min(wanted, Math.min(steepest, sector > 0.99 * Math.PI / 2 ? sector : 0.75 * sector));
    while (angle > 0.02 && !wave.dampsEveryMode(Math.min(angle / 0.85, (angle + sector) / 2))) {
      angle *= 0.85;
    }
    return angle;
  }

  private void checkSector(StretchedLayer layer) {
    ParentKernel kernel = wave.kernel();
    double angle = layer.steepest();
    if (angle >= kernel.sector() || (pml.stretch().isPresent() && !kernel.continuesTo(angle))) {
      throw LayerCause.OUTSIDE_SECTOR.refusal(
          Math.toDegrees(angle), kernel.fault(), Math.toDegrees(kernel.sector()));
    }
    if (!kernel.continuesTo(angle)) {
      throw KernelCause.WRONG_CONTINUATION.refusal(kernel.fault(), Math.toDegrees(angle));
    }
  }

  /** Grows d until h divides l + d. */
  private double fitted(double d) {
    if (resolution.meshSize().isEmpty()) {
      return d;
    }
    double h = resolution.meshSize().getAsDouble();
    double cells = (l + d) / h;
    return Math.abs(cells - Math.rint(cells)) <= 1e-12 * cells ? d : Math.ceil(cells) * h - l;
  }
}

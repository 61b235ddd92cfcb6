package org.nlpml.physics.problem;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.nlpml.advice.LayerCause;
import org.nlpml.settings.Continuation;
import org.nlpml.settings.LayerSettings;
import org.nlpml.spi.Complex;

/**
 * One layer for all the complex wavenumbers k of a side with {@code 0 ≤ Re k ≤ top} and {@code Im k
 * = lift}. Near the imaginary axis only distance damps a wave, so the layer stretches far as well,
 * and by equal factors, which costs a mesh only the logarithm of the time span.
 */
public record BroadbandLayer(LayerChoice choice, double top, double lift, double tolerance) {
  /**
   * Steeper, a Gaussian kernel oscillates in the layer; gentler, waves need more elements to die.
   */
  private static final double ANGLE = Math.toRadians(27);

  private static final double LEAST_ANGLE = Math.toRadians(3);

  /** The radians of the fastest wave across the layer, were it not stretched. */
  private static final double RADIANS = 30;

  /**
   * The arg ω at which the layer's own modes stay well below the line; empty if there is none worth
   * having.
   */
  public OptionalDouble angle() {
    Dispersion wave = choice.wave();
    double delta = wave.delta();
    return DoubleStream.iterate(
            Math.min(ANGLE, 0.6 * wave.kernel().sector()),
            angle -> angle > LEAST_ANGLE,
            angle -> 0.8 * angle)
        .filter(angle -> wave.symbol().growthInLayer(angle, 1.2 * top * delta) < lift * delta / 3)
        .findFirst();
  }

  public StretchedLayer matched(double angle) {
    LayerSettings pml = choice.pml();
    Dispersion wave = choice.wave();
    // A fitted kernel's long waves have a speed of their own.
    double speed = Math.sqrt(VanishingHorizon.moment(wave.kernel().plugin().fit()));
    double d = pml.d().orElse(Math.min(choice.l(), RADIANS * speed / top));
    double share = pml.decay().isPresent() ? Math.pow(pml.decay().getAsDouble(), 2) : tolerance;
    Dispersion slowest = new Dispersion(wave.symbol(), Math.min(lift, wave.k()), wave.delta());
    double damping = Math.min(slowest.k() / speed, slowest.wavenumber()) * lift / slowest.k();
    double distance =
        new TailTruncation(slowest, choice.l())
            .distanceFor(
                share,
                Math.max(
                    3 * d,
                    -Math.log(share) / (2 * damping)
                        + (wave.kernel().hasLongTail() ? 0 : wave.kernel().end() * wave.delta())));
    int rate = 3;
    while (Math.exp(rate) / rate < distance / d) {
      rate++;
    }
    LayerShape free =
        LayerShape.of(
            choice.profile().orElse(ProfileShape.exponential(rate)), choice.stretchProfile());
    double stretch = pml.stretch().orElse(distance / (d * free.stretching().workingIntegral()));
    double sigma0 = pml.sigma0().orElse(free.sigma0Within(angle, stretch));
    LayerShape shape = free.held(true, (tau, integral) -> d * stretch * integral.re() >= distance);
    double safe =
        pml.stretch().isPresent() ? stretch : Math.max(stretch, shape.stretchWithin(angle, sigma0));
    StretchedLayer layer =
        new StretchedLayer(
            wave, choice.l(), shape, d, Complex.of(safe, sigma0), Continuation.ANALYTIC);
    if (!(Double.isFinite(safe) && layer.steepest() < wave.kernel().sector())) {
      throw LayerCause.OUTSIDE_SECTOR.refusal(
          Math.toDegrees(layer.steepest()),
          wave.kernel().fault(),
          Math.toDegrees(wave.kernel().sector()));
    }
    return layer;
  }

  /** A plain stretch of the medium, as thick as the study says or else as given. */
  public StretchedLayer buffer(double thickness) {
    return StretchedLayer.buffer(choice.wave(), choice.l(), choice.pml().d().orElse(thickness));
  }
}

package org.nlpml.physics.medium;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.nlpml.physics.problem.Dispersion;
import org.nlpml.spi.Complex;

/**
 * The waves of one uniform side, where {@code E μ(κ) = k² ρ}.
 *
 * @param dispersion what the layer is chosen for: with loss, a lossless relation with the same
 *     wavelength, or one that decays as this side does if that is enough
 * @param waves the outgoing ones {@code exp(iκ|x|)} that can be read, the principal one first
 * @param ktilde the principal root, even if it decays too fast to be read
 */
public record SideWaves(
    Dispersion dispersion,
    List<Outgoing> waves,
    Optional<Complex> ktilde,
    Regime regime,
    double stiffness,
    double delta) {
  /** What becomes of a wave on a side. */
  public enum Regime {
    PROPAGATING,
    LOSSY,
    EVANESCENT;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A wave that carries energy outwards. A backward one has a negative wavenumber.
   *
   * @param flux {@code E μ'(κ)}, the energy flux of a unit wave if there is no loss
   */
  public record Outgoing(Complex wavenumber, Complex flux) {}

  static SideWaves of(Setup base, int sign) {
    Medium medium = base.medium();
    double end = sign * medium.l;
    double stiffness = medium.stiffness.at(end).re();
    double delta = base.delta() * medium.horizon.at(end).re();
    Complex ratio = medium.density.at(end).over(stiffness);
    DoubleFunction<Dispersion> lossless = k -> new Dispersion(base.symbol(), k, delta);
    boolean lossy = ratio.im() > 1e-13 * ratio.abs();
    if (!lossy && ratio.re() > 0) {
      Dispersion wave = lossless.apply(base.k() * Math.sqrt(ratio.re()));
      List<Outgoing> waves =
          wave.realRoots().stream()
              .map(
                  root ->
                      new Outgoing(
                          Complex.of(Math.copySign(root.wavenumber(), root.slope())),
                          Complex.of(stiffness * Math.abs(root.slope()))))
              .toList();
      return new SideWaves(
          wave,
          waves,
          wave.ktilde(),
          waves.isEmpty() ? Regime.EVANESCENT : Regime.PROPAGATING,
          stiffness,
          delta);
    }
    return continued(
        lossless,
        new ComplexSymbol(base.symbol(), delta),
        ratio.times(base.k() * base.k()),
        lossy,
        stiffness);
  }

  /** Follows the roots from a lossless medium to {@code μ = target}. */
  private static SideWaves continued(
      DoubleFunction<Dispersion> lossless,
      ComplexSymbol symbol,
      Complex target,
      boolean lossy,
      double stiffness) {
    double delta = symbol.delta();
    double ceiling = Math.pow(symbol.real().cutoff() / delta, 2);
    // Where Re ρ is not positive there is no real root to start from, but a long wave has one.
    double start =
        target.re() > 0
            ? target.re()
            : Math.min(target.abs(), 1e-2 / Math.pow(delta * symbol.real().kernel().scale(), 2));
    Dispersion near =
        lossless.apply(Math.sqrt(Math.abs(start / ceiling - 1) < 1e-3 ? 0.999 * start : start));
    List<Complex> roots =
        (near.isPropagating()
                ? near.realRoots().stream()
                    .map(root -> Complex.of(Math.copySign(root.wavenumber(), root.slope())))
                : near.ktilde().stream()
                    .flatMap(root -> Stream.of(root, root.conjugate().negate())))
            .flatMap(root -> symbol.follow(root, near.k() * near.k(), target).stream())
            .toList();
    Regime regime = lossy && near.isPropagating() ? Regime.LOSSY : Regime.EVANESCENT;
    if (roots.isEmpty()) {
      // The root has left the strip of the symbol's integral, so the field decays as the kernel.
      return new SideWaves(
          near.decayingAs(Optional.empty()), List.of(), Optional.empty(), regime, stiffness, delta);
    }
    Complex slowest = Collections.min(roots, Comparator.comparingDouble(Complex::im));
    Complex principal = regime == Regime.LOSSY ? roots.get(0) : slowest;
    List<Outgoing> waves =
        roots.stream()
            .filter(
                root -> regime == Regime.LOSSY && symbol.reaches(root) && symbol.reaches(principal))
            .map(root -> new Outgoing(root, symbol.slope(root).times(stiffness)))
            .toList();
    // Near the cutoff loss moves complex roots into a layer's way, and a buffer is the safe choice.
    double damping = slowest.im() / Math.abs(slowest.re());
    boolean open = !waves.isEmpty() && damping < (target.abs() < 0.6 * ceiling ? 0.5 : 0.05);
    Dispersion dispersion =
        !open
            ? near.decayingAs(Optional.of(slowest))
            : roots.size() > 1 ? near : lossless.apply(Math.sqrt(near.symbol(principal.re())));
    return new SideWaves(dispersion, waves, Optional.of(principal), regime, stiffness, delta);
  }
}

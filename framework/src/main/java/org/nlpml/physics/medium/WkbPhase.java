package org.nlpml.physics.medium;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.special.Erf;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Piecewise;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.physics.kernel.Symbol;
import org.nlpml.physics.problem.FarTail;
import org.nlpml.spi.Complex;

/**
 * The WKB phase that a long tail gives one side's waves when stiffness or horizon vary. At the
 * distance t from the centre, the bonds to the rest of the line add the potential {@code D(t) = ∫
 * (c γ - E γδ) dy}, which decays only as a power, so a wave becomes plane only at infinity.
 *
 * <p>D times an incoming wave cannot enter a layer, so it is cut out of the wave's image by a
 * smooth window W, before the layer starts. Being smooth, the rest reflects nothing, and only turns
 * the wave by the mean over the window of {@code exp(iΦ)}, where {@code Φ(t) = -∫ (κ(t') - κ) dt'}
 * from t on and {@code E μ(κ(t)) = k²ρ - D(t)}. That leaves an error of about {@code (D/(κ E
 * μ'))²}.
 */
final class WkbPhase {

  /** The farthest that the window's centre is put, in radians of the wave. */
  private static final double FARTHEST = 300;

  private static final int OCTAVES = 40;

  private final Medium medium;
  private final ParentKernel kernel;
  private final double unit;
  private final int sign;
  private final SideWaves side;
  private final double wavenumber;
  private final double flux;

  /** μ''/(2μ'). */
  private final double curvature;

  private final Piecewise potential;

  /** The width σ in {@code W = erfc((t - centre)/σ)/2}. */
  private final double softness;

  /** Half the window, in σ. */
  private final double half;

  private final double centre;
  private final Complex turn;

  /**
   * Lays the window out.
   *
   * @param from where the waves begin to be switched on, beyond l
   * @param tapered where they are whole
   * @param goal the error that the waves' phase may have
   */
  WkbPhase(Setup setup, SideWaves side, int sign, double from, double tapered, double goal) {
    this.side = side;
    this.sign = sign;
    medium = setup.medium();
    kernel = setup.symbol().kernel();
    unit = setup.delta();
    wavenumber = side.waves().get(0).wavenumber().re();
    flux = side.waves().get(0).flux().re();
    double z = wavenumber * side.delta();
    Symbol symbol = setup.symbol();
    curvature =
        (symbol.slope(1.0001 * z) - symbol.slope(0.9999 * z))
            / (4e-4 * wavenumber * symbol.slope(z));

    double gap = from - medium.l;
    double last = Math.scalb(Math.max(tapered, FARTHEST / wavenumber), OCTAVES);
    potential =
        Piecewise.fit(
            t -> Complex.of(potential(t)),
            Arrays.stream(Grids.octaves(gap, last)).map(s -> medium.l + s).toArray());
    // The window's ends and its spectrum both fall as Gaussians, by as much as D is above the goal.
    double strongest =
        Math.max(Math.abs(slowing(tapered)), Math.abs(slowing(2 * tapered))) / wavenumber;
    half = Math.sqrt(Math.max(4, Math.log(10 * strongest / goal)));
    softness = 1.4 * half / wavenumber;
    double place = tapered + half * softness;
    while (setup.incident().isPresent() && error(place) > goal && place * wavenumber < FARTHEST) {
      place *= 1.05;
    }
    centre = place;

    double rest = phaseBeyond(medium.l + last);
    double[] span = {-half, half};
    DoubleFunction<Complex> turned =
        u -> Complex.polar(Math.exp(-u * u), rest + phaseFrom(centre + u * softness));
    GaussRule rule = GaussRule.of(48);
    turn = rule.sum(span, 2 * half, turned).over(rule.integral(span, u -> Math.exp(-u * u)));
  }

  /** Whether the phase converges, without which there is no r or t, and no incident amplitude. */
  static boolean hasPlaneWaves(Setup setup) {
    ParentKernel kernel = setup.symbol().kernel();
    return !(kernel.hasHeavyTail()
        && kernel.tailPower() < 2.001
        && setup.medium().hasUnlikeBondsAtEnds());
  }

  /** {@code c γ - E γδ} between the side and the point y. */
  private double excess(double distance, double y) {
    double own = kernel.scaled(distance, side.delta());
    return bond(y) * (own + kernel.scaled(distance, horizon(y))) / 2 - side.stiffness() * own;
  }

  /** The stiffness of a bond from the side to the point x. */
  double bond(double x) {
    return medium.bond.of(side.stiffness(), medium.stiffness.at(x).re());
  }

  double horizon(double x) {
    return unit * medium.horizon.at(x).re();
  }

  /** Whether a point, which may have been stretched, lies outside the side. */
  boolean isElsewhere(Complex x) {
    return sign * x.re() < medium.l;
  }

  /** Where the bonds from the side are not smooth. */
  double[] marks() {
    return Grids.union(
        medium.stiffness.edges(),
        medium.horizon.edges(),
        Arrays.stream(Grids.uniform(centre - half * softness, end(), 9))
            .map(t -> sign * t)
            .toArray());
  }

  private double potential(double t) {
    double l = medium.l;
    double[] cuts =
        Grids.cut(
            -l,
            l,
            Grids.union(
                medium.stiffness.edges(),
                medium.horizon.edges(),
                Arrays.stream(Grids.octaves(t - l, 2 * (t + l)))
                    .map(s -> sign * (t - s))
                    .toArray()));
    double[] sum = {
      GaussRule.of(cuts.length > 200 ? 4 : 20).integral(cuts, y -> excess(t - sign * y, y))
    };
    if (medium.hasUnlikeBondsAtEnds()) {
      double[] octaves =
          Grids.octaves(
              t + l, Math.max(2 * (t + l), 100 * unit * medium.widestHorizon * kernel.scale()));
      sum[0] += GaussRule.of(12).integral(octaves, s -> excess(s, -sign * l));
      double far = octaves[octaves.length - 1];
      new FarTail(far, kernel.hasHeavyTail() ? kernel.tailPower() : 3)
          .visit(far, (s, weight) -> sum[0] += weight * excess(s, -sign * l));
    }
    return sum[0];
  }

  /** {@code κ - κ(t)}, to second order. */
  private double slowing(double t) {
    double first = potential.value(t).re() / flux;
    return first + curvature * first * first;
  }

  private double phaseFrom(double t) {
    double[] edges = potential.edges();
    return GaussRule.of(16).integral(Grids.cut(t, edges[edges.length - 1], edges), this::slowing);
  }

  /** So far out, D is a power, and only a heavy tail has left any. */
  private double phaseBeyond(double t) {
    double power = kernel.tailPower() - (medium.hasUnlikeBondsAtEnds() ? 1 : 0);
    return power > 1.001 && kernel.hasHeavyTail() ? slowing(t) * t / (power - 1) : 0;
  }

  private double error(double place) {
    double share =
        Math.max(Math.abs(slowing(place)), Math.abs(slowing(place - softness))) / wavenumber;
    return share * share * (0.1 + Math.pow(curvature * wavenumber, 2));
  }

  /** A bound on the relative error of a wave's amplitude. */
  double error() {
    return error(centre);
  }

  /** Where the window has closed, and a layer may start. */
  double end() {
    return centre + half * softness;
  }

  private double window(double t) {
    return t >= end() ? 0 : Erf.erfc((t - centre) / softness) / 2;
  }

  /** W D at a distance at which the waves have begun. */
  double windowed(double t) {
    return t >= end() ? 0 : window(t) * potential.value(t).re();
  }

  /** The amplitude at infinity of a wave whose image has the window. */
  Complex turn(boolean incoming) {
    return incoming ? turn : turn.conjugate();
  }

  /**
   * An outgoing wave whose image has the window, over the plane wave, to first order. It differs
   * from 1 only from the window on.
   */
  Complex envelope(double t) {

    double from = centre - half * softness;
    if (t <= from) {
      return Complex.ONE;
    }
    double phase =
        GaussRule.of(24).integral(new double[] {from, t}, s -> (1 - window(s)) * slowing(s));
    return Complex.polar(1 + curvature * (1 - window(t)) * slowing(t), -phase);
  }
}

package org.nlpml.physics.medium;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Piecewise;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Field;
import org.nlpml.spi.MediumProblem;

/**
 * A wave {@code exp(±iκ|x|)} of one side, switched on from 0 in a uniform stretch outside the
 * domain. An incoming one carries the incident wave, and reads the amplitude of what leaves. An
 * outgoing one closes the line without a layer.
 */
final class TaperedWave implements Field {
  private final Commutator commutator;
  private final boolean incoming;
  private final int sign;
  private final double start;
  private final double stiffness;
  private final Complex wavenumber;
  private final Optional<WkbPhase> wkb;

  /** What gives it the amplitude 1 at infinity. */
  private final Complex factor;

  TaperedWave(Commutator commutator, boolean incoming, Taper taper, double stiffness) {
    this.commutator = commutator;
    this.incoming = incoming;
    this.stiffness = stiffness;
    sign = taper.sign();
    start = taper.start();
    wkb = taper.wkb();
    factor = wkb.map(phase -> Complex.ONE.over(phase.turn(incoming))).orElse(Complex.ONE);
    wavenumber = incoming ? commutator.wavenumber.negate() : commutator.wavenumber;
  }

  double damping() {
    return wavenumber.im();
  }

  @Override
  public Complex value(double x) {
    double depth = sign * x - start;
    return depth <= 0
        ? Complex.ZERO
        : Commutator.wave(wavenumber, sign * x).times(factor).times(commutator.taper(depth));
  }

  @Override
  public Complex derivative(double x) {
    double depth = sign * x - start;
    return depth <= 0
        ? Complex.ZERO
        : Commutator.wave(wavenumber, sign * x)
            .times(
                Complex.I.times(wavenumber)
                    .times(commutator.taper(depth))
                    .plus(commutator.taperSlope(depth)))
            .times(factor)
            .times(sign);
  }

  /**
   * The operator applied to it, at a point that may have been stretched, but for {@link
   * #potentialTerm}.
   */
  private Complex image(Complex x) {
    Complex t = x.times(sign).minus(start);
    Complex own = commutator.at(t, incoming);
    Complex sum =
        wkb.filter(phase -> phase.isElsewhere(x))
            .map(
                phase ->
                    own.plus(commutator.before(t, incoming, phase.horizon(x.re())))
                        .times(phase.bond(x.re()) / 2))
            .orElse(own.times(stiffness));
    return sum.times(Commutator.wave(wavenumber, start)).times(factor);
  }

  /** The share of the image that a {@link WkbPhase} adds on the wave's own side. */
  private Complex potentialTerm(double x) {
    return wkb.isEmpty() || sign * x <= start
        ? Complex.ZERO
        : value(x).times(wkb.get().windowed(sign * x));
  }

  /** The operator applied to it, from wall to wall. */
  Piecewise image(MediumProblem problem) {
    double[] seams =
        Grids.union(
            MediumSide.seamsOf(problem), marks(), wkb.map(WkbPhase::marks).orElse(new double[0]));
    return Piecewise.resolve(
        x ->
            image(problem.side(x).layer().stretched(x))
                .times(problem.omega(x))
                .plus(potentialTerm(x)),
        Grids.cut(-problem.left().wall(), problem.right().wall(), seams),
        negligible());
  }

  /** {@code ∫} of this times the other's image, over the whole real line. */
  Complex against(TaperedWave other) {
    double tapered = start + commutator.width;
    double[] marks = Arrays.stream(other.marks()).map(x -> sign * x).toArray();
    double end = commutator.hasLongTail() ? tapered : Arrays.stream(marks).max().orElseThrow();
    if (end <= start) {
      return Complex.ZERO;
    }
    Complex sum =
        Piecewise.resolve(
                t -> value(sign * t).times(other.image(Complex.of(sign * t))),
                Grids.cut(start, end, Grids.union(marks, new double[] {tapered})),
                other.negligible() * Commutator.wave(wavenumber, start).abs())
            .integral();
    return commutator.hasLongTail()
        ? sum.plus(
                commutator
                    .tail(
                        u -> other.image(u.plus(tapered).times(sign)),
                        wavenumber,
                        1e-3 * commutator.width)
                    .times(Commutator.wave(wavenumber, tapered))
                    .times(factor))
            .plus(againstPotential(other))
        : sum;
  }

  private Complex againstPotential(TaperedWave other) {
    if (wkb.isEmpty() || other.sign != sign) {
      return Complex.ZERO;
    }
    WkbPhase phase = wkb.get();
    // Only between opposite waves is the product slow enough for the envelope to count.
    boolean opposite = incoming != other.incoming;

    double[] cuts =
        Grids.cut(
            start,
            phase.end(),
            Grids.union(
                new double[] {start + commutator.width},
                Arrays.stream(Grids.octaves(commutator.width / 16, phase.end()))
                    .map(t -> start + t)
                    .toArray()));
    DoubleFunction<Complex> envelope =
        t -> !opposite ? Complex.ONE : incoming ? phase.envelope(t).conjugate() : phase.envelope(t);
    return GaussRule.of(24)
        .sum(
            cuts,
            8 / wavenumber.abs(),
            t -> value(sign * t).times(envelope.apply(t)).times(other.potentialTerm(sign * t)));
  }

  private double[] marks() {
    return Arrays.stream(commutator.marks()).map(t -> sign * (start + t)).toArray();
  }

  private double negligible() {
    return 1e-14
        * stiffness
        * commutator.size()
        * Commutator.wave(wavenumber, incoming ? start + commutator.width : start).abs();
  }
}

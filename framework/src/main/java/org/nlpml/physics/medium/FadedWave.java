package org.nlpml.physics.medium;

import java.util.Arrays;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Piecewise;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Field;
import org.nlpml.spi.MediumProblem;

/**
 * A wave {@code exp(±iκ|x|)} of one side, faded in from 0 in a uniform stretch outside the domain.
 * An incoming one carries the incident wave, and reads the amplitude of what leaves. An outgoing
 * one closes the line without a layer.
 */
public final class FadedWave implements Field {
  private final Commutator commutator;
  private final boolean incoming;
  private final int sign;
  private final double start;
  private final double stiffness;
  private final Complex wavenumber;

  /** The fade starts at {@code x = sign · start}. */
  FadedWave(Commutator commutator, boolean incoming, int sign, double start, double stiffness) {
    this.commutator = commutator;
    this.incoming = incoming;
    this.sign = sign;
    this.start = start;
    this.stiffness = stiffness;
    wavenumber = incoming ? commutator.wavenumber.negate() : commutator.wavenumber;
  }

  @Override
  public Complex value(double x) {
    double depth = sign * x - start;
    return depth <= 0
        ? Complex.ZERO
        : Commutator.wave(wavenumber, sign * x).times(commutator.fade(depth));
  }

  @Override
  public Complex derivative(double x) {
    double depth = sign * x - start;
    return depth <= 0
        ? Complex.ZERO
        : Commutator.wave(wavenumber, sign * x)
            .times(
                Complex.I.times(wavenumber)
                    .times(commutator.fade(depth))
                    .plus(commutator.fadeSlope(depth)))
            .times(sign);
  }

  /** The operator applied to it, at a point that may have been stretched. */
  private Complex image(Complex x) {
    return commutator
        .at(x.times(sign).minus(start), incoming)
        .times(Commutator.wave(wavenumber, start))
        .times(stiffness);
  }

  /** The operator applied to it, from wall to wall. */
  public Piecewise image(MediumProblem problem) {
    double[] seams =
        Grids.union(
            Arrays.stream(problem.left().seams()).map(x -> -x).toArray(),
            problem.right().seams(),
            marks());
    return Piecewise.resolve(
        x -> image(problem.side(x).layer().stretched(x)).times(problem.omega(x)),
        Grids.cut(-problem.left().wall(), problem.right().wall(), seams),
        negligible());
  }

  /** {@code ∫} of this times the other's image, over the whole real line. */
  public Complex against(FadedWave other) {
    double faded = start + commutator.width;
    double[] marks = Arrays.stream(other.marks()).map(x -> sign * x).toArray();
    double end = commutator.hasLongTail() ? faded : Arrays.stream(marks).max().orElseThrow();
    if (end <= start) {
      return Complex.ZERO;
    }
    Complex sum =
        Piecewise.resolve(
                t -> value(sign * t).times(other.image(Complex.of(sign * t))),
                Grids.cut(start, end, Grids.union(marks, new double[] {faded})),
                other.negligible() * Commutator.wave(wavenumber, start).abs())
            .integral();
    return commutator.hasLongTail()
        ? sum.plus(
            commutator
                .tail(
                    u -> other.image(u.plus(faded).times(sign)),
                    wavenumber,
                    1e-3 * commutator.width)
                .times(Commutator.wave(wavenumber, faded)))
        : sum;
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

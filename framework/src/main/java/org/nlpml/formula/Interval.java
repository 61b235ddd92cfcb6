package org.nlpml.formula;

import java.util.function.DoubleUnaryOperator;

/** The real numbers from low to high. Ends saturate, so that an overflow breeds no NaN. */
record Interval(double low, double high) {
  static final double HUGE = 1e300;
  static final Interval ZERO = new Interval(0, 0);

  static Interval of(double value) {
    return between(value, value);
  }

  static Interval between(double a, double b) {
    return new Interval(Math.min(a, b), Math.max(a, b)).clamped(HUGE);
  }

  Interval clamped(double limit) {
    return low >= -limit && high <= limit
        ? this
        : new Interval(
            Math.max(-limit, Math.min(limit, low)), Math.max(-limit, Math.min(limit, high)));
  }

  double width() {
    return high - low;
  }

  double middle() {
    return (low + high) / 2;
  }

  boolean isZero() {
    return low == 0 && high == 0;
  }

  boolean changesSign() {
    return low < 0 && high > 0;
  }

  Interval hull(Interval other) {
    return new Interval(Math.min(low, other.low), Math.max(high, other.high));
  }

  Interval plus(Interval other) {
    return between(low + other.low, high + other.high);
  }

  Interval times(double factor) {
    return between(low * factor, high * factor);
  }

  Interval times(Interval other) {
    return times(other.low).hull(times(other.high));
  }

  Interval abs() {
    return changesSign()
        ? new Interval(0, Math.max(-low, high))
        : between(Math.abs(low), Math.abs(high));
  }

  /** The image under a function that is monotone here. */
  Interval map(DoubleUnaryOperator monotone) {
    return between(monotone.applyAsDouble(low), monotone.applyAsDouble(high));
  }

  Interval cos() {
    return wave(map(Math::cos), 0);
  }

  Interval sin() {
    return wave(map(Math::sin), 0.25);
  }

  /** Adds the crests and troughs between the ends, for a crest at this share of a turn. */
  private Interval wave(Interval ends, double crest) {
    return new Interval(passes(crest + 0.5) ? -1 : ends.low, passes(crest) ? 1 : ends.high);
  }

  private boolean passes(double share) {
    return Math.floor(low / (2 * Math.PI) - share) != Math.floor(high / (2 * Math.PI) - share);
  }
}

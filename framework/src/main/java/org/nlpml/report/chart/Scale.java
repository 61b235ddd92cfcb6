package org.nlpml.report.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The range and the ticks of an axis. */
final class Scale {
  /** A tick; a minor one has an empty label. */
  record Tick(double value, Label label) {
    /** In font sizes. */
    double length() {
      return label.isEmpty() ? 0.2 : 0.375;
    }
  }

  private final boolean log;
  private final double low;
  private final double high;
  private final List<Tick> ticks;

  /** Fits the values, with the given share of their range to spare at each free end. */
  Scale(Axis axis, DoubleStream values, double margin) {
    log = axis.log();
    List<Label> words = axis.words();
    DoubleSummaryStatistics seen =
        values
            .filter(value -> axis.shows(value) && value >= axis.min() && value <= axis.max())
            .map(this::transform)
            .summaryStatistics();
    if (!words.isEmpty()) {
      seen.accept(-0.3);
      seen.accept(words.size() - 0.7);
    }
    boolean fixedLow = axis.shows(axis.min());
    boolean fixedHigh = axis.shows(axis.max());
    if (fixedLow) {
      seen.accept(transform(axis.min()));
    }
    if (fixedHigh) {
      seen.accept(transform(axis.max()));
    }
    double from = seen.getCount() == 0 ? 0 : Math.max(seen.getMin(), -1e300);
    double to = seen.getCount() == 0 ? 1 : Math.min(seen.getMax(), 1e300);
    // Values that differ only by rounding are drawn as the constant that they are.
    boolean flat = to - from <= 1e-9 * (log ? 1 : Math.abs(to)) + 1e-300;
    double spare =
        flat ? (log || Math.abs(to) < 1e-290 ? 0.5 : 0.1 * Math.abs(to)) : margin * (to - from);
    low = fixedLow && !flat ? from : from - spare;
    high = fixedHigh && !flat ? to : to + spare;
    ticks = chooseTicks(words);
  }

  private double transform(double value) {
    return log ? Math.log10(value) : value;
  }

  /** The place of a value: 0 at the lower end and 1 at the upper, and never far outside. */
  double share(double value) {
    double place = log && value <= 0 ? Double.NEGATIVE_INFINITY : transform(value);
    return Math.max(-100, Math.min(100, (place - low) / (high - low)));
  }

  List<Tick> ticks() {
    return ticks;
  }

  private List<Tick> chooseTicks(List<Label> words) {
    List<Tick> ticks;
    if (!words.isEmpty()) {
      ticks = IntStream.range(0, words.size()).mapToObj(i -> new Tick(i, words.get(i))).toList();
    } else if (!log) {
      ticks = evenTicks(low, high);
    } else if (high - low < 0.7) {
      ticks = evenTicks(Math.pow(10, low), Math.pow(10, high));
    } else {
      ticks = decadeTicks();
    }
    return ticks.stream().filter(tick -> Math.abs(share(tick.value) - 0.5) < 0.5 + 1e-9).toList();
  }

  private List<Tick> decadeTicks() {
    int stride = (int) Math.ceil((high - low) / 7);
    boolean fewDecades = Math.floor(high) - Math.ceil(low) < 1;
    List<Tick> ticks = new ArrayList<>();
    for (int exponent = (int) Math.floor(low); exponent <= high; exponent++) {
      boolean named = exponent % stride == 0;
      if (named || stride <= 5) {
        Label label =
            fewDecades ? number(BigDecimal.ONE.scaleByPowerOfTen(exponent)) : power(exponent);
        ticks.add(new Tick(Math.pow(10, exponent), named ? label : Label.EMPTY));
      }
      for (int digit = 2; digit <= 9 && stride == 1; digit++) {
        BigDecimal value = BigDecimal.valueOf(digit, -exponent);
        boolean also = fewDecades && (digit == 2 || digit == 5);
        ticks.add(new Tick(value.doubleValue(), also ? number(value) : Label.EMPTY));
      }
    }
    return ticks;
  }

  private static List<Tick> evenTicks(double from, double to) {
    // Long numbers get fewer ticks, so that their labels do not meet.
    double size = Math.max(Math.abs(from), Math.abs(to));
    double rough = (to - from) / (size < 2e-3 || size > 1e5 || to - from < 1e-3 * size ? 4 : 6.5);
    int exponent = (int) Math.floor(Math.log10(rough));
    double leading = rough / Math.pow(10, exponent);
    int digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    BigDecimal step = BigDecimal.valueOf(digit, -exponent);
    boolean scientific = size < 2e-3 || size >= 1e6;
    List<Tick> ticks = new ArrayList<>();
    long first = (long) Math.floor(from / step.doubleValue());
    for (long n = first; n <= first + 9; n++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(n));
      BigDecimal shown = digit == 10 ? value.setScale(-exponent - 1) : value;
      ticks.add(new Tick(value.doubleValue(), scientific ? scientific(value) : decimal(shown)));
    }
    return ticks;
  }

  private static Label number(BigDecimal value) {
    double size = value.doubleValue();
    return size >= 1e-3 && size < 1e5 ? decimal(value) : scientific(value);
  }

  private static Label decimal(BigDecimal value) {
    return Label.plain(value.signum() == 0 ? "0" : value.toPlainString().replace('-', '−'));
  }

  private static Label scientific(BigDecimal value) {
    if (value.signum() == 0) {
      return decimal(value);
    }
    BigDecimal digits = value.round(MathContext.DECIMAL64).stripTrailingZeros();
    int exponent = digits.precision() - digits.scale() - 1;
    BigDecimal mantissa = digits.scaleByPowerOfTen(-exponent);
    return mantissa.compareTo(BigDecimal.ONE) == 0
        ? power(exponent)
        : decimal(mantissa).plus("×").plus(power(exponent));
  }

  private static Label power(int exponent) {
    return Label.tex("$10^{" + exponent + "}$");
  }
}

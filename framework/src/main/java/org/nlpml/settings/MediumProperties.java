package org.nlpml.settings;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.nlpml.spi.Formula;

/**
 * The properties of a medium as they were written, each as adjoining parts from left to right.
 * Those cover (-l, l), and may go on beyond it.
 *
 * @param horizon a factor on δ
 */
public record MediumProperties(
    List<Part> density, List<Part> stiffness, List<Part> horizon, Bond bond) {
  /**
   * A stretch on which one formula holds.
   *
   * @param key the setting that gave it
   * @param constant whether the formula is known not to depend on x
   */
  public record Part(
      String key, double from, double to, Configured<Formula> formula, boolean constant) {
    /**
     * What is left of some parts once this one is laid over them. Gaps of mere rounding are closed,
     * where that hardly changes the width of any part.
     */
    public List<Part> over(List<Part> under, double rounding) {
      double start = snapped(from, under, rounding);
      double end = snapped(to, under, rounding);
      return Stream.of(
              within(under, Double.NEGATIVE_INFINITY, start),
              within(List.of(between(start, end)), start, end),
              within(under, end, Double.POSITIVE_INFINITY))
          .flatMap(List::stream)
          .toList();
    }

    private double snapped(double x, List<Part> parts, double rounding) {
      double thinnest =
          parts.stream()
              .filter(part -> part.from - rounding <= x && x <= part.to + rounding)
              .mapToDouble(part -> part.to - part.from)
              .reduce(to - from, Math::min);
      double gap = Math.min(rounding, Math.max(2 * Math.ulp(x), 1e-10 * thinnest));
      return parts.stream()
          .flatMapToDouble(part -> DoubleStream.of(part.from, part.to))
          .filter(edge -> Math.abs(edge - x) <= gap)
          .findFirst()
          .orElse(x);
    }

    /** What some parts have between two points. */
    public static List<Part> within(List<Part> parts, double start, double end) {
      return parts.stream()
          .map(part -> part.between(Math.max(start, part.from), Math.min(end, part.to)))
          .filter(part -> part.to > part.from)
          .toList();
    }

    private Part between(double start, double end) {
      return new Part(key, start, end, formula, constant);
    }
  }

  /** The mean of the stiffnesses at a bond's two ends. */
  public enum Bond {
    HARMONIC,
    ARITHMETIC,
    GEOMETRIC;

    public double of(double first, double second) {
      return first == second
          ? first
          : switch (this) {
            case HARMONIC -> 2 * first * second / (first + second);
            case ARITHMETIC -> (first + second) / 2;
            case GEOMETRIC -> Math.sqrt(first * second);
          };
    }
  }

  /** The same with a horizon that does not vary. */
  public MediumProperties withUniformHorizon() {
    return new MediumProperties(density, stiffness, List.of(), bond);
  }
}

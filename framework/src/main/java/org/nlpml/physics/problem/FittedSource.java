package org.nlpml.physics.problem;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nlpml.advice.DataCause;
import org.nlpml.formula.Inspectable;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Piecewise;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Formula;
import org.nlpml.spi.Source;
import org.nlpml.support.Lazy;

/** A study's source, with the panels and breakpoints that fitting it finds. */
public final class FittedSource implements Source {
  /** A lobe is looked for up to 2⁷ l. */
  private static final int OUTER_OCTAVES = 8;

  private static final int OUTER_SAMPLES = 16;

  private final Inspectable formula;
  private final double l;
  private final FormulaFit fit;
  private final Piecewise function;
  private final double noise;
  private final Lazy<OptionalDouble> lobe = new Lazy<>(this::findLobe);

  /** Empty if the formula is 0 all over the domain. */
  static Optional<FittedSource> of(Formula formula, double l) {
    return Optional.of(new FormulaFit("source", formula, -l, 0, l))
        .filter(fit -> fit.peak() > 0)
        .map(fit -> new FittedSource(formula, l, fit));
  }

  private FittedSource(Formula formula, double l, FormulaFit fit) {
    this.formula = Inspectable.of(formula);
    this.l = l;
    this.fit = fit;
    function = fit.function();
    if (!(fit.peak() > 1e-100 && fit.peak() < 1e100)) {
      throw new InvalidSettingException("source", DataCause.SOURCE_OUT_OF_RANGE.with(fit.peak()));
    }
    noise = fit.noise();
    if (!(noise < 1e-3) && cancelling().noise() > 0) {
      throw new InvalidSettingException("source", DataCause.SOURCE_LOST_IN_NOISE.with());
    }
    if (!(misfit() < 1e-4 && noise < 1e-3)) {
      throw new InvalidSettingException("source", DataCause.SOURCE_TOO_ROUGH.with());
    }
  }

  @Override
  public Complex at(double x) {
    return Math.abs(x) > l ? Complex.ZERO : fit.at(x);
  }

  @Override
  public double[] breakpoints() {
    double[] ends = DoubleStream.of(-l, l).filter(x -> share(x) > 1e-13).toArray();
    // The fit starts with edges at these points, so a singularity there shows only in its tiny
    // panels.
    double[] panels = panels();
    double[] singular =
        DoubleStream.of(-l, 0, l)
            .filter(
                x ->
                    Arrays.stream(panels)
                        .anyMatch(edge -> edge != x && Math.abs(edge - x) < 1e-8 * l))
            .toArray();
    return Grids.union(ends, singular, fit.breakpoints());
  }

  @Override
  public double[] panels() {
    return function.edges();
  }

  @Override
  public double noise() {
    return noise;
  }

  /** The relative L² error of the fit. */
  public double misfit() {
    return fit.misfit();
  }

  FormulaFit.Cancelling cancelling() {
    return fit.cancelling();
  }

  private double share(double x) {
    return function.value(x).abs() / fit.height();
  }

  /** The larger of {@code |f(±l)|}, relative to the source's height. */
  double cutOff() {
    return Math.max(share(-l), share(l));
  }

  /** How much of the source's height is left at ±l after decaying at this rate. */
  double arrival(double rate) {
    return Arrays.stream(Grids.union(Grids.uniform(-l, l, 200), panels()))
        .map(x -> Math.min(1, share(x)) * Math.exp(-rate * (l - Math.abs(x))))
        .max()
        .orElseThrow();
  }

  /** The largest jump inside the domain, relative to the source's height. */
  double innerJump() {
    return Arrays.stream(fit.breakpoints()).map(fit::jump).max().orElse(0) / fit.height();
  }

  /** The least distance between two inner breakpoints. */
  double thinnestStep() {
    double[] points = fit.breakpoints();
    return IntStream.range(1, points.length)
        .mapToDouble(i -> points[i] - points[i - 1])
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Where the formula rises again beyond the domain, to die away farther out. */
  OptionalDouble lobe() {
    return lobe.get();
  }

  private OptionalDouble findLobe() {
    double floor = Math.max(1e-8, 2 * cutOff()) * fit.height();
    double highest = floor;
    double place = 0;
    for (int octave = 0; octave < OUTER_OCTAVES; octave++) {
      double width = Math.scalb(l, octave);
      for (double from : new double[] {-2 * width, width}) {
        double[] narrow = formula.probes(from, from + width, width / OUTER_SAMPLES);
        for (int i = -OUTER_SAMPLES; i < narrow.length; i++) {
          double x = i < 0 ? from - width * (i + 0.382) / OUTER_SAMPLES : narrow[i];
          double size = formula.at(x).abs();
          if (size > floor && octave == OUTER_OCTAVES - 1) {
            // A wave or a polynomial that never dies away was meant to be cut.
            return OptionalDouble.empty();
          }
          if (size > highest) {
            highest = size;
            place = x;
          }
        }
      }
    }
    return place != 0 && isMoreThanNoise(place, floor)
        ? OptionalDouble.of(place)
        : OptionalDouble.empty();
  }

  /** Far out, cancelling terms leave only noise, and then overflow, which hides even that. */
  private boolean isMoreThanNoise(double x, double floor) {
    return formula.precisely(x).value().abs() > floor
        && DoubleStream.iterate(x, y -> Math.abs(y) > l, y -> y / 2)
            .allMatch(y -> formula.precisely(y).error() < floor);
  }

  /** {@code ‖f'‖/‖f‖}, without jumps: the wavenumber that a grid has to resolve. */
  public double wavenumber() {
    double[] rough = breakpoints();
    double energy =
        function.pieces().stream()
            .filter(
                piece ->
                    piece.width() > 1e-7 * l
                        || Arrays.stream(rough)
                            .noneMatch(x -> Math.abs(x - piece.middle()) < 1e-6 * l))
            .mapToDouble(piece -> piece.derivative().energy())
            .sum();
    return Math.sqrt(energy) / function.norm();
  }
}

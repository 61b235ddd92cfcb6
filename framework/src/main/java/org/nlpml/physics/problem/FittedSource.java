package org.nlpml.physics.problem;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nlpml.numerics.Approximation;
import org.nlpml.numerics.Grids;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Formula;
import org.nlpml.spi.Source;
import org.nlpml.support.Numbers;

/** A study's source, with the panels and breakpoints that fitting it finds. */
public final class FittedSource implements Source {
  private static final int PROBES = 4001;

  private final Formula formula;
  private final double l;
  private final double peak;
  private final Approximation fit;

  FittedSource(Formula formula, double l) {
    this.formula = formula;
    this.l = l;
    // Off the round numbers, where a formula such as sin(x)/x has its removable gaps.
    double[] probes =
        IntStream.range(0, PROBES).mapToDouble(i -> l * (2 * (i + 0.618) / PROBES - 1)).toArray();
    peak = peak(probes);
    if (!(peak > 1e-100 && peak < 1e100)) {
      throw new InvalidSettingException(
          "source",
          peak == 0
              ? "the source is zero wherever it was sampled in (-l, l); move it into the domain or"
                  + " widen it"
              : "the source peaks at "
                  + Numbers.brief(peak)
                  + "; scale it to between 1e-100 and 1e100");
    }
    fit =
        Approximation.of(
            this::finite,
            new double[] {-l, 0, l},
            probes,
            piece -> Approximation.ROUNDING * Math.max(peak, piece.magnitude()));
    if (!(misfit() < 1e-4)) {
      throw new InvalidSettingException(
          "source", "the source is unbounded or too rough to be resolved in (-l, l); smooth it");
    }
  }

  /** The largest modulus; a spike between two probes is climbed from the higher one. */
  private double peak(double[] probes) {
    double best = 0;
    double at = 0;
    for (double x : probes) {
      double modulus = finite(x).abs();
      at = modulus > best ? x : at;
      best = Math.max(best, modulus);
    }
    for (double x :
        Grids.uniform(Math.max(-l, at - 2 * l / PROBES), Math.min(l, at + 2 * l / PROBES), 64)) {
      Complex value = formula.at(x);
      best = value.isFinite() ? Math.max(best, value.abs()) : best;
    }
    return best;
  }

  private Complex finite(double x) {
    Complex value = formula.at(x);
    if (!value.isFinite()) {
      throw new InvalidSettingException(
          "source",
          "the source is not finite at x = "
              + Numbers.brief(x)
              + "; it must have a value all over (-l, l)");
    }
    return value;
  }

  @Override
  public Complex at(double x) {
    if (Math.abs(x) > l) {
      return Complex.ZERO;
    }
    Complex value = formula.at(x);
    return value.isFinite() ? value : fit.function().value(x);
  }

  @Override
  public double[] breakpoints() {
    double[] ends =
        DoubleStream.of(-l, l).filter(x -> fit.function().value(x).abs() > 1e-13 * peak).toArray();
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
    return Grids.union(
        ends, singular, fit.breakpoints().stream().mapToDouble(Double::doubleValue).toArray());
  }

  @Override
  public double[] panels() {
    return fit.function().edges();
  }

  /** The relative L² error of the fit. */
  public double misfit() {
    return fit.misfit() / fit.function().norm();
  }

  /** The larger of {@code |f(±l)|}, relative to the peak. */
  double cutOff() {
    return Math.max(fit.function().value(-l).abs(), fit.function().value(l).abs()) / peak;
  }

  /** How much of the source's peak is left at ±l after decaying at this rate. */
  double arrival(double rate) {
    return Arrays.stream(Grids.union(Grids.uniform(-l, l, 200), panels()))
        .map(x -> fit.function().value(x).abs() / peak * Math.exp(-rate * (l - Math.abs(x))))
        .max()
        .orElseThrow();
  }

  /** The largest jump inside the domain, relative to the peak. */
  double innerJump() {
    return fit.breakpoints().stream()
        .mapToDouble(
            x -> fit.function().value(x).minus(fit.function().value(Math.nextDown(x))).abs() / peak)
        .max()
        .orElse(0);
  }

  /** {@code ‖f'‖/‖f‖}, without jumps: the wavenumber that a grid has to resolve. */
  public double wavenumber() {
    double energy =
        fit.function().pieces().stream()
            .filter(piece -> piece.width() > 1e-7 * l)
            .mapToDouble(piece -> piece.derivative().energy())
            .sum();
    return Math.sqrt(energy) / fit.function().norm();
  }
}

package org.nlpml.physics.medium;

import java.util.List;
import java.util.stream.Stream;
import org.nlpml.advice.Advice;
import org.nlpml.advice.MediumCause;
import org.nlpml.numerics.Grids;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.MediumProperties;
import org.nlpml.spi.Complex;

/** The fitted properties of a medium, known to be admissible. They hold for every k. */
public final class Medium {
  /** Two jumps nearer than this share of l may count as one. */
  private static final double THINNEST = 1e-10;

  final Property density;
  final Property stiffness;

  /** A factor on δ. */
  final Property horizon;

  final MediumProperties.Bond bond;
  final double l;
  final double widestHorizon;
  final double leastStiffness;
  final double greatestDensity;

  /** The least {@code |ρ|/E} that matters. */
  final double slowest;

  private final double[] panels;
  private final boolean lossless;
  private final List<Departure> departures;

  /** Throws an {@link InvalidSettingException} that names the place where it is not admissible. */
  Medium(MediumProperties given, double l) {
    this.l = l;
    bond = given.bond();
    density = new Property(given.density(), l);
    stiffness = positive(given.stiffness(), "stiffness");
    horizon = positive(given.horizon(), "horizon");
    panels = Grids.union(density.edges(), stiffness.edges(), horizon.edges());
    widestHorizon = horizon.greatest(Complex::re);
    leastStiffness = stiffness.least(Complex::re).value();
    greatestDensity = density.greatest(Complex::re);
    double peak = density.greatest(Complex::abs);
    double outside = Math.max(density.at(-l).abs(), density.at(l).abs());
    slowest =
        Math.max(density.least(Complex::abs).value(), 1e-6 * outside)
            / stiffness.greatest(Complex::re);
    Property.Least gain = density.least(Complex::im);
    if (gain.value() < -1e-13 * peak) {
      throw new InvalidSettingException(gain.key(), MediumCause.GAIN.with(gain.value(), gain.x()));
    }
    lossless = density.greatest(Complex::im) <= 1e-13 * peak;
    for (double end : new double[] {-l, l}) {
      if (density.at(end).abs() <= 1e-13 * peak) {
        throw new InvalidSettingException("medium.density", MediumCause.NO_DENSITY.with(end));
      }
    }
    departures =
        Stream.of(
                Departure.of(given.density(), density, l),
                Departure.of(given.stiffness(), stiffness, l),
                Departure.of(given.horizon(), horizon, l))
            .flatMap(List::stream)
            .toList();
  }

  private Property positive(List<MediumProperties.Part> parts, String name) {
    Property property = new Property(parts, l);
    double peak = property.greatest(Complex::abs);
    Property.Least complex = property.least(value -> -Math.abs(value.im()));
    if (complex.value() < -1e-13 * peak) {
      throw new InvalidSettingException(
          complex.key(), MediumCause.NOT_REAL.with(name, complex.x()));
    }
    Property.Least least = property.least(Complex::re);
    if (!(least.value() > 1e-12 * peak)) {
      throw new InvalidSettingException(
          least.key(),
          MediumCause.NOT_POSITIVE.with(
              name, (Math.abs(least.value()) <= 1e-12 * peak ? 0 : least.value()), least.x()));
    }
    return property;
  }

  public boolean isLossless() {
    return lossless;
  }

  /** Where what was written differs from the end values that hold beyond ±l. */
  public List<Departure> departures() {
    return departures;
  }

  /** What puts a result at risk, whatever its method and tolerance. */
  public List<Advice> warnings() {
    return Stream.concat(
            departures.stream().filter(found -> found.matters(0)).map(Departure::advice),
            slivers(true).stream())
        .toList();
  }

  /**
   * What is too thin for a mesh to have an edge on each side of it, and matters all the same.
   *
   * @param integrated whether the method integrates the density, which then needs no edges
   */
  public List<Advice> slivers(boolean integrated) {
    return Stream.of(density, stiffness, horizon)
        .skip(integrated ? 1 : 0)
        .flatMap(property -> property.thinnerThan(THINNEST * l, 1e-8).stream().limit(1))
        .map(thin -> MediumCause.SLIVER.with(thin.key(), thin.value(), thin.x(), THINNEST * l))
        .toList();
  }

  /** Without the points that differ from their neighbours by rounding alone. */
  double[] breakpoints() {
    return Grids.distinct(
        Grids.union(density.breakpoints(), stiffness.breakpoints(), horizon.breakpoints()),
        1e-12 * l);
  }

  double[] panels() {
    return panels.clone();
  }

  boolean hasUniformBonds(double from, double to) {
    return stiffness.isConstant(from, to) && horizon.isConstant(from, to);
  }

  /** Whether stiffness or horizon differ between the two ends. */
  boolean hasUnlikeBondsAtEnds() {
    return Stream.of(stiffness, horizon)
        .anyMatch(property -> Math.abs(property.at(-l).re() / property.at(l).re() - 1) > 1e-13);
  }
}

package org.nlpml.physics.medium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.nlpml.advice.Advice;
import org.nlpml.advice.MediumCause;
import org.nlpml.formula.Inspectable;
import org.nlpml.numerics.Grids;
import org.nlpml.settings.MediumProperties;
import org.nlpml.spi.Complex;

/**
 * Where a property as it was written differs from the end value that is solved with beyond ±l.
 *
 * @param share the difference over that end value
 */
public record Departure(double share, Advice advice) {
  /** Below this share a difference is not worth a remark. */
  private static final double UNSEEN = 1e-8;

  /** A formula is followed up to 2⁸ l, at so many points an octave beside its narrow features. */
  private static final int OCTAVES = 8;

  private static final int SAMPLES = 32;

  /** The tail of a bump that is cut at this share of the background is no reason to warn. */
  private static final double HARMLESS = 1e-6;

  public boolean matters(double tolerance) {
    return share > Math.max(HARMLESS, tolerance);
  }

  /** The largest on each side. One that is the same on both is told once. */
  static List<Departure> of(List<MediumProperties.Part> written, Property solved, double l) {
    List<Departure> found = new ArrayList<>();
    for (int sign = -1; sign <= 1; sign += 2) {
      double end = sign * l;
      Complex held = solved.at(end);
      Departure worst = null;
      List<MediumProperties.Part> inside = MediumProperties.Part.within(written, -l, l);
      for (MediumProperties.Part part :
          MediumProperties.Part.within(
              written,
              sign < 0 ? Double.NEGATIVE_INFINITY : l,
              sign < 0 ? -l : Double.POSITIVE_INFINITY)) {
        String last = inside.get(sign < 0 ? 0 : inside.size() - 1).key();
        double near = sign < 0 ? part.to() : part.from();
        for (double x : samples(part, near, sign < 0 ? part.from() : part.to())) {
          Complex value = part.formula().plugin().at(x);
          double share = value.minus(held).abs() / held.abs();
          // The first large difference tells more than a larger one far out.
          if (value.isFinite()
              && share > UNSEEN
              && (worst == null || (share > worst.share && worst.share < 0.1))) {
            Advice advice =
                !part.key().equals(last) && last.contains("slabs")
                    ? MediumCause.SLAB_ENDS.with(
                        last.substring(0, last.lastIndexOf('.')), near, sign < 0 ? "from" : "to")
                    : Math.abs(x / end - 1) < 1e-9
                        ? MediumCause.JUMP_AT_END.with(part.key(), end)
                        : MediumCause.DIFFERS_BEYOND.with(part.key(), value.minus(held).abs(), x);
            worst = new Departure(share, advice);
          }
        }
      }
      if (worst != null
          && (found.isEmpty()
              || found.get(0).advice.cause() != MediumCause.DIFFERS_BEYOND
              || Math.abs(worst.share / found.get(0).share - 1) > 0.01)) {
        found.add(worst);
      }
    }
    return found;
  }

  /** Points of a part, from its near end outwards. */
  private static double[] samples(MediumProperties.Part part, double near, double far) {
    double sign = Math.signum(near);
    double from = Math.abs(near);
    double to = Math.min(Math.abs(far), Math.scalb(from, OCTAVES));
    DoubleStream.Builder points =
        DoubleStream.builder().add(Math.min(from * (1 + 1e-12), (from + to) / 2));
    double[] octaves = part.constant() ? new double[0] : Grids.octaves(from, to);
    for (int i = 1; i < octaves.length; i++) {
      double a = octaves[i - 1];
      double b = octaves[i];
      Arrays.stream(Grids.uniform(a, b, SAMPLES), 0, SAMPLES)
          .map(x -> x + 0.618 * (b - a) / SAMPLES)
          .forEach(points::add);
      Arrays.stream(
              Inspectable.of(part.formula().plugin())
                  .probes(sign < 0 ? -b : a, sign < 0 ? -a : b, (b - a) / SAMPLES))
          .map(Math::abs)
          .forEach(points::add);
    }
    return points.build().sorted().map(x -> sign * x).toArray();
  }
}

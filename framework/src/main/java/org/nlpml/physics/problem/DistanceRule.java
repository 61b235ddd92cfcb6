package org.nlpml.physics.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Series;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.spi.PairKernel;
import org.nlpml.support.Memo;

/** Quadrature in the distance s that resolves the stretched kernel, for any δ/h. */
final class DistanceRule {
  private static final double DIGITS = Math.log(1e15);

  private final FrozenKernels frozen;
  private final double[] breakpoints;

  /** Where a fit across panels would be wrong: the breakpoints, and features that it could miss. */
  private final double[] obstacles;

  private final double singularity;
  private final double vanishing;
  private final double reach;

  /** Up to here the kernel is rough at the origin, and panels are graded towards it. */
  private final double roughEnd;

  /** The length over which ω varies; infinite where there is no layer. */
  private final double layerScale;

  private final double farthestLayer;
  private final Optional<FarTail> tail;
  private final double[] edges;
  private final List<double[]> spectra = new ArrayList<>();

  /** The degrees of ranges across panels, which take a fit of their own. */
  private final Memo<List<Double>, Integer> straddling = new Memo<>(4096);

  DistanceRule(KernelScale wave, List<StretchedLayer> layers) {
    ParentKernel kernel = wave.kernel();
    double delta = wave.delta();
    frozen = new FrozenKernels(wave, layers);
    breakpoints = Arrays.stream(kernel.breakpoints()).map(r -> r * delta).toArray();
    obstacles = Grids.union(breakpoints, narrowPanels(kernel, 25).map(r -> r * delta).toArray());
    singularity = kernel.singularity();
    vanishing = Double.isFinite(kernel.mass()) ? 1 : 2;
    farthestLayer =
        2 * layers.stream().mapToDouble(layer -> layer.start() + layer.thickness()).max().orElse(0);
    tail = FarTail.of(kernel, delta, farthestLayer);
    reach = tail.map(FarTail::reach).orElseGet(() -> frozen.reach(1e-15));
    double scale = Math.min(reach / 2, delta * kernel.scale());
    layerScale =
        layers.stream()
            .filter(StretchedLayer::isStretched)
            .mapToDouble(
                layer ->
                    Math.min(
                        layer.thickness() / 4,
                        layer.depthWhere(x -> layer.omega(x).minus(1).abs() > 1)))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    // A pure power has no scale of its own, nor one that ω could shrink.
    roughEnd =
        kernel.isPurePower()
            ? Math.min(farthestLayer / 64, layerScale / 8)
            : kernel.isSmoothAtOrigin()
                ? 0
                : Math.min(scale, Arrays.stream(breakpoints).min().orElse(scale))
                    / (16 * frozen.compression());
    double[] start =
        Grids.union(
            new double[] {roughEnd},
            Grids.octaves(roughEnd > 0 ? roughEnd : scale, reach),
            ownPanels(kernel, delta));
    List<Double> found = new ArrayList<>(List.of(roughEnd));
    for (int i = 1; i < start.length; i++) {
      resolve(start[i - 1], start[i], 0, found);
    }
    edges = found.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The kernel's breakpoints, and the edges of the panels on which its own fit had to close in. */
  private double[] ownPanels(ParentKernel kernel, double delta) {
    return DoubleStream.concat(
            narrowPanels(kernel, 5).map(r -> r * delta), Arrays.stream(breakpoints))
        .filter(s -> s > roughEnd && s < reach)
        .toArray();
  }

  private static DoubleStream narrowPanels(ParentKernel kernel, int ratio) {
    double[] panels = kernel.panels();
    return IntStream.range(1, panels.length)
        .filter(i -> panels[i] - panels[i - 1] < panels[i] / ratio)
        .boxed()
        .flatMapToDouble(i -> DoubleStream.of(panels[i - 1], panels[i]));
  }

  private void resolve(double from, double to, int depth, List<Double> found) {
    double[] spectrum = frozen.spectrum(from, to);
    double tail = spectrum[Series.TERMS - 2];
    if (tail > 1 && tail < 1e4 && spectrum[Series.TERMS - 8] < 8 * tail) {
      // A low, flat tail is the formula's own noise, which no halving removes.
      Arrays.setAll(spectrum, n -> spectrum[n] / (10 * tail));
    }
    if (spectrum[Series.TERMS - 2] > 1
        && spectra.size() < 4000
        && depth < 16
        && to - from > 1e-11 * to) {
      resolve(from, (from + to) / 2, depth + 1, found);
      resolve((from + to) / 2, to, depth + 1, found);
    } else {
      found.add(to);
      spectra.add(spectrum);
    }
  }

  double[] breakpoints() {
    return breakpoints.clone();
  }

  double reach() {
    return reach;
  }

  double reach(double share) {
    return tail.isPresent() ? Math.min(reach, frozen.reach(share)) : frozen.reach(share);
  }

  OptionalInt degreeOn(double from, double to) {
    double width = to - from;
    int panel = Grids.interval(edges, from);
    double own = edges[panel + 1] - edges[panel];
    if (width > 8 * layerScale || (roughEnd > 0 && from < Math.max(roughEnd, width / 4))) {
      return OptionalInt.empty();
    }
    // On a range much wider than the kernel, every sample would be 0.
    if (from < reach && width > 4 * reach) {
      return OptionalInt.empty();
    }
    for (double obstacle : obstacles) {
      if (obstacle > from && obstacle < to) {
        return OptionalInt.empty();
      }
    }
    int degree;
    if (from >= reach) {
      degree = 0;
    } else if (to <= edges[panel + 1] || panel + 1 == spectra.size()) {
      degree = degree(spectra.get(panel), Math.min(1, 2.5 * width / own));
    } else {
      degree = straddling.get(List.of(from, to), () -> degree(frozen.spectrum(from, to), 1));
    }
    return degree < Series.TERMS - 2
        ? OptionalInt.of(Math.max(degree, layerDegree(width)))
        : OptionalInt.empty();
  }

  void visit(double from, double to, int degree, PairKernel.Node visitor) {
    double end = Math.min(to, reach);
    if (tail.isPresent() && to > 0.999 * reach) {
      end = Math.max(from, tail.get().start());
      tail.get().visit(end, visitor);
    }
    if (from < roughEnd) {
      graded(from, Math.min(end, roughEnd), to - from, degree, visitor);
    }
    for (int i = Grids.interval(edges, from); i < spectra.size() && edges[i] < end; i++) {
      double low = Math.max(from, edges[i]);
      double high = Math.min(end, edges[i + 1]);
      if (high > low) {
        double widest =
            low < farthestLayer ? Math.max(2 * layerScale, (high - low) / 32) : high - low;
        double width = Math.min(high - low, widest);
        // On a part θ of a panel, the term of degree n shrinks about as θⁿ.
        int own = degree(spectra.get(i), Math.min(1, 2.5 * width / (edges[i + 1] - edges[i])));
        int total = Math.max(own, layerDegree(width)) + shrunk(degree, width / (to - from), DIGITS);
        GaussRule.forDegree(total).visit(low, high, widest, visitor);
      }
    }
  }

  /** The least degree past which the spectrum, shrunk by θ per degree, is negligible. */
  private static int degree(double[] spectrum, double theta) {
    double shrinkage = theta;
    int degree = 0;
    while (degree + 1 < spectrum.length && spectrum[degree + 1] * shrinkage > 1) {
      degree++;
      shrinkage *= theta;
    }
    return degree;
  }

  private int layerDegree(double width) {
    return layerScale == Double.POSITIVE_INFINITY
        ? 0
        : (int) (0.9 * DIGITS / -Math.log(Math.min(0.2, width / (4 * layerScale))));
  }

  /** The degree that is left of a polynomial on a part θ of its interval. */
  private static int shrunk(int degree, double theta, double digits) {
    double rate = theta * degree * degree;
    return degree <= 2 || rate > 0.3
        ? degree
        : Math.min(degree, 2 + (int) Math.ceil(digits / -Math.log(rate)));
  }

  /** Panels that shrink fourfold towards the origin, with fewer points as they matter less. */
  private void graded(double from, double to, double span, int degree, PairKernel.Node visitor) {
    double power = vanishing + 1 - singularity;
    for (double high = to; high > from; high /= 4) {
      double depth = Math.log(to / high);
      double digits = DIGITS - power * depth;
      if (from == 0 && (digits < (vanishing == 2 ? depth / 2 : 0) || depth > 120)) {
        // The rest is a power law, which one node integrates.
        visitor.accept(high, high / (3 - singularity));
        return;
      }
      double low = Math.max(from, high / 4);
      double centre = (high + low) / (high - low);
      int own = (int) (Math.max(digits, 0) / Math.log(centre + Math.sqrt(centre * centre - 1))) + 1;
      GaussRule.forDegree(own + shrunk(degree, high / span, Math.max(digits, 0)))
          .visit(low, high, visitor);
    }
  }
}

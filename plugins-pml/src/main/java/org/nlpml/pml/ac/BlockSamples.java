package org.nlpml.pml.ac;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.Grids;
import org.nlpml.spi.Complex;
import org.nlpml.support.Lazy;

/**
 * The couplings between two clusters at their interpolation points. Blocks of one shape are all the
 * same inside the domain, and vary smoothly along the layer, where most are interpolated from a
 * few.
 */
final class BlockSamples {
  /** Interpolating along the layer pays where it stands for this many blocks. */
  private static final int FEWEST_BLOCKS = 28;

  /** The sizes of two clusters, and the least distance between their nodes. */
  record Shape(int rows, int columns, int gap, boolean mirrored) {
    int span() {
      return rows + columns - 2;
    }

    /** Whether the two clusters are the same one, so that the block is symmetric. */
    boolean isDiagonal() {
      return !mirrored && gap <= 0;
    }
  }

  /** A block's entries by rows, and whether polynomials resolve it each way. */
  record Sample(ComplexVector entries, boolean rowsResolved, boolean columnsResolved) {}

  /** The blocks of a shape whose first row lies in [from, to]. */
  private record Run(Shape shape, int from, int to) {}

  private record Interpolant(Basis basis, List<Sample> samples) {
    Sample at(int place) {
      double[] weights = basis.at(place);
      ComplexVector sum = new ComplexVector(samples.get(0).entries.size());
      for (int i = 0; i < weights.length; i++) {
        sum.add(weights[i], samples.get(i).entries);
      }
      return new Sample(sum, true, true);
    }
  }

  private final Couplings couplings;
  private final double negligible;
  private final double[] kinks;
  private final Map<Shape, Lazy<Sample>> toeplitz = new ConcurrentHashMap<>();
  private final Map<Run, Lazy<Optional<Interpolant>>> runs = new ConcurrentHashMap<>();

  BlockSamples(Couplings couplings) {
    this.couplings = couplings;
    negligible = 1e-15 * Math.pow(couplings.problem().k(), 2);
    kinks =
        Arrays.stream(couplings.problem().layer().breakpoints())
            .map(x -> x / couplings.grid().h())
            .toArray();
  }

  /** The block whose rows start at a node. */
  Sample at(Shape shape, int first) {
    int lowest = shape.mirrored ? 1 - first - shape.rows : first;
    int extent = shape.gap + shape.span();
    if (couplings.isToeplitz(lowest, lowest + extent)) {
      return toeplitz
          .computeIfAbsent(shape, unused -> new Lazy<>(() -> integrate(shape, Double.NaN)))
          .get();
    }
    int stretch = Grids.interval(kinks, first);
    int from = (int) Math.ceil(kinks[stretch] + 1);
    int to = (int) Math.floor(kinks[stretch + 1] - 1) - extent;
    while (!shape.mirrored
        && from > 0
        && first >= from
        && first <= to
        && to - from >= FEWEST_BLOCKS * Math.max(Basis.RANK, shape.rows)
        && isRegular(shape)) {
      Run run = new Run(shape, from, to);
      Optional<Interpolant> interpolant =
          runs.computeIfAbsent(run, unused -> new Lazy<>(() -> interpolant(run))).get();
      if (interpolant.isPresent()) {
        return interpolant.get().at(first - from);
      }
      int middle = (from + to) >>> 1;
      from = first <= middle ? from : middle + 1;
      to = first <= middle ? middle : to;
    }
    return integrate(shape, first);
  }

  /** Only the shapes of whole clusters recur; the others are left over at the ends of the roots. */
  private static boolean isRegular(Shape shape) {
    return Integer.bitCount(shape.rows) == 1
        && shape.rows >= Basis.RANK
        && Integer.bitCount(shape.columns) == 1
        && shape.columns >= Basis.RANK;
  }

  private Optional<Interpolant> interpolant(Run run) {
    Basis basis = Basis.of(run.to - run.from + 1);
    List<Sample> samples = new ArrayList<>();
    double largest = 0;
    for (int i = 0; i < Basis.RANK; i++) {
      Sample sample = integrate(run.shape, run.from + basis.point(i));
      if (!sample.rowsResolved || !sample.columnsResolved) {
        return Optional.empty();
      }
      samples.add(sample);
      largest = Math.max(largest, Chebyshev.largest(sample.entries));
    }
    double allowed = allowed(run.shape, largest);
    boolean smooth =
        IntStream.range(0, samples.get(0).entries.size())
            .allMatch(entry -> Chebyshev.tail(i -> samples.get(i).entries.get(entry)) <= allowed);
    return smooth ? Optional.of(new Interpolant(basis, samples)) : Optional.empty();
  }

  private double allowed(Shape shape, double largest) {
    return Chebyshev.RELATIVE * largest + negligible / Math.max(shape.rows, shape.columns);
  }

  /** The block whose rows start at a real place; NaN for anywhere inside the domain. */
  private Sample integrate(Shape shape, double first) {
    Basis rows = Basis.of(shape.rows);
    Basis columns = Basis.of(shape.columns);
    int width = columns.rank();
    ComplexVector entries = new ComplexVector(rows.rank() * width);
    for (int i = 0; i < rows.rank(); i++) {
      double row = (first + rows.point(i)) * (shape.mirrored ? -1 : 1);
      double offset = shape.gap + (shape.mirrored ? rows.point(i) : shape.rows - 1 - rows.point(i));
      for (int j = 0; j < width; j++) {
        double distance = offset + columns.point(j);
        if (distance > 0) {
          Complex entry =
              Double.isNaN(first) ? couplings.toeplitz(distance) : couplings.at(row, distance);
          entries.set(i * width + j, entry);
          entries.set(shape.isDiagonal() ? j * width + i : i * width + j, entry);
        }
      }
    }
    double allowed = allowed(shape, Chebyshev.largest(entries));
    return new Sample(
        entries,
        rows.isExact()
            || IntStream.range(0, width)
                .allMatch(j -> Chebyshev.tail(i -> entries.get(i * width + j)) <= allowed),
        columns.isExact()
            || IntStream.range(0, rows.rank())
                .allMatch(i -> Chebyshev.tail(j -> entries.get(i * width + j)) <= allowed));
  }
}

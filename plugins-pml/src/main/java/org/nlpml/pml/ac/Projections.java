package org.nlpml.pml.ac;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The moments {@code Σ p(n) a(n, m) q(m)} of any patch against the bases of its rows and columns.
 * They are summed from those of its parts, and vary along a span as smoothly as the entries do, so
 * that their cost hardly grows with the number of nodes.
 */
final class Projections {
  private final PatchSamples samples;
  private final Compression compression;
  private final Families families;
  private final Map<Patch, double[]> kept = new HashMap<>();

  Projections(Couplings couplings, PatchSamples samples, Compression compression) {
    this.samples = samples;
    this.compression = compression;
    families = new Families(couplings, true, patch -> Optional.of(sum(patch)));
  }

  /** Laid out as a patch's entries are. They are kept for the next coarse space. */
  double[] of(Patch patch) {
    return kept.computeIfAbsent(patch, this::at);
  }

  private double[] at(Patch patch) {
    return (patch.isExact() ? samples.at(patch) : families.at(patch))
        .orElseThrow()
        .at(patch.first());
  }

  private double[] sum(Patch patch) {
    Basis rows = Basis.of(patch.rows());
    Basis columns = Basis.of(patch.columns());
    Optional<PatchSeries> sampled = samples.at(patch);
    if (sampled.isPresent()) {
      return rows.gram().before(columns.gram().after(sampled.get().at(patch.first())));
    }
    double[] sum = new double[patch.length()];
    for (int row = 0; row < patch.rowParts(); row++) {
      int height = Math.min(patch.part(row, 1).rows(), Basis.RANK);
      double[] line = new double[2 * height * columns.rank()];
      boolean coupled = false;
      for (int column = 0; column < patch.columnParts(); column++) {
        Patch part = patch.part(row, column);
        if (patch.hasPart(row, column) && compression.isCoupled(part)) {
          coupled = true;
          if (patch.columnParts() == 1) {
            line = at(part);
          } else {
            columns.atHalf(column).addAfter(at(part), line);
          }
        }
      }
      if (patch.rowParts() == 1) {
        return line;
      }
      if (coupled) {
        rows.atHalf(row).addBefore(line, sum);
      }
    }
    return sum;
  }
}

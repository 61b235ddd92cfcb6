package org.nlpml.pml.ac;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Something that is computed for patches, and shared among those of a {@link Family}. */
final class Families {
  private final Couplings couplings;
  private final KernelEdges edges;
  private final boolean summed;
  private final Function<Patch, Optional<double[]>> compute;
  private final Map<Patch, Optional<Family>> families = new HashMap<>();

  /**
   * @param summed whether the numbers are sums over a patch's entries, and not entries
   * @param compute gives nothing for a patch that must be split
   */
  Families(Couplings couplings, boolean summed, Function<Patch, Optional<double[]>> compute) {
    this.couplings = couplings;
    this.summed = summed;
    this.compute = compute;
    edges = new KernelEdges(couplings);
  }

  Optional<PatchSeries> at(Patch patch) {
    Span span = couplings.span(patch.first());
    if (recurs(patch) && span.smooth() && patch.liesIn(span)) {
      Patch eldest = patch.startingAt(span.first());
      Optional<Family> family = families.computeIfAbsent(eldest, first -> family(first, span));
      if (family.isPresent()) {
        return family.get().at(patch.first());
      }
    }
    return compute.apply(patch).map(PatchSeries::constant);
  }

  /** Only the squares of whole clusters do; other shapes are left over at the ends of spans. */
  private static boolean recurs(Patch patch) {
    return patch.rows() == patch.columns() && Integer.bitCount(patch.rows()) == 1;
  }

  private Optional<Family> family(Patch eldest, Span span) {
    if (edges.moveThrough(eldest, span)) {
      return Optional.empty();
    }
    int last = span.last() + 1 - eldest.shift() - eldest.columns();
    double terms = summed ? Math.pow(eldest.rows() / (double) Basis.RANK, 2) : 1;
    return Optional.of(
        new Family(
            span.first(),
            span.uniform() ? span.first() : last,
            eldest.rows(),
            terms * couplings.negligible(eldest),
            place -> compute.apply(eldest.startingAt(place))));
  }
}

package org.nlpml.pml.ac;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Covers the matrix with patches that polynomials interpolate to rounding. */
record Compression(Couplings couplings, PatchSamples samples) {
  /** Receives the patches of a cover. */
  interface Visitor {
    void accept(Patch patch, PatchSeries samples);

    /** Lets it deal with a patch as a whole, which is then neither sampled nor split. */
    default boolean takes(Patch patch) {
      return false;
    }
  }

  /** The patches from the first spans to those of the second that are not before them. */
  List<Patch> between(List<Span> rows, List<Span> columns) {
    List<Patch> patches = new ArrayList<>();
    for (int mirrored = 0; mirrored <= (couplings.even ? 1 : 0); mirrored++) {
      int start = 0;
      for (Span row : rows) {
        while (start < columns.size() && columns.get(start).first() < row.first()) {
          start++;
        }
        for (Span column : columns.subList(start, columns.size())) {
          Patch patch = Patch.of(row, column, mirrored == 1);
          if (!isCoupled(patch)) {
            break;
          }
          patches.add(patch);
        }
      }
    }
    return patches;
  }

  boolean isCoupled(Patch patch) {
    return patch.isWithin(couplings.grid, couplings.grid.reach);
  }

  void cover(Patch patch, Visitor visitor) {
    if (!isCoupled(patch) || visitor.takes(patch)) {
      return;
    }
    Optional<PatchSeries> sampled = samples.at(patch);
    if (sampled.isPresent()) {
      visitor.accept(patch, sampled.get());
      return;
    }
    for (int row = 0; row < patch.rowParts(); row++) {
      for (int column = 0; column < patch.columnParts(); column++) {
        if (patch.hasPart(row, column)) {
          cover(patch.part(row, column), visitor);
        }
      }
    }
  }
}

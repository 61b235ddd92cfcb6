package org.nlpml.pml.galerkin;

import org.nlpml.numerics.ComplexVector;
import org.nlpml.spi.Complex;

/** A small complex symmetric matrix, of which the lower triangle is kept. */
final class LocalMatrix {
  private final int size;
  private final ComplexVector entries;

  LocalMatrix(int size) {
    this.size = size;
    entries = new ComplexVector(size * (size + 1) / 2);
  }

  int size() {
    return size;
  }

  /** The lower triangle, by rows. */
  ComplexVector lower() {
    return entries;
  }

  /** An entry with {@code j ≤ i}. */
  Complex get(int i, int j) {
    return entries.get(i * (i + 1) / 2 + j);
  }

  /** Adds to an entry, unless it lies outside the triangle. */
  void add(int i, int j, double value, boolean imaginary) {
    if (j <= i && i < size) {
      (imaginary ? entries.im : entries.re)[i * (i + 1) / 2 + j] += value;
    }
  }
}

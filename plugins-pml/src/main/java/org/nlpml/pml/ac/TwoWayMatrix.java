package org.nlpml.pml.ac;

/** A small real matrix that is applied both ways, so that its transpose is kept beside it. */
final class TwoWayMatrix {
  final double[][] plain;
  final double[][] transposed;

  TwoWayMatrix(double[][] plain) {
    this.plain = plain;
    transposed = RealMatrices.transpose(plain);
  }
}

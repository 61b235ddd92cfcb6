package org.nlpml.pml.ac;

import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Solution;

/** The nodal values joined by straight lines, and zero from the wall on. */
final class PiecewiseLinear implements Solution {
  private final Grid grid;
  private final ComplexVector values;

  PiecewiseLinear(Grid grid, ComplexVector values) {
    this.grid = grid;
    this.values = values;
  }

  @Override
  public double[] nodes() {
    return IntStream.rangeClosed(-grid.wall(), grid.wall()).mapToDouble(grid::x).toArray();
  }

  @Override
  public long unknowns() {
    return values.size();
  }

  @Override
  public Complex value(double x) {
    double n = cell(x);
    Complex left = node(n);
    return left.plus(node(n + 1).minus(left).times((x - grid.x(n)) / grid.h()));
  }

  @Override
  public Complex derivative(double x) {
    double n = cell(x);
    return node(n + 1).minus(node(n)).over(grid.h());
  }

  private double cell(double x) {
    double nearest = Math.rint(x / grid.h());
    return x < grid.x(nearest) ? nearest - 1 : nearest;
  }

  private Complex node(double n) {
    return Math.abs(n) < grid.wall() ? values.get((int) n + grid.wall() - 1) : Complex.ZERO;
  }
}

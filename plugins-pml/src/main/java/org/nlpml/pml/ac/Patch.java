package org.nlpml.pml.ac;

/**
 * A part of the matrix: the couplings of one run of nodes to a later one, or to itself. It stands
 * for its transpose too. Its entries are a real matrix, in which each row holds its real parts and
 * then its imaginary ones.
 *
 * @param first where the rows start; a real index for a patch that is only interpolated from
 * @param shift how many nodes later the columns start
 * @param mirrored whether the rows are the nodes -n, not n
 */
record Patch(double first, int rows, int shift, int columns, boolean mirrored) {
  static Patch of(Span rows, Span columns, boolean mirrored) {
    return new Patch(
        rows.first(), rows.size(), columns.first() - rows.first(), columns.size(), mirrored);
  }

  /** The couplings of a node to some of those that follow it. */
  static Patch ofRow(int node, int shift, int columns) {
    return new Patch(node, 1, shift, columns, false);
  }

  Patch startingAt(double place) {
    return new Patch(place, rows, shift, columns, mirrored);
  }

  int firstRow() {
    return (int) first;
  }

  int firstColumn() {
    return (int) first + shift;
  }

  /** The least difference between the indices of a row and a column; below 1 if they overlap. */
  double gap() {
    return mirrored ? 2 * first + shift : shift - rows + 1;
  }

  /** Whether it holds the entries themselves, and not samples of them. */
  boolean isExact() {
    return rows <= Basis.RANK && columns <= Basis.RANK;
  }

  /** How many numbers it holds. */
  int length() {
    return 2 * Math.min(rows, Basis.RANK) * Math.min(columns, Basis.RANK);
  }

  /** Whether its columns lie in the same span as its rows, which lie in the given one. */
  boolean liesIn(Span span) {
    return !mirrored && first + shift + columns - 1 < span.last() + 0.5;
  }

  /** Whether some of its pairs of cells are no farther apart than a distance. */
  boolean isWithin(CellGrid grid, double distance) {
    return grid.gap(mirrored ? -first : first + rows - 1, first + shift) < distance;
  }

  /** Into how many parts the rows are cut. The longer side goes first. */
  int rowParts() {
    return rows > Basis.RANK && 2 * rows > columns ? 2 : 1;
  }

  int columnParts() {
    return columns > Basis.RANK && 2 * columns > rows ? 2 : 1;
  }

  /** Whether a part is one of its own, and not the transpose of another. */
  boolean hasPart(int row, int column) {
    return shift > 0 || row <= column;
  }

  Patch part(int row, int column) {
    int rowCut = rowParts() == 1 ? rows : Basis.split(rows);
    int columnCut = columnParts() == 1 ? columns : Basis.split(columns);
    return new Patch(
        first + row * rowCut,
        row == 0 ? rowCut : rows - rowCut,
        shift + column * columnCut - row * rowCut,
        column == 0 ? columnCut : columns - columnCut,
        mirrored);
  }
}

package org.nlpml.formula;

/** A function of some coordinates, seen along grid lines. */
public interface GridLines {
  int dimensions();

  /** The function of one coordinate on the line through a point. */
  Inspectable along(int axis, double... point);

  /** Values of a coordinate in (-l, l) whose lines cross every spike and speck. */
  double[] throughFeatures(int axis, double l);
}

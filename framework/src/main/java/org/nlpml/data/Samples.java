package org.nlpml.data;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.nlpml.spi.Complex;

/**
 * A real or complex function on a line or on a grid, with named axes in rising coordinates. Its
 * values run through the first axis fastest. Nobody writes to the arrays once it is made.
 */
public final class Samples {
  /** The axes of space, in their order. Time comes after them. */
  public static final List<String> SPACE = List.of("x", "y", "z");

  public static final String TIME = "t";

  /** The last axis of a family of curves, which numbers them from 1. */
  public static final String PROBE = "probe";

  private final List<String> axes;
  private final double[][] points;
  private final double[] re;
  private final double[] im;

  /** A curve. */
  public Samples(double[] x, double[] re, double[] im) {
    this(SPACE, new double[][] {x}, re, im);
  }

  public Samples(Map<String, double[]> axes, double[] re, double[] im) {
    this(List.copyOf(axes.keySet()), axes.values().toArray(double[][]::new), re, im);
  }

  /** Takes as many of the names as there are axes. */
  public Samples(List<String> names, double[][] points, double[] re, double[] im) {
    axes = names.subList(0, points.length);
    this.points = points;
    this.re = re;
    this.im = im;
  }

  /** A real function, which is stored and written without an imaginary part. */
  public static Samples real(List<String> names, double[][] points, double[] values) {
    return new Samples(names, points, values, new double[0]);
  }

  public static Samples of(double[] x, DoubleFunction<Complex> function) {
    double[] re = new double[x.length];
    double[] im = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      Complex value = function.apply(x[i]);
      re[i] = value.re();
      im[i] = value.im();
    }
    return new Samples(x, re, im);
  }

  public boolean isCurve() {
    return axes.size() == 1;
  }

  public List<String> axes() {
    return axes;
  }

  public boolean has(String axis) {
    return axes.contains(axis);
  }

  public double[] points(String axis) {
    return points[axes.indexOf(axis)];
  }

  /** The points of the first axis. */
  public double[] x() {
    return points[0];
  }

  /** How far apart two neighbours along an axis lie among the values. */
  public int stride(int axis) {
    return axis == 0 ? 1 : stride(axis - 1) * points[axis - 1].length;
  }

  /** Where the value at an index lies along an axis. */
  public double coordinate(int axis, int index) {
    return points[axis][index / stride(axis) % points[axis].length];
  }

  public double[] re() {
    return re;
  }

  public boolean isReal() {
    return im.length == 0;
  }

  /** Empty for a real function. */
  public double[] im() {
    return im;
  }

  public Complex get(int index) {
    return Complex.of(re[index], isReal() ? 0 : im[index]);
  }

  public boolean isFinite() {
    return Stream.concat(Stream.of(points), Stream.of(re, im))
        .allMatch(values -> Arrays.stream(values).allMatch(Double::isFinite));
  }
}

package org.nlpml.numerics;

import java.util.List;
import java.util.function.IntFunction;
import org.nlpml.spi.Complex;

/** A mutable complex vector, with its parts in two arrays so that loops over it vectorize. */
public final class ComplexVector {
  public final double[] re;
  public final double[] im;

  public ComplexVector(int size) {
    this(new double[size], new double[size]);
  }

  /** Takes the arrays themselves. */
  public ComplexVector(double[] re, double[] im) {
    this.re = re;
    this.im = im;
  }

  public static ComplexVector of(int size, IntFunction<Complex> entries) {
    ComplexVector vector = new ComplexVector(size);
    for (int i = 0; i < size; i++) {
      vector.set(i, entries.apply(i));
    }
    return vector;
  }

  public int size() {
    return re.length;
  }

  public Complex get(int i) {
    return Complex.of(re[i], im[i]);
  }

  public void set(int i, Complex value) {
    re[i] = value.re();
    im[i] = value.im();
  }

  public void add(int i, Complex value) {
    re[i] += value.re();
    im[i] += value.im();
  }

  public ComplexVector copy() {
    ComplexVector copy = new ComplexVector(re.length);
    copyTo(0, copy, 0, re.length);
    return copy;
  }

  /** Copies some entries, from one place on, into another vector from another place on. */
  public void copyTo(int from, ComplexVector target, int to, int count) {
    System.arraycopy(re, from, target.re, to, count);
    System.arraycopy(im, from, target.im, to, count);
  }

  /** Adds a multiple of another vector, and returns this one. */
  public ComplexVector add(Complex factor, ComplexVector other) {
    add(factor.re(), factor.im(), other, 0, re.length);
    return this;
  }

  /** Adds each of some vectors times its factor, and returns this one. */
  public ComplexVector add(ComplexVector factors, List<ComplexVector> others) {
    for (int i = 0; i < others.size(); i++) {
      add(factors.get(i), others.get(i));
    }
    return this;
  }

  /** Adds a multiple of another vector at the places [from, to). */
  public void add(double factorRe, double factorIm, ComplexVector other, int from, int to) {
    double[] ownRe = re;
    double[] ownIm = im;
    double[] otherRe = other.re;
    double[] otherIm = other.im;
    for (int i = from; i < to; i++) {
      double a = otherRe[i];
      double b = otherIm[i];
      ownRe[i] += factorRe * a - factorIm * b;
      ownIm[i] += factorRe * b + factorIm * a;
    }
  }

  /** Adds a real multiple of another vector. */
  public void add(double factor, ComplexVector other) {
    add(factor, other.re, re);
    add(factor, other.im, im);
  }

  private static void add(double factor, double[] from, double[] to) {
    for (int i = 0; i < to.length; i++) {
      to[i] += factor * from[i];
    }
  }

  /** Scales this vector, and returns it. */
  public ComplexVector scale(double factor) {
    for (int i = 0; i < re.length; i++) {
      re[i] *= factor;
      im[i] *= factor;
    }
    return this;
  }

  /** The inner product, with this vector conjugated. */
  public Complex dot(ComplexVector other) {
    double sumRe = 0;
    double sumIm = 0;
    for (int i = 0; i < re.length; i++) {
      sumRe += re[i] * other.re[i] + im[i] * other.im[i];
      sumIm += re[i] * other.im[i] - im[i] * other.re[i];
    }
    return Complex.of(sumRe, sumIm);
  }

  /** The sum of the entries' products, with nothing conjugated. */
  public Complex bilinear(ComplexVector other) {
    double sumRe = 0;
    double sumIm = 0;
    for (int i = 0; i < re.length; i++) {
      sumRe += re[i] * other.re[i] - im[i] * other.im[i];
      sumIm += re[i] * other.im[i] + im[i] * other.re[i];
    }
    return Complex.of(sumRe, sumIm);
  }

  public double norm() {
    return Math.sqrt(dot(this).re());
  }

  /** The largest modulus of an entry. */
  public double largest() {
    double square = 0;
    for (int i = 0; i < re.length; i++) {
      square = Math.max(square, re[i] * re[i] + im[i] * im[i]);
    }
    return Math.sqrt(square);
  }
}

package org.nlpml.spi;

/**
 * A complex number. Functions take their principal branch; NaN and infinities are not treated
 * specially, which keeps the type cheap enough for inner loops.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record Complex(double re, double im) {
  public static final Complex ZERO = new Complex(0, 0);
  public static final Complex ONE = new Complex(1, 0);
  public static final Complex I = new Complex(0, 1);

  public static Complex of(double re) {
    return new Complex(re, 0);
  }

  public static Complex of(double re, double im) {
    return new Complex(re, im);
  }

  public static Complex polar(double modulus, double angle) {
    return new Complex(modulus * Math.cos(angle), modulus * Math.sin(angle));
  }

  public Complex plus(Complex z) {
    return new Complex(re + z.re, im + z.im);
  }

  public Complex plus(double x) {
    return new Complex(re + x, im);
  }

  public Complex minus(Complex z) {
    return new Complex(re - z.re, im - z.im);
  }

  public Complex minus(double x) {
    return new Complex(re - x, im);
  }

  public Complex times(Complex z) {
    return new Complex(re * z.re - im * z.im, re * z.im + im * z.re);
  }

  public Complex times(double x) {
    return new Complex(re * x, im * x);
  }

  /** Divides by Smith's method, which does not overflow on the way to a finite quotient. */
  public Complex over(Complex z) {
    double real;
    double imaginary;
    if (z.im == 0) {
      real = re / z.re;
      imaginary = im / z.re;
    } else if (Math.abs(z.re) >= Math.abs(z.im)) {
      double ratio = z.im / z.re;
      double scale = z.re + z.im * ratio;
      real = (re + im * ratio) / scale;
      imaginary = (im - re * ratio) / scale;
    } else {
      double ratio = z.re / z.im;
      double scale = z.re * ratio + z.im;
      real = (re * ratio + im) / scale;
      imaginary = (im * ratio - re) / scale;
    }
    return new Complex(real, imaginary);
  }

  public Complex over(double x) {
    return new Complex(re / x, im / x);
  }

  public Complex negate() {
    return new Complex(-re, -im);
  }

  public Complex conjugate() {
    return new Complex(re, -im);
  }

  public Complex square() {
    return times(this);
  }

  public double abs() {
    double squared = re * re + im * im;
    return (squared > 1e-290 && squared < 1e290) || (re == 0 && im == 0)
        ? Math.sqrt(squared)
        : Math.hypot(re, im);
  }

  /** The angle in (-π, π]; a negative real number has angle π whatever the sign of its zero. */
  public double arg() {
    return Math.atan2(im + 0.0, re);
  }

  public boolean isFinite() {
    return Double.isFinite(re) && Double.isFinite(im);
  }

  public Complex exp() {
    double modulus = Math.exp(re);
    boolean real = im == 0 || modulus == 0;
    return new Complex(real ? modulus : modulus * Math.cos(im), real ? 0 : modulus * Math.sin(im));
  }

  /** {@code exp(z) - 1}, without cancellation near 0. */
  public Complex expm1() {
    double half = Math.sin(im / 2);
    return new Complex(
        Math.expm1(re) * Math.cos(im) - 2 * half * half, Math.exp(re) * Math.sin(im));
  }

  public Complex log() {
    return new Complex(Math.log(abs()), arg());
  }

  public Complex sqrt() {
    double root = Math.sqrt((abs() + Math.abs(re)) / 2);
    double other = root == 0 ? 0 : im / (2 * root);
    return re >= 0 ? new Complex(root, other) : new Complex(Math.abs(other), im < 0 ? -root : root);
  }

  /** A real power; small whole powers are multiplied out. */
  public Complex pow(double exponent) {
    boolean whole = exponent == Math.rint(exponent);
    if (im == 0 && (re >= 0 || whole)) {
      return of(Math.pow(re, exponent));
    }
    if (!whole || Math.abs(exponent) > 16) {
      return polar(Math.pow(abs(), exponent), exponent * arg());
    }
    Complex power = ONE;
    for (int i = 0; i < Math.abs(exponent); i++) {
      power = power.times(this);
    }
    return exponent < 0 ? ONE.over(power) : power;
  }

  public Complex sin() {
    return new Complex(Math.sin(re) * Math.cosh(im), Math.cos(re) * Math.sinh(im));
  }

  public Complex cos() {
    return new Complex(Math.cos(re) * Math.cosh(im), -Math.sin(re) * Math.sinh(im));
  }

  public Complex sinh() {
    return new Complex(Math.sinh(re) * Math.cos(im), Math.cosh(re) * Math.sin(im));
  }

  public Complex cosh() {
    return new Complex(Math.cosh(re) * Math.cos(im), Math.sinh(re) * Math.sin(im));
  }
}

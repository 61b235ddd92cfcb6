package org.nlpml.datafile;

import org.nlpml.advice.Cause;

/** Why a data file that can be read may not mean what its author thinks. */
enum FileCause implements Cause {
  THIRD_COLUMN(
      "the third column of {0}{1} is taken for the imaginary part; name it im if it is, and else"
          + " choose the point and the value by columns, such as [1, 2] or [1, 3]"),
  SPECTRUM(
      "the first column of {0}, {1}, is taken for a place, but looks like a wavelength or a"
          + " frequency; for optical constants write the density (n + i*k)^2 with the values at one"
          + " wavelength, or else call the column x"),
  OVERSHOOT(
      "the spline through {0} swings to {1} at {2}, between rows of {3} and {4}; skip a null marker"
          + " by missing, give a jump's point twice, or use interpolation: monotone"),
  ROUNDED(
      "the digits of {0} fix its values only to {1:1} of the largest, so its rounding was smoothed"
          + " away, and results are no better than that, whatever their estimate; save more"
          + " digits");

  private final String pattern;

  FileCause(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

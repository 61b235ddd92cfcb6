package org.nlpml.study;

import org.nlpml.support.Numbers;

/**
 * The values that a minimized key may take.
 *
 * @param whole whether it takes only whole numbers
 */
public record SearchRange(String path, double lower, double upper, boolean whole) {
  /** The value a share of the way up: in ratio if the bounds are far apart in that sense. */
  public double at(double share) {
    return at(share, false);
  }

  /** The same with every digit, if the search is in a valley so narrow that it needs them. */
  public double at(double share, boolean exact) {
    if (share <= 0 || share >= 1) {
      return share <= 0 ? lower : upper;
    }
    double value =
        isGeometric() ? lower * Math.pow(upper / lower, share) : lower + share * (upper - lower);
    // Ten digits are more than a search resolves, and can be typed back.
    double typed =
        Double.parseDouble(
            Numbers.rounded(value, !exact && upper - lower > 1e-3 * Math.abs(value) ? 10 : 17));
    return whole ? Math.rint(value) : Math.max(lower, Math.min(upper, typed));
  }

  /** The inverse of {@link #at}. */
  public double share(double value) {
    return isGeometric()
        ? Math.log(value / lower) / Math.log(upper / lower)
        : (value - lower) / (upper - lower);
  }

  private boolean isGeometric() {
    return lower > 0 && upper >= 5 * lower;
  }
}

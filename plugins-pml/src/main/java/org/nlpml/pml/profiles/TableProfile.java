package org.nlpml.pml.profiles;

import org.nlpml.spi.Arguments;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Parameter;
import org.nlpml.spi.Profile;
import org.nlpml.spi.Tabulated;

/** A profile from a data file. */
public final class TableProfile extends BuiltInProfile {
  public TableProfile() {
    super(
        "table",
        "values from a file, for t from 0 to 1, scaled to 1 at t = 1",
        Parameter.table("file", "the columns t and p; p must be 0 at 0"),
        Parameter.interpolation());
  }

  @Override
  public Profile create(Arguments arguments) {
    Tabulated table = arguments.table("file");
    table.requireCover(0, 1);
    double[] depths = table.points();
    for (int row = 0; row < depths.length; row++) {
      Complex value = table.at(depths[row]);
      if (value.im() != 0 || value.re() < -1e-14) {
        throw table.mistake(row, "a profile must be real and nonnegative, or the layer amplifies");
      }
    }
    // A cubic may dip below 0 between rows that do not.
    return tau -> Math.max(0, table.at(tau).re());
  }
}

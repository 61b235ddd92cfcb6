package org.nlpml.kernels;

import java.util.OptionalDouble;
import org.nlpml.spi.Arguments;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Parameter;
import org.nlpml.spi.Tabulated;

/** A kernel from a data file. It ends at its last row, and has no continuation. */
public final class TableKernel extends BuiltInKernel {
  public TableKernel() {
    super(
        "table",
        "values from a file, from r = 0 to the horizon, scaled to the second-moment condition",
        Parameter.table("file", "the columns r, in units of delta, and gamma"),
        Parameter.interpolation(),
        SCALE);
  }

  @Override
  public Kernel create(Arguments arguments) {
    Tabulated table = arguments.table("file");
    double[] distances = table.points();
    if (distances[0] != 0) {
      throw table.mistake(
          0,
          "a kernel's table must start at the distance 0, since it is even and nothing is"
              + " extrapolated");
    }
    if (!table.isReal()) {
      throw table.mistake(
          0, "a kernel is real; remove the third column, and put loss into the density");
    }
    return new Listed(table, distances[distances.length - 1], asksForOwnScale(arguments));
  }

  private record Listed(Tabulated table, double end, boolean keepsScale) implements Kernel {
    @Override
    public double gamma(double s) {
      return Math.abs(s) < end ? table.at(Math.abs(s)).re() : 0;
    }

    @Override
    public OptionalDouble horizon() {
      return OptionalDouble.of(end);
    }
  }
}

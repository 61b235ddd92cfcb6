package org.nlpml.kernels;

import java.util.Arrays;
import org.nlpml.spi.Arguments;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Parameter;
import org.nlpml.spi.Tabulated;
import org.nlpml.support.Memo;

/** The kernel that fits a dispersion curve. */
public final class FittedKernel extends BuiltInKernel {
  /** Every case of a study asks again. */
  private final Memo<Tabulated, Kernel> fits = new Memo<>(8);

  public FittedKernel() {
    super(
        "fitted",
        "the sum of Gaussians that fits a measured dispersion curve; it keeps its own scale",
        Parameter.table("file", "the columns xi*delta and k*delta"),
        Parameter.choice("interpolation", "only the rows themselves are used", "linear")
            .withDefault("linear"));
  }

  @Override
  public Kernel create(Arguments arguments) {
    return fits.of(arguments.table("file"), FittedKernel::fit);
  }

  private static Kernel fit(Tabulated table) {
    double[] points = table.points();
    for (int i = 0; i < points.length; i++) {
      Complex k = table.at(points[i]);
      if (points[i] < 0 || k.im() != 0 || k.re() < 0 || (points[i] == 0) != (k.re() == 0)) {
        throw table.mistake(
            i,
            "xi and k must be real, and both positive or both 0; keep the first branch, from the"
                + " long waves up to before k falls back to 0");
      }
    }
    double[] z = Arrays.stream(points).filter(point -> point > 0).toArray();
    if (z.length < 3) {
      throw table.mistake(
          0, "a dispersion curve needs at least three rows beside the origin; add rows");
    }
    return GaussianLadder.fit(z, Arrays.stream(z).map(point -> table.at(point).re()).toArray());
  }
}

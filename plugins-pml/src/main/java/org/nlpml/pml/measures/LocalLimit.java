package org.nlpml.pml.measures;

import java.util.Arrays;
import java.util.List;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Grids;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Observation;
import org.nlpml.spi.PairKernel;
import org.nlpml.spi.Problem;

/**
 * The local limit of the PML operator: the relative distance of {@code (L̃δ u, v)} from {@code ∫ u'
 * v'/ω}, for two Gaussians that straddle the layer's inner edge.
 */
public final class LocalLimit extends Diagnostic {
  private record Bell(double centre, double width) {
    double slope(double x) {
      return -2 * (x - centre) / (width * width) * at(x);
    }

    double at(double x) {
      return Math.exp(-Math.pow((x - centre) / width, 2));
    }

    /** {@code at(x + s) - at(x)}, with the digits of a tiny s. */
    double rise(double x, double s) {
      return s < width
          ? at(x) * Math.expm1(-s * (2 * (x - centre) + s) / (width * width))
          : at(x + s) - at(x);
    }
  }

  public LocalLimit() {
    super(
        "local-limit",
        "the distance of the PML operator's form from the local PML operator's",
        List.of("operator_gap"),
        List.of());
  }

  @Override
  public void measure(Observation observation) {
    Problem problem = observation.problem();
    double width = problem.layer().thickness() / 8;
    Bell u = new Bell(problem.l(), width);
    Bell v = new Bell(problem.l() + width / 2, 1.3 * width);
    double from = problem.l() - 7 * width;
    double to = problem.l() + 7 * width;
    double[] kinks = problem.layer().breakpoints();
    GaussRule rule = GaussRule.of(16);
    Complex local =
        rule.sum(
            Grids.cut(from, to, kinks),
            width,
            x -> Complex.of(u.slope(x) * v.slope(x)).over(problem.layer().omega(x)));
    ComplexSum nonlocal = new ComplexSum();
    PairKernel kernel = problem.pairKernel();
    kernel.quadrature(
        0,
        kernel.reach(),
        24,
        (s, outer) -> {
          double[] cuts = Grids.union(kinks, Arrays.stream(kinks).map(x -> x - s).toArray());
          PairKernel.Node pair =
              (x, weight) ->
                  nonlocal.add(kernel.at(x, s), outer * weight * u.rise(x, s) * v.rise(x, s));
          // Either end of the pair may be the one under the Gaussians.
          rule.visit(Grids.cut(from - s, Math.min(from, to - s), cuts), width, pair);
          rule.visit(Grids.cut(from, to, cuts), width, pair);
        });
    observation.record("operator_gap", nonlocal.value().minus(local).abs() / local.abs());
  }
}

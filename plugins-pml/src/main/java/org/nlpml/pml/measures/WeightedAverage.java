package org.nlpml.pml.measures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.reference.GreensConvolution;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Layer;
import org.nlpml.spi.Observation;
import org.nlpml.spi.Problem;
import org.nlpml.spi.Solution;

/**
 * The paper's weighted average {@code uʷ(x) = ∫ u(x + t) κ(t) dt} with its Proposition 1, that uʷ
 * is the local solution at k̃, and its Corollary 1. Near and in the layer the integral runs along
 * the stretched coordinate, where the solution is known.
 */
public final class WeightedAverage extends Diagnostic {
  public WeightedAverage() {
    super(
        "weighted-average",
        "the paper's weight and weighted average, with its decay and stability",
        List.of("average_error", "average_stability", "average_edge", "average_decay_ratio"),
        List.of("weight", "average", "average_exact"));
  }

  @Override
  public void measure(Observation observation) {
    Problem problem = observation.problem();
    double reach = problem.pairKernel().reach();
    double growth =
        problem
            .wave()
            .ktilde()
            .map(root -> Math.exp(root.im() * reach))
            .orElse(Double.POSITIVE_INFINITY);
    double tail =
        observation.kernel(Complex.of(reach)).orElseThrow().abs()
            * reach
            / (problem.k() * problem.k());
    double wall = Domain.end(observation.solution());
    if (reach > 1e6 * problem.l()) {
      observation.warn(
          "the weight κ reaches too far under so long a tail, so its columns stay empty");
    } else if (!(tail * growth < 1e-5)) {
      observation.warn(
          "the weight κ has no integral here, since Im k̃ outgrows the kernel's decay, so its"
              + " columns stay empty");
    } else if (wall <= problem.l()
        || observation.kernel(problem.layer().omega(wall).times(problem.delta())).isEmpty()) {
      observation.warn(
          "needs the solution in a buffer or an analytic layer, so its columns stay empty");
    } else {
      new Average(observation, reach).record(wall);
    }
  }

  private record Node(double s, double share) {}

  private static final class Average {
    private final Observation observation;
    private final Problem problem;
    private final Complex ktilde;
    private final double reach;
    private final Weight weight;

    Average(Observation observation, double reach) {
      this.observation = observation;
      this.reach = reach;
      problem = observation.problem();
      ktilde = problem.wave().ktilde().orElseThrow();
      weight = new Weight(observation, reach);
    }

    void record(double wall) {
      GreensConvolution local = GreensConvolution.local(ktilde, problem.source());
      double source = Domain.norm(problem, problem.source()::at);
      ComplexSum norms = new ComplexSum();
      ComplexSum errors = new ComplexSum();
      Domain.visit(
          problem,
          (x, share) -> {
            Complex[] average = at(x);
            norms.add(
                Complex.of(Math.pow(average[0].abs(), 2), Math.pow(average[1].abs(), 2)), share);
            errors.add(Complex.of(Math.pow(average[0].minus(local.value(x)).abs(), 2)), share);
          });
      observation.record(
          "average_error", Math.sqrt(errors.value().re()) / Domain.norm(problem, local::value));
      observation.record(
          "average_stability",
          (Math.sqrt(norms.value().im()) + ktilde.abs() * Math.sqrt(norms.value().re())) / source);
      observation.record("average_edge", at(problem.l())[0].abs() / source);
      DecayFit.record(
          Outlet.of(problem),
          observation.solution(),
          observation,
          "average_decay_ratio",
          x -> at(x)[0]);
      double width = problem.pairKernel().reach(1e-3);
      observation.record("weight", Grids.uniform(-width, width, 300), t -> weight.at(Math.abs(t)));
      double[] points =
          Grids.union(
              Domain.plotPoints(problem, problem.l()),
              Grids.uniform(problem.l(), wall, 50),
              Grids.uniform(-wall, -problem.l(), 50));
      observation.record("average", points, x -> at(x)[0]);
      observation.record(
          "average_exact",
          points,
          x ->
              Math.abs(x) <= problem.l()
                  ? local.value(x)
                  : local.outside(problem.layer().stretched(x)));
    }

    /** The average and its derivative in the stretched coordinate. */
    private Complex[] at(double x) {
      Layer layer = problem.layer();
      Solution u = observation.solution();
      boolean plain = layer.sigma0() + layer.stretch() == 0;
      Complex centre = layer.stretched(x);
      ComplexSum value = new ComplexSum();
      ComplexSum slope = new ComplexSum();
      for (int side : new int[] {-1, 1}) {
        Weight.March march = weight.new March();
        for (Node node : farthestFirst(x, side)) {
          double y = x + side * node.s;
          Complex factor =
              plain || Math.max(Math.abs(x), Math.abs(y)) <= problem.l()
                  ? weight.at(node.s)
                  : march.to(layer.stretched(y).minus(centre).times(side));
          value.add(factor.times(u.value(y)).times(layer.omega(y)), node.share);
          slope.add(factor.times(u.derivative(y)), node.share);
        }
      }
      return new Complex[] {value.value(), slope.value()};
    }

    private List<Node> farthestFirst(double x, int side) {
      double[] cuts =
          Grids.cut(
              0,
              reach,
              DoubleStream.concat(
                      Arrays.stream(problem.layer().breakpoints()),
                      Arrays.stream(problem.source().panels()))
                  .map(y -> side * (y - x))
                  .toArray());
      List<Node> nodes = new ArrayList<>();
      for (int i = 1; i < cuts.length; i++) {
        weight.visit(cuts[i - 1], cuts[i], (s, share) -> nodes.add(new Node(s, share)));
      }
      nodes.sort(Comparator.comparingDouble(node -> -node.s));
      return nodes;
    }
  }
}

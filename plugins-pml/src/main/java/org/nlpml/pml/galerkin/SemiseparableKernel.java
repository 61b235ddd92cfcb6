package org.nlpml.pml.galerkin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexSum;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Lagrange;
import org.nlpml.physics.medium.MediumSide;
import org.nlpml.spi.Complex;
import org.nlpml.spi.MediumProblem;
import org.nlpml.support.Cancellation;

/**
 * The kernel between elements that are not neighbours, in memory and work that grow as their number
 * (a sequentially semiseparable matrix: Chandrasekaran and others, SIAM J. Matrix Anal. Appl. 27
 * (2005), 341–364).
 *
 * <p>Seen from afar, all that lies left of an element's right end acts as charges at a few points,
 * the skeleton. Each element picks the next skeleton from the last one and its own nodes. The form
 * is then {@code ∫ m u v - ∬ γ̃ u(y) v(x)}, with m the far kernel's integral.
 */
final class SemiseparableKernel {
  /**
   * What belongs to one element.
   *
   * @param points its skeleton
   * @param carried for each point of the last skeleton, its share of each of these
   * @param gathered the same for each of the element's nodes
   * @param source the element whose skeleton stands for all that is far to the left, or -1
   * @param felt for each node, the kernel to each point of that skeleton
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Link(
      double[] points,
      List<ComplexVector> carried,
      List<ComplexVector> gathered,
      int source,
      List<ComplexVector> felt) {
    int rank() {
      return points.length;
    }
  }

  private final Neighbours near;
  private final Mesh mesh;
  private final FarKernel kernel;
  private final List<Link> links = new ArrayList<>();

  /** The elements past which the kernel may change its nature. */
  private final int[] seams;

  private SemiseparableKernel(MediumProblem problem, Neighbours near, double accuracy) {
    this.near = near;
    mesh = near.mesh();
    kernel = new FarKernel(problem);
    double[] edges = mesh.edges();
    double[] places =
        Grids.union(
            MediumSide.seamsOf(problem),
            problem.hasUniformBonds(-problem.l(), problem.l()) ? new double[0] : problem.panels());
    seams =
        Arrays.stream(places)
            .mapToInt(x -> Grids.interval(edges, x + 1e-12 * problem.l()))
            .distinct()
            .toArray();
    for (int e = 0, source = -1; e < mesh.elements(); e++) {
      while (near.last(source + 1) < e) {
        source++;
      }
      links.add(link(e, source, accuracy));
    }
  }

  /** Empty if a check against the kernel itself shows it less accurate than a share of it. */
  static Optional<SemiseparableKernel> of(MediumProblem problem, Neighbours near, double accuracy) {
    double share = Math.max(FarKernel.NOISE, accuracy);
    return Optional.of(new SemiseparableKernel(problem, near, share))
        .filter(far -> far.misfit() <= 100 * share);
  }

  List<Link> links() {
    return links;
  }

  private Link link(int e, int source, double accuracy) {
    Cancellation.check();
    double end = mesh.edge(e + 1);
    double[] nodes = nodes(e, near.rule(e));
    double[] before = e == 0 ? new double[0] : links.get(e - 1).points();
    double[] candidates = Arrays.copyOf(before, before.length + nodes.length);
    System.arraycopy(nodes, 0, candidates, before.length, nodes.length);
    double[] targets = targets(e);
    // Each of two points stands for a length like its distance, which is right for any power law.

    double[] weights =
        Arrays.stream(targets)
            .map(y -> Math.sqrt(kernel.distance(end, y)) / kernel.compression(y))
            .toArray();
    ComplexVector[] samples = new ComplexVector[candidates.length];
    Arrays.setAll(
        samples,
        i ->
            ComplexVector.of(
                targets.length, j -> kernel.at(candidates[i], targets[j]).times(weights[j])));

    Skeleton skeleton =
        Skeleton.of(
            samples,
            Arrays.stream(candidates)
                .map(x -> Math.sqrt(kernel.distance(x, targets[0])) / kernel.compression(x))
                .toArray(),
            accuracy,
            0.1 * accuracy * kernel.inertia());
    List<ComplexVector> shares = List.of(skeleton.combinations());
    double[] far = source < 0 ? new double[0] : links.get(source).points();
    return new Link(
        Arrays.stream(skeleton.rows()).mapToDouble(i -> candidates[i]).toArray(),
        shares.subList(0, before.length),
        shares.subList(before.length, candidates.length),
        source,
        Arrays.stream(nodes)
            .mapToObj(y -> ComplexVector.of(far.length, k -> kernel.at(far[k], y)))
            .toList());
  }

  /**
   * Points that stand for all that is far to the right: ever fewer, with a new start at each seam.
   */
  private double[] targets(int e) {
    int first = near.last(e) + 1;
    int last = mesh.lastNeighbour(e, kernel.reach());
    if (first > last) {
      return new double[] {mesh.edge(e + 1) + 2 * kernel.reach()};
    }
    DoubleStream.Builder points = DoubleStream.builder();
    for (int f = first, start = first; f <= last; ) {
      double distance = kernel.distance(mesh.edge(e + 1), mesh.edge(f));
      boolean wide = kernel.distance(mesh.edge(f), mesh.edge(f + 1)) > 0.3 * distance || f == start;
      Arrays.stream(
              nodes(f, wide ? near.rule(f) : GaussRule.of(Math.max(2, near.rule(f).size() / 4))))
          .forEach(points::add);
      int next = Math.min(f + 1 + (f - start) / 3, Math.max(f + 1, last));
      while (next > f + 1
          && kernel.compression(mesh.edge(next)) > 2 * kernel.compression(mesh.edge(f + 1))) {
        next--;
      }
      int found = Arrays.binarySearch(seams, f + 1);
      int seam = found < 0 ? -found - 1 : found;
      if (seam < seams.length && seams[seam] <= next) {
        start = seams[seam];
        next = start;
      }
      f = next;
    }
    return points.build().toArray();
  }

  private double[] nodes(int e, GaussRule rule) {
    double[] nodes = new double[rule.size()];
    Arrays.setAll(nodes, c -> place(e, rule.node(c)));
    return nodes;
  }

  private double place(int e, double t) {
    return mesh.edge(e) + half(e) * (1 + t);
  }

  private double half(int e) {
    return (mesh.edge(e + 1) - mesh.edge(e)) / 2;
  }

  /**
   * {@code ∫ γ̃(x, y) q(y) dy} over the far elements, from charges at the nodes to values there.
   */
  ComplexVector[] potentials(IntFunction<ComplexVector> charges) {
    int count = links.size();
    ComplexVector[] sums = new ComplexVector[count];
    ComplexVector[] fromLeft = new ComplexVector[count];
    ComplexVector[] fromRight = new ComplexVector[count];
    for (int e = 0; e < count; e++) {
      Link link = links.get(e);
      ComplexVector own = charges.apply(e);
      fromRight[e] = new ComplexVector(link.rank());
      fromLeft[e] = new ComplexVector(link.rank()).add(own, link.gathered());
      sums[e] = new ComplexVector(own.size());
      if (e > 0) {
        fromLeft[e].add(fromLeft[e - 1], link.carried());
      }
      if (link.source() >= 0) {
        addProducts(sums[e], link.felt(), fromLeft[link.source()]);
        fromRight[link.source()].add(own, link.felt());
      }
    }
    for (int e = count - 1; e >= 0; e--) {
      addProducts(sums[e], links.get(e).gathered(), fromRight[e]);
      if (e > 0) {
        addProducts(fromRight[e - 1], links.get(e).carried(), fromRight[e]);
      }
    }
    return sums;
  }

  private static void addProducts(ComplexVector sums, List<ComplexVector> rows, ComplexVector x) {
    for (int i = 0; i < rows.size(); i++) {
      sums.add(i, rows.get(i).bilinear(x));
    }
  }

  /** The largest error, as a share, of the potential of a random charge in each element. */
  private double misfit() {
    int count = links.size();
    Random random = new Random(1);
    double[] places = random.doubles(count, -1, 1).toArray();
    double[] charges =
        IntStream.range(0, count).mapToDouble(e -> 2 * half(e) * random.nextDouble()).toArray();
    ComplexVector[] spread = new ComplexVector[count];
    for (int e = 0; e < count; e++) {
      spread[e] = new ComplexVector(near.rule(e).size());
      Lagrange.of(near.rule(e)).values(places[e], spread[e].re);
    }
    ComplexVector[] found = potentials(e -> spread[e].copy().scale(charges[e]));
    double worst = 0;
    for (int f = 0; f < count; f += 1 + count / 300) {
      Cancellation.check();
      ComplexSum exact = new ComplexSum();
      double scale = kernel.inertia() * kernel.compression(place(f, places[f]));
      for (int e = 0; e < count; e++) {
        if (near.last(Math.min(e, f)) < Math.max(e, f)) {
          double x = place(e, places[e]);
          double y = place(f, places[f]);
          Complex value = kernel.at(Math.min(x, y), Math.max(x, y));
          exact.add(value, charges[e]);
          scale += (Math.abs(value.re()) + Math.abs(value.im())) * charges[e];
        }
      }
      worst = Math.max(worst, found[f].bilinear(spread[f]).minus(exact.value()).abs() / scale);
    }
    return worst;
  }
}

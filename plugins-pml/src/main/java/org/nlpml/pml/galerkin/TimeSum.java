package org.nlpml.pml.galerkin;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Series;
import org.nlpml.physics.time.Frames;
import org.nlpml.physics.time.Propagators;
import org.nlpml.spi.Body;
import org.nlpml.spi.Complex;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.Source;
import org.nlpml.spi.TimeProblem;
import org.nlpml.support.Lazy;

/** One solve in time on one mesh: the resolvent, assembled once, summed along a {@link Contour}. */
final class TimeSum {
  /**
   * So many frequencies are solved before they are added up, in an order that no thread decides.
   */
  private static final int BATCH = 16;

  /** Against a frequency so far above the top, only the mass matrix counts. */
  private static final double UNBOUNDED = 1e12;

  private final TimeProblem problem;
  private final MediumProblem medium;
  private final Assembly assembly;
  private final Contour contour;
  final Mesh mesh;
  private final int[] data;
  private final double[][] displacements;
  private final double[][] velocities;

  /** For each of the data, what the window leaves out of it. */
  private final double[][] leftOut;

  private final Lazy<Double> size = new Lazy<>(this::largestNorm);

  TimeSum(
      TimeProblem problem,
      MediumProblem medium,
      Assembly assembly,
      Mesh mesh,
      int dropped,
      Contour contour) {
    this.problem = problem;
    this.medium = medium;
    this.assembly = assembly;
    this.mesh = mesh;
    this.contour = contour;
    data =
        IntStream.range(0, 3)
            .filter(datum -> Propagators.data(problem).get(datum).isPresent())
            .toArray();
    double[] times = problem.frames();
    displacements = new double[times.length][mesh.unknowns()];
    velocities = new double[times.length][mesh.unknowns()];
    LinearSystem system = assembly.system(mesh);
    FormMatrix inertia = assembly.inertia(system.near(), e -> true);
    List<ComplexVector> loads =
        Arrays.stream(data).mapToObj(datum -> assembly.tested(mesh, load(datum))).toList();
    Function<Complex, List<ComplexVector>> resolvent =
        k ->
            loads.stream()
                .map(
                    new LinearSystem(
                            system.near(),
                            new FormMatrix(system.near())
                                .add(Complex.ONE, system.matrix())
                                .add(k.over(medium.k()).square().minus(1), inertia),
                            system.far(),
                            system.load(),
                            system.closure())
                        .solver(dropped))
                .toList();
    double far = UNBOUNDED * contour.end();
    leftOut =
        resolvent.apply(Complex.of(0, far)).stream()
            .map(projected -> projected.scale(-far * far).re)
            .toArray(double[][]::new);
    Propagators propagators =
        new Propagators(problem, 0, times, contour.node(contour.size()).abs());
    for (int first = 0; first < contour.size(); first += BATCH) {
      problem
          .body()
          .progress(
              "frequency "
                  + (first + 1)
                  + " of "
                  + contour.size()
                  + ", "
                  + mesh.unknowns()
                  + " unknowns");
      add(
          IntStream.range(first, Math.min(contour.size(), first + BATCH))
              .parallel()
              .mapToObj(
                  j ->
                      new Term(
                          contour.weight(j),
                          propagators.at(contour.node(j)),
                          resolvent.apply(contour.node(j))))
              .toList());
    }
  }

  private record Term(Complex weight, List<Propagators.Step> steps, List<ComplexVector> fields) {}

  private Source load(int datum) {
    Body.Data given = Propagators.data(problem).get(datum).orElseThrow();
    double[] panels = Grids.union(medium.panels(), medium.source().panels());
    return new Source() {
      @Override
      public Complex at(double x) {
        return given
            .at(x)
            .times(datum == 2 ? medium.stiffness(-medium.l()) : medium.density(x).re());
      }

      @Override
      public double[] breakpoints() {
        return given.breakpoints(0);
      }

      @Override
      public double[] panels() {
        return panels;
      }
    };
  }

  private void add(List<Term> terms) {
    for (int i = 0; i < data.length; i++) {
      int part = i;
      terms.forEach(term -> add(leftOut[part], term.weight, term.fields.get(part)));
      IntStream.range(0, displacements.length)
          .parallel()
          .forEach(
              frame ->
                  terms.forEach(
                      term -> {
                        Propagators.Step step = term.steps.get(frame);
                        add(
                            displacements[frame],
                            term.weight.times(step.factor(data[part], false)),
                            term.fields.get(part));
                        add(
                            velocities[frame],
                            term.weight.times(step.factor(data[part], true)),
                            term.fields.get(part));
                      }));
    }
  }

  /** Adds the imaginary part of a multiple. */
  private static void add(double[] sum, Complex factor, ComplexVector field) {
    double a = factor.re();
    double b = factor.im();
    double[] re = field.re;
    double[] im = field.im;
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a * im[i] + b * re[i];
    }
  }

  private Series piece(double[] values, int e) {
    return Shapes.series(
        mesh.edge(e),
        mesh.edge(e + 1),
        mesh.degree(),
        i -> Complex.of(mesh.unknown(e, i) < 0 ? 0 : values[mesh.unknown(e, i)]));
  }

  boolean isInside(int e) {
    return Math.abs(mesh.edge(e) + mesh.edge(e + 1)) / 2 < medium.l();
  }

  private double norm(double[] values) {
    return Math.sqrt(
        IntStream.range(0, mesh.elements())
            .filter(this::isInside)
            .mapToDouble(e -> piece(values, e).energy())
            .sum());
  }

  private double largestNorm() {
    return Math.max(
        Double.MIN_NORMAL,
        Arrays.stream(displacements).mapToDouble(this::norm).max().orElseThrow());
  }

  /** A bound on the relative error that the window causes. */
  double windowError() {
    return IntStream.range(0, data.length)
            .mapToDouble(
                i ->
                    norm(leftOut[i])
                        * Propagators.bound(problem, data[i]).applyAsDouble(contour.top()))
            .sum()
        / size.get();
  }

  /** The largest relative L² norm, over the frames, of an element's few highest terms. */
  double tail(int e, int terms) {
    double largest = 0;
    int degree = mesh.degree(e);
    for (double[] frame : displacements) {
      double sum = 0;
      for (int i = degree - terms; i < degree; i++) {
        sum += Math.pow(frame[mesh.unknown(e, i)] / (2 * i + 1), 2) / 2;
      }
      largest = Math.max(largest, sum);
    }
    return Math.sqrt(largest * (mesh.edge(e + 1) - mesh.edge(e))) / size.get();
  }

  /** The relative distance from a solve whose mesh is the same on the domain. */
  double distance(TimeSum other) {
    int shift = Grids.interval(other.mesh.edges(), 0) - Grids.interval(mesh.edges(), 0);
    return IntStream.range(0, displacements.length)
            .mapToDouble(
                frame -> {
                  double[] difference = displacements[frame].clone();
                  IntStream.range(0, mesh.elements())
                      .filter(this::isInside)
                      .forEach(
                          e ->
                              IntStream.rangeClosed(0, mesh.degree())
                                  .filter(i -> mesh.unknown(e, i) >= 0)
                                  .forEach(
                                      i ->
                                          difference[mesh.unknown(e, i)] =
                                              displacements[frame][mesh.unknown(e, i)]
                                                  - other
                                                      .displacements[frame][
                                                      other.mesh.unknown(e + shift, i)]));
                  return norm(difference);
                })
            .max()
            .orElseThrow()
        / size.get();
  }

  Frames frames() {
    FormMatrix bonds = assembly.bonds(mesh, this::isInside);
    FormMatrix inertia = assembly.inertia(Neighbours.of(medium, mesh), this::isInside);
    double[] energies =
        IntStream.range(0, displacements.length)
            .parallel()
            .mapToDouble(
                n ->
                    Math.max(
                            0,
                            form(bonds, displacements[n])
                                - form(inertia, velocities[n]) / (medium.k() * medium.k()))
                        / 2)
            .toArray();
    Mesh elements = mesh;
    double physical = Math.min(medium.left().start(), medium.right().start());
    Frames.Basis basis =
        new Frames.Basis() {
          @Override
          public int size() {
            return elements.unknowns();
          }

          @Override
          public ComplexMatrix at(double[] points, boolean slopes) {
            return new TensorFactor(elements, Map.of())
                .basis(Frames.within(physical, points), slopes);
          }
        };
    double cells =
        1.5 * mesh.degree() * IntStream.range(0, mesh.elements()).filter(this::isInside).count();
    return new Frames(
        1,
        basis,
        List.of(displacements),
        new Frames.Report(
            Frames.evenNodes(medium.l(), 1, cells),
            problem.frames(),
            energies,
            mesh.unknowns(),
            OptionalDouble.empty(),
            List.of(),
            Optional.of(medium.left().layer())));
  }

  private static double form(FormMatrix matrix, double[] values) {
    ComplexVector u = new ComplexVector(values, new double[values.length]);
    return u.bilinear(matrix.times(u)).re();
  }
}

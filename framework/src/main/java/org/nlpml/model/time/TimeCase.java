package org.nlpml.model.time;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nlpml.data.Column;
import org.nlpml.data.Plot;
import org.nlpml.data.Samples;
import org.nlpml.model.box.Pictures;
import org.nlpml.model.line.KernelReadings;
import org.nlpml.model.line.LineColumns;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Tensor;
import org.nlpml.physics.lattice.PosedLattice;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.physics.time.FrameErrors;
import org.nlpml.physics.time.Frames;
import org.nlpml.physics.time.PosedLine;
import org.nlpml.physics.time.PosedTime;
import org.nlpml.physics.time.Spectrum;
import org.nlpml.physics.time.TimeCause;
import org.nlpml.procedure.ErrorColumns;
import org.nlpml.procedure.Findings;
import org.nlpml.procedure.Nodes;
import org.nlpml.procedure.PosedCase;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.GridFunction;
import org.nlpml.spi.TimeProblem;
import org.nlpml.spi.TimeSolution;

/** One case in time. */
record TimeCase<P extends TimeProblem>(
    P problem,
    PosedTime parts,
    List<List<Double>> probes,
    Resolution resolution,
    boolean onLattice,
    Function<ReferenceKind, TimeSolution> references)
    implements PosedCase<P, TimeSolution, TimeSolution> {
  /**
   * The cells along an axis of a stored field, on the line and elsewhere, and the most values in
   * one.
   */
  private static final int LINE_CELLS = 800;

  private static final int PLANE_CELLS = 120;
  private static final double MOST_STORED = 3e6;

  /** Between fewer frames than these, a source's wave may well come and go unseen. */
  private static final int FEW_FRAMES = 10;

  private Optional<PosedLattice> lattice() {
    return onLattice ? parts.body().lattice().map(PosedLattice.class::cast) : Optional.empty();
  }

  /** A smaller share of the data may lie beyond the waves that a kernel was fitted to. */
  private static final double FAINT = 1e-2;

  private int dimensions() {
    return parts.body().dimensions();
  }

  private double l() {
    return parts.body().l();
  }

  @Override
  public void describe(double error, Findings findings) {
    resolution.meshSize().ifPresent(h -> findings.put(Column.H, h));
    parts.warnings().forEach(findings::warn);
    lattice().ifPresent(lattice -> LineColumns.put(lattice, Optional.empty(), error, findings));
    KernelReadings.ofFit(
        parts.body().fit(),
        findings,
        () ->
            DoubleStream.of(
                Spectrum.bandwidth(Spectrum.of(problem, FAINT), FAINT) * parts.body().delta()));
  }

  /** The written field, a reference as large as the solve, and the stored fields. */
  @Override
  public long overhead(Discretization.Size size, boolean measured) {
    double nodes =
        lattice()
            .map(lattice -> 2 * l() / lattice.h())
            .orElseGet(() -> (double) Frames.evenNodes(l(), dimensions(), 0).length);
    return (long)
        (16 * Math.pow(nodes, dimensions()) * parts.times().size()
            + (measured ? size.bytes() : 0)
            + 32 * MOST_STORED);
  }

  /**
   * A lattice's nodes stop short of the box's faces, so its field is written as far as it gives
   * them.
   */
  @Override
  public Samples nodal(TimeSolution solution, Nodes nodes) {
    return samples(
        solution,
        IntStream.range(0, dimensions())
            .mapToObj(
                axis ->
                    Arrays.stream(nodes.covering(-l(), l(), solution.nodes(axis)))
                        .filter(x -> Math.abs(x) <= l() * (1 + 1e-12))
                        .toArray())
            .toArray(double[][]::new),
        dimensions());
  }

  /** Over the first few of some axes of space, and the frames. */
  private Samples samples(GridFunction field, double[][] space, int named) {
    double[][] axes = Arrays.copyOf(space, space.length + 1);
    axes[space.length] = parts.written();
    double[][] kept = Arrays.copyOf(space, named + 1);
    kept[named] = parts.written();
    return Samples.real(TimeColumns.axes(named), kept, Tensor.of(field, axes).values.re);
  }

  @Override
  public Reference<TimeSolution> reference(ReferenceKind kind) {
    TimeSolution exact = references.apply(kind);
    return new Reference<>(exact, exact.errorEstimate().orElse(0), false);
  }

  @Override
  public Map<Column, Double> errors(TimeSolution solution, TimeSolution reference) {
    double[] edges = Grids.cut(-l(), l(), solution.nodes(0));
    if (dimensions() == 1) {
      edges =
          Grids.union(
              edges,
              reference.nodes(0),
              Stream.concat(parts.data().stream(), Stream.of(parts.body().contrast()))
                  .flatMap(Optional::stream)
                  .flatMapToDouble(data -> Arrays.stream(data.breakpoints(0)))
                  .toArray());
    }
    CompositeRule rule =
        new CompositeRule(Grids.distinct(edges, 1e-9 * l()), dimensions() < 3 ? 2 : 1);
    FrameErrors values =
        FrameErrors.of(List.of(solution), List.of(reference), dimensions(), rule, problem.frames());
    FrameErrors slopes =
        FrameErrors.of(
            IntStream.range(0, dimensions()).mapToObj(solution::derivative).toList(),
            IntStream.range(0, dimensions()).mapToObj(reference::derivative).toList(),
            dimensions(),
            rule,
            problem.frames());
    return Map.of(
        ErrorColumns.L2, values.l2(), ErrorColumns.MAX, values.max(), ErrorColumns.H1, slopes.l2());
  }

  @Override
  public void read(
      TimeSolution solution, Samples nodal, Optional<TimeSolution> reference, Findings findings) {
    solution.layer().ifPresent(layer -> LineColumns.put(layer, findings));
    solution.step().ifPresent(dt -> findings.put(TimeColumns.DT, dt));
    Map<String, Samples> curves = findings.readings().curves();
    lattice().ifPresent(lattice -> curves.putAll(Pictures.cracks(lattice.cracks())));
    double[] times = problem.frames();
    curves.put(LineColumns.KERNEL.name(), KernelReadings.curve(parts.body()));
    double[] energies = solution.energies();
    if (!onLattice
        && solution.layer().isPresent()
        && problem instanceof PosedLine posed
        && posed.line().symbol().kernel().hasLongTail()) {
      findings.note(TimeCause.TAIL_IN_LAYER.with());
    }
    if (problem.source().isPresent() && times.length < FEW_FRAMES) {
      findings.note(TimeCause.FEW_FRAMES.with(times.length));
    }
    double most = Math.max(Double.MIN_NORMAL, Arrays.stream(energies).max().orElseThrow());
    findings.put(TimeColumns.ENERGY, energies[times.length - 1] / most);
    curves.put(
        TimeColumns.ENERGY.name(),
        Samples.real(
            List.of(Samples.TIME),
            new double[][] {times},
            Arrays.stream(energies).map(energy -> energy / most).toArray()));
    if (!probes.isEmpty()) {
      double[] traces =
          probes.stream()
              .flatMapToDouble(
                  point ->
                      Arrays.stream(
                          samples(
                                  solution,
                                  point.stream()
                                      .map(x -> new double[] {x})
                                      .toArray(double[][]::new),
                                  0)
                              .re()))
              .toArray();
      curves.put(
          TimeColumns.PROBES,
          Samples.real(
              List.of(Samples.TIME, Samples.PROBE),
              new double[][] {
                parts.written(), IntStream.rangeClosed(1, probes.size()).asDoubleStream().toArray()
              },
              traces));
    }
    int named = Math.min(2, dimensions());
    double cells =
        Math.min(
            Math.max(named == 1 ? LINE_CELLS : PLANE_CELLS, nodal.x().length - 1),
            Math.pow(MOST_STORED / times.length, 1.0 / named));
    boolean alike = named == dimensions() && cells == nodal.x().length - 1;
    double[][] grid = alike ? Tensor.cube(named, nodal.x()) : grid(cells);
    Samples own = alike ? nodal : samples(solution, grid, named);
    curves.put(Plot.SOLUTION, own);
    reference
        .map(exact -> samples(exact, grid, named))
        .ifPresent(
            exact -> {
              curves.put(Plot.REFERENCE, exact);
              curves.put(
                  Plot.ERROR,
                  Samples.real(
                      own.axes(),
                      own.axes().stream().map(own::points).toArray(double[][]::new),
                      IntStream.range(0, own.re().length)
                          .mapToDouble(i -> Math.abs(own.re()[i] - exact.re()[i]))
                          .toArray()));
            });
    double[][] fine = grid(named == 1 ? 2 * LINE_CELLS : 2 * PLANE_CELLS);
    new TreeMap<>(parts.properties())
        .forEach(
            (name, property) ->
                curves.put(
                    name,
                    Samples.real(
                        Samples.SPACE,
                        Arrays.copyOf(fine, named),
                        Tensor.of(property, fine).values.re)));
  }

  /** An even grid on the line or the square, with about some cells along an axis. */
  private double[][] grid(double cells) {
    double[] axis = Grids.uniform(-l(), l(), 20 * (int) Math.max(1, cells / 20));
    return Arrays.copyOf(new double[][] {axis, axis, {0}}, dimensions());
  }
}

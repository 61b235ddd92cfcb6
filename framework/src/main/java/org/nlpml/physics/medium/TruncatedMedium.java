package org.nlpml.physics.medium;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.nlpml.numerics.Piecewise;
import org.nlpml.physics.problem.FittedSource;
import org.nlpml.physics.problem.KernelScale;
import org.nlpml.physics.problem.StretchedKernel;
import org.nlpml.physics.problem.StretchedLayer;
import org.nlpml.settings.Incident;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Field;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.PairKernel;
import org.nlpml.spi.Source;
import org.nlpml.support.Lazy;

/** The problem of one case in a medium, as a discretization is handed it. */
public final class TruncatedMedium implements MediumProblem {
  private final Setup setup;
  private final Medium medium;

  private final MediumSide left;
  private final MediumSide right;
  private final Optional<Source> standIn;
  private final Lazy<Source> source = new Lazy<>(this::drive);
  private final Lazy<List<Piecewise>> fromLeft = new Lazy<>(() -> images(left()));
  private final Lazy<List<Piecewise>> fromRight = new Lazy<>(() -> images(right()));

  /**
   * By the half-octaves that their horizons lie below the widest. Those between are scaled. Their k
   * is rounded down, so that neighbours in a sweep have equal ones.
   */
  private final Map<Integer, Lazy<StretchedKernel>> kernels = new ConcurrentHashMap<>();

  private final Map<Long, Double> localRoots = new ConcurrentHashMap<>();

  TruncatedMedium(Setup setup, MediumSide left, MediumSide right) {
    this(setup, left, right, Optional.empty());
  }

  /** With a source in place of the study's. */
  TruncatedMedium(Setup setup, MediumSide left, MediumSide right, Optional<Source> standIn) {
    this.standIn = standIn;
    this.setup = setup;
    medium = setup.medium();
    this.left = left;
    this.right = right;
  }

  public Medium medium() {
    return medium;
  }

  /** The study's own source, unless that is 0. */
  public Optional<FittedSource> givenSource() {
    return setup.source();
  }

  public Optional<Incident> incident() {
    return setup.incident();
  }

  /** The side that the wave comes from, or else the left one. */
  public MediumSide near() {
    return setup.incident().filter(wave -> wave.from() == Incident.From.RIGHT).isPresent()
        ? right
        : left;
  }

  /** {@code √(E/|ρ|)} on the near side, by which its frequencies differ from the kernel's own. */
  public double nearSpeed() {
    double end = near().equals(left) ? -l() : l();
    return Math.sqrt(stiffness(end) / density(end).abs());
  }

  public MediumSide far() {
    return near().equals(left) ? right : left;
  }

  @Override
  public Optional<OpenEnds> openEnds() {
    return left.closedByWaves() || right.closedByWaves()
        ? Optional.of(new Outgoing())
        : Optional.empty();
  }

  private final class Outgoing implements OpenEnds {
    private final List<TaperedWave> waves =
        Stream.of(left, right).flatMap(side -> side.closure().stream()).toList();

    @Override
    public List<Field> waves() {
      return List.copyOf(waves);
    }

    @Override
    public Source image(int i) {
      Piecewise image = waves.get(i).image(TruncatedMedium.this);
      return new DrivenSource(Optional.empty(), Optional.of(image), Complex.of(-1), 0);
    }

    @Override
    public Complex form(int i, int j) {
      return waves.get(i).against(waves.get(j));
    }

    @Override
    public Complex load(int i) {
      return TruncatedMedium.this.load(waves.get(i));
    }
  }

  /**
   * {@code ∫} of a wave times the source, over the whole line. The study's own lies where it is 0.
   */
  Complex load(TaperedWave wave) {
    return setup
        .incident()
        .map(sent -> wave.against(near().tapered(true).get(0)).times(sent.amplitude()).negate())
        .orElse(Complex.ZERO);
  }

  /** The operator's images of a side's incoming waves, which both send a wave in and read one. */
  List<Piecewise> incoming(MediumSide side) {
    return (side.equals(left) ? fromLeft : fromRight).get();
  }

  private List<Piecewise> images(MediumSide side) {
    // Twin sides are mirror images of each other, unless a long tail sees the medium between them.
    if (side.equals(right)
        && right.taper().commutators().equals(left.taper().commutators())
        && right.taper().start() == left.taper().start()
        && right.layer().equals(left.layer())
        && right.taper().wkb().isEmpty()) {
      return fromLeft.get().stream().map(Piecewise::mirrored).toList();
    }
    return side.tapered(true).stream().map(wave -> wave.image(this)).toList();
  }

  private Source drive() {
    return new DrivenSource(
        setup.source(),
        setup.incident().map(sent -> incoming(near()).get(0)),
        setup.incident().map(Incident::amplitude).orElse(Complex.ZERO),
        wkbError());
  }

  /** The relative error that a long tail leaves in an incident wave, and in r and t. */
  public double wkbError() {
    return setup.incident().isPresent()
        ? near().wkbError() + Math.max(left.wkbError(), right.wkbError())
        : 0;
  }

  @Override
  public double k() {
    return setup.k();
  }

  @Override
  public double l() {
    return medium.l;
  }

  @Override
  public Complex density(double x) {
    return medium.density.at(x);
  }

  @Override
  public double stiffness(double x) {
    return medium.stiffness.at(x).re();
  }

  @Override
  public double bond(double first, double second) {
    return medium.bond.of(first, second);
  }

  @Override
  public double horizon(double x) {
    return setup.delta() * medium.horizon.at(x).re();
  }

  @Override
  public double[] breakpoints() {
    return medium.breakpoints();
  }

  @Override
  public double[] panels() {
    return medium.panels();
  }

  @Override
  public boolean hasUniformBonds(double from, double to) {
    return medium.hasUniformBonds(from, to);
  }

  @Override
  public double wavenumber(double x) {
    double horizon = horizon(x);
    double kDelta =
        setup.k() * horizon * Math.sqrt(Math.max(medium.slowest, density(x).abs() / stiffness(x)));
    if (density(x).re() < 0) {
      return kDelta / horizon;
    }
    return localRoots.computeIfAbsent(
            (long) Math.ceil(32 * Math.log(kDelta)), step -> root(Math.exp(step / 32.0)))
        / horizon;
  }

  /** The least root of the symbol, to a tenth; 0 if there is none that a mesh could follow. */
  private double root(double kDelta) {
    double z = kDelta;
    while (setup.symbol().at(z) < kDelta * kDelta) {
      z *= 1.1;
      if (kDelta >= setup.symbol().cutoff() || z > 1e3 * Math.max(kDelta, 1)) {
        return 0;
      }
    }
    for (int step = 0; step < 400 && setup.symbol().at(z / 1.1) > kDelta * kDelta; step++) {
      z /= 1.1;
    }
    return z;
  }

  @Override
  public PairKernel pairKernel(double horizon) {
    double widest = setup.delta() * medium.widestHorizon;
    int rung = Math.max(0, Math.getExponent(widest / horizon * (widest / horizon) * (1 + 1e-9)));
    // This is asked for each value of a varying horizon's kernel, and a plain look-up takes no
    // lock.
    Lazy<StretchedKernel> known = kernels.get(rung);
    return (known != null
            ? known
            : kernels.computeIfAbsent(
                rung, n -> new Lazy<>(() -> kernel(widest * Math.pow(2, -n / 2.0)))))
        .get()
        .withHorizon(horizon);
  }

  private StretchedKernel kernel(double horizon) {
    double k = Math.scalb(1.0, Math.getExponent(setup.k() * Math.sqrt(medium.slowest)));
    return new StretchedKernel(
        new KernelScale(setup.symbol().kernel(), horizon, k), left.layer(), right.layer());
  }

  @Override
  public double kernelMass() {
    return setup.symbol().kernel().mass();
  }

  @Override
  public Source source() {
    return standIn.orElseGet(source::get);
  }

  @Override
  public MediumSide left() {
    return left;
  }

  @Override
  public MediumSide right() {
    return right;
  }

  @Override
  public MediumProblem withThickerLayers() {
    StretchedLayer first = left.thickerLayer();
    StretchedLayer second = right.layer().equals(left.layer()) ? first : right.thickerLayer();
    return new TruncatedMedium(setup, left.thicker(first), right.thicker(second), standIn);
  }

  /** A side that may not be thickened must keep its layer, so both must allow it. */
  @Override
  public Optional<MediumProblem> withBetterLayers() {
    return left.mayThicken() && right.mayThicken()
        ? Optional.of(withThickerLayers())
        : Optional.empty();
  }
}

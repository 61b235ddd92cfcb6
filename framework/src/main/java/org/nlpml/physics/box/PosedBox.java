package org.nlpml.physics.box;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.nlpml.advice.Advice;
import org.nlpml.physics.lattice.PosedLattice;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.PlaneProblem.Truncation;
import org.nlpml.spi.Wave;
import org.nlpml.support.Lazy;

/** The problem of one case in the plane or in space, as a method is handed it. */
public final class PosedBox implements BoxProblem {
  private final Scene scene;
  private final double k;
  private final Wave wave;
  private final PosedBody body;
  private final Optional<FittedSurface> source;

  private final Lazy<Truncation> truncation;
  private final Lazy<Wavenumbers> wavenumbers = new Lazy<>(() -> new Wavenumbers(this));
  private final Lazy<Double> fastest = new Lazy<>(BoxProblem.super::wavenumber);

  PosedBox(
      Scene scene,
      double k,
      Wave wave,
      PosedBody body,
      Optional<FittedSurface> source,
      Function<PosedBox, Truncation> truncate) {
    this.scene = scene;
    this.k = k;
    this.wave = wave;
    this.body = body;
    this.source = source;
    truncation = new Lazy<>(() -> truncate.apply(this));
  }

  /** The same data under {@code -Δ}, for a method that uses no layer. */
  public PosedBox local() {
    return new PosedBox(
        scene, k, new LocalWave(k, 2 * k, NONE, NONE), body, source, same -> truncation());
  }

  private static final double NONE = Double.POSITIVE_INFINITY;

  private record LocalWave(double wavenumber, double slope, double cutoff, double symbolAtInfinity)
      implements Wave, Wave.Root {
    @Override
    public double symbol(double xi) {
      return xi * xi;
    }

    @Override
    public List<Root> realRoots() {
      return List.of(this);
    }

    @Override
    public Optional<Complex> ktilde() {
      return Optional.of(Complex.of(wavenumber));
    }
  }

  @Override
  public double k() {
    return k;
  }

  @Override
  public double delta() {
    return body.delta();
  }

  @Override
  public double l() {
    return body.l();
  }

  @Override
  public int dimensions() {
    return body.dimensions();
  }

  @Override
  public Wave wave() {
    return wave;
  }

  @Override
  public double wavenumber(int axis, double from, double to) {
    return wavenumbers.get().largest(axis, from, to);
  }

  @Override
  public double wavenumber() {
    return fastest.get();
  }

  @Override
  public double kernel(double distance) {
    return body.kernel(distance);
  }

  @Override
  public Optional<FittedSurface> source() {
    return source;
  }

  @Override
  public Optional<FittedSurface> contrast() {
    return body.contrast();
  }

  @Override
  public Optional<PlaneWave> incident() {
    return scene
        .incident()
        .map(
            given ->
                new PlaneWave(wave.wavenumber(), given.direction(), Complex.of(given.amplitude())));
  }

  @Override
  public double[] direction() {
    return scene
        .incident()
        .map(given -> Doubles.toArray(given.direction()))
        .orElse(new double[dimensions()]);
  }

  @Override
  public Truncation truncation() {
    return truncation.get();
  }

  @Override
  public void progress(String stage) {
    body.progress(stage);
  }

  @Override
  public boolean isExtended() {
    return body.isExtended();
  }

  @Override
  public Optional<PosedLattice> lattice() {
    return body.lattice();
  }

  public PosedBody body() {
    return body;
  }

  /** The same problem on its lattice with no layer. */
  public PosedBox unbounded() {
    return new PosedBox(
        scene,
        k,
        wave,
        body.on(medium -> lattice().orElseThrow().unbounded()),
        source,
        same -> truncation());
  }

  @Override
  public Optional<Kernel.Fit> fit() {
    return body.fit();
  }

  /** Tells what the user should know of the data. */
  public void remark(Consumer<Advice> warnings, Consumer<Advice> notes) {
    source.ifPresent(fit -> fit.remark("source", warnings, notes));
    body.remark(warnings, notes);
  }
}

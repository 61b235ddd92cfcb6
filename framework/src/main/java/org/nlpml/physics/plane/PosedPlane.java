package org.nlpml.physics.plane;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.nlpml.advice.Advice;
import org.nlpml.advice.PlaneCause;
import org.nlpml.spi.Complex;
import org.nlpml.spi.PlaneFunction;
import org.nlpml.spi.PlaneFunction.Axis;
import org.nlpml.spi.PlaneProblem;
import org.nlpml.spi.Wave;
import org.nlpml.support.Lazy;
import org.nlpml.support.Progress;

/** The problem of one case in the plane, as a method is handed it. */
public final class PosedPlane implements PlaneProblem {
  private final Scene scene;
  private final double k;
  private final Wave wave;
  private final ProjectedKernel kernel;
  private final Optional<FittedSurface> source;
  private final Optional<FittedSurface> contrast;
  private final Lazy<Truncation> truncation;
  private final Lazy<Wavenumbers> wavenumbers = new Lazy<>(() -> new Wavenumbers(this));
  private final Lazy<Double> fastest = new Lazy<>(PlaneProblem.super::wavenumber);
  private final Progress progress;

  PosedPlane(
      Scene scene,
      double k,
      Wave wave,
      ProjectedKernel kernel,
      Optional<FittedSurface> source,
      Optional<FittedSurface> contrast,
      Function<PosedPlane, Truncation> truncate,
      Progress progress) {
    this.scene = scene;
    this.k = k;
    this.wave = wave;
    this.kernel = kernel;
    this.source = source;
    this.contrast = contrast;
    this.progress = progress;
    truncation = new Lazy<>(() -> truncate.apply(this));
  }

  /** The same data under {@code -Δ}, for a method that uses no layer. */
  public PosedPlane local() {
    return new PosedPlane(
        scene,
        k,
        new LocalWave(k, 2 * k, NONE, NONE),
        kernel,
        source,
        contrast,
        same -> truncation(),
        progress);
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
    return scene.wave().delta();
  }

  @Override
  public double l() {
    return scene.l();
  }

  @Override
  public Wave wave() {
    return wave;
  }

  @Override
  public double wavenumber(Axis axis, double from, double to) {
    return wavenumbers.get().largest(axis, from, to);
  }

  @Override
  public double wavenumber() {
    return fastest.get();
  }

  @Override
  public double kernel(double distance) {
    return kernel.inPlane(distance / delta()) / Math.pow(delta(), 4);
  }

  @Override
  public Optional<Coefficient> source() {
    return source.map(Coefficient.class::cast);
  }

  @Override
  public Optional<Coefficient> contrast() {
    return contrast.map(Coefficient.class::cast);
  }

  @Override
  public Optional<PlaneFunction> incident() {
    return planeWave().map(PlaneFunction.class::cast);
  }

  public Optional<PlaneWave> planeWave() {
    return scene
        .incident()
        .map(
            given ->
                new PlaneWave(wave.wavenumber(), given.angle(), Complex.of(given.amplitude())));
  }

  @Override
  public Truncation truncation() {
    return truncation.get();
  }

  @Override
  public void progress(String stage) {
    progress.stage(stage);
  }

  /** Tells what the user should know of the data. */
  public void remark(Consumer<Advice> warnings, Consumer<Advice> notes) {
    source.ifPresent(fit -> remark("source", fit, warnings, notes));
    contrast.ifPresent(fit -> remark("density's variation", fit, warnings, notes));
    if (contrast.filter(FittedSurface::dipsBelowTheAxis).isPresent()) {
      notes.accept(PlaneCause.GAIN.with());
    }
  }

  private static void remark(
      String what, FittedSurface fit, Consumer<Advice> warnings, Consumer<Advice> notes) {
    if (fit.cutOff > 1e-8) {
      notes.accept(PlaneCause.CUT_OFF.with(what, fit.cutOff));
    }
    double unseen = fit.unseen();
    if (unseen > 0.01) {
      warnings.accept(PlaneCause.THIN_CURVE.with(what, 100 * unseen));
    }
  }
}

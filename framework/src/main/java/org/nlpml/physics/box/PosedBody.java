package org.nlpml.physics.box;

import java.util.Optional;
import java.util.function.Consumer;
import org.nlpml.advice.Advice;
import org.nlpml.advice.BoxCause;
import org.nlpml.physics.kernel.Symbol;
import org.nlpml.spi.Body;
import org.nlpml.support.Progress;

/** The body of one case, with its density and stiffness taken relative to those outside the box. */
public final class PosedBody implements Body {
  private final Material material;
  private final ProjectedKernel kernel;
  private final Symbol symbol;
  private final Density density;
  private final Progress progress;

  PosedBody(
      Material material,
      ProjectedKernel kernel,
      Symbol symbol,
      Density density,
      Progress progress) {
    this.material = material;
    this.kernel = kernel;
    this.symbol = symbol;
    this.density = density;
    this.progress = progress;
  }

  @Override
  public int dimensions() {
    return material.dimensions();
  }

  @Override
  public double l() {
    return material.l();
  }

  @Override
  public double delta() {
    return material.delta();
  }

  @Override
  public double kernel(double distance) {
    return kernel.radial(distance / delta()) / Math.pow(delta(), dimensions() + 2);
  }

  @Override
  public double symbol(double xi) {
    return symbol.at(xi * delta()) / (delta() * delta());
  }

  @Override
  public Optional<FittedSurface> contrast() {
    return density.contrast();
  }

  @Override
  public void progress(String stage) {
    progress.stage(stage);
  }

  /** ρ outside the box. */
  public double outsideDensity() {
    return density.outside();
  }

  /** Tells what the user should know of the density. */
  public void remark(Consumer<Advice> warnings, Consumer<Advice> notes) {
    density.contrast().ifPresent(fit -> fit.remark("density's variation", warnings, notes));
    if (density.beyond() > Density.TAIL) {
      warnings.accept(BoxCause.RUNS_ON.with(density.beyond()));
    }
    if (density.contrast().filter(FittedSurface::dipsBelowTheAxis).isPresent()) {
      notes.accept(BoxCause.GAIN.with());
    }
  }
}

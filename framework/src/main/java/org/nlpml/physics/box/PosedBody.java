package org.nlpml.physics.box;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.nlpml.advice.Advice;
import org.nlpml.advice.BoxCause;
import org.nlpml.numerics.Tensor;
import org.nlpml.physics.kernel.Symbol;
import org.nlpml.physics.lattice.KernelMoments;
import org.nlpml.physics.lattice.LatticeMedium;
import org.nlpml.physics.lattice.PosedLattice;
import org.nlpml.spi.Body;
import org.nlpml.spi.GridFunction;
import org.nlpml.spi.Kernel;
import org.nlpml.support.Lazy;
import org.nlpml.support.Progress;

/** The body of one case, with its density and stiffness taken relative to those outside the box. */
public final class PosedBody implements Body {
  private final Material material;
  private final ProjectedKernel kernel;
  private final Symbol symbol;
  private final Density density;
  private final Progress progress;
  private final Optional<FittedSurface> stiffness;
  private final Optional<Lazy<PosedLattice>> lattice;

  PosedBody(
      Material material,
      ProjectedKernel kernel,
      Symbol symbol,
      Density density,
      Progress progress,
      Optional<FittedSurface> stiffness,
      Optional<Lazy<PosedLattice>> lattice) {
    this.stiffness = stiffness;
    this.lattice = lattice;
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

  @Override
  public boolean isExtended() {
    return material.fabric().extended();
  }

  @Override
  public Optional<PosedLattice> lattice() {
    return lattice.map(Lazy::get);
  }

  /** The same body with a lattice, which is made from its medium if a method asks. */
  public PosedBody on(Function<LatticeMedium, PosedLattice> posing) {
    return new PosedBody(
        material,
        kernel,
        symbol,
        density,
        progress,
        stiffness,
        Optional.of(new Lazy<>(() -> posing.apply(medium()))));
  }

  private LatticeMedium medium() {
    Optional<GridFunction> rho =
        contrast()
            .map(
                contrast ->
                    (axes, re, im) -> {
                      contrast.sample(axes, re, im);
                      Arrays.setAll(re, n -> 1 + re[n]);
                    });
    Fabric fabric = material.fabric();
    return LatticeMedium.continuing(
        new KernelMoments(kernel.radial, dimensions(), delta(), l()),
        l(),
        rho,
        stiffness,
        fabric.bond(),
        fabric.cracks(),
        isExtended());
  }

  /** The density and the stiffness in the study's own units, by their keys, where they vary. */
  public Map<String, GridFunction> properties() {
    Map<String, GridFunction> properties = new TreeMap<>();
    contrast()
        .ifPresent(
            fit ->
                properties.put(
                    "density",
                    (axes, re, im) -> {
                      Tensor.of(fit, axes).scale(outsideDensity()).copyTo(re, im);
                      Arrays.setAll(re, n -> outsideDensity() + re[n]);
                    }));
    stiffness.ifPresent(
        fit ->
            properties.put(
                "stiffness",
                Tensor.function(axes -> Tensor.of(fit, axes).scale(material.givenStiffness()))));
    return properties;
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

  @Override
  public Optional<Kernel.Fit> fit() {
    return kernel.fit();
  }
}

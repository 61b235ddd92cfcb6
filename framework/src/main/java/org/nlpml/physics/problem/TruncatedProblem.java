package org.nlpml.physics.problem;

import java.util.Optional;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.PairKernel;
import org.nlpml.spi.Problem;
import org.nlpml.support.Lazy;

/** The problem of one case, as a discretization is handed it. */
public record TruncatedProblem(
    Dispersion wave,
    double l,
    FittedSource source,
    StretchedLayer layer,
    LayerChoice choice,
    Opener opener,
    Lazy<PairKernel> stretched)
    implements Problem {
  /** Poses the line as a medium with open ends, which this package cannot do itself. */
  @FunctionalInterface
  public interface Opener {
    Optional<MediumProblem> open(TruncatedProblem line, double tolerance);
  }

  TruncatedProblem(
      Dispersion wave,
      double l,
      FittedSource source,
      StretchedLayer layer,
      LayerChoice choice,
      Opener opener) {
    this(
        wave,
        l,
        source,
        layer,
        choice,
        opener,
        new Lazy<>(() -> new StretchedKernel(wave.scale(), layer, layer)));
  }

  @Override
  public double k() {
    return wave.k();
  }

  @Override
  public double delta() {
    return wave.delta();
  }

  @Override
  public PairKernel pairKernel() {
    return stretched.get();
  }

  @Override
  public Problem withThickerLayer() {
    return new TruncatedProblem(wave, l, source, choice.thicker(layer), choice, opener);
  }

  @Override
  public Optional<Problem> withBetterLayer() {
    return choice.mayThicken(layer) ? Optional.of(withThickerLayer()) : Optional.empty();
  }

  @Override
  public Optional<MediumProblem> withoutLayer(double tolerance) {
    return opener.open(this, tolerance);
  }

  /** The problem of another kernel in this very layer. */
  public TruncatedProblem withWave(Dispersion other) {
    return new TruncatedProblem(other, l, source, layer, choice, opener);
  }

  /** The problem that a method says it solved, if that is one of those that this one offers. */
  public TruncatedProblem asSolved(Optional<Problem> told) {
    return told.orElse(this) instanceof TruncatedProblem solved ? solved : this;
  }
}

package org.nlpml.physics.box;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nlpml.advice.BoxCause;
import org.nlpml.formula.Expression;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.physics.problem.Problems;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.physics.problem.TruncatedProblem;
import org.nlpml.settings.Configured;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.LineSettings;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.settings.SourceSettings;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.BoxProblem;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Formula;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Layer;
import org.nlpml.spi.PlaneProblem.Factor;
import org.nlpml.spi.PlaneProblem.Truncation;
import org.nlpml.support.Memo;

/**
 * Writes a kernel as Gaussians, and chooses the layer for them.
 *
 * <p>The line's rules keep the layer safe, applied to the sum's projection. Only its size is chosen
 * here: unknowns are dear in the plane, so it is no thicker or stronger than the tolerance needs.
 */
final class Truncations {
  /** What a method with no tolerance gets, so that only its mesh limits it. */
  private static final double FINEST = 1e-12;

  /** Rounding in the symbol allows no better sum. */
  private static final double FINEST_FIT = 2e-14;

  private static final Configured<Kernel> GAUSSIAN = GaussianSum.SINGLE.named("gaussian");
  private static final Configured<Formula> NO_SOURCE =
      new Configured<>("1", "1", Expression.parse("1").bind("x", name -> 0));
  private static final Configured<Discretization> NO_METHOD =
      new Configured<>(
          "none",
          "none",
          problem -> {
            throw new IllegalStateException("a factor is never solved");
          });

  private record Fit(WaveSettings wave, double l, Band band, double goal) {}

  private final Problems lines;
  private final Memo<Fit, GaussianSum> sums = new Memo<>(16);

  Truncations(Problems lines) {
    this.lines = lines;
  }

  void validate(double l, LayerSettings pml) {
    lines.validate(line(new WaveSettings(GAUSSIAN, 1, 1), l, pml));
  }

  private static LineSettings line(WaveSettings wave, double l, LayerSettings pml) {
    return new LineSettings(
        wave, new SourceSettings(NO_SOURCE, l), pml, NO_METHOD, ReferenceKind.NONE, List.of());
  }

  Truncation of(BoxProblem problem, WaveSettings wave, LayerSettings pml, Resolution resolution) {
    ParentKernel kernel = lines.wave(wave).kernel();

    if (kernel.isCompact()) {
      throw BoxCause.COMPACT_KERNEL.refusal(kernel.fault());
    }
    double tolerance = Math.max(FINEST / 10, resolution.tolerance().orElse(FINEST));
    double sensitivity = Scales.sensitivity(problem);
    Fit fit =
        new Fit(
            wave,
            problem.l(),
            Band.of(problem, tolerance),
            Math.max(FINEST_FIT, tolerance / (10 * sensitivity)));
    GaussianSum sum = fitted(fit);
    if (sum.misfit() > Math.max(1e-10, tolerance / sensitivity)) {
      throw BoxCause.NO_GAUSSIAN_SUM.refusal(kernel.fault(), sum.misfit());
    }
    return new Chosen(problem, fit, pml, resolution, tolerance, 1);
  }

  private GaussianSum fitted(Fit fit) {
    return sums.of(
        fit,
        key -> GaussianSum.fit(lines.wave(key.wave), key.wave.delta(), key.l, key.band, key.goal));
  }

  private final class Chosen implements Truncation {
    private final BoxProblem problem;
    private final GaussianSum sum;
    private final Fit fit;
    private final LayerSettings pml;
    private final Resolution resolution;
    private final double tolerance;
    private final double effort;
    private final TruncatedProblem line;

    Chosen(
        BoxProblem problem,
        Fit fit,
        LayerSettings pml,
        Resolution resolution,
        double tolerance,
        double effort) {
      this.problem = problem;
      this.fit = fit;
      sum = fitted(fit);
      this.pml = pml;
      this.resolution = resolution;
      this.tolerance = tolerance;
      this.effort = effort;
      WaveSettings wave =
          new WaveSettings(sum.named(fit.wave.kernel().name()), problem.k(), problem.delta());
      line = lines.problem(line(wave, problem.l(), sized()), resolution);
      if (!(line.layer().omega(problem.l() + 2 * line.layer().thickness()).abs() < 1e5)) {
        throw BoxCause.UNBOUNDED_STRETCH.refusal();
      }
    }

    private LayerSettings sized() {
      boolean strengthGiven = pml.sigma0().isPresent() || pml.decay().isPresent();
      double wavenumber = problem.wave().wavenumber();
      OptionalDouble d = pml.d();
      OptionalDouble decay = pml.decay();
      if (wavenumber == 0) {
        decay =
            decay.isPresent() ? decay : OptionalDouble.of(Math.pow(tolerance / 100, effort / 2));
      } else if (pml.sigma0().isEmpty()) {
        double wavelength = 2 * Math.PI / wavenumber;
        double nepers = 1;
        // The real stretch that keeps arg ω within the Gaussians' sector is about 1.5 σ.
        while (CartesianLayer.oblique(
                wavenumber, Complex.of(1.5, 1).times(nepers / wavenumber), problem.l())
            > tolerance / 30) {
          nepers += 0.25;
        }
        double own =
            resolution.meshSize().isPresent()
                ? Math.max(wavelength / 50, Math.min(2 * wavelength, 2 * problem.l()))
                : wavelength * Math.max(1, nepers / 12);
        d = OptionalDouble.of(d.orElse(effort * own));
        decay =
            strengthGiven ? decay : OptionalDouble.of(Math.exp(-Math.min(300, effort * nepers)));
      }
      return new LayerSettings(
          pml.profile(),
          d,
          pml.sigma0(),
          decay,
          pml.stretch(),
          Optional.empty(),
          pml.stretchProfile());
    }

    @Override
    public Layer layer() {
      return new CartesianLayer(line.layer(), problem.wave(), problem.l());
    }

    @Override
    public List<Factor> factors() {
      return sum.terms().stream()
          .map(
              term -> {
                double width = term.width() * problem.delta();
                // Any k below this Gaussian's own cutoff serves.
                double k = Math.min(problem.k(), 1 / width);
                return new Factor(
                    term.share() * Math.pow(width * width / 4, problem.dimensions() - 1),
                    line.withWave(lines.wave(new WaveSettings(GAUSSIAN, k, width))));
              })
          .toList();
    }

    @Override
    public double misfit() {
      return sum.misfit();
    }

    @Override
    public double importance(double xi) {
      return sum.band().importance(xi);
    }

    @Override
    public Optional<Truncation> better() {
      boolean open = pml.sigma0().isEmpty() && pml.decay().isEmpty() && pml.d().isEmpty();
      return open && effort < 3
          ? Optional.of(new Chosen(problem, fit, pml, resolution, tolerance, 1.5 * effort))
          : Optional.empty();
    }

    @Override
    public Optional<Truncation> sharper(double factor) {
      Fit finer = new Fit(fit.wave, fit.l, fit.band, Math.max(FINEST_FIT, misfit() / factor));
      return fitted(finer).misfit() < misfit() / 2
          ? Optional.of(new Chosen(problem, finer, pml, resolution, tolerance, effort))
          : Optional.empty();
    }
  }
}

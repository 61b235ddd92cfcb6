package org.nlpml.physics.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nlpml.advice.DataCause;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.physics.kernel.Symbol;
import org.nlpml.settings.Configured;
import org.nlpml.settings.Continuation;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.LineSettings;
import org.nlpml.settings.SourceSettings;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Profile;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.support.Memo;

/** Builds the problems of cases, sharing what neighbours in a sweep have in common. */
public final class Problems {

  private record Posed(
      WaveSettings wave, SourceSettings source, LayerSettings pml, Resolution resolution) {}

  private final Memo<Configured<Kernel>, Symbol> symbols = new Memo<>(32);
  private final Memo<Configured<Profile>, ProfileShape> profiles = new Memo<>(32);
  private final Memo<Configured<Profile>, ProfileShape> stretchProfiles = new Memo<>(32);
  private final Memo<WaveSettings, Dispersion> waves = new Memo<>(64);
  private final Memo<SourceSettings, Optional<FittedSource>> sources = new Memo<>(32);
  private final Memo<Posed, TruncatedProblem> problems = new Memo<>(16);
  private final TruncatedProblem.Opener opener;

  /** Its problems cannot be given open ends. */
  public Problems() {
    this((line, tolerance) -> Optional.empty());
  }

  public Problems(TruncatedProblem.Opener opener) {
    this.opener = opener;
  }

  /**
   * Checks the kernel, the profile and the source, each on its own.
   *
   * @throws InvalidSettingException if one of them is not admissible
   */
  public void validate(LineSettings settings) {
    validate(settings, () -> source(settings.source()));
  }

  /** The same with another check of the source. */
  public void validate(LineSettings settings, Runnable source) {
    List<Runnable> checks =
        List.of(
            source,
            () -> settings.pml().profile().ifPresent(this::profile),
            () -> settings.pml().stretchProfile().ifPresent(this::stretchProfile),
            () -> {
              ParentKernel kernel = symbol(settings.wave().kernel()).kernel();
              if (settings.pml().continuation().equals(Optional.of(Continuation.ANALYTIC))) {
                LayerChoice.requireContinuation(kernel);
              }
            });
    for (Runnable check : checks) {
      try {
        check.run();
      } catch (UnsolvableException brokenPlugin) {
        // It fails again, with the same words, when its case is planned.
      }
    }
  }

  public Dispersion wave(WaveSettings settings) {
    return waves.of(settings, key -> new Dispersion(symbol(key.kernel()), key.k(), key.delta()));
  }

  /**
   * The problem with its layer chosen.
   *
   * @throws UnsolvableException if there is no solution, or no layer that could give it
   */
  public TruncatedProblem problem(LineSettings settings, Resolution resolution) {
    // A method without a layer must not be refused for the study's pml keys.
    LayerSettings pml =
        resolution.usesLayer() ? settings.pml() : LayerSettings.buffer(OptionalDouble.empty());
    return problems.of(new Posed(settings.wave(), settings.source(), pml, resolution), this::pose);
  }

  private TruncatedProblem pose(Posed key) {
    Dispersion wave = wave(key.wave());
    if (key.resolution().usesLayer()) {
      wave.refuseBackwardWaves();
    }
    double l = key.source().l();
    LayerChoice choice = choice(wave, l, key.pml(), key.resolution());
    return new TruncatedProblem(wave, l, source(key.source()), choice.layer(), choice, opener);
  }

  /** The choice of a layer that starts at ±l. */
  public LayerChoice choice(Dispersion wave, double l, LayerSettings pml, Resolution resolution) {
    return new LayerChoice(
        wave,
        l,
        pml,
        pml.profile().map(this::profile),
        pml.stretchProfile().map(this::stretchProfile),
        resolution);
  }

  /**
   * The lattice's layer of a thickness, with the study's shapes and strength where it gives them.
   *
   * @param wavenumber of the wave by which the absorption is measured; 1 in time
   * @param absorption what that wave loses on its way to the wall, if the study is silent
   * @param power of the profile, likewise
   */
  public FactoredLayer factored(
      LayerSettings pml, double l, double d, double wavenumber, double absorption, int power) {
    ProfileShape shape =
        pml.profile().map(this::profile).orElseGet(() -> ProfileShape.power(power));
    double nepers = pml.decay().isPresent() ? -Math.log(pml.decay().getAsDouble()) : absorption;
    double sigma0 = pml.sigma0().orElse(nepers / (wavenumber * d * shape.workingIntegral()));
    return new FactoredLayer(
        LayerShape.of(shape, pml.stretchProfile().map(this::stretchProfile)),
        Complex.of(pml.stretch().orElse(0), sigma0),
        l,
        d,
        wavenumber);
  }

  public Symbol symbol(Configured<Kernel> kernel) {
    return symbols.get(kernel, () -> new Symbol(new ParentKernel(kernel)));
  }

  private ProfileShape profile(Configured<Profile> profile) {
    return profiles.of(profile, ProfileFit::absorbing);
  }

  private ProfileShape stretchProfile(Configured<Profile> profile) {
    return stretchProfiles.of(profile, ProfileFit::stretching);
  }

  public FittedSource source(SourceSettings settings) {
    return sourceUnlessZero(settings)
        .orElseThrow(() -> new InvalidSettingException("source", DataCause.SOURCE_ZERO.with()));
  }

  public Optional<FittedSource> sourceUnlessZero(SourceSettings settings) {
    return sources.of(settings, key -> FittedSource.of(key.formula().plugin(), key.l()));
  }
}

package org.nlpml.physics.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nlpml.physics.kernel.ParentKernel;
import org.nlpml.physics.kernel.Symbol;
import org.nlpml.settings.Configured;
import org.nlpml.settings.Continuation;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.LineSettings;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Profile;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.support.Memo;

/** Builds the problems of cases, sharing what neighbours in a sweep have in common. */
public final class Problems {
  private static final LayerSettings NO_LAYER =
      new LayerSettings(
          Optional.empty(),
          OptionalDouble.empty(),
          OptionalDouble.of(0),
          OptionalDouble.empty(),
          OptionalDouble.of(0),
          Optional.of(Continuation.NONE));

  private final Memo<Configured<Kernel>, Symbol> symbols = new Memo<>(32);
  private final Memo<Configured<Profile>, ProfileShape> profiles = new Memo<>(32);
  private final Memo<List<Object>, Dispersion> waves = new Memo<>(64);
  private final Memo<List<Object>, FittedSource> sources = new Memo<>(32);
  private final Memo<List<Object>, TruncatedProblem> problems = new Memo<>(16);

  /**
   * Checks the kernel, the profile and the source, each on its own.
   *
   * @throws InvalidSettingException if one of them is not admissible
   */
  public void validate(LineSettings settings) {
    List<Runnable> checks =
        List.of(
            () -> source(settings),
            () -> settings.pml().profile().ifPresent(this::profile),
            () -> {
              ParentKernel kernel = symbol(settings.kernel()).kernel();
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

  public Dispersion wave(Configured<Kernel> kernel, double k, double delta) {
    return waves.get(List.of(kernel, k, delta), () -> new Dispersion(symbol(kernel), k, delta));
  }

  /**
   * The problem with its layer chosen.
   *
   * @throws UnsolvableException if there is no solution, or no layer that could give it
   */
  public TruncatedProblem problem(LineSettings settings, Resolution resolution) {
    Dispersion wave = wave(settings.kernel(), settings.k(), settings.delta());
    if (resolution.usesLayer()) {
      wave.refuseBackwardWaves();
    }
    return problems.get(
        List.of(wave, settings.l(), settings.source(), settings.pml(), resolution),
        () -> {
          // A method without a layer must not be refused for the study's pml keys.
          LayerSettings pml = resolution.usesLayer() ? settings.pml() : NO_LAYER;
          LayerChoice choice =
              new LayerChoice(
                  wave, settings.l(), pml, pml.profile().map(this::profile), resolution);
          return new TruncatedProblem(wave, settings.l(), source(settings), choice.layer(), choice);
        });
  }

  private Symbol symbol(Configured<Kernel> kernel) {
    return symbols.get(kernel, () -> new Symbol(new ParentKernel(kernel)));
  }

  private ProfileShape profile(Configured<Profile> profile) {
    return profiles.get(profile, () -> new ProfileShape(profile));
  }

  private FittedSource source(LineSettings settings) {
    return sources.get(
        List.of(settings.source(), settings.l()),
        () -> new FittedSource(settings.source().plugin(), settings.l()));
  }
}

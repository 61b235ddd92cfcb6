package org.nlpml.physics.medium;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nlpml.advice.Advice;
import org.nlpml.advice.MediumCause;
import org.nlpml.physics.problem.FittedSource;
import org.nlpml.physics.problem.Problems;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.physics.problem.TruncatedProblem;
import org.nlpml.settings.Incident;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.MediumProperties;
import org.nlpml.settings.SourceSettings;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.support.Memo;

/** Builds the problems of cases in media, sharing what neighbours in a sweep have in common. */
public final class Media {
  /** All that decides a problem. */
  public record Posed(
      WaveSettings wave,
      SourceSettings source,
      LayerSettings pml,
      MediumProperties medium,
      Optional<Incident> incident,
      Resolution resolution) {}

  private record Domain(MediumProperties properties, double l) {}

  private final Problems problems;
  private final Memo<Domain, Medium> media = new Memo<>(16);

  public Media(Problems problems) {
    this.problems = problems;
  }

  /** Throws an {@link InvalidSettingException} if the medium is not admissible. */
  public Medium medium(MediumProperties properties, double l) {
    return media.of(new Domain(properties, l), key -> new Medium(key.properties(), key.l()));
  }

  /** Beside an incident wave the source may be 0. */
  public Optional<FittedSource> source(SourceSettings settings, boolean mayBeZero) {
    return mayBeZero ? problems.sourceUnlessZero(settings) : Optional.of(problems.source(settings));
  }

  /** Throws an {@link UnsolvableException} if there is no solution, or no layer that gives it. */
  public TruncatedMedium problem(Posed posed) {
    WaveSettings wave = posed.wave();
    return problem(
        new Setup(
            problems.symbol(wave.kernel()),
            wave.k(),
            wave.delta(),
            medium(posed.medium(), posed.source().l()),
            source(posed.source(), posed.incident().isPresent()),
            posed.incident()),
        posed.pml(),
        posed.resolution());
  }

  /** The uniform line as a medium, for a method with no layer. */
  public static Optional<MediumProblem> openLine(TruncatedProblem line, double tolerance) {
    MediumProperties none =
        new MediumProperties(List.of(), List.of(), List.of(), MediumProperties.Bond.HARMONIC);
    Medium uniform = new Medium(none, line.l());
    Optional<FittedSource> source = Optional.of(line.source());
    Setup setup =
        new Setup(line.wave().symbol(), line.k(), line.delta(), uniform, source, Optional.empty());
    Resolution open =
        new Resolution(OptionalDouble.empty(), 2, OptionalDouble.of(tolerance), false);
    return Optional.of(new Media(new Problems()).problem(setup, LayerSettings.AUTOMATIC, open));
  }

  private TruncatedMedium problem(Setup posed, LayerSettings pml, Resolution resolution) {
    // No method escapes this, so it comes before what only some of them refuse.
    new InnerCutoff(posed.medium(), posed.symbol().kernel(), posed.k(), posed.delta()).refuse();
    MediumSide left = side(posed, pml, resolution, -1, Optional.empty());
    MediumSide right =
        side(posed, pml, resolution, 1, Optional.of(left).filter(twin -> posed.hasEqualSides()));

    TruncatedMedium problem = new TruncatedMedium(posed, left, right);
    SideWaves near = problem.near().waves();
    if (posed.incident().isPresent() && near.waves().isEmpty()) {
      throw (near.regime() == SideWaves.Regime.LOSSY
              ? MediumCause.INCIDENT_TOO_LOSSY
              : MediumCause.INCIDENT_EVANESCENT)
          .refusal(posed.incident().get().from().name().toLowerCase(Locale.ROOT));
    }
    return problem;
  }

  private MediumSide side(
      Setup setup, LayerSettings pml, Resolution resolution, int sign, Optional<MediumSide> twin) {
    try {
      return MediumSide.of(problems, setup, pml, resolution, sign, twin);
    } catch (UnsolvableException e) {
      throw Advice.in(e)
          .map(why -> MediumCause.ON_SIDE.refusal(sign < 0 ? "left" : "right", why))
          .orElse(e);
    }
  }
}

package org.nlpml.physics.medium;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
  public static TruncatedMedium of(TruncatedProblem line, Resolution resolution) {
    Medium uniform =
        new Medium(
            new MediumProperties(List.of(), List.of(), List.of(), MediumProperties.Bond.HARMONIC),
            line.l());
    return new Media(new Problems())
        .problem(
            new Setup(
                line.wave().symbol(),
                line.k(),
                line.delta(),
                uniform,
                Optional.of(line.source()),
                Optional.empty()),
            LayerSettings.AUTOMATIC,
            resolution);
  }

  private TruncatedMedium problem(Setup posed, LayerSettings pml, Resolution resolution) {
    MediumSide left = side(posed, pml, resolution, -1, Optional.empty());
    MediumSide right =
        side(posed, pml, resolution, 1, Optional.of(left).filter(twin -> posed.hasEqualSides()));
    new InnerCutoff(posed.medium(), posed.symbol().kernel(), posed.k(), posed.delta()).refuse();
    TruncatedMedium problem = new TruncatedMedium(posed, left, right);
    SideWaves near = problem.near().waves();
    if (posed.incident().isPresent() && near.waves().isEmpty()) {
      throw new UnsolvableException(
          "no wave can be sent in from the "
              + posed.incident().get().from().name().toLowerCase(Locale.ROOT)
              + ", where the medium is "
              + (near.regime() == SideWaves.Regime.LOSSY
                  ? "so lossy that a wave dies within the kernel's reach; lower the loss or δ"
                  : "evanescent; lower k, δ or the density there")
              + ", send it from the other side, or use a source");
    }
    return problem;
  }

  private MediumSide side(
      Setup setup, LayerSettings pml, Resolution resolution, int sign, Optional<MediumSide> twin) {
    try {
      return MediumSide.of(problems, setup, pml, resolution, sign, twin);
    } catch (UnsolvableException e) {
      throw new UnsolvableException(
          "on the " + (sign < 0 ? "left" : "right") + " side, " + e.getMessage(), e);
    }
  }
}

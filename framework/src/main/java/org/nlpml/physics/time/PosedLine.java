package org.nlpml.physics.time;

import java.util.List;
import java.util.Optional;
import org.nlpml.physics.medium.BroadbandMedium;
import org.nlpml.settings.Continuation;
import org.nlpml.settings.LayerSettings;
import org.nlpml.spi.Body;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.Source;
import org.nlpml.spi.TimeProblem;
import org.nlpml.support.Lazy;

/** The line in time. */
public record PosedLine(PosedTime posed, BroadbandMedium line, Lazy<List<Spectrum>> spectra)
    implements TimeProblem.OnLine {
  @Override
  public Body body() {
    return posed.body();
  }

  @Override
  public double speed() {
    return posed.speed();
  }

  @Override
  public double[] frames() {
    return posed.frames();
  }

  @Override
  public Optional<? extends Body.Data> displacement() {
    return posed.displacement();
  }

  @Override
  public Optional<? extends Body.Data> velocity() {
    return posed.velocity();
  }

  @Override
  public Optional<? extends Body.Data> source() {
    return posed.source();
  }

  @Override
  public Source signal() {
    return posed.signal();
  }

  @Override
  public boolean variesInDensityAlone() {
    return line.variesInDensityAlone();
  }

  /** A buffer need only be so thick that no echo is back by the end. */
  @Override
  public MediumProblem medium(double top, double lift, double tolerance) {
    LayerSettings pml = line.pml();
    if (pml.continuation().filter(way -> way != Continuation.ANALYTIC).isPresent()) {
      throw TimeCause.ALWAYS_ANALYTIC.refusal();
    }
    return line.truncated(
        top,
        lift,
        tolerance,
        frequency -> {
          if (!pml.equals(LayerSettings.AUTOMATIC) && pml.d().isEmpty()) {
            throw TimeCause.NO_CONTINUATION.refusal(line.symbol().kernel().fault());
          }
          double share = tolerance * Math.exp(lift * end());
          double bandwidth = Spectrum.bandwidth(spectra.get(), Math.sqrt(share));
          return Math.max(
              1 / bandwidth, Travel.of(frequency, end(), 2 * bandwidth, share, body().l()) / 2);
        });
  }
}

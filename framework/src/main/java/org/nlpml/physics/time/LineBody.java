package org.nlpml.physics.time;

import java.util.Optional;
import org.nlpml.physics.medium.BroadbandMedium;
import org.nlpml.spi.Body;
import org.nlpml.support.Progress;

/** The line as a body, with the horizon of its left end. */
record LineBody(BroadbandMedium line, double l, Optional<LineData> contrast, Progress progress)
    implements Body {
  @Override
  public int dimensions() {
    return 1;
  }

  @Override
  public double delta() {
    return line.horizon(-l);
  }

  @Override
  public double kernel(double distance) {
    return line.symbol().kernel().scaled(distance, delta());
  }

  @Override
  public double symbol(double xi) {
    return line.symbol().at(xi * delta()) / (delta() * delta());
  }

  @Override
  public void progress(String stage) {
    progress.stage(stage);
  }
}

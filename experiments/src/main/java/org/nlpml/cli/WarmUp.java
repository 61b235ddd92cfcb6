package org.nlpml.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.google.common.hash.Hashing;
import org.nlpml.model.line.LineModel;
import org.nlpml.numerics.Series;
import org.nlpml.settings.LayerSettings;
import org.nlpml.spi.Complex;
import org.nlpml.wiring.Wiring;

/** Loads on a second core what a run is about to need, while the first reads the command line. */
final class WarmUp {
  private WarmUp() {}

  static void start() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(WarmUp::load, "nlpml-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** In the order of their first use. Each takes tens of milliseconds in a cold JVM. */
  private static void load() {
    var unusedWiring = Wiring.ofModels().get(LineModel.class);
    var unusedDigest = Hashing.sha256().hashInt(LayerSettings.AUTOMATIC.hashCode());
    var unusedRules = Series.fit(Complex::of, 0, 1);

    var unusedWriter = new JsonFactory();
  }
}

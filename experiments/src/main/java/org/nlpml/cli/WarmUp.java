package org.nlpml.cli;

import org.nlpml.model.line.LineModel;
import org.nlpml.wiring.Wiring;
import org.nlpml.yaml.Yaml;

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

  private static void load() {
    var unusedWiring = Wiring.ofModels().get(LineModel.class);
    var unusedTree = Yaml.parse("a: {b: [1, 'c']}", "").hashCode();
  }
}

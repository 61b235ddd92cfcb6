package org.nlpml.kernels;

import org.nlpml.spi.Arguments;
import org.nlpml.spi.Parameter;

/** The key by which a study keeps its own kernel from being scaled. */
final class OwnScale {
  static final Parameter PARAMETER =
      Parameter.choice(
              "scale",
              "own leaves it unscaled, so that it needs no second moment; moment unless given",
              "moment",
              "own")
          .optional();

  private OwnScale() {}

  static boolean isAsked(Arguments arguments) {
    return arguments.has(PARAMETER.name()) && arguments.choice(PARAMETER.name()).equals("own");
  }
}

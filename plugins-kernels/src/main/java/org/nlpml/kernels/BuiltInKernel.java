package org.nlpml.kernels;

import org.nlpml.spi.Arguments;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.KernelProvider;
import org.nlpml.spi.Parameter;
import org.nlpml.support.DescribedProvider;

/** What every built-in kernel says of itself. */
abstract class BuiltInKernel extends DescribedProvider<Kernel> implements KernelProvider {
  /** The key by which a study keeps its own kernel from being scaled. */
  static final Parameter SCALE =
      Parameter.choice(
              "scale",
              "own leaves it unscaled, so that it needs no second moment; moment unless given",
              "moment",
              "own")
          .optional();

  BuiltInKernel(String name, String description, Parameter... parameters) {
    super(name, description, parameters);
  }

  static boolean asksForOwnScale(Arguments arguments) {
    return arguments.has(SCALE.name()) && arguments.choice(SCALE.name()).equals("own");
  }
}

package org.nlpml.kernels;

import java.util.List;
import org.nlpml.spi.Arguments;
import org.nlpml.spi.KernelProvider;
import org.nlpml.spi.Parameter;

/** What every built-in kernel says of itself. */
abstract class BuiltInKernel implements KernelProvider {
  /** The key by which a study keeps its own kernel from being scaled. */
  static final Parameter SCALE =
      Parameter.choice(
              "scale",
              "own leaves it unscaled, so that it needs no second moment; moment unless given",
              "moment",
              "own")
          .optional();

  private final String name;
  private final String description;
  private final List<Parameter> parameters;

  BuiltInKernel(String name, String description, Parameter... parameters) {
    this.name = name;
    this.description = description;
    this.parameters = List.of(parameters);
  }

  static boolean asksForOwnScale(Arguments arguments) {
    return arguments.has(SCALE.name()) && arguments.choice(SCALE.name()).equals("own");
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }
}

package org.nlpml.model.box;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.nlpml.data.Samples;
import org.nlpml.formula.Surface;
import org.nlpml.model.CaseReader;
import org.nlpml.model.line.LineKeys;
import org.nlpml.physics.box.Material;
import org.nlpml.plugin.Kind;
import org.nlpml.plugin.Selection;
import org.nlpml.settings.Configured;
import org.nlpml.spi.Kernel;
import org.nlpml.yaml.Node;

/** The keys of a body in the plane or in space: its kernel, its box and its medium. */
public final class BodyKeys {
  public static final List<String> MEDIUM = List.of("density", "stiffness", "horizon");

  private BodyKeys() {}

  public static List<String> axes(int dimensions) {
    return Samples.SPACE.subList(0, dimensions);
  }

  /** Reads them as {@link Model#read} does. */
  public static Supplier<Material> read(CaseReader in, int dimensions) {
    LineKeys.requireDimensions(in, dimensions);
    in.number(LineKeys.DIMENSIONS, in.require(LineKeys.DIMENSIONS));
    Selection<Kernel> kernel = in.plugin(Kind.KERNEL, "kernel", in.require("kernel"));
    double delta = in.positive("delta");
    double l = in.positive("l");
    in.find("medium.slabs")
        .ifPresent(
            slabs -> {
              throw slabs.error(
                  "slabs are for the line; here write the density with step, as in 1 + step(1 -"
                      + " abs(x))*step(0.5 - abs(y))");
            });
    in.find("medium")
        .filter(medium -> !medium.isBlank())
        .ifPresent(medium -> medium.allowOnly(MEDIUM));
    Optional<Configured<Surface>> density =
        in.find("medium.density").map(node -> surface(in, "medium.density", node, dimensions));
    double stiffness = constant(in, "medium.stiffness");
    double horizon = constant(in, "medium.horizon");
    return () -> new Material(kernel.create(), delta * horizon, dimensions, l, density, stiffness);
  }

  /** A formula in the coordinates. */
  public static Configured<Surface> surface(CaseReader in, String path, Node node, int dimensions) {
    if (node.isMap()) {
      throw node.error(
          "data from a file are for the line; here give a formula in "
              + String.join(" and ", axes(dimensions)));
    }
    return in.surface(path, node, axes(dimensions));
  }

  private static double constant(CaseReader in, String path) {
    Optional<Node> node = in.find(path);
    if (node.filter(
            n -> n.isMap() || !Collections.disjoint(n.expression().names(), List.of("x", "y")))
        .isPresent()) {
      throw node.get()
          .error("only the density may vary in the plane; give a constant, or vary it on the line");
    }
    return node.map(given -> in.positive(path, given)).orElse(1.0);
  }
}

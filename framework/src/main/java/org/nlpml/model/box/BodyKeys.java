package org.nlpml.model.box;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nlpml.data.Samples;
import org.nlpml.formula.Surface;
import org.nlpml.model.CaseReader;
import org.nlpml.model.line.LineKeys;
import org.nlpml.physics.box.Fabric;
import org.nlpml.physics.box.Material;
import org.nlpml.physics.lattice.LatticeMedium;
import org.nlpml.plugin.Kind;
import org.nlpml.plugin.Selection;
import org.nlpml.settings.Configured;
import org.nlpml.settings.MediumProperties;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Lattice;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.Node;

/** The keys of a body in the plane or in space: its kernel, its box and its medium. */
public final class BodyKeys {
  public static final List<String> MEDIUM =
      List.of("density", "stiffness", "horizon", "bond", "cracks", "extend");

  private static final String STIFFNESS = LatticeMedium.STIFFNESS;

  private enum Flag {
    FALSE,
    TRUE
  }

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
    Optional<Node> given = in.find(STIFFNESS);
    Fabric fabric =
        new Fabric(
            given.filter(BodyKeys::varies).map(node -> surface(in, STIFFNESS, node, dimensions)),
            in.find("medium.bond")
                .map(node -> in.word("medium.bond", node, MediumProperties.Bond.values()))
                .orElse(MediumProperties.Bond.HARMONIC),
            cracks(in, dimensions, l),
            in.find("medium.extend")
                .filter(
                    node ->
                        in.word(
                                "medium.extend",
                                Node.scalar(node.place(), Boolean.toString(node.flag())),
                                Flag.values())
                            == Flag.TRUE)
                .isPresent());
    double stiffness =
        given
            .filter(node -> !varies(node))
            .map(node -> in.positive(STIFFNESS, node))
            .orElseGet(() -> fabric.outside(l));
    double horizon =
        in.find("medium.horizon")
            .map(
                node -> {
                  if (varies(node)) {
                    throw node.error("the horizon may vary on the line only; give a constant");
                  }
                  return in.positive("medium.horizon", node);
                })
            .orElse(1.0);
    return () -> {
      Configured<Kernel> made = kernel.create();
      return new Material(
          made, delta * horizon, dimensions, l, density, Material.scale(made) * stiffness, fabric);
    };
  }

  /** The defaults of a study, with no reference if its medium has no exact one. */
  public static Map<String, String> defaults(Node written) {
    Map<String, String> defaults = new HashMap<>(LineKeys.DEFAULTS);
    written
        .get("medium")
        .filter(medium -> changesBonds(medium) || isExtended(medium))
        .ifPresent(medium -> defaults.put("reference", "none"));
    return defaults;
  }

  /**
   * The discretization, whose default is that of a role unless the medium needs a lattice or a
   * layer.
   */
  public static Selection<Discretization> discretization(CaseReader in, String role) {
    Optional<Node> medium = in.find("medium");
    // The Cartesian layer takes an extended density, unless the kernel is compact.
    boolean layered =
        medium.filter(BodyKeys::isExtended).isPresent()
            && role.equals(Kind.DISCRETIZATION.word())
            && in.plugin(Kind.KERNEL, "kernel", in.require("kernel"))
                .create()
                .plugin()
                .horizon()
                .isEmpty();
    return in.discretization(
        medium.filter(given -> changesBonds(given) || (isExtended(given) && !layered)).isPresent()
            ? "lattice"
            : role);
  }

  private static boolean changesBonds(Node medium) {
    return medium.isMap()
        && (medium.get("cracks").isPresent()
            || medium.get("stiffness").filter(BodyKeys::varies).isPresent());
  }

  private static boolean isExtended(Node medium) {
    return medium.isMap() && medium.get("extend").filter(Node::flag).isPresent();
  }

  private static boolean varies(Node node) {
    return node.isMap() || !Collections.disjoint(node.expression().names(), Samples.SPACE);
  }

  private static List<Lattice.Crack> cracks(CaseReader in, int dimensions, double l) {
    List<Lattice.Crack> cracks = new ArrayList<>();
    for (Node crack : in.find("medium.cracks").map(Node::oneOrMore).orElse(List.of())) {
      if (dimensions > 2) {
        throw crack.error(
            "cracks are for the plane; in space write a thin hole, where medium.stiffness is 0");
      }
      String path = "medium.cracks." + (cracks.size() + 1);
      double[] from =
          end(in, path + ".from", crack.allowOnly(List.of("from", "to")).require("from"), l);
      double[] to = end(in, path + ".to", crack.require("to"), l);
      if (Arrays.equals(from, to)) {
        throw crack.error("the crack has no length; move one of its ends");
      }
      cracks.add(new Lattice.Crack(from[0], from[1], to[0], to[1]));
    }
    return cracks;
  }

  private static double[] end(CaseReader in, String path, Node point, double l) {
    if (!point.isList() || point.items().size() != 2) {
      throw point.error("expected the x and y of the crack's end, such as [0, 0.5]");
    }
    double[] end =
        IntStream.range(0, 2)
            .mapToDouble(axis -> in.number(path + "." + (axis + 1), point.items().get(axis)))
            .toArray();
    if (Math.max(Math.abs(end[0]), Math.abs(end[1])) > l * (1 + 1e-12)) {
      throw point.error(
          "the crack's end lies outside the square, where l = "
              + Numbers.exact(l)
              + "; move it, or raise l");
    }
    return end;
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
}

package org.nlpml.model.plane;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.nlpml.formula.Surface;
import org.nlpml.model.CaseReader;
import org.nlpml.model.StudyKeys;
import org.nlpml.model.line.LineKeys;
import org.nlpml.physics.plane.Scene;
import org.nlpml.plugin.Kind;
import org.nlpml.plugin.Selection;
import org.nlpml.procedure.Approach;
import org.nlpml.settings.Configured;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Measure;
import org.nlpml.yaml.Node;

/** The plane's keys in a study: the line's, with a medium and an incident wave. */
final class PlaneKeys {

  private static final List<String> MEDIUM = List.of("density", "stiffness", "horizon");
  private static final List<String> INCIDENT = List.of("angle", "amplitude");

  static final StudyKeys KEYS =
      LineKeys.KEYS.and(
          new StudyKeys(
              List.of("medium", "incident"),
              Map.of("medium", MEDIUM, "incident", INCIDENT),
              List.of(),
              Map.of(),
              Map.of(),
              List.of()));

  private PlaneKeys() {}

  static Map<String, String> defaults(Node written) {
    Map<String, String> defaults = new HashMap<>(LineKeys.DEFAULTS);
    defaults.put(
        "source", written.get("incident").isPresent() ? "0" : "exp(-(4*k/pi)^2*(x^2 + y^2))");
    return defaults;
  }

  static Supplier<PlaneSettings> read(CaseReader in) {
    List.of("kernel", "k", "delta").forEach(in::require);
    LineKeys.requireDimensions(in, 2);
    in.number(LineKeys.DIMENSIONS, in.require(LineKeys.DIMENSIONS));
    Selection<Kernel> kernel = in.plugin(Kind.KERNEL, "kernel", in.require("kernel"));
    Selection<Discretization> method = in.discretization();
    double k = in.positive("k");
    double delta = in.positive("delta");
    double l = in.positive("l");
    Optional<Configured<Surface>> source = Optional.of(surface(in, "source", in.require("source")));
    in.find("medium.slabs")
        .ifPresent(
            slabs -> {
              throw slabs.error(
                  "slabs are for the line; in the plane write the density with step, as in 1 +"
                      + " step(1 - abs(x))*step(0.5 - abs(y))");
            });
    in.find("medium")
        .filter(medium -> !medium.isBlank())
        .ifPresent(medium -> medium.allowOnly(MEDIUM));
    Optional<Configured<Surface>> density =
        in.find("medium.density").map(node -> surface(in, "medium.density", node));
    double stiffness = constant(in, "medium.stiffness");
    double horizon = constant(in, "medium.horizon");
    Optional<Scene.Incident> incident = in.find("incident").map(node -> incident(in, node));
    ReferenceKind reference = in.word("reference", in.require("reference"), ReferenceKind.values());
    Supplier<LayerSettings> pml = LineKeys.layer(in);
    List<Selection<Measure>> measures = in.measures();
    return () ->
        new PlaneSettings(
            new Scene(
                new WaveSettings(kernel.create(), k, delta * horizon),
                l,
                source,
                density,
                stiffness,
                incident),
            pml.get(),
            new Approach(
                method.create(), reference, measures.stream().map(Selection::create).toList()));
  }

  private static Configured<Surface> surface(CaseReader in, String path, Node node) {
    if (node.isMap()) {
      throw node.error("data from a file are for the line; in the plane give a formula in x and y");
    }
    return in.surface(path, node, List.of("x", "y"));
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

  private static Scene.Incident incident(CaseReader in, Node node) {
    if (!node.isMap() || node.get("from").isPresent()) {
      throw node.error(
          "in the plane give the direction of travel in radians; a wave from the left is {angle:"
              + " 0}");
    }
    node.allowOnly(INCIDENT);
    return new Scene.Incident(
        in.number("incident.angle", node.require("angle")),
        node.get("amplitude").map(given -> in.positive("incident.amplitude", given)).orElse(1.0));
  }
}

package org.nlpml.model.box;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nlpml.formula.Surface;
import org.nlpml.model.CaseReader;
import org.nlpml.model.StudyKeys;
import org.nlpml.model.line.LineKeys;
import org.nlpml.physics.box.Material;
import org.nlpml.physics.box.Scene;
import org.nlpml.plugin.Kind;
import org.nlpml.plugin.Selection;
import org.nlpml.procedure.Approach;
import org.nlpml.settings.Configured;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Measure;
import org.nlpml.yaml.Node;

/** The keys of the plane and of space: the line's, with a medium and an incident wave. */
final class BoxKeys {

  private static final List<String> INCIDENT = List.of("angle", "direction", "amplitude");

  static final StudyKeys KEYS =
      LineKeys.KEYS.and(
          new StudyKeys(
              List.of("medium", "incident"),
              Map.of("medium", BodyKeys.MEDIUM, "incident", INCIDENT),
              List.of(),
              Map.of(),
              Map.of(),
              List.of()));

  private BoxKeys() {}

  static Map<String, String> defaults(Node written, int dimensions) {
    Map<String, String> defaults = BodyKeys.defaults(written);
    defaults.put(
        "source",
        written.get("incident").isPresent()
            ? "0"
            : BodyKeys.axes(dimensions).stream()
                .map(axis -> axis + "^2")
                .collect(Collectors.joining(" + ", "exp(-(4*k/pi)^2*(", "))")));
    return defaults;
  }

  static Supplier<BoxSettings> read(CaseReader in, int dimensions) {
    List.of("kernel", "k", "delta").forEach(in::require);
    Supplier<Material> material = BodyKeys.read(in, dimensions);
    Selection<Discretization> method =
        BodyKeys.discretization(in, dimensions == 2 ? Kind.DISCRETIZATION.word() : "space");
    double k = in.positive("k");
    Optional<Configured<Surface>> source =
        Optional.of(BodyKeys.surface(in, "source", in.require("source"), dimensions));
    Optional<Scene.Arrival> incident =
        in.find("incident").map(node -> incident(in, node, dimensions));
    ReferenceKind reference = in.word("reference", in.require("reference"), ReferenceKind.values());
    Supplier<LayerSettings> pml = LineKeys.layer(in);
    List<Selection<Measure>> measures = in.measures();
    return () ->
        new BoxSettings(
            new Scene(material.get(), k, source, incident),
            pml.get(),
            new Approach(
                method.create(), reference, measures.stream().map(Selection::create).toList()));
  }

  private static Scene.Arrival incident(CaseReader in, Node node, int dimensions) {
    boolean misplaced = !node.isMap() || node.get("from").isPresent();
    if (misplaced
        || node.allowOnly(INCIDENT).get("angle").isPresent() == node.get("direction").isPresent()
        || (dimensions > 2 && node.get("angle").isPresent())) {
      throw node.error(
          dimensions == 2
              ? "in the plane give the direction of travel in radians; a wave from the left is"
                  + " {angle: 0}"
              : "in space give the direction of travel as a vector; a wave from the left is"
                  + " {direction: [1, 0, 0]}");
    }
    List<Double> direction =
        node.get("angle")
            .map(given -> in.number("incident.angle", given))
            .map(angle -> List.of(Math.cos(angle), Math.sin(angle)))
            .orElseGet(() -> direction(in, node.require("direction"), dimensions));
    return new Scene.Arrival(
        direction,
        node.get("amplitude").map(given -> in.positive("incident.amplitude", given)).orElse(1.0));
  }

  private static List<Double> direction(CaseReader in, Node node, int dimensions) {
    List<Node> items = node.oneOrMore();
    double[] parts =
        IntStream.range(0, items.size())
            .mapToDouble(i -> in.number("incident.direction." + (i + 1), items.get(i)))
            .toArray();
    double length = Arrays.stream(parts).reduce(0, Math::hypot);
    if (parts.length != dimensions || length == 0) {
      throw node.error("expected " + dimensions + " components, not all of them 0");
    }
    return Arrays.stream(parts).mapToObj(part -> part / length).toList();
  }
}

package org.nlpml.model.medium;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nlpml.model.CaseReader;
import org.nlpml.model.StudyKeys;
import org.nlpml.model.line.LineKeys;
import org.nlpml.settings.Configured;
import org.nlpml.settings.Incident;
import org.nlpml.settings.LineSettings;
import org.nlpml.settings.MediumProperties;
import org.nlpml.settings.MediumSettings;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Formula;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.Node;

/** The keys {@code medium} and {@code incident}. */
public final class MediumKeys {
  static final String MEDIUM = "medium";
  static final String INCIDENT = "incident";

  private static final List<String> PROPERTIES = List.of("density", "stiffness", "horizon");
  private static final List<String> OF_MEDIUM =
      List.of("density", "stiffness", "horizon", "bond", "slabs");
  private static final List<String> OF_INCIDENT = List.of("from", "amplitude");

  public static final StudyKeys KEYS =
      LineKeys.KEYS.and(
          new StudyKeys(
              List.of(MEDIUM, INCIDENT),
              Map.of(MEDIUM, OF_MEDIUM, INCIDENT, OF_INCIDENT),
              List.of(),
              Map.of(),
              Map.of(),
              List.of()));

  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  private MediumKeys() {}

  static Supplier<MediumSettings> read(CaseReader in) {
    Supplier<LineSettings> line = LineKeys.read(in);
    Optional<Incident> incident = in.find(INCIDENT).map(node -> incident(in, node));
    Optional<MediumProperties> medium =
        in.find(MEDIUM).isPresent() || incident.isPresent()
            ? Optional.of(medium(in, in.positive("l")))
            : Optional.empty();
    return () -> new MediumSettings(line.get(), medium, incident);
  }

  private static Incident incident(CaseReader in, Node node) {
    if (!node.isMap()) {
      return new Incident(
          in.word(INCIDENT, in.require(INCIDENT), Incident.From.values()), Complex.ONE);
    }
    Node from = node.allowOnly(OF_INCIDENT).get("from").orElse(Node.scalar(node.place(), "left"));
    Complex amplitude = Complex.ONE;
    for (Node given : node.get("amplitude").stream().toList()) {
      amplitude = property(in, "incident.amplitude", given, 0, 0).plugin().at(0);
      if (!isConstant(given) || !(amplitude.abs() > 1e-100 && amplitude.abs() < 1e100)) {
        throw given.error(
            "must be a number, real or complex, of a size from 1e-100 to 1e100; for no wave, leave"
                + " incident out");
      }
    }
    return new Incident(in.word("incident.from", from, Incident.From.values()), amplitude);
  }

  /** The key {@code medium}, which may be left out. */
  public static MediumProperties medium(CaseReader in, double l) {
    Node medium =
        in.find(MEDIUM)
            .filter(node -> !node.isBlank())
            .orElse(Node.map(in.require("l").place(), Map.of()))
            .allowOnly(OF_MEDIUM);
    Map<String, List<MediumProperties.Part>> parts = new HashMap<>();
    for (String name : PROPERTIES) {
      String path = MEDIUM + "." + name;
      Node given = medium.get(name).orElse(Node.scalar(medium.place().withKey(path), "1"));
      parts.put(
          name,
          List.of(
              new MediumProperties.Part(
                  path, -ENDLESS, ENDLESS, property(in, path, given, -l, l), isConstant(given))));
    }
    List<Node> slabs = medium.get("slabs").map(Node::oneOrMore).orElse(List.of());
    for (int i = 0; i < slabs.size(); i++) {
      lay(in, "medium.slabs." + (i + 1), slabs.get(i), l, parts);
    }
    MediumProperties.Bond bond =
        medium
            .get("bond")
            .map(node -> in.word("medium.bond", node, MediumProperties.Bond.values()))
            .orElse(MediumProperties.Bond.HARMONIC);
    Function<String, List<MediumProperties.Part>> of =
        name -> Objects.requireNonNull(parts.get(name));
    return new MediumProperties(
        of.apply("density"), of.apply("stiffness"), of.apply("horizon"), bond);
  }

  /** Lays a slab over the parts of each property that it names. */
  private static void lay(
      CaseReader in,
      String path,
      Node slab,
      double l,
      Map<String, List<MediumProperties.Part>> parts) {
    slab.allowOnly(Stream.concat(Stream.of("from", "to"), PROPERTIES.stream()).toList());
    double from = slab.get("from").map(end -> end(in, path + ".from", end, l)).orElse(-ENDLESS);
    double to = slab.get("to").map(end -> end(in, path + ".to", end, l)).orElse(ENDLESS);
    if (to < from) {
      throw slab.error(
          "the slab ends at "
              + Numbers.exact(to)
              + ", before it starts at "
              + Numbers.exact(from)
              + "; swap from and to");
    }
    if (from >= l || to <= -l) {
      throw slab.error(
          "the slab lies outside the domain (-l, l), where l = " + Numbers.exact(l) + "; raise l");
    }
    if (PROPERTIES.stream().noneMatch(slab.entries()::containsKey)) {
      throw slab.error("the slab changes nothing; give it a density, a stiffness or a horizon");
    }
    for (String name : PROPERTIES) {
      slab.get(name)
          .ifPresent(
              given -> {
                String key = path + "." + name;
                Configured<Formula> function =
                    property(in, key, given, Math.max(from, -l), Math.min(to, l));
                MediumProperties.Part top =
                    new MediumProperties.Part(key, from, to, function, isConstant(given));
                parts.computeIfPresent(name, (unused, under) -> top.over(under, 1e-12 * l));
              });
    }
  }

  /** An end that misses ±l by rounding alone lies on it. */
  private static double end(CaseReader in, String path, Node given, double l) {
    double end = in.number(path, given);
    return Math.abs(Math.abs(end) - l) <= 1e-12 * l ? Math.copySign(l, end) : end;
  }

  /** A real constant is a number of the case too, so that figures can run along it. */
  private static Configured<Formula> property(
      CaseReader in, String path, Node given, double from, double to) {
    Configured<Formula> function = in.functionOrData(path, given, from, to);
    Complex value = function.plugin().at(0);
    if (isConstant(given) && value.isFinite() && value.im() == 0) {
      in.note(path, value.re());
    }
    return function;
  }

  private static boolean isConstant(Node given) {
    return given.isScalar() && !given.expression().names().contains("x");
  }
}

package org.nlpml.conformance;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.nlpml.plugin.Kind;
import org.nlpml.plugin.Names;
import org.nlpml.plugin.Plugins;
import org.nlpml.plugin.Selection;
import org.nlpml.settings.Configured;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Profile;
import org.nlpml.yaml.InputException;
import org.nlpml.yaml.Node;
import org.nlpml.yaml.Place;
import org.nlpml.yaml.Yaml;

/**
 * The checks of {@code nlpml verify}, for a plugin's own tests. With JUnit:
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> conforms() {
 *   return Conformance.kernel("{type: mine, width: 2}").stream()
 *       .map(check -> dynamicTest(check.name(), check::verify));
 * }
 * }</pre>
 *
 * <p>A plugin given as text is written as in a study and found as a study would find it; a mistake
 * in the text throws {@link IllegalArgumentException}.
 */
public final class Conformance {
  private static final Place PLACE = new Place("verify", 0, "");
  private static final String MESH_SIZE = "h";
  private static final String UNNAMED = "under test";

  private Conformance() {}

  /**
   * Checks a plugin that may be in a jar off the class path.
   *
   * @param kind "kernel", "profile", "discretization" or "measure"
   * @param pluginJars jars, or folders of jars
   * @param warnings hears of each jar or provider that is broken, and so skipped
   */
  public static List<Check> of(
      String kind, String plugin, List<Path> pluginJars, Consumer<String> warnings) {
    String word = Node.scalar(PLACE, kind).choice(Kind.ALL.stream().map(Kind::word).toList());
    try (Plugins all = Plugins.load(pluginJars, warnings)) {
      return switch (word) {
        case "kernel" -> KernelChecks.of(select(all, Kind.KERNEL, parse(plugin)).create());
        case "profile" -> profile(select(all, Kind.PROFILE, parse(plugin)).create(), all);
        case "measure" ->
            MeasureChecks.of(
                select(all, Kind.MEASURE, parse(plugin)).create(), () -> standardMethod(all));
        default -> discretization(parse(plugin), all);
      };
    }
  }

  /** Checks a kernel's function, its continuation, and each closed form that it gives. */
  public static List<Check> kernel(String plugin) {
    return of("kernel", plugin, List.of(), Conformance::log);
  }

  /** Checks a kernel that has no provider. */
  public static List<Check> kernel(Kernel kernel) {
    return KernelChecks.of(new Configured<>(UNNAMED, UNNAMED, kernel));
  }

  /** Checks a profile's shape and integral, and that a layer made with it absorbs. */
  public static List<Check> profile(String plugin) {
    return of("profile", plugin, List.of(), Conformance::log);
  }

  /** Checks a profile that has no provider. */
  public static List<Check> profile(Profile profile) {
    try (Plugins all = Plugins.load(List.of(), Conformance::log)) {
      return profile(new Configured<>(UNNAMED, UNNAMED, profile), all);
    }
  }

  private static List<Check> profile(Configured<Profile> profile, Plugins all) {
    return ProfileChecks.of(profile, () -> standardMethod(all));
  }

  private static Configured<Discretization> standardMethod(Plugins all) {
    return select(all, Kind.DISCRETIZATION, parse("{}")).create();
  }

  /** Checks a measure's names, and that it takes any case and always reads it alike. */
  public static List<Check> measure(String plugin) {
    return of("measure", plugin, List.of(), Conformance::log);
  }

  /**
   * Checks a discretization against exact solutions. If it has a parameter {@code h}, the checks
   * set that.
   */
  public static List<Check> discretization(String plugin) {
    return of("discretization", plugin, List.of(), Conformance::log);
  }

  /** Checks a discretization that has no provider, given how to make it for a mesh size. */
  public static List<Check> discretization(DoubleFunction<Discretization> onMesh) {
    DoubleFunction<Configured<Discretization>> named =
        h -> new Configured<>(UNNAMED, UNNAMED + h, onMesh.apply(h));
    Configured<Discretization> first = named.apply(DiscretizationChecks.COARSEST);
    return first.plugin().meshSize().isPresent()
        ? DiscretizationChecks.of(Optional.of(named), Optional.empty())
        : DiscretizationChecks.of(Optional.empty(), Optional.of(first));
  }

  private static List<Check> discretization(Node given, Plugins all) {
    Node map = given.isMap() ? given : Node.map(given.place(), Map.of(Selection.TYPE, given));
    DoubleFunction<Configured<Discretization>> onMesh =
        h ->
            select(
                    all,
                    Kind.DISCRETIZATION,
                    map.with(MESH_SIZE, Node.scalar(map.place(), Double.toString(h))))
                .create();
    Configured<Discretization> asGiven;
    try {
      asGiven = select(all, Kind.DISCRETIZATION, map).create();
    } catch (InputException refusal) {
      if (!takesMesh(onMesh)) {
        throw refusal;
      }
      return DiscretizationChecks.of(Optional.of(onMesh), Optional.empty());
    }
    boolean takesMesh = takesMesh(onMesh);
    return DiscretizationChecks.of(
        takesMesh ? Optional.of(onMesh) : Optional.empty(),
        takesMesh && asGiven.plugin().meshSize().isPresent()
            ? Optional.empty()
            : Optional.of(asGiven));
  }

  private static boolean takesMesh(DoubleFunction<Configured<Discretization>> onMesh) {
    try {
      var unused = onMesh.apply(DiscretizationChecks.COARSEST);
      return true;
    } catch (InputException noSuchParameterOrNotWithTheOthers) {
      return false;
    }
  }

  private static Node parse(String plugin) {
    return Yaml.parse(plugin, PLACE);
  }

  private static <T> Selection<T> select(Plugins all, Kind<T> kind, Node node) {
    return Selection.read(all.catalog(), kind, node, Names.NONE);
  }

  private static void log(String warning) {
    System.getLogger("org.nlpml").log(System.Logger.Level.WARNING, warning);
  }
}

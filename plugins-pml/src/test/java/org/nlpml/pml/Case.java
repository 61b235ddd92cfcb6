package org.nlpml.pml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.nlpml.data.Readings;
import org.nlpml.datafile.Interpolation;
import org.nlpml.datafile.Reading;
import org.nlpml.formula.Expression;
import org.nlpml.model.Outcome;
import org.nlpml.model.Plan;
import org.nlpml.model.line.LineModel;
import org.nlpml.model.medium.MediumModel;
import org.nlpml.plugin.Names;
import org.nlpml.plugin.Plugins;
import org.nlpml.run.Timeout;
import org.nlpml.settings.Configured;
import org.nlpml.settings.Continuation;
import org.nlpml.settings.Incident;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.LineSettings;
import org.nlpml.settings.MediumProperties;
import org.nlpml.settings.MediumSettings;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.settings.SourceSettings;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.Arguments;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.DiscretizationProvider;
import org.nlpml.spi.Formula;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.KernelProvider;
import org.nlpml.spi.MeasureProvider;
import org.nlpml.spi.Parameter;
import org.nlpml.spi.ProfileProvider;
import org.nlpml.spi.Provider;
import org.nlpml.spi.Solution;
import org.nlpml.spi.Wave;
import org.nlpml.wiring.Wiring;
import org.nlpml.yaml.Node;
import org.nlpml.yaml.Place;

/** A case for the numerical tests, set up without a study file: the paper's source on l = 10. */
public final class Case {
  static final Wiring MODELS =
      Wiring.of(Plugins.load(List.of(), notice -> {}), notice -> {}, Timeout.NONE);
  static final LineModel SOLVER = MODELS.get(LineModel.class);

  private final Map<String, String> keys =
      new HashMap<>(
          Map.of(
              "l",
              "10",
              "source",
              "exp(-(4*k/pi*x)^2)",
              "method",
              "galerkin",
              "reference",
              "exact"));

  /**
   * Reads settings such as {@code "kernel: formula gamma=exp(-r); k: 2; delta: 0.1; method: ac
   * h=0.1"}.
   */
  public static Case of(String settings) {
    return new Case().set(settings);
  }

  Case with(String settings) {
    Case other = new Case();
    other.keys.putAll(keys);
    return other.set(settings);
  }

  private Case set(String settings) {
    for (String setting : settings.split(";", -1)) {
      String[] parts = setting.split(":", 2);
      keys.put(parts[0].strip(), parts[1].strip());
    }
    return this;
  }

  Outcome solve() {
    return plan().solve();
  }

  /** Asserts that two solutions agree at the nodes, relative to the peak. */
  static void assertClose(Solution actual, Solution expected, double tolerance) {
    assertThat(actual.nodes()).isEqualTo(expected.nodes());
    double peak =
        Arrays.stream(expected.nodes()).map(x -> expected.value(x).abs()).max().orElseThrow();
    double largest =
        Arrays.stream(expected.nodes())
            .map(x -> actual.value(x).minus(expected.value(x)).abs())
            .max()
            .orElseThrow();
    assertThat(largest / peak).isLessThan(tolerance);
  }

  Plan plan() {
    return plan(method -> method);
  }

  /** With the discretization wrapped. */
  Plan plan(UnaryOperator<Discretization> wrap) {
    LineSettings plain = settings();
    Configured<Discretization> method = plain.discretization();
    LineSettings line =
        new LineSettings(
            plain.wave(),
            plain.source(),
            plain.pml(),
            new Configured<>(method.name(), method.identity(), wrap.apply(method.plugin())),
            plain.reference(),
            plain.measures());
    if (Stream.of("density", "stiffness", "horizon", "incident").noneMatch(keys::containsKey)) {
      return SOLVER.plan(line);
    }
    MediumProperties medium =
        new MediumProperties(
            property("density"),
            property("stiffness"),
            property("horizon"),
            MediumProperties.Bond.valueOf(
                keys.getOrDefault("bond", "harmonic").toUpperCase(Locale.ROOT)));
    Optional<Incident> incident =
        Optional.ofNullable(keys.get("incident"))
            .map(
                side ->
                    new Incident(
                        Incident.From.valueOf(side.toUpperCase(Locale.ROOT)), Complex.ONE));
    return MODELS
        .get(MediumModel.class)
        .plan(new MediumSettings(line, Optional.of(medium), incident));
  }

  private List<MediumProperties.Part> property(String name) {
    String text = keys.getOrDefault(name, "1");
    Formula formula = Expression.parse(text).bind("x", this::value);
    return List.of(
        new MediumProperties.Part(
            name, -value("l"), value("l"), new Configured<>(name, text, formula), false));
  }

  double number(String column) {
    return solve().readings().numbers().get(column);
  }

  /** A complex number in two columns, such as {@code r_re} and {@code r_im}. */
  static Complex complex(Readings readings, String name) {
    return Complex.of(readings.numbers().get(name + "_re"), readings.numbers().get(name + "_im"));
  }

  Wave wave() {
    return SOLVER.dispersion(settings().wave());
  }

  public LineSettings settings() {
    return settings(plugin(KernelProvider.class, keys.get("kernel")));
  }

  LineSettings settings(Configured<Kernel> kernel) {
    String source = keys.get("source");
    return new LineSettings(
        new WaveSettings(kernel, value("k"), value("delta")),
        new SourceSettings(
            new Configured<>(
                "source",
                source + " at " + value("k"),
                keys.containsKey("interpolation")
                    ? table(source)
                    : Expression.parse(source).bind("x", this::value)),
            value("l")),
        new LayerSettings(
            Optional.ofNullable(keys.get("profile"))
                .map(text -> plugin(ProfileProvider.class, text)),
            optional("d"),
            optional("sigma0"),
            optional("decay"),
            optional("stretch"),
            Optional.ofNullable(keys.get("continuation"))
                .map(word -> Continuation.valueOf(word.toUpperCase(Locale.ROOT))),
            Optional.ofNullable(keys.get("stretch_profile"))
                .map(text -> plugin(ProfileProvider.class, text))),
        plugin(DiscretizationProvider.class, keys.get("method")),
        ReferenceKind.valueOf(keys.get("reference").toUpperCase(Locale.ROOT)),
        Stream.ofNullable(keys.get("measure"))
            .map(text -> plugin(MeasureProvider.class, text))
            .toList());
  }

  private Formula table(String file) {
    return Names.NONE
        .data(Node.scalar(new Place("test", 0, ""), file))
        .read(new Reading(Interpolation.valueOf(keys.get("interpolation")), List.of(), ""))
        .function()
        .plugin();
  }

  private double value(String key) {
    return Expression.parse(keys.get(key)).real(this::value);
  }

  private OptionalDouble optional(String key) {
    return keys.containsKey(key) ? OptionalDouble.of(value(key)) : OptionalDouble.empty();
  }

  private <T> Configured<T> plugin(Class<? extends Provider<T>> kind, String text) {
    List<String> words = List.of(text.split(" ", -1));
    Provider<T> provider =
        ServiceLoader.load(kind).stream()
            .map(ServiceLoader.Provider::get)
            .filter(found -> found.name().equals(words.get(0)))
            .findFirst()
            .orElseThrow();
    Map<String, String> given = new HashMap<>();
    provider
        .parameters()
        .forEach(
            parameter ->
                parameter.defaultValue().ifPresent(value -> given.put(parameter.name(), value)));
    words.stream()
        .skip(1)
        .map(word -> word.split("=", 2))
        .forEach(pair -> given.put(pair[0], pair[1]));
    Given arguments = new Given(given, provider.parameters(), this);
    List<Formula> formulas =
        provider.parameters().stream()
            .filter(
                parameter -> parameter.variable().isPresent() && arguments.has(parameter.name()))
            .map(parameter -> arguments.formula(parameter.name()))
            .toList();
    return new Configured<>(provider.name(), text, provider.create(arguments), formulas);
  }

  private record Given(Map<String, String> values, List<Parameter> parameters, Case owner)
      implements Arguments {
    @Override
    public boolean has(String name) {
      return values.containsKey(name);
    }

    @Override
    public double number(String name) {
      return Expression.parse(values.get(name)).real(owner::value);
    }

    @Override
    public int integer(String name) {
      return (int) number(name);
    }

    @Override
    public String choice(String name) {
      return values.get(name);
    }

    @Override
    public Formula formula(String name) {
      String variable =
          parameters.stream()
              .filter(parameter -> parameter.name().equals(name))
              .findFirst()
              .orElseThrow()
              .variable()
              .orElseThrow();
      return Expression.parse(values.get(name)).bind(variable, owner::value);
    }
  }

  @Override
  public String toString() {
    return new TreeMap<>(keys).toString();
  }
}

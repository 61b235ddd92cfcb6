package org.nlpml.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.DoubleFunction;
import org.nlpml.model.Model;
import org.nlpml.model.Models;
import org.nlpml.plugin.Kind;
import org.nlpml.plugin.Names;
import org.nlpml.plugin.Plugins;
import org.nlpml.plugin.Selection;
import org.nlpml.settings.Configured;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Wave;
import org.nlpml.support.Numbers;
import org.nlpml.wiring.Wiring;
import org.nlpml.yaml.Node;
import org.nlpml.yaml.Place;
import org.nlpml.yaml.Yaml;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Solve the dispersion relation: the regime, the wavenumber ktilde and the cutoff k0.")
final class DispersionCommand implements Callable<Integer> {
  @Option(
      names = "--kernel",
      order = 1,
      required = true,
      paramLabel = "NAME",
      description =
          "A kernel as in a study: a name, or a map such as '{type: tempered-fractional, s:"
              + " 0.25}'.")
  String kernel = "";

  @Option(
      names = "--k",
      order = 2,
      required = true,
      paramLabel = "K",
      description = "The wavenumber: a number or a formula, such as 4*pi/5.")
  String k = "";

  @Option(
      names = "--delta",
      order = 3,
      required = true,
      paramLabel = "DELTA",
      description = "The kernel's length scale. A formula may use k.")
  String delta = "";

  @Option(
      names = "--dimensions",
      order = 4,
      paramLabel = "N",
      description = "1 for the line (default), 2 for a radial kernel in the plane, or 3 in space.")
  String dimensions = "1";

  @Option(names = "--json", order = 5, description = "Print JSON.")
  boolean json;

  @Mixin PluginOptions plugins = new PluginOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    Terminal terminal = common.terminal();
    Node kNode = Node.scalar(new Place("--k", 0, ""), k);
    Node deltaNode = Node.scalar(new Place("--delta", 0, ""), delta);
    Node count = Node.scalar(new Place("--dimensions", 0, ""), dimensions);
    Model<?> model = Wiring.ofModels().get(Models.class).claiming(Map.of("dimensions", count));
    Map<String, Double> values = new HashMap<>();
    if (kNode.expression().names().contains("delta")) {
      values.put("delta", positive(deltaNode, values));
    }
    double wavenumber = positive(kNode, values);
    values.put("k", wavenumber);
    double scale = positive(deltaNode, values);
    values.put("delta", scale);
    try (Plugins loaded = plugins.load(terminal)) {
      Node named = Yaml.parse(kernel, new Place("--kernel", 0, ""));
      Configured<Kernel> chosen =
          Selection.read(loaded.catalog(), Kind.KERNEL, named, Names.of(values)).create();
      WaveSettings settings = new WaveSettings(chosen, wavenumber, scale);
      Wave wave = model.dispersion(settings);
      (json ? List.of(asJson(wave)) : asText(wave, wavenumber)).forEach(terminal::print);
      return Main.OK;
    }
  }

  private static double positive(Node formula, Map<String, Double> known) {
    double value = Names.of(known).number(formula);
    if (value <= 0) {
      throw formula.error("must be positive, but is " + Numbers.exact(value));
    }
    return value;
  }

  private static String regime(Wave wave) {
    return wave.isPropagating() ? "propagating" : "evanescent";
  }

  private static String asJson(Wave wave) {
    String ktilde =
        wave.ktilde()
            .map(z -> "{\"re\": " + orNull(z.re()) + ", \"im\": " + orNull(z.im()) + "}")
            .orElse("null");
    return "{\"regime\": \""
        + regime(wave)
        + "\", \"ktilde\": "
        + ktilde
        + ", \"k0\": "
        + orNull(wave.cutoff())
        + ", \"realRoots\": "
        + wave.realRoots().stream().map(root -> orNull(root.wavenumber())).toList()
        + ", \"slopes\": "
        + wave.realRoots().stream().map(root -> orNull(root.slope())).toList()
        + "}";
  }

  private static String orNull(double value) {
    return Double.isFinite(value) ? Numbers.exact(value) : "null";
  }

  private static List<String> asText(Wave wave, double k) {
    DoubleFunction<String> digits = value -> Numbers.rounded(value, 13);
    List<String> lines = new ArrayList<>();
    lines.add("regime  " + regime(wave));
    lines.add(
        "ktilde  "
            + wave.ktilde()
                .map(z -> text(z, digits))
                .orElse(
                    "out of reach: the root lies where the symbol's integral diverges, and the"
                        + " kernel gives no closed form"));
    lines.add(
        "k0      "
            + (Double.isFinite(wave.cutoff())
                ? digits.apply(wave.cutoff())
                : "none: every k propagates"));
    for (Wave.Root root : wave.realRoots()) {
      lines.add(
          "root    "
              + digits.apply(root.wavenumber())
              + "  group velocity "
              + Numbers.rounded(root.slope() / (2 * k), 6)
              + (root.slope() < 0 ? "  (a backward wave)" : ""));
    }
    return lines;
  }

  static String text(Complex z, DoubleFunction<String> digits) {
    if (z.im() == 0) {
      return digits.apply(z.re());
    }
    return (z.re() == 0 ? "" : digits.apply(z.re()) + (z.im() > 0 ? "+" : ""))
        + digits.apply(z.im())
        + "i";
  }
}

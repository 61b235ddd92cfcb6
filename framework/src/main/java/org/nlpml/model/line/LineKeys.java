package org.nlpml.model.line;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.nlpml.model.CaseReader;
import org.nlpml.model.Model;
import org.nlpml.model.StudyKeys;
import org.nlpml.plugin.Kind;
import org.nlpml.plugin.Selection;
import org.nlpml.settings.Continuation;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.LineSettings;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.settings.SourceSettings;
import org.nlpml.settings.WaveSettings;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Measure;
import org.nlpml.spi.Profile;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.Node;

/** The line's keys in a study. */
public final class LineKeys {
  public static final String DIMENSIONS = "dimensions";

  private static final List<String> LAYER =
      List.of("profile", "d", "sigma0", "decay", "stretch", "stretch_profile", "continuation");

  public static final StudyKeys KEYS =
      new StudyKeys(
          List.of(
              "kernel",
              "k",
              "delta",
              "l",
              "source",
              "pml",
              "discretization",
              "reference",
              "measures",
              DIMENSIONS),
          Map.of("pml", LAYER),
          List.of("kernel", "discretization", "pml.profile", "pml.stretch_profile"),
          Map.of("pml.sigma0", "pml.decay", "pml.decay", "pml.sigma0"),
          Map.of("k", "k", "delta", "delta", "l", "l", "d", "pml.d", "h", "discretization.h"),
          List.of("delta"));

  public static final Map<String, String> DEFAULTS =
      Map.of("l", "10", "source", "exp(-(4*k/pi*x)^2)", "reference", "exact");

  private LineKeys() {}

  /** Reads them as {@link Model#read} does. */
  public static Supplier<LineSettings> read(CaseReader in) {
    List.of("kernel", "k", "delta").forEach(in::require);
    requireDimensions(in, 1);
    Selection<Kernel> kernel = in.plugin(Kind.KERNEL, "kernel", in.require("kernel"));
    Selection<Discretization> method = in.discretization();
    double k = in.positive("k");
    double delta = in.positive("delta");
    double l = in.positive("l");
    SourceSettings source =
        new SourceSettings(in.functionOrData("source", in.require("source"), -l, l), l);
    ReferenceKind reference = in.word("reference", in.require("reference"), ReferenceKind.values());
    Supplier<LayerSettings> pml = layer(in);
    List<Selection<Measure>> measures = in.measures();
    return () ->
        new LineSettings(
            new WaveSettings(kernel.create(), k, delta),
            source,
            pml.get(),
            method.create(),
            reference,
            measures.stream().map(Selection::create).toList());
  }

  /** Checks {@code dimensions} without recording it, so that writing its default changes no id. */
  public static void requireDimensions(CaseReader in, int count) {
    Node given = in.find(DIMENSIONS).orElse(null);
    if (given == null ? count != 1 : dimensions(given) != count) {
      throw (given == null ? in.require("kernel") : given)
          .error("dimensions must be the same in every case; make a study for each");
    }
  }

  /** The value of {@code dimensions}. */
  public static int dimensions(Node given) {
    if (!given.isScalar() || !given.text().strip().matches("[123](\\.0*)?")) {
      throw given.error("must be 1 for the line, 2 for the plane or 3 for space");
    }
    return (int) given.number();
  }

  /** The keys under {@code pml}. */
  public static Supplier<LayerSettings> layer(CaseReader in) {
    in.find("pml").filter(pml -> !pml.isBlank()).ifPresent(pml -> pml.allowOnly(LAYER));
    OptionalDouble d = number(in, "pml.d", false);
    OptionalDouble sigma0 = number(in, "pml.sigma0", true);
    OptionalDouble decay = number(in, "pml.decay", false);
    OptionalDouble stretch = number(in, "pml.stretch", true);
    if (decay.orElse(0) >= 1 || (decay.isPresent() && sigma0.isPresent())) {
      throw in.find("pml.decay")
          .orElseThrow()
          .error(
              decay.orElse(0) >= 1
                  ? "must be below 1, such as 1e-10, but is " + Numbers.exact(decay.orElse(0))
                  : "sigma0 and decay both set the layer's strength; keep one");
    }
    Optional<Selection<Profile>> profile =
        in.find("pml.profile").map(node -> in.plugin(Kind.PROFILE, "pml.profile", node));
    Optional<Selection<Profile>> stretchProfile =
        in.find("pml.stretch_profile")
            .map(node -> in.plugin(Kind.PROFILE, "pml.stretch_profile", node));
    Optional<Continuation> continuation =
        in.find("pml.continuation")
            .map(node -> in.word("pml.continuation", node, Continuation.values()));
    return () ->
        new LayerSettings(
            profile.map(Selection::create),
            d,
            sigma0,
            decay,
            stretch,
            continuation,
            stretchProfile.map(Selection::create));
  }

  private static OptionalDouble number(CaseReader in, String path, boolean mayBeZero) {
    Node node = in.find(path).orElse(null);
    if (node == null) {
      return OptionalDouble.empty();
    }
    double value = mayBeZero ? in.number(path, node) : in.positive(path, node);
    if (value < 0) {
      throw node.error("must not be negative, but is " + Numbers.exact(value));
    }
    return OptionalDouble.of(value);
  }
}

package org.nlpml.model.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nlpml.data.Row;
import org.nlpml.formula.Surface;
import org.nlpml.model.CaseReader;
import org.nlpml.model.StudyKeys;
import org.nlpml.model.box.BodyKeys;
import org.nlpml.model.line.LineKeys;
import org.nlpml.model.medium.MediumKeys;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.box.Material;
import org.nlpml.physics.time.TimeScene;
import org.nlpml.plugin.Kind;
import org.nlpml.plugin.Selection;
import org.nlpml.procedure.Approach;
import org.nlpml.settings.Configured;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.MediumProperties;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Formula;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Measure;
import org.nlpml.spi.TimeProblem;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.Node;

/** The keys {@code time} and {@code probes}, beside those of a medium. */
final class TimeKeys {
  static final String TIME = "time";
  private static final String PROBES = "probes";
  private static final List<String> OF_TIME =
      List.of("end", "frames", "displacement", "velocity", "signal");
  private static final int FRAMES = 101;
  private static final int MOST_FRAMES = 20_001;
  private static final int MOST_PROBES = 100;
  static final StudyKeys KEYS =
      MediumKeys.KEYS.and(
          new StudyKeys(
              List.of(TIME, PROBES),
              Map.of(TIME, OF_TIME),
              List.of(),
              Map.of(),
              Map.of("dt", StudyKeys.METHOD + "dt"),
              List.of()));

  private TimeKeys() {}

  /** Reads what every dimension has, around the scene. */
  static <P extends TimeProblem> Supplier<TimeSettings<P>> read(
      CaseReader in,
      int dimensions,
      Supplier<Selection<Discretization>> discretization,
      Function<TimeScene.Clock, Supplier<TimeScene<P>>> ofClock) {
    List.of("kernel", "delta").forEach(in::require);
    in.find("incident")
        .ifPresent(
            wave -> {
              throw wave.error(
                  "a plane wave has one frequency and no start; in time send a pulse by"
                      + " time.displacement and time.velocity, or by a source and time.signal");
            });
    in.find("k").ifPresent(k -> in.positive("k"));
    Supplier<TimeScene<P>> scene = ofClock.apply(clock(in));
    Selection<Discretization> method = discretization.get();
    List<List<Double>> probes = probes(in, dimensions, in.positive("l"));
    ReferenceKind reference = in.word("reference", in.require("reference"), ReferenceKind.values());
    Supplier<LayerSettings> pml = LineKeys.layer(in);
    List<Selection<Measure>> measures = in.measures();
    return () ->
        new TimeSettings<>(
            scene.get(),
            pml.get(),
            probes,
            new Approach(
                method.create(), reference, measures.stream().map(Selection::create).toList()));
  }

  static Supplier<TimeScene<TimeProblem.OnLine>> line(CaseReader in, TimeScene.Clock clock) {
    LineKeys.requireDimensions(in, 1);
    Selection<Kernel> kernel = in.plugin(Kind.KERNEL, "kernel", in.require("kernel"));
    double delta = in.positive("delta");
    double l = in.positive("l");
    MediumProperties medium = MediumKeys.medium(in, l);
    List<Configured<Formula>> data =
        TimeScene.DATA.stream()
            .map(path -> in.functionOrData(path, orElse(in, path, "0"), -l, l))
            .toList();
    return () -> new TimeScene.Line(kernel.create(), delta, l, medium, data, clock);
  }

  static Supplier<TimeScene<TimeProblem>> box(
      CaseReader in, int dimensions, TimeScene.Clock clock) {
    Supplier<Material> material = BodyKeys.read(in, dimensions);
    List<Configured<Surface>> data =
        TimeScene.DATA.stream()
            .map(path -> BodyKeys.surface(in, path, orElse(in, path, "0"), dimensions))
            .toList();
    return () -> new TimeScene.Box(material.get(), data, clock);
  }

  private static Node orElse(CaseReader in, String path, String value) {
    return in.find(path).orElse(Node.scalar(in.require("kernel").place().withKey(path), value));
  }

  private static TimeScene.Clock clock(CaseReader in) {
    Node time =
        in.find(TIME)
            .orElseThrow(
                () ->
                    in.require("kernel")
                        .error(
                            "every case of a study in time needs the key time; make one study for"
                                + " time and one for a frequency"));
    if (!time.isMap()) {
      throw time.error("expected keys with values, such as {end: 10, displacement: exp(-x^2)}");
    }
    double end = in.positive("time.end", time.allowOnly(OF_TIME).require("end"));
    in.note(TimeColumns.END.name(), end);
    in.find("source")
        .filter(
            source ->
                source.isScalar()
                    && in.find("let.t").isEmpty()
                    && source.text().matches("(?s).*(?<![\\w.])t(?![\\w.]).*"))
        .ifPresent(
            source -> {
              throw source.error(
                  "the source is a function of the place alone; move its factor in t to"
                      + " time.signal");
            });
    if (time.get("signal").isPresent() && in.find("source").isEmpty()) {

      throw time.require("signal")
          .error(
              "the signal multiplies the source, and there is none; give one, such as source:"
                  + " exp(-16*x^2)");
    }
    return new TimeScene.Clock(
        frames(in, orElse(in, "time.frames", Integer.toString(FRAMES)), end),
        in.functionOrData("time.signal", orElse(in, "time.signal", "1"), "t", 0, end));
  }

  /** The end is always the last. */
  private static List<Double> frames(CaseReader in, Node given, double end) {
    double count = given.isList() ? given.items().size() + 1 : in.number("time.frames", given);
    if (count != Math.rint(count) || count < 2 || count > MOST_FRAMES) {
      throw given.error(
          "must be a whole number from 2 to " + MOST_FRAMES + ", or a list of no more times");
    }
    if (!given.isList()) {
      return Arrays.stream(Grids.uniform(0, end, (int) count - 1)).boxed().toList();
    }
    List<Double> times = new ArrayList<>();
    for (Node item : given.items()) {
      double t = in.number("time.frames." + (times.size() + 1), item);
      if (t < 0
          || t > end * (1 + 1e-12)
          || (!times.isEmpty() && t <= times.get(times.size() - 1))) {
        throw item.error(
            "the frames must rise from 0 or later to time.end = "
                + Numbers.exact(end)
                + " or earlier; sort them, or raise time.end");
      }
      times.add(t);
    }
    return Stream.concat(times.stream().filter(t -> t < end * (1 - 1e-12)), Stream.of(end))
        .toList();
  }

  /** Up to four of a case's frames, evenly among them. */
  static double[] snapshots(Row row) {
    double end = row.number(TimeColumns.END.name()).orElseThrow();
    double[] listed =
        IntStream.iterate(1, n -> row.number("time.frames." + n).isPresent(), n -> n + 1)
            .mapToDouble(n -> row.number("time.frames." + n).orElseThrow())
            .toArray();
    double[] all =
        listed.length > 0
            ? Grids.cut(listed[0], end, listed)
            : Grids.uniform(0, end, (int) row.number("time.frames").orElse(FRAMES) - 1);
    return DoubleStream.of(0, 0.25, 0.5, 1)
        .map(share -> all[(int) Math.round(share * (all.length - 1))])
        .distinct()
        .toArray();
  }

  private static List<List<Double>> probes(CaseReader in, int dimensions, double l) {
    List<List<Double>> probes = new ArrayList<>();
    for (Node probe : in.find(PROBES).map(Node::oneOrMore).orElse(List.of())) {
      List<Node> parts = probe.oneOrMore();
      String path = PROBES + "." + (probes.size() + 1);
      if (parts.size() != dimensions) {
        throw probe.error(
            "a probe has one number for each dimension; write probes: ["
                + (dimensions == 1 ? "0.5, 1" : "[0.5" + ", 0".repeat(dimensions - 1) + "]")
                + "]");
      }
      List<Double> point =
          IntStream.range(0, dimensions)
              .mapToObj(
                  axis ->
                      in.number(probe.isList() ? path + "." + (axis + 1) : path, parts.get(axis)))
              .toList();
      if (point.stream().anyMatch(x -> Math.abs(x) > l)) {
        throw probe.error(
            "the probe lies outside the domain, where l = "
                + Numbers.exact(l)
                + "; move it, or raise l");
      }
      if (probes.size() == MOST_PROBES) {
        throw probe.error(
            "more probes than the limit of "
                + MOST_PROBES
                + "; read the rest from the solution's file");
      }
      probes.add(point);
    }
    return probes;
  }
}

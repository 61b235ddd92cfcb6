package org.nlpml.physics.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nlpml.advice.Advice;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Tensor;
import org.nlpml.physics.box.Bodies;
import org.nlpml.physics.box.FittedSurface;
import org.nlpml.physics.box.Material;
import org.nlpml.physics.box.PosedBody;
import org.nlpml.physics.kernel.Symbol;
import org.nlpml.physics.medium.BroadbandMedium;
import org.nlpml.physics.medium.Media;
import org.nlpml.physics.medium.Medium;
import org.nlpml.physics.problem.FormulaFit;
import org.nlpml.physics.problem.Problems;
import org.nlpml.settings.Configured;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.LayerSettings;
import org.nlpml.spi.Body;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Formula;
import org.nlpml.spi.GridFunction;
import org.nlpml.spi.Source;
import org.nlpml.support.Lazy;
import org.nlpml.support.Memo;
import org.nlpml.support.Progress;

/** Builds the problems of cases in time, sharing what neighbours in a sweep have in common. */
public final class TimeProblems {

  /**
   * A horizon, over l, whose effect is rounding even where it is of first order, as at a jump of
   * the stiffness.
   */
  static final double VANISHING = 1e-14;

  /** A smaller share of a peak is rounding. */
  private static final double ROUNDING = 1e-13;

  /** Data that are cut off at a larger share of their peak were hardly meant to be. */
  private static final double CUT_OFF = 1e-6;

  private record Fitted(
      String key, Configured<Formula> formula, double from, double to, double unit) {}

  public final Problems problems;
  private final Media media;
  private final Bodies bodies;
  private final Progress progress;
  private final Memo<Fitted, Optional<LineData>> fits = new Memo<>(32);

  public TimeProblems(Problems problems, Media media, Bodies bodies, Progress progress) {
    this.bodies = bodies;
    this.problems = problems;
    this.media = media;
    this.progress = progress;
  }

  PosedLine line(TimeScene.Line scene, LayerSettings pml, TimeScene.Lattices lattices) {
    double l = scene.l();
    Medium medium = media.medium(scene.medium(), l);
    Symbol symbol = problems.symbol(scene.kernel());
    BroadbandMedium bare =
        new BroadbandMedium(problems, symbol, scene.delta(), medium, pml, Optional.empty());
    if (!bare.hasPositiveDensity()) {
      throw new InvalidSettingException("medium.density", TimeCause.BAD_DENSITY.with());
    }
    List<Optional<LineData>> data =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    fits.of(
                        new Fitted(
                            TimeScene.DATA.get(i),
                            scene.data().get(i),
                            -l,
                            l,
                            i == 2 ? bare.stiffness(-l) : 1),
                        TimeProblems::fit))
            .toList();
    List<Advice> warnings = new ArrayList<>(medium.warnings());
    for (int i = 0; i < data.size(); i++) {
      String name = TimeScene.DATA.get(i).replace("time.", "");
      data.get(i)
          .map(each -> Math.max(each.at(-l).abs(), each.at(l).abs()) / each.peak())
          .filter(share -> share > CUT_OFF)
          .ifPresent(share -> warnings.add(TimeCause.CUT_OFF.with(name, share)));
    }
    double outside = bare.density(-l);
    Optional<LineData> contrast =
        Optional.of(
                new LineData(
                    x -> Complex.of(bare.density(x) / outside - 1),
                    bare.panels(),
                    bare.breakpoints(),
                    0))
            .filter(each -> each.peak() > ROUNDING);
    PosedTime posed =
        posed(
            new LineBody(
                bare,
                l,
                contrast,
                progress,
                new Lazy<>(
                    () ->
                        lattices.apply(
                            LineBody.medium(bare, l, scene.medium().bond()), byKey(data)))),
            Math.sqrt(bare.stiffness(-l) / outside),
            scene.clock(),
            data,
            Map.of("density", alongX(bare::density), "stiffness", alongX(bare::stiffness)),
            warnings);
    Source all = LineData.blend(data.stream().flatMap(Optional::stream).toList());
    return new PosedLine(
        posed,
        new BroadbandMedium(problems, symbol, scene.delta(), medium, pml, Optional.of(all)),
        new Lazy<>(() -> Spectrum.of(posed, Math.sqrt(ROUNDING))));
  }

  PosedTime box(TimeScene.Box scene, TimeScene.Lattices lattices) {
    Material material = scene.material();
    PosedBody body = bodies.body(material, progress);
    List<Advice> warnings = new ArrayList<>();
    body.remark(warnings::add, note -> {});
    if (body.contrast()
        .map(contrast -> samples(body, contrast))
        .filter(
            values ->
                Arrays.stream(values.re).anyMatch(value -> !(value > -1))
                    || Arrays.stream(values.im).anyMatch(value -> Math.abs(value) > ROUNDING))
        .isPresent()) {
      throw new InvalidSettingException("medium.density", TimeCause.BAD_DENSITY.with());
    }
    List<Optional<FittedSurface>> data = new ArrayList<>();
    for (String key : TimeScene.DATA) {
      Optional<FittedSurface> fit =
          bodies.data(
              key,
              Optional.of(scene.data().get(data.size())),
              material.l(),
              data.size() == 2 ? material.stiffness() : 1);
      fit.ifPresent(
          each -> {
            requireReal(key, samples(body, each));
            each.remark(key.replace("time.", ""), warnings::add, note -> {});
          });
      data.add(fit);
    }
    Map<String, GridFunction> properties = new TreeMap<>(body.properties());
    properties.putIfAbsent("density", (axes, re, im) -> Arrays.fill(re, body.outsideDensity()));
    return posed(
        body.on(medium -> lattices.apply(medium, byKey(data))),
        Math.sqrt(material.stiffness() / body.outsideDensity()),
        scene.clock(),
        data,
        properties,
        warnings);
  }

  private static Map<String, GridFunction> byKey(
      List<? extends Optional<? extends GridFunction>> data) {
    return IntStream.range(0, data.size())
        .filter(i -> data.get(i).isPresent())
        .boxed()
        .collect(Collectors.toMap(TimeScene.DATA::get, i -> data.get(i).orElseThrow()));
  }

  /** Some values in every feature. */
  private static ComplexVector samples(Body body, Body.Data data) {
    return Tensor.of(
            data,
            IntStream.range(0, body.dimensions())
                .mapToObj(
                    axis ->
                        new CompositeRule(
                                data.refined(axis, Grids.uniform(-body.l(), body.l(), 4), 6, 0.03),
                                5)
                            .points)
                .toArray(double[][]::new))
        .values;
  }

  static GridFunction alongX(DoubleUnaryOperator property) {
    return (axes, re, im) -> Arrays.setAll(re, i -> property.applyAsDouble(axes[0][i]));
  }

  private PosedTime posed(
      Body body,
      double speed,
      TimeScene.Clock clock,
      List<? extends Optional<? extends Body.Data>> given,
      Map<String, GridFunction> properties,
      List<Advice> warnings) {
    double end = clock.frames().get(clock.frames().size() - 1);
    Optional<LineData> signal =
        fits.of(new Fitted("time.signal", clock.signal(), 0, end, 1), TimeProblems::fit);
    List<Optional<? extends Body.Data>> data =
        List.of(given.get(0), given.get(1), signal.isPresent() ? given.get(2) : Optional.empty());
    if (data.stream().allMatch(Optional::isEmpty)) {
      throw new InvalidSettingException("time", TimeCause.NO_DATA.with());
    }
    return new PosedTime(
        body,
        speed,
        clock.frames(),
        data,
        signal.orElse(new LineData(t -> Complex.ZERO, new double[] {0, end}, new double[0], 0)),
        properties,
        warnings);
  }

  /** Empty if the formula is zero. */
  private static Optional<LineData> fit(Fitted asked) {
    double from = asked.from;
    double to = asked.to;
    FormulaFit fit =
        new FormulaFit(asked.key, asked.formula.plugin(), Grids.cut(from, to, new double[] {0}));
    if (fit.peak() == 0) {
      return Optional.empty();
    }
    Advice fault =
        !(fit.peak() > 1e-100 && fit.peak() < 1e100)
            ? TimeCause.OUT_OF_RANGE.with(fit.peak())
            : !(fit.misfit() < 1e-4 && fit.noise() < 1e-3) ? TimeCause.TOO_ROUGH.with() : null;
    if (fault != null) {
      throw new InvalidSettingException(asked.key, fault);
    }
    double[] panels = fit.function().edges();
    double[] points = new CompositeRule(panels, 8).points;
    requireReal(asked.key, ComplexVector.of(points.length, i -> fit.at(points[i])));
    // The fit starts with edges at these points, so a singularity there shows only in its tiny
    // panels.
    double[] ends =
        DoubleStream.of(from, 0, to)
            .filter(
                x ->
                    (x != 0 && fit.function().value(x).abs() > ROUNDING * fit.height())
                        || Arrays.stream(panels)
                            .anyMatch(edge -> edge != x && Math.abs(edge - x) < 1e-8 * to))
            .toArray();
    return Optional.of(
        new LineData(
            x -> Complex.of(fit.at(x).re() / asked.unit),
            panels,
            Grids.union(ends, fit.breakpoints()),
            fit.noise() + fit.misfit()));
  }

  private static void requireReal(String key, ComplexVector samples) {
    double allowed = ROUNDING * samples.largest();
    if (Arrays.stream(samples.im).anyMatch(value -> Math.abs(value) > allowed)) {
      throw new InvalidSettingException(key, TimeCause.NOT_REAL.with());
    }
  }
}

package org.nlpml.model.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.nlpml.advice.LatticeCause;
import org.nlpml.data.Glossary;
import org.nlpml.data.Plot;
import org.nlpml.data.Samples;
import org.nlpml.data.Table;
import org.nlpml.model.CaseReader;
import org.nlpml.model.Model;
import org.nlpml.model.Plan;
import org.nlpml.model.StandardFigures;
import org.nlpml.model.StudyKeys;
import org.nlpml.model.box.BodyKeys;
import org.nlpml.model.line.LineKeys;
import org.nlpml.physics.lattice.PosedLattice;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.physics.time.TimeProblems;
import org.nlpml.physics.time.TimeScene;
import org.nlpml.procedure.Procedure;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.Body;
import org.nlpml.spi.ProblemType;
import org.nlpml.spi.Solver;
import org.nlpml.spi.TimeProblem;
import org.nlpml.spi.TimeSolution;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.support.Lazy;
import org.nlpml.support.Memo;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.Node;

/**
 * The nonlocal wave equation in some number of dimensions.
 *
 * @param <P> its problem there
 */
final class TimeModel<P extends TimeProblem> implements Model<TimeSettings<P>> {
  /** It outbids every model of one frequency. */
  private static final int CLAIM = 10;

  /** A reference is so many times as accurate as its case, within what rounding and time allow. */
  private static final double MARGIN = 30;

  private static final double TIGHTEST = 1e-11;
  private static final double USUAL = 1e-8;

  private record Asked(TimeScene<?> scene, double tolerance) {}

  private final int dimensions;

  private final Function<CaseReader, Supplier<TimeSettings<P>>> reader;
  private final Lazy<TimeProblems> problems;
  private final Supplier<Procedure> procedure;
  private final Lazy<Glossary> glossary;
  private final Memo<Asked, TimeSolution> references = new Memo<>(1);

  TimeModel(
      int dimensions,
      Function<CaseReader, Supplier<TimeSettings<P>>> reader,
      Lazy<TimeProblems> problems,
      Supplier<Procedure> procedure) {
    this.dimensions = dimensions;

    this.reader = reader;
    this.problems = problems;
    this.procedure = procedure;
    glossary = new Lazy<>(() -> TimeColumns.glossary(dimensions));
  }

  @Override
  public Glossary glossary() {
    return glossary.get();
  }

  @Override
  public StudyKeys keys() {
    return TimeKeys.KEYS;
  }

  @Override
  public int claim(Map<String, Node> given) {
    return given.containsKey(TimeKeys.TIME)
            && Optional.ofNullable(given.get(LineKeys.DIMENSIONS))
                    .map(LineKeys::dimensions)
                    .orElse(1)
                == dimensions
        ? CLAIM
        : -1;
  }

  @Override
  public Map<String, String> defaults(Node written) {
    Map<String, String> defaults =
        dimensions == 1 ? new HashMap<>(LineKeys.DEFAULTS) : BodyKeys.defaults(written);
    defaults.remove("source");
    return defaults;
  }

  @Override
  public Supplier<TimeSettings<P>> read(CaseReader in) {
    return reader.apply(in);
  }

  @Override
  public void validate(TimeSettings<P> settings) {
    Optional<Resolution> lattice = settings.approach().lattice();
    Body body =
        pose(settings, lattice.orElse(Procedure.withoutLayer(USUAL)), UnaryOperator.identity())
            .parts()
            .body();
    procedure.get().requireOptIn(settings.scene().type(), settings.approach());
    lattice.ifPresent(resolution -> PosedLattice.validate(body::lattice));
  }

  private TimeScene.Posed<P> pose(
      TimeSettings<P> settings, Resolution resolution, UnaryOperator<PosedLattice> change) {
    return settings
        .scene()
        .pose(
            problems.get(),
            settings.pml(),
            (medium, data) ->
                change.apply(
                    PosedLattice.inTime(
                        medium, resolution, data, problems.get().problems, settings.pml())));
  }

  @Override
  public Plan plan(TimeSettings<P> settings) {
    return procedure
        .get()
        .plan(
            settings.scene().type(),
            settings.approach(),
            resolution -> {
              TimeScene.Posed<P> posed = pose(settings, resolution, UnaryOperator.identity());
              double tolerance =
                  resolution.meshSize().isPresent()
                      ? USUAL
                      : Math.max(
                          TIGHTEST, Math.min(USUAL, resolution.tolerance().orElse(USUAL) / MARGIN));
              return new TimeCase<>(
                  posed.problem(),
                  posed.parts(),
                  settings.probes(),
                  resolution,
                  settings.approach().lattice().isPresent(),
                  kind ->
                      kind == ReferenceKind.UNBOUNDED
                          ? settings
                              .approach()
                              .solver(settings.scene().type())
                              .crossCheck(
                                  pose(settings, resolution, PosedLattice::unbounded).problem())
                          : reference(
                              kind == ReferenceKind.LOCAL
                                  ? settings.scene().local()
                                  : settings.scene(),
                              tolerance));
            });
  }

  /**
   * By the first method that comes near the tolerance, or else by the best. Each keeps off the
   * grids and the layer of any case.
   */
  private TimeSolution reference(TimeScene<P> scene, double tolerance) {
    return references.get(
        new Asked(scene, tolerance),
        () -> {
          if (scene.type() == ProblemType.BONDS_IN_TIME) {
            throw LatticeCause.NO_EXACT_SOLUTION.refusal();
          }
          P problem =
              scene
                  .pose(
                      problems.get(),
                      LayerSettings.AUTOMATIC,
                      (medium, data) -> {
                        throw LatticeCause.NO_EXACT_SOLUTION.refusal();
                      })
                  .problem();
          List<TimeSolution> found = new ArrayList<>();
          List<UnsolvableException> refusals = new ArrayList<>();
          for (Solver<P, TimeSolution> solver :
              procedure.get().references(scene.type(), tolerance).toList()) {
            try {
              if (found.stream()
                  .allMatch(each -> each.errorEstimate().orElse(0) > 10 * tolerance)) {
                found.add(solver.crossCheck(problem));
              }
            } catch (UnsolvableException refused) {
              refusals.add(refused);
            }
          }
          return found.stream()
              .min(Comparator.comparingDouble(each -> each.errorEstimate().orElse(0)))
              .orElseThrow(() -> refusals.get(refusals.size() - 1));
        });
  }

  /** Beside the errors, the best case as a map or an animation, its snapshots and its traces. */
  @Override
  public List<Node> figures(Table solved) {
    StandardFigures standard = new StandardFigures(solved);
    List<Node> figures =
        new ArrayList<>(
            standard.figures().stream()
                .filter(figure -> dimensions == 1 || figure.get("plot").isEmpty())
                .toList());
    standard
        .best()
        .ifPresent(
            row -> {
              figures.add(
                  dimensions > 1
                      ? standard.plot(
                          Plot.SOLUTION,
                          dimensions == 2 ? "The solution" : "The plane z = 0 in the solution",
                          row,
                          Map.of("plot", Plot.SOLUTION, "animate", true))
                      : standard.plot(
                          "snapshots",
                          "Snapshots",
                          row,
                          Map.of(
                              "plot",
                              Plot.SOLUTION,
                              "cut",
                              Map.of(
                                  Samples.TIME,
                                  Arrays.stream(TimeKeys.snapshots(row))
                                      .mapToObj(Numbers::exact)
                                      .toList()))));
              if (row.numbers().containsKey("probes.1")
                  || row.numbers().containsKey("probes.1.1")) {
                figures.add(standard.plot(TimeColumns.PROBES, "The probes", row));
              }
              figures.add(
                  standard.plot(TimeColumns.ENERGY.name(), "The energy in the domain", row));
            });
    return figures;
  }
}

package org.nlpml.model.time;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.nlpml.data.Column;
import org.nlpml.data.Glossary;
import org.nlpml.data.Plot;
import org.nlpml.data.Samples;
import org.nlpml.model.line.LineColumns;
import org.nlpml.procedure.ErrorColumns;

/** The columns and curves of a case in time. */
final class TimeColumns {
  static final Column END = Column.number("end", "The time span").written("$T$");
  static final Column DT =
      Column.of("dt", Column.Role.STEP, "The time step").written("$\\Delta t$");
  static final Column ENERGY =
      Column.number(
          "energy", "The energy in the domain at the end, over its largest value at a frame");
  static final String PROBES = "probes";

  private TimeColumns() {}

  /** In space the stored fields are those of the plane z = 0. */
  static List<String> axes(int dimensions) {
    return Stream.concat(Samples.SPACE.stream().limit(dimensions), Stream.of(Samples.TIME))
        .toList();
  }

  static Glossary glossary(int dimensions) {
    List<Column> errors = List.of(ErrorColumns.L2, ErrorColumns.H1, ErrorColumns.MAX);
    List<Column> leading =
        List.of(
            Column.UNKNOWNS,
            ErrorColumns.L2,
            ErrorColumns.H1,
            ErrorColumns.MAX,
            ErrorColumns.ESTIMATE,
            ENERGY);
    List<Column> shown = Stream.concat(leading.stream(), Stream.of(LineColumns.MISFIT)).toList();
    Stream<Column> numbers =
        Stream.of(
            LineColumns.DELTA,
            LineColumns.L,
            END,
            Column.H,
            DT,
            LineColumns.D,
            LineColumns.SIGMA0,
            LineColumns.STRETCH,
            LineColumns.ABSORPTION,
            LineColumns.PROFILE,
            LineColumns.CONTINUATION,
            Column.SECONDS,
            LineColumns.MISFIT);
    Stream<Column> settings =
        Stream.concat(
            LineColumns.GLOSSARY.columns().stream()
                .filter(
                    column ->
                        column.role() == Column.Role.PLUGIN
                            || column.role() == Column.Role.FORMULA),
            Stream.of(
                formula("time.displacement", "The initial displacement", "$u_0$"),
                formula("time.velocity", "The initial velocity", "$v_0$"),
                formula("time.signal", "The factor on the source", "$g$"),
                formula("medium.density", "The density", "$\\rho$"),
                formula("medium.stiffness", "The stiffness", "$E$"),
                formula("medium.horizon", "The factor on δ", "horizon")));
    List<String> axes = axes(Math.min(2, dimensions));
    Stream<Plot> fields =
        LineColumns.GLOSSARY.plots().stream()
            .filter(plot -> !plot.name().equals(LineColumns.DISPERSION))
            .map(plot -> plot.equals(LineColumns.KERNEL) ? plot : plot.over(axes));
    Stream<Plot> medium =
        Stream.of(
                new Plot(
                    "density", "$x$", "$\\rho$", false, List.of(), Plot.Use.BACKDROP, List.of()),
                new Plot("stiffness", "$x$", "$E$", false, List.of(), Plot.Use.BACKDROP, List.of()))
            .map(plot -> dimensions == 1 ? plot : plot.over(axes.subList(0, 2)));
    Stream<Plot> traces =
        Stream.of(
            new Plot(PROBES, "$t$", "$u$", false, List.of()),
            new Plot(ENERGY.name(), "$t$", "energy in the domain", false, List.of()));
    return new Glossary(
        List.of("time", "time-plane", "time-space").get(dimensions - 1),
        Stream.of(leading.stream(), numbers, settings).flatMap(each -> each).toList(),
        Stream.of(fields, medium, traces).flatMap(each -> each).toList(),
        Map.of(
            Glossary.View.LEADING,
            leading,
            Glossary.View.PLAN,
            List.of(END),
            Glossary.View.SUMMARY,
            shown.subList(1, shown.size()),
            Glossary.View.PAGE,
            shown,
            Glossary.View.OCCASIONAL,
            List.of(LineColumns.MISFIT),
            Glossary.View.HEADLINE,
            errors.subList(0, 2)),
        Optional.of(LineColumns.L));
  }

  private static Column formula(String name, String meaning, String symbol) {
    return Column.of(name, Column.Role.FORMULA, meaning).written(symbol);
  }
}

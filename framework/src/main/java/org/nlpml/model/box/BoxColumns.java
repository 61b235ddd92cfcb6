package org.nlpml.model.box;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.nlpml.data.Column;
import org.nlpml.data.Glossary;
import org.nlpml.data.Plot;
import org.nlpml.data.Samples;
import org.nlpml.model.line.LineColumns;

/**
 * The columns and curves of the plane and of space: those of the line that apply, and the
 * scattering.
 */
final class BoxColumns {
  static final Column SCATTERING =
      Column.number("scattering_cross_section", "The scattered flux over the incident intensity")
          .titled("scattering cross section");
  static final Column EXTINCTION =
      Column.number("extinction_cross_section", "The same with what is absorbed")
          .titled("extinction cross section");
  static final Column RADIATED =
      Column.number("radiated", "The integral of |F|² over all directions").written("$\\int|F|^2$");
  static final Column PEAK =
      Column.number("peak", "The largest modulus in the domain").written("max $|u|$");
  static final List<Column> PEAK_PLACE =
      Samples.SPACE.stream()
          .map(
              axis ->
                  Column.number("peak_" + axis, "The " + axis + " of the peak")
                      .written("$" + axis + "$ of the peak"))
          .toList();

  static final String FAR_FIELD = "far_field";

  private static final Set<String> OF_THE_LINE = Set.of("paper_l2", "paper_h1", "nodal_l2");

  private BoxColumns() {}

  static Glossary glossary(int dimensions) {
    Glossary line = LineColumns.GLOSSARY;
    Map<Glossary.View, List<Column>> views = new EnumMap<>(Glossary.View.class);
    line.views().forEach((view, columns) -> views.put(view, kept(columns)));
    for (Glossary.View view :
        List.of(Glossary.View.LEADING, Glossary.View.SUMMARY, Glossary.View.PAGE)) {
      views.merge(view, List.of(SCATTERING, EXTINCTION), Glossary::joined);
    }
    views.merge(Glossary.View.OCCASIONAL, List.of(LineColumns.CONTINUATION), Glossary::joined);
    Column density =
        Column.of("medium.density", Column.Role.FORMULA, "The density").written("$\\rho$");
    return new Glossary(
        dimensions == 2 ? "plane" : "space",
        Stream.of(
                kept(line.columns()),
                List.of(SCATTERING, EXTINCTION, RADIATED, PEAK),
                PEAK_PLACE.subList(0, dimensions),
                List.of(
                    density,
                    Column.of("medium.stiffness", Column.Role.FORMULA, "The stiffness")
                        .written("$E$")))
            .flatMap(List::stream)
            .toList(),
        Glossary.joined(
            line.plots().stream()
                .map(
                    plot ->
                        plot.name().equals(LineColumns.DISPERSION)
                                || plot.equals(LineColumns.KERNEL)
                            ? plot
                            : plot.over(BodyKeys.axes(dimensions)))
                .toList(),
            List.of(
                new Plot(Plot.DENSITY, "$x$", "$\\rho$", false, List.of())
                    .over(BodyKeys.axes(dimensions)),
                new Plot(Plot.STIFFNESS, "$x$", "$E$", false, List.of())
                    .over(BodyKeys.axes(dimensions)),
                new Plot(FAR_FIELD, "$\\theta$", "$F$", false, List.of()))),
        views,
        line.edge());
  }

  private static List<Column> kept(List<Column> columns) {
    return columns.stream().filter(column -> !OF_THE_LINE.contains(column.name())).toList();
  }
}

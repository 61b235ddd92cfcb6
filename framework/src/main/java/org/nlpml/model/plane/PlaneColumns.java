package org.nlpml.model.plane;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nlpml.data.Column;
import org.nlpml.data.Glossary;
import org.nlpml.data.Plot;
import org.nlpml.model.line.LineColumns;

/** The columns and curves of the plane: those of the line that apply, and the scattering. */
final class PlaneColumns {
  static final Column SCATTERING =
      Column.number("scattering_cross_section", "The scattered flux over the incident intensity")
          .titled("scattering cross section");
  static final Column EXTINCTION =
      Column.number("extinction_cross_section", "The same with what is absorbed")
          .titled("extinction cross section");
  static final Column RADIATED =
      Column.number("radiated", "The integral of |F|² over all directions").written("$\\int|F|^2$");
  static final Column PEAK =
      Column.number("peak", "The largest modulus in the square").written("max $|u|$");
  static final Column PEAK_X = Column.number("peak_x", "Its place").written("$x$ of the peak");
  static final Column PEAK_Y = Column.number("peak_y", "Likewise").written("$y$ of the peak");
  static final String FAR_FIELD = "far_field";

  private static final Set<String> OF_THE_LINE =
      Set.of("paper_l2", "paper_h1", "nodal_l2", "continuation");

  static final Glossary GLOSSARY = glossary();

  private PlaneColumns() {}

  private static Glossary glossary() {
    Glossary line = LineColumns.GLOSSARY;
    Map<Glossary.View, List<Column>> views = new EnumMap<>(Glossary.View.class);
    line.views().forEach((view, columns) -> views.put(view, kept(columns)));
    for (Glossary.View view :
        List.of(Glossary.View.LEADING, Glossary.View.SUMMARY, Glossary.View.PAGE)) {
      views.merge(view, List.of(SCATTERING, EXTINCTION), Glossary::joined);
    }
    Column density =
        Column.of("medium.density", Column.Role.FORMULA, "The density").written("$\\rho$");
    return new Glossary(
        "plane",
        Glossary.joined(
            kept(line.columns()),
            List.of(SCATTERING, EXTINCTION, RADIATED, PEAK, PEAK_X, PEAK_Y, density)),
        Glossary.joined(
            line.plots().stream()
                .map(
                    plot ->
                        plot.name().equals(LineColumns.DISPERSION)
                            ? plot
                            : plot.over(List.of("x", "y")))
                .toList(),
            List.of(new Plot(FAR_FIELD, "$\\theta$", "$F$", false, List.of()))),
        views,
        line.edge());
  }

  private static List<Column> kept(List<Column> columns) {
    return columns.stream().filter(column -> !OF_THE_LINE.contains(column.name())).toList();
  }
}

package org.nlpml.data;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * All that the store, the report and the terminal know of a model's results.
 *
 * @param model the model's name
 * @param columns in the order of {@code results.csv}
 * @param views the columns that each place shows, in its own order
 * @param edge the column past whose value, on either side, figures shade the layers
 */
public record Glossary(
    String model,
    List<Column> columns,
    List<Plot> plots,
    Map<View, List<Column>> views,
    Optional<Column> edge) {
  /** A place that has room for only some columns. */
  public enum View {
    /** The start of {@code results.csv}. */
    LEADING,
    /** {@code nlpml check}. A column {@code z_re} is shown with its {@code z_im}, as z. */
    PLAN,
    /** Those that {@code results.csv} has only if some case fills them. */
    OCCASIONAL,
    /** {@code nlpml run}. */
    SUMMARY,
    /** The report's list of cases. */
    PAGE,
    /** The errors that figures and tables show by default; the first picks the best case. */
    HEADLINE
  }

  /** The glossary of a model that adds to this one. */
  public Glossary and(Glossary more) {
    Map<View, List<Column>> all = new EnumMap<>(views);
    more.views.forEach((view, shown) -> all.merge(view, shown, Glossary::joined));
    return new Glossary(
        more.model,
        joined(columns, more.columns),
        joined(plots, more.plots),
        all,
        more.edge.or(() -> edge));
  }

  public static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  public Optional<Column> column(String name) {
    return columns.stream().filter(column -> column.name().equals(name)).findFirst();
  }

  public Optional<Plot> plot(String name) {
    return plots.stream().filter(plot -> plot.name().equals(name)).findFirst();
  }

  /** The names that have one of these roles. */
  public List<String> names(Column.Role... roles) {
    List<Column.Role> wanted = List.of(roles);
    return columns.stream().filter(each -> wanted.contains(each.role())).map(Column::name).toList();
  }

  public List<String> names(View view) {
    return views.getOrDefault(view, List.of()).stream().map(Column::name).toList();
  }

  public boolean has(String name, Column.Role role) {
    return column(name).filter(column -> column.role() == role).isPresent();
  }

  /** Where a case's layers start. */
  public OptionalDouble edgeOf(Row row) {
    return edge.map(column -> row.number(column.name())).orElse(OptionalDouble.empty());
  }
}

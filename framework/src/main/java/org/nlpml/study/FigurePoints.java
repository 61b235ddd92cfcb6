package org.nlpml.study;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nlpml.datafile.DataFile;
import org.nlpml.spi.Tabulated;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.Node;
import org.nlpml.yaml.Place;

/**
 * Copies the data files that figures overlay into the study, so that a report can be drawn again
 * from its folder alone.
 */
final class FigurePoints {
  private FigurePoints() {}

  static Node readInto(Node study, Supplier<Values> reader) {
    return each(study, "figures", figure -> each(figure, "points", points -> read(points, reader)));
  }

  private static Node each(Node owner, String key, UnaryOperator<Node> change) {
    Optional<Node> items = owner.isMap() ? owner.get(key) : Optional.empty();
    return items
        .map(
            list ->
                owner.with(
                    key, Node.list(list.place(), list.oneOrMore().stream().map(change).toList())))
        .orElse(owner);
  }

  private static Node read(Node points, Supplier<Values> reader) {
    if (!points.isMap() || points.get(DataFile.KEY).isEmpty()) {
      return points;
    }
    Values values = reader.get();
    Tabulated table = values.table(points.with("label", null).with("of", null).with("note", null));
    Place place = points.place();
    Function<DoubleUnaryOperator, Node> column =
        value ->
            Node.list(
                place,
                Arrays.stream(table.points())
                    .map(value)
                    .mapToObj(number -> Node.scalar(place, Numbers.exact(number)))
                    .toList());
    String note =
        Stream.concat(points.get("note").map(Node::text).stream(), values.scope.warnings().stream())
            .collect(Collectors.joining("; "));
    return Node.map(place, Map.of())
        .with("label", points.get("label").orElse(points.require(DataFile.KEY)))
        .with("of", points.get("of").orElse(null))
        .with("note", Node.scalar(place, note))
        .with("x", column.apply(x -> x))
        .with("y", column.apply(x -> table.at(x).re()))
        .with("im", table.isReal() ? null : column.apply(x -> table.at(x).im()));
  }
}

package org.nlpml.report.figure;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nlpml.formula.Spelling;
import org.nlpml.report.chart.Format;
import org.nlpml.yaml.Node;

/** The keys {@code width}, {@code height} and {@code font_size}, of a figure or of all. */
public final class Sizes {
  private static final Pattern LENGTH = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+) ?(in|cm|mm|pt|)");
  private static final Map<String, Double> POINTS =
      Map.of("in", 72.0, "cm", 72 / 2.54, "mm", 72 / 25.4, "pt", 1.0);

  private Sizes() {}

  /** Reads them from a map. Those that it lacks are as in the given format. */
  public static Format read(Node map, Format others) {
    return new Format(
        map.get("width").map(Sizes::side).orElse(others.width()),
        map.get("height").map(Sizes::side).orElse(others.height()),
        map.get("font_size").map(Sizes::font).orElse(others.font()));
  }

  private static double side(Node node) {
    String wanted = "a length from 1in to 30in with its unit, such as 3.4in, 8.6cm, 86mm or 245pt";
    return points(node, Double.NaN, 72, 30 * 72, wanted);
  }

  private static double font(Node node) {
    return points(node, 1, 4, 36, "a number of points from 4 to 36, such as 8");
  }

  private static double points(Node node, double noUnit, double min, double max, String wanted) {
    Matcher length = LENGTH.matcher(node.text().strip());
    double points =
        length.matches()
            ? Double.parseDouble(length.group(1)) * POINTS.getOrDefault(length.group(2), noUnit)
            : Double.NaN;
    if (!(points > min - 1e-9 && points < max + 1e-9)) {
      throw node.error("expected " + wanted + ", but found " + Spelling.quote(node.text()));
    }
    return points;
  }
}

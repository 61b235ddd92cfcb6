package org.nlpml.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.nlpml.data.Samples;
import org.nlpml.report.chart.Label;
import org.nlpml.report.chart.Trace.Point;
import org.nlpml.spi.Complex;
import org.nlpml.yaml.Node;

/** The real function that a panel shows of a complex curve. */
enum Part {
  RE,
  IM,
  ABS;

  private static Part read(Node node) {
    return valueOf(node.choice(List.of("re", "im", "abs")).toUpperCase(Locale.ROOT));
  }

  List<Point> of(Samples curve) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < curve.x().length; i++) {

      points.add(new Point(curve.x()[i], of(curve, i)));
    }
    return points;
  }

  double of(Samples samples, int index) {
    Complex value = samples.get(index);
    return this == RE ? value.re() : this == IM ? value.im() : value.abs();
  }

  /**
   * Whether an imaginary part is more than rounding, which no plot would show beside the real one.
   */
  static boolean isComplex(Samples samples) {
    return peak(samples.im()) > 1e-7 * peak(samples.re());
  }

  private static double peak(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }

  /** The entries of a figure's {@code parts}. */
  static List<Part> declaredIn(Node figure) {
    return figure.get("parts").map(Node::oneOrMore).orElse(List.of()).stream()
        .map(Part::read)
        .toList();
  }

  /** Its name, in which a real function stands for its own real part. */
  Label of(Label function, boolean real) {
    return real && this == RE ? function : of(function);
  }

  Label of(Label function) {
    return this == ABS
        ? Label.plain("|").plus(function).plus("|")
        : Label.plain(this == RE ? "Re " : "Im ").plus(function);
  }
}

package org.nlpml.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nlpml.data.Row;
import org.nlpml.data.Samples;
import org.nlpml.data.Table;
import org.nlpml.report.chart.Label;
import org.nlpml.report.chart.Panel;
import org.nlpml.report.chart.Trace.Point;
import org.nlpml.report.figure.Figure;
import org.nlpml.report.query.Symbols;
import org.nlpml.report.query.Vocabulary;
import org.nlpml.yaml.Node;
import org.nlpml.yaml.Yaml;

class FigureTest {
  private static final double[] X = {-2, 0, 2};

  private static Figure.Drawing draw(String figure, Table table) {
    Samples curve = new Samples(X, new double[] {3, 6, 0}, new double[] {4, 8, 1});
    return Cases.PRESENTER
        .read(Yaml.parse("{figures: [{" + figure + "}]}", "s.yaml"), table)
        .figures(table)
        .get(0)
        .content()
        .figure()
        .draw(table, row -> Map.of("solution", curve, "reference", curve, "dispersion", curve));
  }

  private static List<String> legend(Panel panel) {
    return panel.traces().stream().map(trace -> trace.label().text()).toList();
  }

  @Test
  void eachQuantityGetsAPanelAndEachOtherKeyASeries() {
    List<Panel> panels =
        draw("x: h, y: [l2, h1], guides: [{slope: 2, of: l2}]", Cases.convergence()).panels();
    assertThat(panels).hasSize(2).allMatch(panel -> panel.x().log() && panel.y().log());
    assertThat(legend(panels.get(0))).containsExactly("exponential", "gaussian", "O(h^2)");
    assertThat(legend(panels.get(1))).containsExactly("exponential", "gaussian");
    assertThat(panels.get(1).traces().get(1).points())
        .hasSize(5)
        .allMatch(point -> point.y() == 3 * point.x());
    assertThat(panels.get(0).traces().get(2).points())
        .allSatisfy(
            point -> assertThat(point.y() / (point.x() * point.x())).isCloseTo(0.5, within(1e-12)));
  }

  @Test
  void aStudyLabelsItsOwnNames() {
    Table table = Cases.truncation();
    Node study =
        Yaml.parse(
            "{labels: {k: wavenumber, l2: miss}, figures: [{x: sigma0, y: l2, panels: k}]}",
            "s.yaml");
    Panel panel =
        Cases.PRESENTER
            .read(study, table)
            .figures(table)
            .get(0)
            .content()
            .figure()
            .draw(table, row -> Map.of())
            .panels()
            .get(0);
    assertThat(panel.title().text()).isEqualTo("wavenumber = 2");
    assertThat(panel.y().label().text()).isEqualTo("miss");
    assertThatThrownBy(
            () -> Cases.PRESENTER.read(Yaml.parse("{labels: {sigma: s}}", "s.yaml"), table))
        .hasMessageContaining("did you mean 'sigma0'");
  }

  @Test
  void aScaledGuideFollowsTheDecayAndNotTheFloor() {
    Table table = Cases.truncation();
    String figure =
        "x: sigma0, y: l2, panels: k, guides: {formula: exp(-ktilde_re*sigma0*d), scaled: true}";
    List<Panel> panels = draw(figure, table).panels();
    assertThat(panels).extracting(panel -> panel.title().text()).containsExactly("k = 2", "k = 4");
    for (Panel panel : panels) {
      assertThat(panel.x().log()).isFalse();
      assertThat(panel.traces().get(1).points().get(0).y()).isCloseTo(5, within(1e-9));
    }
  }

  @Test
  void aStudyThatDeclaresNoFigureGetsTheObviousOnes() {
    assertThat(defaults(Cases.convergence())).containsExactly("convergence", "solution", "error");
    assertThat(defaults(Cases.truncation()))
        .containsExactly("error-against-pml-sigma0", "solution", "error");
    String odd = "kernel.core-width";
    List<Row> rows = new ArrayList<>();
    for (double width : new double[] {1, 2, 3}) {
      rows.add(
          Cases.row(
              rows.size(),
              Map.of(odd, String.valueOf(width)),
              Map.of(odd, width, "l2", width),
              Map.of()));
    }
    assertThat(defaults(Cases.table(List.of(odd), List.of(), rows)))
        .containsExactly("solution", "error");
  }

  private static Stream<String> defaults(Table table) {
    return Cases.PRESENTER.read(Yaml.parse("{}", "s.yaml"), table).figures(table).stream()
        .map(Named::name);
  }

  @Test
  void wordsCanBeTheAbscissa() {
    Panel panel = draw("x: kernel, y: h1, where: {h: 0.1}", Cases.convergence()).panels().get(0);
    assertThat(panel.x().words())
        .extracting(Label::text)
        .containsExactly("exponential", "gaussian");
    assertThat(panel.traces().get(0).points())
        .containsExactly(new Point(0, 0.1), new Point(1, 3 * 0.1));
  }

  @Test
  void whatIsLeftOutIsNoted() {
    Table table =
        Cases.unsolved(Cases.convergence(), Row.Status.FAILED, row -> row.id().equals("c3"));
    assertThat(String.join(" ", draw("x: h, y: rate_l2", table).notes()))
        .contains("1 of its 10 cases failed", "rate_l2 lacks 2 of its points");
  }

  @Test
  void curvesShowTheirPartsWithTheLayersShadedAndTheWavenumbersMarked() {
    Map<String, Double> numbers =
        Map.of("l", 1.0, "k", 2.0, "k0", 5.0, "ktilde_re", 2.5, "ktilde_im", 0.0);
    Table table =
        Cases.table(List.of(), List.of(), List.of(Cases.row(0, Map.of(), numbers, Map.of())));
    List<Panel> solution = draw("plot: solution", table).panels();
    assertThat(solution)
        .extracting(panel -> panel.y().label().text())
        .containsExactly("Re u", "Im u");
    assertThat(legend(solution.get(0))).containsExactly("reference", "computed");
    assertThat(solution.get(1).traces().get(1).points())
        .extracting(Point::y)
        .containsExactly(4.0, 8.0, 1.0);
    assertThat(solution.get(0).bands())
        .containsExactly(
            new Panel.Band(Double.NEGATIVE_INFINITY, -1),
            new Panel.Band(1, Double.POSITIVE_INFINITY));
    Panel modulus =
        draw("curves: solution, yscale: log, layers: no, guides: {formula: k*x}", table)
            .panels()
            .get(0);
    assertThat(modulus.bands()).isEmpty();
    assertThat(modulus.traces().get(0).points())
        .extracting(Point::y)
        .containsExactly(5.0, 10.0, 1.0);
    assertThat(modulus.traces().get(1).points())
        .extracting(Point::y)
        .containsExactly(-4.0, 0.0, 4.0);
    assertThat(draw("plot: dispersion", table).panels().get(0).rules())
        .extracting(rule -> (rule.vertical() ? "x=" : "y=") + rule.value())
        .containsExactly("y=2.0", "y=5.0", "x=2.5");
  }

  @Test
  void settingsAreNamedAsThePaperNamesThem() {
    assertThat(
            DoubleStream.of(0.8 * Math.PI, 11 / (2 * Math.PI), 0.003125, 1e-10, -Math.E, 0)
                .mapToObj(value -> Symbols.number(value).text()))
        .containsExactly("4π/5", "11/(2π)", "0.003125", "10^−10", "−2.718", "0");
    assertThat(new Vocabulary(Cases.convergence()).symbols().formula("k*delta + pml.sigma0").text())
        .isEqualTo("k·δ + σ0");
    assertThat(new Vocabulary(Cases.convergence()).symbols().formula("ktilde_re^2").text())
        .isEqualTo("(Re k̃)^2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {name: ../up, x: h, y: l2}                      | cannot name a file
          {name: a, x: h, y: l2}, {name: A, x: h, y: h1}  | another figure is named
          {x: h}                                          | 'y' is missing
          {plot: solutoin}                                | did you mean 'solution'
          {curves: kappa}                                 | unknown value 'kappa'
          {x: h, y: l2, yscale: log, yrange: {min: 0}}    | must be positive
          {x: h, y: l2, xrange: {min: 2, max: 1}}         | min must be below max
          {x: h, y: l2, guides: {label: a}}               | either a slope or a formula
          {x: h, y: l2, guides: {slope: 1, of: h1}}       | is not drawn in this figure
          """)
  void aMistakeNamesItsLine(String figures, String says) {
    Node study = Yaml.parse("title: t\nfigures: [" + figures + "]", "s.yaml");
    assertThatThrownBy(() -> Cases.PRESENTER.read(study, Cases.convergence()))
        .hasMessageContainingAll("s.yaml:2", says);
  }
}

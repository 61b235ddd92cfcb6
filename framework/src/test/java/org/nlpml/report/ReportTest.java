package org.nlpml.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.data.Readings;
import org.nlpml.data.Row;
import org.nlpml.data.Table;
import org.nlpml.model.line.LineColumns;
import org.nlpml.results.OutputFolder;
import org.nlpml.results.Provenance;
import org.nlpml.results.Results;
import org.nlpml.yaml.Yaml;

class ReportTest {
  private static final String HOSTILE = "<script>alert(\"x\")</script> & \\input{a} 5% $_^#";

  @TempDir Path folder;

  private Report write(String study, Table table) {
    Provenance origin =
        new Provenance(
            "1",
            "code",
            List.of(),
            "jvm",
            "os",
            "now",
            1,
            1,
            HOSTILE,
            List.of(HOSTILE),
            Map.of(HOSTILE, "digest"));
    try (OutputFolder output = OutputFolder.open(folder, notice -> {})) {
      Report report =
          Report.write(
              new Results(folder, table, Yaml.parse(study, "s.yaml"), study, origin),
              Cases.PRESENTER.read(Yaml.parse(study, "s.yaml"), table),
              output);
      IndexPage.write(List.of(report), output);
      return report;
    }
  }

  private String read(String file) throws IOException {
    return new String(Files.readAllBytes(folder.resolve(file)), StandardCharsets.UTF_8);
  }

  @Test
  void usersTextStaysTextInEveryFormat() throws IOException {
    List<Row> rows = new ArrayList<>();
    for (String kernel : List.of(HOSTILE, "other")) {
      rows.add(
          Cases.row(
              rows.size(),
              Map.of("kernel", kernel),
              Map.of("h", 1.0, "l2", 1.0),
              Map.of("kernel", kernel)));
    }
    Table table =
        new Table(
            "s",
            HOSTILE,
            HOSTILE,
            LineColumns.GLOSSARY,
            List.of("kernel"),
            List.of(),
            Cases.NUMBERS,
            List.of(),
            List.of(),
            rows);
    write(
        """
        figures: [{name: f, title: '@', xlabel: '@', x: h, y: l2, series: kernel}]
        tables: [{name: t, title: "a\\n\\\\input{a}", series: kernel}]
        expect: [{name: '@', of: l2, max: 2, series: kernel}]
        """
            .replace("@", HOSTILE),
        table);
    for (String file : List.of("report.html", "index.html", "figures/f.svg")) {
      assertThat(read(file)).doesNotContain("<script").contains("&lt;script&gt;");
    }
    assertThat(read("tables/t.tex"))
        .doesNotContain("\\input")
        .contains("\\& \\textbackslash{}input\\{a\\} 5\\% \\$\\_");
  }

  @Test
  void theLatexTableHoldsErrorsAndOrders() throws IOException {
    write("figures: []\ntables: [{name: t}, {name: u, y: paper_l2}]", Cases.convergence());
    assertThat(read("tables/u.tex")).contains("$e_{L^{2}}$");
    assertThat(read("tables/t.tex"))
        .contains(
            "\\multicolumn{5}{l}{gaussian}",
            "$h$ & relative $L^{2}$ error & order",
            "0.05 & 7.50\\ensuremath{\\times}10$^{\\ensuremath{-}3}$ & 2.00 & 1.50");
  }

  @Test
  void aFiguresOwnSizeComesBeforeThatOfAll() throws IOException {
    write(
        """
        output: {width: 3.4in, font_size: 9}
        figures:
          - {name: a, x: h, y: [l2, h1], height: 127mm}
          - {name: b, x: h, y: l2, width: 300 pt, height: 5.08cm, font_size: 7pt}
        """,
        Cases.convergence());
    assertThat(read("figures/a.pdf")).contains("[0.0 0.0 244.8 360.0]");
    assertThat(read("figures/a.svg")).contains("width=\"244.80pt\"", "font-size=\"9.00\"");
    assertThat(read("figures/b.pdf")).contains("[0.0 0.0 300.0 144.0]");
    assertThat(read("figures/b.svg")).contains("height=\"144.00pt\"", "font-size=\"7.00\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "width: 3.4",
        "width: 300px",
        "width: -3in",
        "height: 0mm",
        "height: 86in",
        "height: ''",
        "font_size: 0",
        "font_size: 1in",
        "font_size: big"
      })
  void aBadSizeIsRefusedAtItsPlace(String key) {
    for (String study : List.of("output: {@}", "figures: {x: h, y: l2, @}")) {
      assertThatThrownBy(() -> write(study.replace("@", key), Cases.convergence()))
          .hasMessageContainingAll("s.yaml:1", key.substring(0, key.indexOf(':')), "such as");
    }
  }

  @Test
  void eachKindOfNoteIsShownOnceAndApartFromTheWarnings() throws IOException {
    List<Row> rows = new ArrayList<>();
    for (Row row : Cases.convergence().rows()) {
      List<String> notes = List.of("|R| is " + rows.size(), "<b> is idle");
      rows.add(
          row.with(
              Row.Status.OK,
              new Readings(Map.of(), Map.of(), List.of("at risk"), notes, Map.of())));
    }
    write("figures: []", Cases.convergence().withRows(rows));
    assertThat(read("report.html"))
        .containsOnlyOnce("|R| is")
        .containsOnlyOnce("&lt;b&gt; is idle")
        .containsSubsequence(
            "<h2>Warnings", "at risk", "<h2>Notes", "|R| is 0", "9 other", "<h2>Cases");
  }

  @Test
  void aRenamedFigureLeavesNothingBehindButTheUsersOwnFiles() throws IOException {
    write("figures: [{name: old, x: h, y: l2}]", Cases.convergence());
    Files.writeString(folder.resolve("figures/mine.png"), "mine");
    write("figures: [{name: new, x: h, y: l2}]", Cases.convergence());
    assertThat(folder.resolve("figures").toFile().list())
        .containsOnly("mine.png", "new.png", "new.csv", "new.svg", "new.pdf");
  }

  @Test
  void thePageOfTenThousandCasesStaysSmallAndStillNamesTheLastFailure() throws IOException {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < 10_000; i++) {
      double k = 1 + i / 100;
      double h = 1.0 / (1 + i % 100);
      Map<String, String> varied =
          Map.of("k", String.valueOf(k), "discretization.h", String.valueOf(h));
      Row row =
          Cases.row(
              i, varied, Map.of("k", k, "discretization.h", h, "h", h, "l2", k * h * h), Map.of());
      rows.add(
          row.with(
              Row.Status.OK,
              new Readings(
                  Map.of(), Map.of(), List.of("h = " + h + " is coarse"), List.of(), Map.of())));
    }
    Table table = Cases.table(List.of("k", "discretization.h"), List.of("discretization.h"), rows);
    Report report =
        write(
            "figures: [{x: h, y: l2}]\nexpect: [{of: l2, order: 2, tolerance: 0.01}]",
            Cases.unsolved(table, Row.Status.FAILED, row -> row.id().equals("c9999")));
    assertThat(report.passed()).isFalse();
    assertThat(read("report.html"))
        .hasSizeLessThan(1_000_000)
        .contains(
            "0.01, k=100.0]: it broke",
            "0.01, k=100.0] failed",
            "first 500 of 10000",
            "Likewise 9998 other cases");
  }
}

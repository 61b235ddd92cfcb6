package org.nlpml.report;

import java.util.List;
import java.util.function.Consumer;
import org.nlpml.report.chart.Label;
import org.nlpml.report.expect.Verdict;
import org.nlpml.report.table.ConvergenceTable;
import org.nlpml.results.Provenance;
import org.nlpml.results.Results;
import org.nlpml.support.Numbers;

/** {@code report.html}. The figures are inside it, so the one file can be sent to a colleague. */
final class ReportPage {
  private static final int MOST_FINDINGS = 50;
  private static final int MOST_LINES = 200;

  private final Html html;

  private ReportPage(String title) {
    html = new Html(title);
  }

  static byte[] of(
      Report report,
      Results results,
      List<Named<Report.Picture>> figures,
      List<Named<ConvergenceTable.Cells>> tables) {
    ReportPage page = new ReportPage(report.title());
    Html html = page.html;
    html.element("h1", report.title());
    status(html, report);
    html.paragraphs(report.description());
    report
        .warnings()
        .forEach(warning -> html.element("p", "Warning: " + warning + ".", "class", "note"));
    page.section("Expectations", report.verdicts(), page::verdict);
    page.section("Figures", figures, page::figure);
    page.section("Tables", tables, page::table);
    new CaseSections(html, results.table()).write();
    page.provenance(results);
    return html.bytes();
  }

  /** The line that says whether all is well. */
  static void status(Html html, Report report) {
    long solved = report.cases() - report.failedCases();
    html.open("p")
        .badge(
            report.failedCases() == 0,
            solved + " of " + Numbers.count(report.cases(), "case") + " solved");
    int claims = report.verdicts().size();
    long held = report.verdicts().stream().filter(Verdict::passed).count();
    if (claims > 0) {
      html.badge(held == claims, held + " of " + Numbers.count(claims, "expectation") + " passed");
    }
    html.close("p").newline();
  }

  private <T> void section(String heading, List<T> items, Consumer<T> writer) {
    if (!items.isEmpty()) {
      html.element("h2", heading).newline();
      items.forEach(writer);
    }
  }

  private void verdict(Verdict verdict) {
    html.open("div", "class", "verdict")
        .badge(verdict.passed(), verdict.passed() ? "passed" : "failed");
    html.element("strong", verdict.name()).open("ul");
    for (Verdict.Finding finding : verdict.worstFirst(MOST_FINDINGS)) {
      html.open("li", "class", finding.passed() ? "holds" : "fails").label(finding.series());
      html.text((finding.series().isEmpty() ? "" : ": ") + finding.text()).close("li").newline();
    }
    if (verdict.findings().size() > MOST_FINDINGS) {
      html.element("li", "and " + (verdict.findings().size() - MOST_FINDINGS) + " more");
    }
    html.close("ul", "div").newline();
  }

  private void figure(Named<Report.Picture> figure) {
    String source = "data:image/svg+xml;base64," + figure.content().base64Svg();
    html.open("figure")
        .open(
            "img", "alt", figure.title().isEmpty() ? figure.name() : figure.title(), "src", source);
    html.open("figcaption");
    caption(figure, "figures", "png", "svg", "pdf");
    figure.content().notes().forEach(note -> html.element("p", note, "class", "note"));
    html.close("figcaption", "figure").newline();
  }

  private void caption(Named<?> item, String folder, String... extensions) {
    html.label(Label.tex(item.title())).open("span", "class", "files").text(" " + item.name());
    for (String extension : extensions) {
      html.text(" ")
          .element("a", "." + extension, "href", folder + "/" + item.name() + "." + extension);
    }
    html.close("span");
  }

  private void table(Named<ConvergenceTable.Cells> table) {
    List<Label> heads = table.content().heads();
    html.open("p");
    caption(table, "tables", "tex");
    html.close("p").open("div", "class", "scroll").open("table").open("thead");
    line("th", heads);
    html.close("thead");
    int lines = 0;
    for (ConvergenceTable.Block block : table.content().blocks()) {
      if (lines < MOST_LINES && !block.label().isEmpty()) {
        html.open("tr").open("th", "class", "words", "colspan", String.valueOf(heads.size()));
        html.label(block.label()).close("th", "tr");
      }
      block.lines().stream()
          .limit(Math.max(0, MOST_LINES - lines))
          .forEach(cells -> line("td", cells));
      lines += block.lines().size();
    }
    html.close("table", "div").newline();
    if (lines > MOST_LINES) {
      html.element(
          "p",
          "These are the first " + MOST_LINES + " of its " + lines + " lines.",
          "class",
          "note");
    }
  }

  private void line(String tag, List<Label> cells) {
    html.open("tr");
    cells.forEach(cell -> html.open(tag).label(cell).close(tag));
    html.close("tr").newline();
  }

  private void provenance(Results results) {
    Provenance origin = results.provenance();
    html.element("h2", "Provenance").open("dl");
    fact("Study", origin.studyFile());
    origin.overrides().forEach(override -> fact("--set", override));
    fact("Started", origin.started());
    fact(
        "Run",
        Numbers.count(origin.computed(), "case")
            + " computed in "
            + Numbers.rounded(origin.seconds(), 3)
            + " s");
    fact("nlpml", origin.version() + ", code " + origin.code());
    for (Provenance.Plugin plugin : origin.plugins()) {
      fact(
          plugin.kind(),
          plugin.name() + " (" + (plugin.origin() + " " + plugin.version()).strip() + ")");
    }
    fact("Java", origin.jvm());
    fact("System", origin.system());
    html.close("dl").open("details").element("summary", "The study file");
    html.element("pre", results.studyText()).close("details");
  }

  private void fact(String name, String value) {
    html.element("dt", name).element("dd", value).newline();
  }
}

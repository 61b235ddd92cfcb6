package org.nlpml.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.nlpml.report.chart.Label;
import org.nlpml.report.chart.Markup;
import org.nlpml.report.expect.Verdict;
import org.nlpml.report.table.ConvergenceTable;
import org.nlpml.results.Results;
import org.nlpml.support.Numbers;

/** {@code report.html}. The figures are inside it, so the one file can be sent to a colleague. */
final class ReportPage {
  private static final int MOST_FINDINGS = 50;
  private static final int MOST_LINES = 200;

  private ReportPage() {}

  static byte[] of(
      Report report,
      Results results,
      List<Named<Report.Picture>> figures,
      List<Named<ConvergenceTable.Cells>> tables) {
    return Pages.fill(
        "report.mustache",
        Map.ofEntries(
            Map.entry("title", report.title()),
            Map.entry("status", Pages.status(report)),
            Map.entry("paragraphs", Pages.paragraphs(report.description()).toList()),
            Map.entry("warnings", report.warnings()),
            Map.entry("verdicts", report.verdicts().stream().map(ReportPage::verdict).toList()),
            Map.entry("figures", figures.stream().map(ReportPage::captioned).toList()),
            Map.entry("tables", tables.stream().map(ReportPage::table).toList()),
            Map.entry("cases", CaseSections.of(results.table())),
            Map.entry("origin", results.provenance()),
            Map.entry("computedCases", Numbers.count(results.provenance().computed(), "case")),
            Map.entry("time", Numbers.rounded(results.provenance().seconds(), 3)),
            Map.entry("study", results.studyText())));
  }

  private static Map<String, ?> verdict(Verdict verdict) {
    List<?> findings =
        verdict.worstFirst(MOST_FINDINGS).stream()
            .map(each -> Map.of("finding", each, "series", Markup.html(each.series())))
            .toList();
    int more = verdict.findings().size() - findings.size();
    return Map.of("verdict", verdict, "findings", findings, "more", more > 0 ? more : "");
  }

  private static Map<String, ?> captioned(Named<?> item) {
    return Map.of("item", item, "caption", Markup.html(Label.tex(item.title())));
  }

  private static Map<String, ?> table(Named<ConvergenceTable.Cells> table) {
    List<String> heads = html(table.content().heads());
    List<Map<String, ?>> blocks = new ArrayList<>();
    int count = 0;
    for (ConvergenceTable.Block block : table.content().blocks()) {
      if (count < MOST_LINES) {
        List<?> lines =
            block.lines().stream().limit(MOST_LINES - count).map(ReportPage::html).toList();
        blocks.add(Map.of("label", Markup.html(block.label()), "lines", lines));
      }
      count += block.lines().size();
    }
    String cut = count > MOST_LINES ? MOST_LINES + " of its " + count : "";
    return captioned(
        table.with(Map.of("heads", heads, "width", heads.size(), "blocks", blocks, "cut", cut)));
  }

  private static List<String> html(List<Label> cells) {
    return cells.stream().map(Markup::html).toList();
  }
}

package org.nlpml.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.nlpml.data.Column;
import org.nlpml.data.Glossary;
import org.nlpml.data.Row;
import org.nlpml.data.Table;
import org.nlpml.report.IndexPage;
import org.nlpml.report.Report;
import org.nlpml.run.Finished;
import org.nlpml.support.Numbers;

/** What the terminal shows of a finished study. */
final class Summary implements Consumer<Finished> {
  private static final int MAX_ROWS = 200;
  private static final int MAX_MEASURES = 4;

  private final Terminal terminal;
  private final List<Finished> shown = new ArrayList<>();

  Summary(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void accept(Finished finished) {
    Table table = finished.results().table();
    if (!shown.isEmpty()) {
      terminal.print("");
    }
    shown.add(finished);
    terminal.print(table.title());
    terminal.print("");
    CaseTable cases = columns(table);
    cases.print(terminal, MAX_ROWS);
    terminal.print("");
    cases.printMessages(terminal::say);
    finished.verdicts().forEach(verdict -> verdict.toString().lines().forEach(terminal::print));
    if (!finished.verdicts().isEmpty()) {
      terminal.print("");
    }
    long failed = table.rows().stream().filter(row -> !row.isOk()).count();
    terminal.print(
        Numbers.count(table.rows().size(), "case")
            + ": "
            + (table.rows().size() - failed)
            + " ok"
            + (failed > 0 ? ", " + failed + " failed" : "")
            + (finished.reused() > 0 ? " (" + finished.reused() + " reused)" : ""));
    terminal.print("Results: " + finished.results().folder().resolve("results.csv"));
    finished
        .report()
        .ifPresent(page -> terminal.print("Report:  " + page.folder().resolve(Report.PAGE)));
    terminal.flush();
  }

  private static CaseTable columns(Table table) {
    CaseTable cases = new CaseTable(table);
    table.minimizedKeys().forEach(key -> cases.withNumber(key, value -> Numbers.rounded(value, 6)));
    if (!table.meshKeys().isEmpty() && !table.variedKeys().contains(Table.MESH)) {
      cases.withNumber(Column.H.name(), h -> Numbers.rounded(h, 6));
    }
    cases.withNumber(Column.UNKNOWNS.name(), Numbers::exact);
    for (String name : table.glossary().names(Glossary.View.SUMMARY)) {
      cases
          .withNumber(name, Numbers::scientific)
          .withNumber("rate", Table.RATE + name, Numbers::fixed);
    }
    table.measureColumns().stream()
        .limit(MAX_MEASURES)
        .forEach(name -> cases.withNumber(name, Numbers::scientific));
    return cases
        .withNumber(Column.SECONDS.name(), Numbers::fixed)
        .with("status", row -> row.isOk() ? "" : Row.Status.FAILED.word());
  }

  /** Ends the output of a folder of studies, and gives the exit status. */
  int close(Path out, boolean passed) {
    if (shown.stream().anyMatch(study -> !study.results().folder().equals(out))) {
      List<String> failed =
          shown.stream()
              .filter(study -> !study.passed())
              .map(study -> study.results().table().name())
              .toList();
      terminal.print("");
      terminal.print(
          (shown.size() - failed.size())
              + " of "
              + shown.size()
              + " studies passed"
              + (failed.isEmpty() ? "" : "; failed: " + String.join(", ", failed)));
      if (shown.get(0).report().isPresent()) {
        terminal.print("Index:   " + out.resolve(IndexPage.PAGE));
      }
    }
    return passed ? Main.OK : Main.FAILED;
  }
}

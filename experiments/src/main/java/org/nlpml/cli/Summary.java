package org.nlpml.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.nlpml.data.Column;
import org.nlpml.data.Glossary;
import org.nlpml.data.Row;
import org.nlpml.data.Table;
import org.nlpml.model.StudyKeys;
import org.nlpml.report.IndexPage;
import org.nlpml.report.Report;
import org.nlpml.report.expect.Verdict;
import org.nlpml.run.Finished;
import org.nlpml.support.Numbers;

/** What the terminal shows of a finished study. */
final class Summary implements Consumer<Finished> {
  private static final int MAX_ROWS = 200;
  private static final int MAX_MEASURES = 4;
  private static final String INDENT = " ".repeat(8);

  private final Terminal terminal;
  private final Path out;
  private final List<Finished> shown = new ArrayList<>();

  /** For the results that go in a folder: one study's, or under it those of several. */
  Summary(Terminal terminal, Path out) {
    this.terminal = terminal;
    this.out = out;
  }

  @Override
  public void accept(Finished finished) {
    shown.add(finished);
    if (isOneOfSeveral(finished)) {
      printLine(finished);
    } else {
      printWhole(finished);
    }
    terminal.flush();
  }

  private boolean isOneOfSeveral(Finished study) {
    return !study.results().folder().equals(out);
  }

  /** One line, and whatever failed. The tables and the warnings are in the study's report. */
  private void printLine(Finished finished) {
    Table table = finished.results().table();
    long warned =
        table.rows().stream().filter(row -> row.isOk() && !row.messages().isEmpty()).count();
    List<Verdict> verdicts = finished.verdicts();
    List<Verdict> broken = verdicts.stream().filter(verdict -> !verdict.passed()).toList();
    terminal.print(
        (finished.passed() ? "passed  " : "failed  ")
            + table.name()
            + ", "
            + count(finished)
            + (warned > 0 ? ", " + warned + " with a warning" : "")
            + (verdicts.isEmpty()
                ? ""
                : "; "
                    + (verdicts.size() - broken.size())
                    + " of "
                    + Numbers.count(verdicts.size(), "expectation")
                    + " met"));
    new CaseTable(table).printFailures(line -> terminal.say(INDENT + line));
    broken.forEach(
        verdict -> verdict.toString().lines().forEach(line -> terminal.print(INDENT + line)));
  }

  private static String count(Finished finished) {
    List<Row> rows = finished.results().table().rows();
    long failed = rows.stream().filter(row -> !row.isOk()).count();
    return Numbers.count(rows.size(), "case")
        + ": "
        + (rows.size() - failed)
        + " ok"
        + (failed > 0 ? ", " + failed + " failed" : "")
        + (finished.reused() > 0 ? " (" + finished.reused() + " reused)" : "");
  }

  private void printWhole(Finished finished) {
    Table table = finished.results().table();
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
    terminal.print(count(finished));
    terminal.print("Results: " + finished.results().folder().resolve("results.csv"));
    finished
        .report()
        .ifPresent(page -> terminal.print("Report:  " + page.folder().resolve(Report.PAGE)));
  }

  private static CaseTable columns(Table table) {
    CaseTable cases = new CaseTable(table);
    table.minimizedKeys().forEach(key -> cases.withNumber(key, value -> Numbers.rounded(value, 6)));
    if (!table.meshKeys().isEmpty()
        && !table.variedKeys().contains(StudyKeys.METHOD + table.step())) {
      cases.withNumber(table.step(), h -> Numbers.rounded(h, 6));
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
  int close(boolean passed) {
    if (shown.stream().anyMatch(this::isOneOfSeveral)) {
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
      terminal.print("Results: " + out);
      if (shown.get(0).report().isPresent()) {
        terminal.print("Index:   " + out.resolve(IndexPage.PAGE));
      }
    }
    return passed ? Main.OK : Main.FAILED;
  }
}

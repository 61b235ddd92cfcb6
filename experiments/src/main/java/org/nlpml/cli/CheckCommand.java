package org.nlpml.cli;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.nlpml.data.Column;
import org.nlpml.data.Glossary;
import org.nlpml.data.Row;
import org.nlpml.data.Table;
import org.nlpml.plugin.Plugins;
import org.nlpml.run.Runner;
import org.nlpml.spi.Complex;
import org.nlpml.study.Study;
import org.nlpml.support.Numbers;
import org.nlpml.wiring.Wiring;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description =
        "Validate a study and list its cases with regime, layer, size and warnings. Solves"
            + " nothing.")
final class CheckCommand implements Callable<Integer> {
  @Mixin StudyOptions study = new StudyOptions();
  @Mixin PluginOptions plugins = new PluginOptions();
  @Mixin CommonOptions common = new CommonOptions();

  @Override
  public Integer call() {
    Terminal terminal = common.terminal();
    try (Plugins loaded = plugins.load(terminal)) {
      Runner runner = Wiring.of(loaded, terminal, study.timeout()).get(Runner.class);
      long refused = 0;
      List<Study> studies = study.read(runner).studies();
      for (int i = 0; i < studies.size(); i++) {
        if (i > 0) {
          terminal.print("");
        }
        refused += show(runner.plan(studies.get(i)), terminal);
      }
      return refused == 0 ? Main.OK : Main.FAILED;
    }
  }

  private static long show(Table table, Terminal terminal) {
    CaseTable cases = new CaseTable(table);
    for (String name : table.glossary().names(Glossary.View.PLAN)) {
      String stem = name.replaceFirst("_re$", "");
      cases.with(stem, row -> row.label(name).orElseGet(() -> number(row, name, stem + "_im")));
    }
    cases
        .withNumber(Column.UNKNOWNS.name(), Numbers::exact)
        .withLabel("memory")
        .with("status", row -> row.isOk() ? "" : "refused");
    terminal.print(table.title());
    terminal.print("");
    cases.print(terminal, Integer.MAX_VALUE);
    terminal.print("");
    cases.printMessages(terminal::say);
    if (table.rows().stream().anyMatch(row -> row.label(Table.MINIMIZED).isPresent())) {
      terminal.print("A case that minimizes is shown as one of its trials.");
    }
    long refused = table.rows().stream().filter(row -> !row.isOk()).count();
    terminal.print(
        "The study is valid: "
            + Numbers.count(table.rows().size(), "case")
            + (refused > 0 ? ", of which " + refused + " would fail." : "."));
    return refused;
  }

  private static String number(Row row, String real, String imaginary) {
    OptionalDouble re = row.number(real);
    return re.isEmpty()
        ? ""
        : DispersionCommand.text(
            Complex.of(re.getAsDouble(), row.numbers().getOrDefault(imaginary, 0.0)),
            value -> Numbers.rounded(value, 4));
  }
}

package org.nlpml.report.table;

import java.util.List;
import java.util.stream.Collectors;
import org.nlpml.report.chart.Label;

/** Writes a {@code tabular} that needs no package, and in which no user's text is a command. */
public final class Latex {
  private Latex() {}

  public static String tabular(String title, ConvergenceTable.Cells cells) {
    int width = cells.heads().size();
    StringBuilder out =
        new StringBuilder(title.isEmpty() ? "" : "% " + LatexText.of(Label.plain(title)) + "\n");
    out.append("\\begin{tabular}{" + "r".repeat(width) + "}\n\\hline\n")
        .append(line(cells.heads()));
    for (ConvergenceTable.Block block : cells.blocks()) {
      out.append("\\hline\n");
      if (!block.label().isEmpty()) {
        out.append("\\multicolumn{" + width + "}{l}{" + LatexText.of(block.label()) + "} \\\\\n");
      }
      block.lines().forEach(line -> out.append(line(line)));
    }
    return out.append("\\hline\n\\end{tabular}\n").toString();
  }

  private static String line(List<Label> cells) {
    String line = cells.stream().map(LatexText::of).collect(Collectors.joining(" & "));
    // The end of the line before would take a bracket or a star for its own.
    return (line.matches(" *[\\[*].*") ? "{}" : "") + line + " \\\\\n";
  }

  /** Whether a table shows a character by its code, for want of a command. */
  public static boolean lacksCharacters(String tabular) {
    return tabular.indexOf("{" + LatexText.MISSING, tabular.indexOf("\\begin{tabular}")) >= 0;
  }
}

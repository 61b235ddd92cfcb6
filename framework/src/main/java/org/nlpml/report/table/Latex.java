package org.nlpml.report.table;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.nlpml.report.chart.Label;
import org.nlpml.report.chart.TexSymbols;

/** Writes a {@code tabular} that needs no package, and in which no user's text is a command. */
public final class Latex {
  private static final Map<Character, String> SPECIAL =
      Map.ofEntries(
          Map.entry('\\', "\\textbackslash{}"),
          Map.entry('^', "\\textasciicircum{}"),
          Map.entry('~', "\\textasciitilde{}"),
          Map.entry('<', "\\textless{}"),
          Map.entry('>', "\\textgreater{}"),
          Map.entry('|', "\\textbar{}"),
          Map.entry('−', "\\ensuremath{-}"),
          Map.entry('–', "--"),
          Map.entry('…', "\\dots{}"),
          Map.entry('¹', "\\ensuremath{^1}"),
          Map.entry('²', "\\ensuremath{^2}"));

  private Latex() {}

  public static String tabular(String title, ConvergenceTable.Cells cells) {
    int width = cells.heads().size();
    StringBuilder out = new StringBuilder(title.isEmpty() ? "" : "% " + escape(title) + "\n");
    out.append("\\begin{tabular}{" + "r".repeat(width) + "}\n\\hline\n")
        .append(line(cells.heads()));
    for (ConvergenceTable.Block block : cells.blocks()) {
      out.append("\\hline\n");
      if (!block.label().isEmpty()) {
        out.append("\\multicolumn{" + width + "}{l}{" + typeset(block.label()) + "} \\\\\n");
      }
      block.lines().forEach(line -> out.append(line(line)));
    }
    return out.append("\\hline\n\\end{tabular}\n").toString();
  }

  private static String line(List<Label> cells) {
    return cells.stream().map(Latex::typeset).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String typeset(Label label) {
    StringBuilder out = new StringBuilder();
    boolean afterScript = false;
    for (Label.Run run : label.runs()) {
      String text = escape(run.text().replace(Label.TILDE, ""));
      if (run.text().endsWith(Label.TILDE)) {
        text = "\\tilde{" + text + "}";
      }
      if (run.level() != 0) {
        // TeX refuses a second script of one kind on the same base.
        out.append(afterScript ? "${}" : "$")
            .append(run.level() > 0 ? "^{" : "_{")
            .append(text)
            .append("}$");
      } else {
        out.append(run.italic() ? "$" + text + "$" : text);
      }
      afterScript = run.level() != 0;
    }
    // Neighbouring pieces of mathematics join, since two dollar signs would open a display.
    return out.toString().replaceAll("(?<!\\\\)\\$\\$", "");
  }

  private static String escape(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ("{}$&#_%".indexOf(c) >= 0) {
        out.append('\\').append(c);
      } else if (SPECIAL.containsKey(c)) {
        out.append(SPECIAL.get(c));
      } else {
        String plain = Character.isISOControl(c) ? " " : String.valueOf(c);
        out.append(TexSymbols.name(c).map(name -> "\\ensuremath{\\" + name + "}").orElse(plain));
      }
    }
    return out.toString();
  }
}

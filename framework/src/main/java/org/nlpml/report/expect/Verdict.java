package org.nlpml.report.expect;

import java.util.Comparator;
import java.util.List;
import org.nlpml.report.chart.Accent;
import org.nlpml.report.chart.Label;
import org.nlpml.report.chart.TexSymbols;

/**
 * Whether a claim holds.
 *
 * @param name the claim
 * @param findings what was measured, for each quantity and series; never empty
 */
public record Verdict(String name, List<Finding> findings) {
  private static final int MOST_LINES = 12;

  /**
   * One measurement.
   *
   * @param passed whether it bears the claim out
   * @param series the cases that it is about; empty for all
   * @param text the measured number beside the expected one, or why there is none
   */
  public record Finding(boolean passed, Label series, String text) {}

  public boolean passed() {
    return findings.stream().allMatch(Finding::passed);
  }

  /** At most so many findings, the failed ones first. */
  public List<Finding> worstFirst(int most) {
    return findings.stream().sorted(Comparator.comparing(Finding::passed)).limit(most).toList();
  }

  /** The verdict as lines for a terminal. */
  @Override
  public String toString() {
    StringBuilder lines =
        new StringBuilder(passed() ? "passed  " : "FAILED  ").append(oneLine(name));
    for (Finding finding : worstFirst(MOST_LINES)) {
      String series = finding.series.isEmpty() ? "" : ascii(finding.series) + ": ";
      lines.append(System.lineSeparator()).append(finding.passed ? "          " : "        ! ");
      lines.append(oneLine(series + finding.text));
    }
    if (findings.size() > MOST_LINES) {
      lines.append(System.lineSeparator());
      lines.append("          and " + (findings.size() - MOST_LINES) + " more");
    }
    return lines.toString();
  }

  private static String oneLine(String text) {
    return text.strip().replaceAll("\\p{Cc}", " ");
  }

  /** Spells symbols out, since a terminal may not have them. */
  private static String ascii(Label label) {
    StringBuilder text = new StringBuilder();
    String plain = label.text().replace('−', '-').replace('·', '*').replace("×10^", "e");
    plain
        .replace(Accent.TILDE.combining, '~')
        .codePoints()
        .forEach(c -> text.append(TexSymbols.name(c).orElse(Character.toString(c))));
    return text.toString();
  }
}

package org.nlpml.report;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nlpml.report.chart.Markup;
import org.nlpml.report.expect.Verdict;
import org.nlpml.support.Numbers;
import org.nlpml.support.Template;

/** What the pages share. A template escapes every value but those from {@link Markup#html}. */
final class Pages {
  private Pages() {}

  static byte[] fill(String template, Map<String, ?> values) {
    return Template.fill(Pages.class, template, Markup::escape, values)
        .getBytes(StandardCharsets.UTF_8);
  }

  /** The badges that say whether all is well. */
  static List<?> status(Report report) {
    int claims = report.verdicts().size();
    long held = report.verdicts().stream().filter(Verdict::passed).count();
    return List.of(
            badge(
                report.cases() - report.failedCases(),
                report.cases(),
                "case",
                "solved",
                report.warnedCases()),
            badge(held, claims, "expectation", "passed", 0))
        .subList(0, claims > 0 ? 2 : 1);
  }

  private static Map<String, ?> badge(long good, int all, String noun, String verb, long warned) {
    return Map.of(
        "look",
        good < all ? "failed" : warned > 0 ? "warned" : "passed",
        "text",
        good
            + " of "
            + Numbers.count(all, noun)
            + " "
            + verb
            + (warned > 0 ? ", " + warned + " with a warning" : ""));
  }

  static Stream<String> paragraphs(String text) {
    return Stream.of(text.split("\\n\\s*\\n")).filter(each -> !each.isBlank());
  }
}

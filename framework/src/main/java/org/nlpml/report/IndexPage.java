package org.nlpml.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.nlpml.results.OutputFolder;

/** {@code index.html}: one card for each study of a folder. */
public final class IndexPage {
  /** The page's name in the folder. */
  public static final String PAGE = "index.html";

  private IndexPage() {}

  /** Writes the page into the folder whose subfolders hold the reports. */
  public static void write(List<Report> reports, OutputFolder output) {
    Path folder = output.path().toAbsolutePath().normalize();
    String title = Objects.toString(folder.getFileName(), "Studies");
    long passed = reports.stream().filter(Report::passed).count();
    String count = passed + " of " + reports.size() + " studies passed";
    Map<String, ?> status =
        Map.of(
            "look",
            passed < reports.size()
                ? "failed"
                : reports.stream().anyMatch(report -> report.warnedCases() > 0)
                    ? "warned"
                    : "passed",
            "text",
            count);
    List<?> cards = reports.stream().map(report -> card(report, folder)).toList();
    output.write(
        PAGE,
        Pages.fill("index.mustache", Map.of("title", title, "status", status, "cards", cards)));
  }

  private static Map<String, ?> card(Report report, Path folder) {
    StringBuilder link = new StringBuilder();
    for (Path part : folder.relativize(report.folder().toAbsolutePath().normalize())) {
      link.append(URLEncoder.encode(part.toString(), StandardCharsets.UTF_8).replace("+", "%20"))
          .append('/');
    }
    String summary = Pages.paragraphs(report.description()).findFirst().orElse("");
    return Map.of(
        "report", report, "link", link, "status", Pages.status(report), "summary", summary);
  }
}

package org.nlpml.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.nlpml.report.expect.Verdict;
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
    Html html = new Html(title).element("h1", title);
    long passed = reports.stream().filter(Report::passed).count();
    html.open("p")
        .badge(passed == reports.size(), passed + " of " + reports.size() + " studies passed")
        .close("p");
    for (Report report : reports) {
      StringBuilder link = new StringBuilder();
      for (Path part : folder.relativize(report.folder().toAbsolutePath().normalize())) {
        link.append(URLEncoder.encode(part.toString(), StandardCharsets.UTF_8).replace("+", "%20"))
            .append('/');
      }
      card(html, report, link.toString());
    }
    output.write(PAGE, html.bytes());
  }

  private static void card(Html html, Report report, String link) {
    html.open("section", "class", "card").open("div").open("h2");
    html.element("a", report.title(), "href", link + Report.PAGE).close("h2");
    ReportPage.status(html, report);
    html.paragraphs(report.description().strip().split("\\n\\s*\\n", 2)[0]).open("ul");
    for (Verdict verdict : report.verdicts()) {
      html.element(
          "li",
          (verdict.passed() ? "" : "Failed: ") + verdict.name(),
          "class",
          verdict.passed() ? "holds" : "fails");
    }
    html.close("ul", "div");
    if (!report.figures().isEmpty()) {
      String name = report.figures().get(0);
      html.open("a", "href", link + Report.PAGE)
          .open("img", "alt", name, "src", link + "figures/" + name + ".svg")
          .close("a");
    }
    html.close("section").newline();
  }
}

package org.nlpml.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.nlpml.data.Table;
import org.nlpml.report.chart.Chart;
import org.nlpml.report.chart.Gif;
import org.nlpml.report.chart.Label;
import org.nlpml.report.expect.Verdict;
import org.nlpml.report.figure.Figure;
import org.nlpml.report.table.ConvergenceTable;
import org.nlpml.report.table.Latex;
import org.nlpml.results.CsvFiles;
import org.nlpml.results.OutputFolder;
import org.nlpml.results.Results;
import org.nlpml.results.ResultsException;

/**
 * A report that has been written, as the terminal and an index page need it.
 *
 * @param folder the result folder
 * @param title the study's
 * @param description likewise
 * @param cases how many it has
 * @param failedCases how many of those failed
 * @param warnedCases how many were solved with a warning
 * @param verdicts one for each expectation
 * @param figures the names of those that were drawn
 * @param warnings what could not be drawn, and why
 */
public record Report(
    Path folder,
    String title,
    String description,
    int cases,
    long failedCases,
    long warnedCases,
    List<Verdict> verdicts,
    List<String> figures,
    List<String> warnings) {
  /** The page's name in the folder. */
  public static final String PAGE = "report.html";

  /** A drawn figure's SVG, its GIF if it moves, the types of its files, and what it leaves out. */
  record Picture(String base64Svg, String base64Gif, List<String> types, Set<String> notes) {}

  /** Writes {@code figures/}, {@code tables/} and the page, in place of any earlier ones. */
  public static Report write(Results results, Presentation presentation, OutputFolder output) {
    Table table = results.table();

    List<String> warnings = new ArrayList<>();
    List<Named<Picture>> pictures = draw(presentation.figures(table), results, output, warnings);
    List<Named<ConvergenceTable.Cells>> tables =
        presentation.tables(table).stream()
            .map(each -> each.with(each.content().cells(table)))
            .toList();
    for (Named<ConvergenceTable.Cells> each : tables) {
      String latex = Latex.tabular(each.title(), each.content());
      if (Latex.lacksCharacters(latex)) {
        warnings.add(
            "the table "
                + each.name()
                + " has characters that LaTeX lacks, which its .tex file shows as [U+…]; spell them"
                + " in another way");
      }
      output.write("tables/" + each.name() + ".tex", latex.getBytes(StandardCharsets.UTF_8));
    }
    output.removeOutdated("figures/");
    output.removeOutdated("tables/");
    Report report =
        new Report(
            output.path(),
            table.title(),
            table.description(),
            table.rows().size(),
            table.rows().stream().filter(row -> !row.isOk()).count(),
            table.rows().stream().filter(row -> row.isOk() && !row.messages().isEmpty()).count(),
            presentation.verdicts(table),
            pictures.stream().map(Named::name).toList(),
            warnings);
    output.write(PAGE, ReportPage.of(report, results, pictures, tables));
    return report;
  }

  /** Whether every case was solved and every expectation holds. */
  public boolean passed() {
    return failedCases == 0 && verdicts.stream().allMatch(Verdict::passed);
  }

  private static List<Named<Picture>> draw(
      List<Named<Presentation.Sized>> figures,
      Results results,
      OutputFolder output,
      List<String> warnings) {
    List<Named<Picture>> pictures = new ArrayList<>();
    List<Runnable> files = new ArrayList<>();
    for (Named<Presentation.Sized> figure : figures) {
      Figure.Drawing drawing = figure.content().figure().draw(results.table(), results::curves);
      if (drawing.panels().isEmpty()) {
        warnings.add(
            "the figure "
                + figure.name()
                + " is not drawn"
                + (drawing.notes().isEmpty()
                    ? ", because its where matches no case"
                    : ". " + String.join(" ", drawing.notes())));
        continue;
      }
      String title = Label.tex(figure.title()).text();
      Chart chart =
          new Chart(title, drawing.panels(), drawing.columns(), figure.content().format());
      chart.warnings().forEach(each -> warnings.add("the figure " + figure.name() + " " + each));
      String path = "figures/" + figure.name();
      byte[] svg = chart.svg();
      files.add(() -> output.write(path + ".png", chart.png()));
      files.add(() -> output.write(path + ".pdf", chart.pdf()));
      files.add(() -> output.write(path + ".svg", svg));
      List<String> types = new ArrayList<>(List.of("png", "svg", "pdf"));
      if (drawing.panels().get(0).map().isEmpty()) {
        types.add("csv");
        files.add(
            () ->
                output.write(
                    path + ".csv", out -> CsvFiles.write(LineNumbers.of(drawing.panels()), out)));
      }
      byte[] gif =
          drawing.frames().isEmpty()
              ? new byte[0]
              : Gif.of(drawing.frames(), figure.content().format().font());
      if (gif.length > 0) {
        types.add("gif");
        files.add(() -> output.write(path + ".gif", gif));
      }
      Base64.Encoder base64 = Base64.getEncoder();
      pictures.add(
          figure.with(
              new Picture(
                  base64.encodeToString(svg), base64.encodeToString(gif), types, drawing.notes())));
    }
    // A failure is carried out of the pool by hand, so that no file is still being written when it
    // is thrown.
    files.parallelStream().map(Report::failureOf).toList().stream()
        .flatMap(Optional::stream)
        .findFirst()
        .ifPresent(
            failure -> {
              throw failure;
            });
    return pictures;
  }

  private static Optional<ResultsException> failureOf(Runnable writing) {
    try {
      writing.run();
      return Optional.empty();
    } catch (ResultsException e) {
      return Optional.of(e);
    }
  }
}

package org.nlpml.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.nlpml.data.Glossary;
import org.nlpml.data.Row;
import org.nlpml.data.Samples;
import org.nlpml.data.Table;
import org.nlpml.yaml.Node;

/**
 * A finished run, as its folder holds it.
 *
 * @param study the study's tree, with each {@code --set} applied
 * @param studyText the study file as it was written
 */
public record Results(
    Path folder, Table table, Node study, String studyText, Provenance provenance) {

  /** Whether a finished run is stored in this folder. */
  private static boolean existIn(Path folder) {
    return Files.isRegularFile(folder.resolve(RunJson.NAME));
  }

  /** Throws a {@link ResultsException} unless a finished run is stored in this folder. */
  public static void requireIn(Path folder) {
    if (!existIn(folder)) {
      throw new ResultsException(
          folder
              + " holds no finished run ("
              + RunJson.NAME
              + " is missing); give the folder that 'nlpml run' wrote");
    }
  }

  /** The finished runs directly inside a folder that is not one itself, in order of name. */
  public static List<Path> foldersIn(Path folder) {
    try {
      return existIn(folder)
          ? List.of()
          : Draft.filesIn(folder.resolve("."), "(?s).*").stream()
              .map(inner -> folder.resolve(inner.getFileName()))
              .filter(Results::existIn)
              .sorted()
              .toList();
    } catch (IOException e) {
      throw ResultsException.reading(folder, e);
    }
  }

  /**
   * Reads a folder that this or any earlier release wrote.
   *
   * @throws ResultsException if it holds no results, or damaged or newer ones
   */
  public static Results open(Path folder, Function<String, Glossary> glossaryOfModel) {
    requireIn(folder);
    return RunJson.read(folder, glossaryOfModel);
  }

  /**
   * Loads the curves of a case from disk, by name; a failed case has none. Values keep seven
   * digits.
   *
   * @throws ResultsException if the stored case is missing or damaged
   */
  public Map<String, Samples> curves(Row row) {
    return row.isOk() ? new CaseStore(folder, provenance.code()).curves(row.key()) : Map.of();
  }

  /** Writes {@code results.csv}, then {@code run.json}, which marks the run as finished. */
  public void writeTo(OutputFolder output) {
    output.write(CsvFiles.RESULTS, out -> CsvFiles.writeResults(table, out));
    output.write(RunJson.NAME, out -> RunJson.write(this, out));
  }
}

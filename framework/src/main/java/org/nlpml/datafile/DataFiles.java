package org.nlpml.datafile;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import org.nlpml.yaml.InputException;
import org.nlpml.yaml.Node;

/**
 * The data files of one study. Each is read once, so an edit during a run cannot split its cases.
 */
public final class DataFiles {
  private final Function<String, Path> locate;
  private final Map<String, DataFile> read = new ConcurrentSkipListMap<>();

  /** Finds each file from its name in the study. */
  public DataFiles(Function<String, Path> locate) {
    this.locate = locate;
  }

  /** The file that a node names. Throws an {@link InputException} at the node if it is unfit. */
  public DataFile named(Node node) {
    String name = node.text().strip();
    if (name.isEmpty()) {
      throw node.error("name a data file, such as data.csv");
    }
    try {
      return read.computeIfAbsent(name, unused -> new DataFile(name, locate.apply(name)));
    } catch (InputException | InvalidPathException e) {
      throw node.error(String.valueOf(e.getMessage()));
    }
  }

  /** Those that have been read, in order of name. */
  public List<DataFile> all() {
    return List.copyOf(read.values());
  }
}

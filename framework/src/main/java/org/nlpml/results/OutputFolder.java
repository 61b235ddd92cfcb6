package org.nlpml.results;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.nlpml.data.Samples;

/**
 * A folder locked for writing. Files appear whole or not at all, and one that the product did not
 * write is never replaced or removed. Thread-safe. Every method may throw {@link ResultsException}.
 */
public final class OutputFolder implements AutoCloseable {
  /** The subfolder for the product's own records. */
  public static final String PRIVATE = ".nlpml";

  /** What a file holds. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private static final String SOLUTIONS = "solutions/";

  private final Path folder;
  private final Consumer<String> notices;
  private final FolderLock lock;
  private final Ledger ledger;
  private final Set<String> written = new HashSet<>();
  private boolean resultsChanged;

  private OutputFolder(Path folder, Consumer<String> notices) throws IOException {
    this.folder = folder;
    this.notices = notices;
    Draft.makeFolder(folder);
    Draft.makeFolder(folder.resolve(PRIVATE));
    lock =
        new FolderLock(
            folder.resolve(PRIVATE),
            "another run is writing to " + folder + "; waiting for it to finish",
            notices);
    try {
      Draft.removeAbandoned(folder);
      ledger = new Ledger(folder, notices);
    } catch (IOException e) {
      lock.close();
      throw e;
    }
  }

  /** Makes the folder if need be, and waits until no other run is writing to it. */
  public static OutputFolder open(Path folder, Consumer<String> notices) {
    try {
      return new OutputFolder(folder, notices);
    } catch (IOException e) {
      throw ResultsException.writing(folder, e);
    }
  }

  public Path path() {
    return folder;
  }

  /** Refuses now, before any work is spent, a folder where a run could not write its results. */
  public synchronized void reserveForRun(boolean withReport) {
    try {
      if (ledger.owner(RunJson.NAME) == Ledger.Owner.PRODUCT
          && Files.size(folder.resolve(RunJson.NAME)) > 0) {
        RunJson.refuseNewer(folder);
      }
      for (String path : List.of(CsvFiles.RESULTS, RunJson.NAME, "report.html")) {
        if ((withReport || !path.endsWith(".html")) && ledger.owner(path) == Ledger.Owner.USER) {
          throw notOurs(path);
        }
      }
    } catch (IOException e) {
      throw ResultsException.writing(folder, e);
    }
  }

  /** Writes a file, given by a relative path with forward slashes. */
  public void write(String path, byte[] bytes) {
    write(path, out -> out.write(bytes));
  }

  /** Writes a file, given by a relative path with forward slashes. */
  public void write(String path, Content content) {
    put(path, draft -> draft.fill(content));
  }

  /** Fills a draft, and returns its checksum. */
  private interface Filling {
    long of(Draft draft) throws IOException;
  }

  private void put(String path, Filling filling) {
    if (!isInside(path)) {
      throw new ResultsException("'" + path + "' is not a plain file name inside " + folder);
    }
    try (Draft draft = new Draft(folder)) {
      place(draft, path, filling.of(draft));
    } catch (UncheckedIOException e) {
      throw ResultsException.writing(folder.resolve(path), Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw ResultsException.writing(folder.resolve(path), e);
    }
  }

  /**
   * Writes a case's files in {@code solutions/}: HDF5 in time and in space and else CSV, and for
   * two or three dimensions VTK's, one for each frame.
   */
  public void writeSolution(String id, Samples nodal) {
    String name = SOLUTIONS + id;
    if (nodal.has(Samples.TIME) || nodal.has("z")) {
      put(name + ".h5", draft -> draft.fillAt(file -> Hdf5File.write(nodal, file)));
    } else {
      write(name + ".csv", out -> CsvFiles.writeSolution(nodal, out));
    }
    if (nodal.has("y") && nodal.has(Samples.TIME)) {
      double[] times = nodal.points(Samples.TIME);
      for (int n = 0; n < times.length; n++) {
        int frame = n;
        write(VtkFile.frameName(name, frame), out -> VtkFile.write(nodal, frame, out));
      }
      write(name + ".pvd", out -> VtkFile.writeCollection(id, times, out));
    } else if (nodal.has("y")) {
      write(name + ".vtr", out -> VtkFile.write(nodal, 0, out));
    }
  }

  private synchronized void place(Draft draft, String path, long checksum) throws IOException {
    Path target = folder.resolve(path);
    Ledger.Owner owner = ledger.owner(path);
    // Solutions are many, and each run writes them again from the stored cases, so they are not
    // synced. A power cut may then leave one cut short, or without its line in the ledger.
    boolean lasting = !path.startsWith(SOLUTIONS);
    boolean doubtful = owner == Ledger.Owner.UNKNOWN || (owner == Ledger.Owner.USER && !lasting);
    if (!(doubtful && draft.covers(target))) {
      switch (owner) {
        case USER -> throw notOurs(path);
        case EDITOR -> setAside(path, "was changed after nlpml wrote it");
        case UNKNOWN -> setAside(path, "may hold changes of yours");
        case NOBODY, PRODUCT -> {}
      }
    }
    if (owner != Ledger.Owner.PRODUCT || !draft.isSameAs(target)) {
      ledger.announce(path, checksum);
      if (lasting) {
        ledger.sync();
        draft.commitTo(target);
      } else {
        draft.rename(target);
      }
      resultsChanged |= path.equals(CsvFiles.RESULTS);
    }
    ledger.confirm(path, checksum);
    written.add(path);
  }

  private void setAside(String path, String why) throws IOException {
    int dot = path.lastIndexOf('.') > path.lastIndexOf('/') ? path.lastIndexOf('.') : path.length();
    Path kept;
    int copy = 1;
    do {
      kept = folder.resolve(path.substring(0, dot) + ".edited-" + copy++ + path.substring(dot));
    } while (Files.exists(kept, LinkOption.NOFOLLOW_LINKS));
    Files.move(folder.resolve(path), kept);
    notices.accept(
        folder.resolve(path) + " " + why + "; that version is kept as " + kept.getFileName());
  }

  /**
   * Removes what earlier runs wrote under paths that start so, unless it has been written again
   * since the folder was opened. A file that has been edited stays.
   */
  public synchronized void removeOutdated(String prefix) {
    for (String path : ledger.paths()) {
      if (path.startsWith(prefix) && !written.contains(path) && isInside(path)) {
        try {
          Ledger.Owner owner = ledger.owner(path);
          if (owner == Ledger.Owner.PRODUCT) {
            Files.delete(folder.resolve(path));
          }
          if (owner != Ledger.Owner.EDITOR && owner != Ledger.Owner.UNKNOWN) {
            ledger.forget(path);
          }
        } catch (IOException e) {
          throw ResultsException.writing(folder.resolve(path), e);
        }
      }
    }
  }

  /** Whether a different {@code results.csv} has been written, which outdates an older report. */
  public synchronized boolean resultsChanged() {
    return resultsChanged;
  }

  private boolean isInside(String path) {
    Path step = folder;
    for (String part : path.split("/", -1)) {
      if (part.isEmpty()
          || part.equals("..")
          || part.chars().anyMatch(c -> c < ' ' || c == '\\' || c == ':')) {
        return false;
      }
      if (!step.equals(folder) && Files.isSymbolicLink(step)) {
        return false;
      }
      step = step.resolve(part);
    }
    return true;
  }

  private ResultsException notOurs(String path) {
    return new ResultsException(
        folder.resolve(path)
            + " was not written by nlpml, so it is left alone; move it away, or choose another"
            + " folder with --out");
  }

  @Override
  public synchronized void close() {
    try (lock) {
      if (!written.isEmpty()) {
        ledger.compact();
      }
    } catch (IOException e) {
      throw ResultsException.writing(folder, e);
    }
  }
}

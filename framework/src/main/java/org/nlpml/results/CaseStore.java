package org.nlpml.results;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.nlpml.data.Samples;

/**
 * The finished cases of a folder, one file each, under the digest of the code that computed them. A
 * file appears whole or not at all, so any number of processes may store cases without a lock.
 */
public final class CaseStore {
  private final Path folder;
  private final Path cases;

  public CaseStore(Path folder, String code) {
    this.folder = folder;
    this.cases = folder.resolve(OutputFolder.PRIVATE).resolve("cases").resolve(code);
  }

  /** The stored case; empty if there is none, or a damaged one. */
  public Optional<StoredCase> find(String key) {
    return read(key, true);
  }

  private Optional<StoredCase> read(String key, boolean withNodal) {
    Path file = cases.resolve(key);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      return CaseCodec.decode(in, Files.size(file), withNodal);
    } catch (IOException e) {
      throw ResultsException.reading(file, e);
    }
  }

  /** The curves of a case, without reading its nodal values. */
  Map<String, Samples> curves(String key) {
    return read(key, false)
        .map(stored -> stored.readings().curves())
        .orElseThrow(
            () ->
                ResultsException.reading(
                    cases.resolve(key), new IOException("the stored case is missing or damaged")));
  }

  public void save(String key, StoredCase stored) {
    Path file = cases.resolve(key);
    try (Draft draft = new Draft(folder)) {
      draft.fill(out -> CaseCodec.encode(stored, out));
      draft.moveTo(file);
    } catch (IOException e) {
      throw ResultsException.writing(file, e);
    }
  }

  public void remove(String key) {
    try {
      Files.deleteIfExists(cases.resolve(key));
    } catch (IOException e) {
      throw ResultsException.writing(cases.resolve(key), e);
    }
  }

  /** Removes the cases that other code computed. Call it once a run has replaced them. */
  public void dropStale() {
    try {
      for (Path other : Draft.filesIn(cases.resolveSibling("."), "[0-9a-f]{16}")) {
        if (!other.getFileName().equals(cases.getFileName())) {
          for (Path file : Draft.filesIn(other, "[0-9a-f]{32}")) {
            Files.deleteIfExists(file);
          }
          if (Draft.filesIn(other, ".*").isEmpty()) {
            Files.delete(other);
          }
        }
      }
    } catch (IOException e) {
      throw ResultsException.writing(cases, e);
    }
  }
}

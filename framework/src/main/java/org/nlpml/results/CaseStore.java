package org.nlpml.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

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
    Path file = cases.resolve(key);
    try {
      return Files.exists(file) ? CaseCodec.decode(Files.readAllBytes(file)) : Optional.empty();
    } catch (IOException e) {
      throw ResultsException.reading(file, e);
    }
  }

  StoredCase require(String key) {
    return find(key)
        .orElseThrow(
            () ->
                ResultsException.reading(
                    cases.resolve(key), new IOException("the stored case is missing or damaged")));
  }

  public void save(String key, StoredCase stored) {
    Path file = cases.resolve(key);
    try (Draft draft = new Draft(folder)) {
      draft.fill(out -> out.write(CaseCodec.encode(stored)));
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

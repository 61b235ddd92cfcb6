package org.nlpml.run;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.nlpml.data.Readings;
import org.nlpml.results.CaseStore;
import org.nlpml.results.StoredCase;

/** The values that a search has met, kept so that it can be interrupted and retrace its steps. */
final class Trials {
  private static final long SAVE_NANOS = 250_000_000;

  private final Optional<CaseStore> store;
  private final String key;
  private final Readings known;
  private long saved = System.nanoTime() - SAVE_NANOS;

  /** Starts from what the store has for a case, unless that is to be computed again. */
  Trials(Optional<CaseStore> store, String caseKey, boolean force) {
    this.store = store;
    key =
        Hashing.sha256()
            .hashString("trials of " + caseKey, StandardCharsets.UTF_8)
            .toString()
            .substring(0, 32);
    known =
        store
            .filter(kept -> !force)
            .flatMap(kept -> kept.find(key))
            .map(StoredCase::readings)
            .orElseGet(Readings::new);
  }

  Optional<Double> find(String point) {
    return Optional.ofNullable(known.numbers().get(point));
  }

  void add(String point, double value) {
    known.numbers().put(point, value);
    if (System.nanoTime() - saved >= SAVE_NANOS) {
      store.ifPresent(kept -> kept.save(key, new StoredCase(false, known, Optional.empty())));
      saved = System.nanoTime();
    }
  }

  /** Once the case itself is stored. */
  void discard() {
    store.ifPresent(kept -> kept.remove(key));
  }
}

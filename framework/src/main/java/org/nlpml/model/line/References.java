package org.nlpml.model.line;

import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;
import org.nlpml.physics.problem.Dispersion;
import org.nlpml.physics.problem.FittedSource;
import org.nlpml.physics.problem.Problems;
import org.nlpml.physics.reference.Reference;
import org.nlpml.settings.LineSettings;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.settings.SourceSettings;
import org.nlpml.settings.WaveSettings;
import org.nlpml.support.Memo;

/** What errors are measured against, shared by the cases that differ only in layer or method. */
final class References {
  /** One way to solve on the whole line. */
  @FunctionalInterface
  interface Method {
    /** With {@code crossCheck}, by a computation that no discretization shares. */
    Reference solve(Dispersion wave, FittedSource source, boolean crossCheck);
  }

  private record Key(Method method, WaveSettings wave, SourceSettings source, boolean crossCheck) {}

  private final Map<ReferenceKind, Method> methods;
  private final Problems problems;
  private final Memo<Key, Reference> solved = new Memo<>(6);

  @Inject
  References(Map<ReferenceKind, Method> methods, Problems problems) {
    this.methods = methods;
    this.problems = problems;
  }

  Optional<Reference> of(LineSettings settings, boolean crossCheck) {
    return Optional.ofNullable(methods.get(settings.reference()))
        .map(
            method ->
                solved.of(
                    new Key(method, settings.wave(), settings.source(), crossCheck), this::solve));
  }

  private Reference solve(Key key) {
    return key.method()
        .solve(problems.wave(key.wave()), problems.source(key.source()), key.crossCheck());
  }
}

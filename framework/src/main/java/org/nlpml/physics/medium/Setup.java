package org.nlpml.physics.medium;

import java.util.Optional;
import java.util.stream.Stream;
import org.nlpml.physics.kernel.Symbol;
import org.nlpml.physics.problem.FittedSource;
import org.nlpml.settings.Incident;

/** A case in a medium before its sides are laid out. */
record Setup(
    Symbol symbol,
    double k,
    double delta,
    Medium medium,
    Optional<FittedSource> source,
    Optional<Incident> incident) {
  /** Whether the medium is the same beyond both ends. */
  boolean hasEqualSides() {
    return Stream.of(medium.density, medium.stiffness, medium.horizon)
        .allMatch(
            property ->
                property.at(-medium.l).minus(property.at(medium.l)).abs()
                    <= 1e-15 * property.at(medium.l).abs());
  }
}

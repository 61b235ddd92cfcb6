package org.nlpml.settings;

import java.util.Optional;
import java.util.OptionalDouble;
import org.nlpml.spi.Profile;

/** The {@code pml} keys of a case. What is empty is chosen automatically. */
public record LayerSettings(
    Optional<Configured<Profile>> profile,
    OptionalDouble d,
    OptionalDouble sigma0,
    OptionalDouble decay,
    OptionalDouble stretch,
    Optional<Continuation> continuation,
    Optional<Configured<Profile>> stretchProfile) {

  public static final LayerSettings AUTOMATIC =
      new LayerSettings(
          Optional.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          Optional.empty(),
          Optional.empty());

  /** No stretch at all. */
  public static LayerSettings buffer(OptionalDouble d) {
    return new LayerSettings(
        Optional.empty(),
        d,
        OptionalDouble.of(0),
        OptionalDouble.empty(),
        OptionalDouble.of(0),
        Optional.of(Continuation.NONE),
        Optional.empty());
  }
}

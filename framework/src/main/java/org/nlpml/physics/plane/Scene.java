package org.nlpml.physics.plane;

import java.util.Optional;
import org.nlpml.formula.Surface;
import org.nlpml.settings.Configured;
import org.nlpml.settings.WaveSettings;

/**
 * All that decides the solution in the whole plane.
 *
 * @param wave with the horizon's factor in its δ
 * @param stiffness a constant factor on the operator
 */
public record Scene(
    WaveSettings wave,
    double l,
    Optional<Configured<Surface>> source,
    Optional<Configured<Surface>> density,
    double stiffness,
    Optional<Incident> incident) {

  /** A plane wave, by the direction in which it travels. */
  public record Incident(double angle, double amplitude) {}
}

package org.nlpml.physics.box;

import java.util.List;
import java.util.Optional;
import org.nlpml.formula.Surface;
import org.nlpml.settings.Configured;

/** All that decides the solution at one frequency. */
public record Scene(
    Material material, double k, Optional<Configured<Surface>> source, Optional<Arrival> incident) {
  /** A plane wave, by the unit vector along which it travels. */
  public record Arrival(List<Double> direction, double amplitude) {}
}

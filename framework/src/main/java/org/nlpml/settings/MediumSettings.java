package org.nlpml.settings;

import java.util.Optional;

/**
 * Everything that decides the outcome of one case in a medium.
 *
 * @param medium empty for a case that has neither a medium nor an incident wave
 */
public record MediumSettings(
    LineSettings line, Optional<MediumProperties> medium, Optional<Incident> incident) {}

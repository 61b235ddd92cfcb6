package org.nlpml.settings;

import org.nlpml.spi.Kernel;

/** What decides the dispersion relation. */
public record WaveSettings(Configured<Kernel> kernel, double k, double delta) {}

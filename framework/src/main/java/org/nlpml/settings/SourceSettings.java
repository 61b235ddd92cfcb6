package org.nlpml.settings;

import org.nlpml.spi.Formula;

/** The source, on the domain (-l, l). */
public record SourceSettings(Configured<Formula> formula, double l) {}

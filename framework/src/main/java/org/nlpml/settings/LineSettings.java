package org.nlpml.settings;

import java.util.List;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Measure;

/** Everything that decides the outcome of one case on the uniform line. */
public record LineSettings(
    WaveSettings wave,
    SourceSettings source,
    LayerSettings pml,
    Configured<Discretization> discretization,
    ReferenceKind reference,
    List<Configured<Measure>> measures) {}

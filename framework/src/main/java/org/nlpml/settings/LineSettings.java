package org.nlpml.settings;

import java.util.List;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Formula;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.Measure;

/** Everything that decides the outcome of one case. */
public record LineSettings(
    Configured<Kernel> kernel,
    double k,
    double delta,
    double l,
    Configured<Formula> source,
    LayerSettings pml,
    Configured<Discretization> discretization,
    ReferenceKind reference,
    List<Configured<Measure>> measures) {}

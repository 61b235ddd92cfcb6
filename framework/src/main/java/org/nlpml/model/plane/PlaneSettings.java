package org.nlpml.model.plane;

import java.util.List;
import org.nlpml.physics.plane.Scene;
import org.nlpml.settings.Configured;
import org.nlpml.settings.LayerSettings;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Measure;

/** Everything that decides the outcome of one case in the plane. */
public record PlaneSettings(
    Scene scene,
    LayerSettings pml,
    Configured<Discretization> discretization,
    ReferenceKind reference,
    List<Configured<Measure>> measures) {}

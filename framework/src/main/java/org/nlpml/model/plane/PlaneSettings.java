package org.nlpml.model.plane;

import org.nlpml.physics.plane.Scene;
import org.nlpml.procedure.Approach;
import org.nlpml.settings.LayerSettings;

/** Everything that decides the outcome of one case in the plane. */
public record PlaneSettings(Scene scene, LayerSettings pml, Approach approach) {}

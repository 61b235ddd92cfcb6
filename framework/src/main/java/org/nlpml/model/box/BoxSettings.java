package org.nlpml.model.box;

import org.nlpml.physics.box.Scene;
import org.nlpml.procedure.Approach;
import org.nlpml.settings.LayerSettings;

/** Everything that decides the outcome of one case in the plane or in space. */
public record BoxSettings(Scene scene, LayerSettings pml, Approach approach) {}

package org.nlpml.model.time;

import java.util.List;
import org.nlpml.physics.time.TimeScene;
import org.nlpml.procedure.Approach;
import org.nlpml.settings.LayerSettings;
import org.nlpml.spi.TimeProblem;

/**
 * Everything that decides the outcome of one case in time.
 *
 * @param probes the coordinates of each
 */
public record TimeSettings<P extends TimeProblem>(
    TimeScene<P> scene, LayerSettings pml, List<List<Double>> probes, Approach approach) {}

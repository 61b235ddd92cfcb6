package org.nlpml.solve;

import java.util.List;
import java.util.Map;
import org.nlpml.data.Samples;
import org.nlpml.spi.Solution;

/**
 * A solved case. Every number in it is finite; one that does not apply is absent.
 *
 * @param numbers the {@link Columns#NUMBERS} that apply, then the measures' columns
 * @param labels the {@link Columns#LABELS} that apply
 * @param warnings each with its mend
 * @param nodal the solution at every node
 * @param curves the {@link Columns#CURVES} that apply, then the measures' curves, all sized for
 *     plots
 * @param solution the solution itself
 */
public record CaseOutcome(
    Map<String, Double> numbers,
    Map<String, String> labels,
    List<String> warnings,
    Samples nodal,
    Map<String, Samples> curves,
    Solution solution) {}

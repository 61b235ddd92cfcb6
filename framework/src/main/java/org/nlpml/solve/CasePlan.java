package org.nlpml.solve;

import java.util.List;
import java.util.Map;

/**
 * What is known of a case before it is solved.
 *
 * @param numbers the {@link Columns#NUMBERS} known so far
 * @param labels the {@link Columns#LABELS} that apply
 * @param bytes the forecast peak memory
 * @param warnings each with its mend
 */
public record CasePlan(
    Map<String, Double> numbers, Map<String, String> labels, long bytes, List<String> warnings) {}

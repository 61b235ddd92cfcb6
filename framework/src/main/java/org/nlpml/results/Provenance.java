package org.nlpml.results;

import java.util.List;
import java.util.Map;

/**
 * What produced a result folder.
 *
 * @param version the product's
 * @param code a digest of the product and the plugin jars
 * @param plugins those that the study uses
 * @param started in ISO 8601, UTC
 * @param seconds the run's wall time, without the report
 * @param computed the cases solved by this run; the others were stored already
 * @param overrides each {@code --set}
 * @param dataFiles the SHA-256 of each, by its name in the study
 */
public record Provenance(
    String version,
    String code,
    List<Plugin> plugins,
    String jvm,
    String system,
    String started,
    double seconds,
    int computed,
    String studyFile,
    List<String> overrides,
    Map<String, String> dataFiles) {

  /** A plugin, and the jar that it came from or {@code built-in}. */
  public record Plugin(String kind, String name, String origin, String version) {}
}

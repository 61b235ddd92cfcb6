package org.nlpml.procedure;

import java.util.List;
import org.nlpml.plugin.Kind;
import org.nlpml.settings.Configured;
import org.nlpml.settings.LineSettings;
import org.nlpml.settings.PluginFault;
import org.nlpml.settings.ReferenceKind;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.Measure;

/** How a case is to be solved and judged, whatever its equation. */
public record Approach(
    Configured<Discretization> discretization,
    ReferenceKind reference,
    List<Configured<Measure>> measures) {
  public static Approach of(LineSettings settings) {
    return new Approach(settings.discretization(), settings.reference(), settings.measures());
  }

  PluginFault fault() {
    return new PluginFault(Kind.DISCRETIZATION.word(), discretization);
  }
}

package org.nlpml.procedure;

import java.util.stream.IntStream;
import org.nlpml.settings.PluginFault;
import org.nlpml.support.Numbers;

/** Checks the nodes that a discretization returns, before anything is evaluated on them. */
public record Nodes(PluginFault fault) {
  /** The share by which rounding may leave an end node short. */
  private static final double ROUNDING = 1e-12;

  /** Returns them, or fails the case unless they rise and cover an interval that holds 0. */
  public double[] covering(double from, double to, double[] nodes) {
    if (nodes.length >= 2
        && nodes[0] <= from * (1 - ROUNDING)
        && nodes[nodes.length - 1] >= to * (1 - ROUNDING)
        && IntStream.range(1, nodes.length).allMatch(i -> nodes[i] > nodes[i - 1])) {
      return nodes;
    }
    throw fault.did(
        "returned nodes that do not rise from "
            + Numbers.brief(from)
            + " or below to "
            + Numbers.brief(to)
            + " or above");
  }
}

package org.nlpml.pml;

import org.nlpml.Nlpml;
import org.nlpml.SolvedProblem;

/** Solves problems in the plane, as a program would. */
final class Plane {
  static final Nlpml NLPML = Nlpml.open();

  private Plane() {}

  /** Takes the keys of a study, and others that replace them as {@code KEY=VALUE}. */
  static SolvedProblem solve(String keys, String... overrides) {
    return NLPML.solve("{dimensions: 2, " + keys + "}", overrides);
  }

  static double number(SolvedProblem solved, String column) {
    return solved.result().number(column).orElseThrow();
  }

  static String galerkin(double tolerance) {
    return "discretization={type: galerkin, tolerance: " + tolerance + "}";
  }
}

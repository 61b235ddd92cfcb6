package org.nlpml.advice;

/** Why a solve may fail or fall short, and what its audit finds, whatever the method. */
public enum SolveCause implements Cause {
  MISSED("the tolerance was missed by the method's own estimate; ask for less"),
  ABOVE_ESTIMATE(
      "the measured error {0:2} is far above the method's estimate {1:2}; trust the larger, and"
          + " compare with another discretization"),
  ABOVE_TOLERANCE(
      "the measured error {0:2} is above the tolerance {1}; compare with another discretization"),
  WEAK_REFERENCE(
      "the reference is itself only good to about {0:1}, so it cannot confirm errors this small"),
  ROUGH_REFERENCE("{0}; a smoother source would sharpen it"),
  REFUSED_REFERENCE(
      "no errors were measured, since the reference was refused ({0}); set reference: none"),
  NO_REFERENCE("no method for it is installed"),
  COARSE_FOR_WAVE("the grid is too coarse for k̃ = {0}, with {1:2} nodes per wavelength; {2}"),
  COARSE_FOR_SOURCE("the grid is too coarse for the source; {0}"),
  BAD_RESOLUTION("{0} gives a mesh size or a tolerance that is not a positive number"),
  TOLERANCE_MISSED("the tolerance {0} was missed: the estimated error is {1:2}, because {2}"),
  BEYOND_DOMAIN("the Fourier solution is known on [-l, l] only, not at x = {0}; raise l"),
  FEW_DIGITS(
      "the Fourier solution is only good to about {0:1}; smooth the source, or move k away from the"
          + " symbol's extrema"),
  REFINE("take h below {0}"),
  SCHUR_DIVERGED("the preconditioner's Schur form did not converge; change the mesh or the layer"),
  SINGULAR(
      "the linear system is singular to working precision: its residual still moves the solution by"
          + " {0}; k may be at a resonance, so move it, add some loss to the density, or strengthen"
          + " a layer that is too weak"),
  NOT_FINITE(
      "the linear system is singular to working precision: its solution is not finite; k may be at"
          + " a resonance, so move it, add some loss to the density, or strengthen a layer that is"
          + " too weak");

  private final String pattern;

  SolveCause(String pattern) {
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

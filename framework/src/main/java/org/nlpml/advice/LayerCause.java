package org.nlpml.advice;

/** Why a layer or a buffer cannot be built, or may spoil a result. */
public enum LayerCause implements Cause {
  BACKWARD_WAVE(
      Need.NO_LAYER,
      "the dispersion relation has {0} real roots, and k̃ = {1:5} is a backward wave (negative"
          + " group velocity), which a PML amplifies"),
  COMPACT_KERNEL(
      "{0} is compact, so it has no analytic continuation; use rescaled, or leave the key out"),
  NO_CONTINUATION("{0} has no analytic continuation; use rescaled, or leave the key out"),
  STRETCH_PROFILE_VANISHES(
      "pml.stretch_profile is 0 at a depth where only a stretch could keep arg ω within {0}°; let"
          + " it be positive there, weaken the layer, or give pml.stretch"),
  OUTSIDE_SECTOR(
      "the layer turns the kernel by arg ω = {0}°, but {1} decays only well within {2}°; raise"
          + " pml.stretch or leave it out, or weaken the layer"),
  BUFFER_BY_KERNEL(
      "the complex root k̃ is out of reach of the kernel's integral, so the buffer is sized by the"
          + " kernel's own decay"),
  TAIL_CUT(
      "the wall cuts off the kernel's long tail, which may cause an error of {0:2}; raise"
          + " pml.stretch or pml.d, or leave the pml keys out"),
  TAIL_CUT_UNMATCHED(
      Need.NO_LAYER,
      "the wall cuts off the kernel's long tail, which may cause an error of {0:2}; raise pml.d"),
  RESCALED("the rescaled layer is approximate, not perfectly matched"),
  RESCALED_ABRUPT(
      Need.NO_LAYER,
      "the rescaled layer is approximate, not perfectly matched, and it is too abrupt; raise"
          + " pml.d, take a smoother profile"),
  RESCALED_NEAR_BACKWARD(
      Need.NO_LAYER,
      "the rescaled layer is approximate, not perfectly matched, and so near the backward waves,"
          + " which start at k = {0:6}, its reflection cannot be forecast"),
  RESCALED_REFLECTS(
      Need.NO_LAYER,
      "the rescaled layer is approximate, not perfectly matched: it may reflect about {0:2}; it is"
          + " too abrupt, so raise pml.d, take a smoother profile"),
  THIN_BUFFER("the buffer is too thin: its wall may cause an error of {0:2}; raise pml.d"),
  TOO_WEAK(
      "the layer is too weak: {0:2} of the wave comes back from its wall; raise pml.sigma0 or"
          + " pml.d, or leave them out"),
  IDLE_STRETCH_PROFILE("pml.stretch_profile has no effect, since the stretch is 0"),
  NOT_MATCHED(
      "with continuation: none the layer is not matched and the solution is wrong; leave the key"
          + " out for a real PML"),
  AMPLIFIES_MODE(
      "at arg ω = {0}° the layer amplifies a complex mode of the kernel; raise pml.stretch, or"
          + " leave it out"),
  ABRUPT_FOR_GRID(
      "the layer is too abrupt for the grid: ω changes by {0:2}% from one node to the next; raise"
          + " pml.d, weaken the layer or lower h"),
  OSCILLATES(
      "at arg ω = {0}° the stretched kernel oscillates between the nodes, which can reflect the"
          + " wave; raise pml.stretch or pml.d, or leave them out");

  private final Need need;
  private final String pattern;

  LayerCause(String pattern) {
    this(Need.NONE, pattern);
  }

  LayerCause(Need need, String pattern) {
    this.need = need;
    this.pattern = pattern;
  }

  @Override
  public Need need() {
    return need;
  }

  @Override
  public String pattern() {
    return pattern;
  }
}

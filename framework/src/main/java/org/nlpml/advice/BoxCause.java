package org.nlpml.advice;

/** What can be wrong with a problem in the plane or in space, or put its solution at risk. */
public enum BoxCause implements Cause {
  NO_SOURCE("the source is zero all over the domain; move it inside, or give an incident wave"),
  NOT_FINITE(
      "it is not finite, or above 1e100, at {0}; it must have a moderate value all"
          + " over the domain"),
  UNEVEN_OUTSIDE(
      "the medium outside the domain is uniform and without loss, with the density of its corners,"
          + " but those have {0}; raise l, or end the variation inside the domain, as with a factor"
          + " step(R - sqrt(x^2 + y^2))"),
  OWN_SCALE(
      "{0} keeps a scale that holds on the line only; in more dimensions use a kernel with a second"
          + " moment, such as tempered-fractional"),
  NO_SECOND_MOMENT(
      "{0} has no finite second moment in {1} dimensions, where it must be less singular than"
          + " r^-{2} at 0 and decay faster than r^-{2}; temper its tail, as tempered-fractional"
          + " does, or give it a horizon"),
  NO_INCIDENT_WAVE(
      "no wave can be incident, since k is above the cutoff k0 = {0:6}; lower k or δ, or give a"
          + " source instead"),
  INNER_CUTOFF(
      "k²ρ passes through the kernel's integral near {0}, a cutoff at which there"
          + " is no regular solution; lower the density, k or δ, or add loss"),
  ALWAYS_ANALYTIC("the Cartesian layer is always analytic; leave the key out"),
  COMPACT_KERNEL(Need.NO_LAYER, "{0} is compact, so the Cartesian layer cannot take it"),
  NO_GAUSSIAN_SUM(
      Need.NO_LAYER,
      "{0} is no sum of Gaussians with positive weights (the best is off by {1:1}), so the"
          + " Cartesian layer cannot take it"),
  UNBOUNDED_STRETCH(
      "the layer's stretch is unbounded, or nearly so, which the Cartesian layer cannot take; use a"
          + " bounded pml.profile, or leave the pml keys out"),
  NOT_CONVERGED(
      "the iteration on {0} did not converge in {1} steps; the medium may be near a resonance or"
          + " its cutoff, so add some loss, lower its contrast or ask for less"),
  ROUNDING("rounding errors are that large; ask for less"),
  NEAR_CUTOFF(
      Need.NO_LAYER,
      "the density comes so near its cutoff that the field has a thin ridge there, which elements"
          + " follow too slowly; add loss, ask for less"),
  ROUGH(
      "the data are rough off the grid lines, where any grid converges slowly; smooth them, or ask"
          + " for less"),
  POOR_FIT(Need.NO_LAYER, "the kernel's sum of Gaussians is no better"),
  LAYER_REFLECTS(Need.NO_LAYER, "the layer reflects that much; leave the pml keys out"),
  STAGNATION("refining no longer helps; smooth the data, or ask for less"),
  TOO_MUCH_WORK("a finer mesh would take too long; ask for less"),
  TOO_MANY_ELEMENTS("the mesh would have {0} elements across; raise h"),
  TOO_MANY_WAVES(
      "the Fourier grid would need over {0} points across, for so many wavelengths; lower k, or l"
          + " to {1} (l is 10 unless given, which seldom fits in space)"),
  TOO_NARROW(
      Need.OTHER_METHOD,
      "the Fourier grid would need over {0} points across, for a feature about {1:1} wide; widen"
          + " it, or lower l"),
  SLOW_NEAR_FIELD(
      Need.OTHER_METHOD,
      "the field beside the wave dies too slowly, as it does near the cutoff; move k"),
  UNRESOLVED(Need.OTHER_METHOD, "no affordable grid resolves the field; ask for less"),
  BROKEN(Need.OTHER_METHOD, "the data jump or are cut off; ask for less"),
  OUTSIDE("the Fourier solution is known on the domain only; raise l"),
  GAIN("the density has a negative imaginary part, which is gain, not loss"),
  CUT_OFF("the {0} is cut off at the domain's edge, where it is {1:2} of its peak"),
  RUNS_ON(
      "the density varies beyond the domain too, by {0:2} of its peak, but is solved as uniform"
          + " there; raise l, end the variation inside the domain, or let it run on with"
          + " medium.extend"),
  THIN_CURVE(
      "the {0} has a curved feature too thin for any grid, so {1:1}% of it may be lost, whatever"
          + " the estimate says; widen it, or lay it along x or y"),
  COARSE_FOR_WAVE("the grid is too coarse for the wave, with {0:2} nodes per wavelength; {1}"),
  COARSE_FOR_DATA(
      "the grid is too coarse for the source or the density; lower h, or give a tolerance"),
  ROUGH_ON_A_GRID(
      "the data are rough off the grid lines, so the error falls slowly; give a tolerance in place"
          + " of h to learn what is reached"),
  WEAK_LAYER(
      "the layer is too weak: up to {0:2} of the field comes back from its wall; strengthen it, or"
          + " leave the pml keys out"),
  SEVERAL_WAVES("there is no single far field, since {0} waves travel at this k"),
  SOURCE_RADIATES("there are no cross sections, since the source radiates too");

  private final Need need;
  private final String pattern;

  BoxCause(String pattern) {
    this(Need.NONE, pattern);
  }

  BoxCause(Need need, String pattern) {
    this.need = need;
    this.pattern = pattern;
  }

  @Override
  public String pattern() {
    return pattern;
  }

  @Override
  public Need need() {
    return need;
  }
}

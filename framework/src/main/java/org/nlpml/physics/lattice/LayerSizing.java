package org.nlpml.physics.lattice;

import java.util.Optional;
import org.nlpml.numerics.TrigTransform;
import org.nlpml.physics.problem.FactoredLayer;
import org.nlpml.physics.problem.Problems;
import org.nlpml.settings.LayerSettings;

/**
 * Chooses what a study leaves open of the factored layer. It is matched for long waves only, so it
 * must change slowly on the kernel's scale. The constants come from runs against the unbounded
 * lattice.
 *
 * @param k the wavenumber of long waves in the uniform medium; 0 in time
 * @param margin a factor on the thickness, which is doubled until the solution settles
 * @param tolerance the error at which it has settled; 0 if the first layer is known to do
 */
record LayerSizing(
    Problems problems, LayerSettings pml, double k, double margin, double tolerance) {
  /**
   * The least thickness in the kernel's radii, of which a kernel with no edge needs half, and in
   * cells.
   */
  private static final double RADII_IN_TIME = 10;

  private static final double CELLS_IN_TIME = 16;
  private static final double RADII = 12;
  private static final double CELLS = 36;

  /** A wave that runs along a side crosses the layer at a slant, which this share of l bounds. */
  private static final double LEAST_SHARE = 0.25;

  /** In space a layer costs its cube, and the grid's error is larger. */
  private static final double SHARE_IN_SPACE = 0.5;

  /**
   * What a wave loses on its way to the wall, at normal incidence and on the most slanting path.
   */
  private static final double ABSORPTION = 9;

  private static final double SLANTING_ABSORPTION = 5.5;

  /**
   * A layer is thickened no further than to so many cells across, in one, two and three dimensions.
   */
  private static final int[] ROOM = {60_000, 640, 128};

  double automatic(LatticeMedium medium, double h) {
    double radius = medium.moments().radius() * (medium.moments().isCompact() ? 1 : 0.5);
    double d =
        k == 0
            ? Math.max(RADII_IN_TIME * radius, CELLS_IN_TIME * h)
            : Math.max(RADII * radius, CELLS * h);
    return margin
        * Math.max(LEAST_SHARE * medium.l(), d * (medium.dimensions() == 3 ? SHARE_IN_SPACE : 1));
  }

  Optional<LayerSizing> thicker(LatticeMedium medium, double h) {
    boolean free = pml.d().isEmpty() && pml.sigma0().isEmpty() && pml.decay().isEmpty();
    return Optional.of(new LayerSizing(problems, pml, k, 2 * margin, tolerance))
        .filter(
            next ->
                free
                    && tolerance > 0
                    && 2 * (medium.l() + next.automatic(medium, h)) / h
                        <= ROOM[medium.dimensions() - 1]);
  }

  FactoredLayer layer(LatticeMedium medium, double h) {
    double l = medium.l();
    double cells = Math.max(1, Math.ceil(pml.d().orElseGet(() -> automatic(medium, h)) / h - 1e-9));
    double across = Geometry.affordable(2 * (Math.rint(l / h) + cells), medium.dimensions());
    double d =
        h
            * (cells
                + (pml.d().isPresent()
                    ? 0
                    : (TrigTransform.fastLength((int) across) - across) / 2));
    // Each doubling buys a smoother start and a weaker echo.
    int doublings = pml.d().isPresent() ? 0 : Math.min(2, Math.getExponent(margin));
    double absorption =
        Math.max(
                ABSORPTION,
                medium.dimensions() == 1
                    ? 0
                    : SLANTING_ABSORPTION * Math.hypot(1, Math.min(1 / LEAST_SHARE, l / d)))
            + 2 * doublings;
    return problems.factored(
        pml,
        l,
        d,
        (k == 0 ? 1 : k) / (medium.extended() ? medium.speed(1, true) : 1),
        absorption,
        (k == 0 ? 3 : 4) + doublings);
  }
}

package org.nlpml.model.line;

import static org.nlpml.procedure.ErrorColumns.ESTIMATE;
import static org.nlpml.procedure.ErrorColumns.H1;
import static org.nlpml.procedure.ErrorColumns.L2;
import static org.nlpml.procedure.ErrorColumns.MAX;
import static org.nlpml.procedure.ErrorColumns.error;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nlpml.data.Column;
import org.nlpml.data.Column.Role;
import org.nlpml.data.Glossary;
import org.nlpml.data.Glossary.View;
import org.nlpml.data.Plot;
import org.nlpml.physics.lattice.PosedLattice;
import org.nlpml.physics.problem.Dispersion;
import org.nlpml.physics.problem.FactoredLayer;
import org.nlpml.physics.problem.Resolution;
import org.nlpml.physics.problem.StretchedLayer;
import org.nlpml.procedure.Findings;
import org.nlpml.settings.Continuation;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Layer;
import org.nlpml.spi.Wave;

/** The columns and curves of the line. */
public final class LineColumns {
  public static final Column KTILDE_RE =
      Column.number("ktilde_re", "The real part of the wavenumber k̃").written("Re $\\tilde k$");
  public static final Column KTILDE_IM =
      Column.number("ktilde_im", "Its imaginary part").written("Im $\\tilde k$");

  static final Column PAPER_L2 =
      error("paper_l2", "The L² error over the H¹ norm", "error $e_{L²}$");
  static final Column PAPER_H1 =
      error("paper_h1", "The H¹ error over the H¹ norm", "error $e_{H¹}$");
  static final Column NODAL_L2 =
      error("nodal_l2", "The relative L² error at the nodes", "nodal $L^2$ error");

  public static final Column K = Column.number("k", "The wavenumber");
  public static final Column DELTA = Column.number("delta", "The horizon");
  public static final Column L = Column.number("l", "The half-width of the domain");
  public static final Column K0 = Column.number("k0", "The cutoff").written("$k_0$");
  public static final Column D = Column.number("d", "The layer's thickness");
  public static final Column SIGMA0 =
      Column.number("sigma0", "Its absorption at the wall").written("$\\sigma_0$");
  public static final Column STRETCH = Column.number("stretch", "Its real stretch at the wall");
  public static final Column ABSORPTION =
      Column.number("absorption", "The nepers that a wave loses across it")
          .written("$\\tilde k\\int\\sigma$");
  public static final Column REGIME = Column.of("regime", Role.NAME, "Propagating or evanescent");
  public static final Column PROFILE = Column.of("profile", Role.NAME, "The layer's shape");
  public static final Column CONTINUATION =
      Column.of("continuation", Role.WORD, "How the kernel enters the layer");

  public static final Column MISFIT =
      Column.number("kernel_misfit", "The largest relative error of k at a fitted kernel's data");

  public static final Plot KERNEL = new Plot("kernel", "$r$", "$\\gamma_1(r)$", false, List.of());

  /** The k that has the wavenumber ξ. */
  public static final String DISPERSION = "dispersion";

  public static final Glossary GLOSSARY =
      new Glossary(
          "line",
          List.of(
              Column.UNKNOWNS,
              KTILDE_RE,
              KTILDE_IM,
              L2,
              H1,
              MAX,
              PAPER_L2,
              PAPER_H1,
              NODAL_L2,
              ESTIMATE,
              K,
              DELTA,
              L,
              Column.H,
              K0,
              D,
              SIGMA0,
              STRETCH,
              ABSORPTION,
              Column.SECONDS,
              MISFIT,
              REGIME,
              PROFILE,
              CONTINUATION,
              Column.of("kernel", Role.PLUGIN, "The kernel"),
              Column.of("discretization", Role.PLUGIN, "The method"),
              Column.of("pml.profile", Role.PLUGIN, "The layer's shape, as it was given"),
              Column.of("pml.stretch_profile", Role.PLUGIN, "The shape of its real stretch"),
              Column.of("source", Role.FORMULA, "The source").written("$f$")),
          List.of(
              new Plot(Plot.SOLUTION, "$x$", "$u$", false, List.of()),
              new Plot(Plot.REFERENCE, "$x$", "$u$", false, List.of()),
              new Plot(Plot.ERROR, "$x$", "$|u_h - u|$", true, List.of()),
              KERNEL,
              new Plot(
                  DISPERSION,
                  "$\\xi$",
                  "$k(\\xi)$",
                  false,
                  List.of(
                      new Plot.Mark(K, "$k$", false, Optional.empty()),
                      new Plot.Mark(K0, "$k_0$", false, Optional.empty()),
                      new Plot.Mark(KTILDE_RE, "$\\tilde k$", true, Optional.of(KTILDE_IM))))),
          Map.of(
              View.LEADING,
              List.of(Column.UNKNOWNS, KTILDE_RE, KTILDE_IM, L2, H1, MAX, PAPER_L2, PAPER_H1),
              View.PLAN,
              List.of(REGIME, KTILDE_RE, PROFILE, D, SIGMA0, STRETCH, CONTINUATION),
              View.SUMMARY,
              List.of(L2, H1, MAX, ESTIMATE, MISFIT),
              View.PAGE,
              List.of(
                  Column.UNKNOWNS, KTILDE_RE, KTILDE_IM, D, SIGMA0, L2, H1, MAX, ESTIMATE, MISFIT),
              View.OCCASIONAL,
              List.of(MISFIT),
              View.HEADLINE,
              List.of(L2, H1)),
          Optional.of(L));

  private LineColumns() {}

  /** The columns of a wave and its layer. */
  public static void put(
      Dispersion wave,
      Optional<Complex> ktilde,
      StretchedLayer layer,
      Resolution resolution,
      Findings findings) {
    put(wave, ktilde, resolution, findings);
    if (resolution.usesLayer()) {
      put(layer, findings);
      if (wave.isPropagating()) {
        findings.put(ABSORPTION, layer.absorption());
        findings.put(PROFILE, layer.profileName());
        findings.put(CONTINUATION, layer.continuation().word());
      }
    }
  }

  /** Those of the wave alone. */
  public static void put(
      Wave wave, Optional<Complex> ktilde, Resolution resolution, Findings findings) {
    ktilde.ifPresent(root -> findings.put(KTILDE_RE, KTILDE_IM, root));
    findings.put(REGIME, wave.isPropagating() ? "propagating" : "evanescent");
    resolution.meshSize().ifPresent(h -> findings.put(Column.H, h));
    if (Double.isFinite(wave.cutoff())) {
      findings.put(K0, wave.cutoff());
    }
  }

  /**
   * Those of a lattice, in the layer that the method says it used, and what they give reason to
   * say.
   */
  public static void put(
      PosedLattice lattice, Optional<Layer> used, double error, Findings findings) {
    findings.put(Column.H, lattice.h());
    if (used.or(lattice::layer).orElse(null) instanceof FactoredLayer layer) {
      put(layer, findings);
      findings.put(ABSORPTION, layer.absorption());
      findings.put(PROFILE, layer.profileName());
      findings.put(CONTINUATION, Continuation.FACTORED.word());
    }
    lattice.remark(error, findings::say);
  }

  /** Those of any layer. */
  public static void put(Layer layer, Findings findings) {
    findings.put(D, layer.thickness());
    findings.put(SIGMA0, layer.sigma0());
    findings.put(STRETCH, layer.stretch());
  }
}

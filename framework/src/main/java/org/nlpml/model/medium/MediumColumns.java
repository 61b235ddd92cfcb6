package org.nlpml.model.medium;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nlpml.data.Column;
import org.nlpml.data.Column.Role;
import org.nlpml.data.Glossary;
import org.nlpml.data.Glossary.View;
import org.nlpml.data.Plot;
import org.nlpml.model.line.LineColumns;

/** The columns and curves of a medium: the line's, which tell of the near side, and some more. */
final class MediumColumns {
  static final Column R_RE =
      Column.number("r_re", "The real part of the reflection coefficient").written("Re $r$");
  static final Column R_IM = Column.number("r_im", "Its imaginary part").written("Im $r$");
  static final Column T_RE =
      Column.number("t_re", "The real part of the transmission coefficient").written("Re $t$");
  static final Column T_IM = Column.number("t_im", "Its imaginary part").written("Im $t$");
  static final Column REFLECTANCE =
      Column.number("reflectance", "The share of the flux that comes back");
  static final Column TRANSMITTANCE = Column.number("transmittance", "The share that passes");
  static final Column ABSORPTANCE = Column.number("absorptance", "The share that does neither");
  static final Column FAR_KTILDE_RE =
      Column.number("far_ktilde_re", "The real part of the far side's wavenumber");
  static final Column FAR_KTILDE_IM = Column.number("far_ktilde_im", "Its imaginary part");
  static final Column FAR_D = Column.number("far_d", "The thickness of the far side's layer");
  static final Column FAR_SIGMA0 = Column.number("far_sigma0", "Its absorption at the wall");
  static final Column FAR_STRETCH = Column.number("far_stretch", "Its real stretch at the wall");
  static final Column FAR_REGIME =
      Column.of("far_regime", Role.WORD, "Propagating, lossy or evanescent");

  static final String DENSITY = "density";
  static final String STIFFNESS = "stiffness";
  static final String HORIZON = "horizon";

  private static final List<Column> SHARES = List.of(REFLECTANCE, TRANSMITTANCE, ABSORPTANCE);

  static final Glossary GLOSSARY =
      LineColumns.GLOSSARY.and(
          new Glossary(
              "medium",
              List.of(
                  R_RE,
                  R_IM,
                  T_RE,
                  T_IM,
                  REFLECTANCE,
                  TRANSMITTANCE,
                  ABSORPTANCE,
                  FAR_KTILDE_RE,
                  FAR_KTILDE_IM,
                  FAR_D,
                  FAR_SIGMA0,
                  FAR_STRETCH,
                  FAR_REGIME,
                  Column.of("medium.density", Role.FORMULA, "The density").written("$\\rho$"),
                  Column.of("medium.stiffness", Role.FORMULA, "The stiffness").written("$E$"),
                  Column.of("medium.horizon", Role.FORMULA, "The factor on δ").written("horizon"),
                  Column.of("medium.bond", Role.PLUGIN, "The mean of two stiffnesses")
                      .written("bond")),
              List.of(
                  new Plot(
                      DENSITY, "$x$", "$\\rho$", false, List.of(), Plot.Use.BACKDROP, List.of()),
                  new Plot(STIFFNESS, "$x$", "$E$", false, List.of(), Plot.Use.BACKDROP, List.of()),
                  new Plot(
                      HORIZON, "$x$", "$\\delta$", false, List.of(), Plot.Use.BACKDROP, List.of())),
              Map.of(
                  View.PLAN,
                  List.of(FAR_REGIME, FAR_KTILDE_RE, FAR_D),
                  View.SUMMARY,
                  SHARES,
                  View.PAGE,
                  SHARES),
              Optional.empty()));

  private MediumColumns() {}
}

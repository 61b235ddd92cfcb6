package org.nlpml.report.chart;

import java.util.List;
import java.util.Optional;

/** The TeX commands that stand for one character. */
public final class TexSymbols {
  private static final List<String> NAMES =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau"
                  + " phi chi psi omega Gamma Delta Theta Lambda Sigma Phi Psi Omega"
                  + " int infty partial cdot times pm le ge approx to propto surd sqrt")
              .split(" "));
  private static final String CHARACTERS = "αβγδεζηθκλμνξπρστφχψωΓΔΘΛΣΦΨΩ∫∞∂·×±≤≥≈→∝√√";

  private TexSymbols() {}

  /** The character of a command, which is named without its backslash. */
  public static Optional<String> character(String name) {
    int index = NAMES.indexOf(name);
    return index < 0 ? Optional.empty() : Optional.of(CHARACTERS.substring(index, index + 1));
  }

  /** The command for a character. */
  public static Optional<String> name(int character) {
    int index = CHARACTERS.indexOf(character);
    return index < 0 ? Optional.empty() : Optional.of(NAMES.get(index));
  }
}

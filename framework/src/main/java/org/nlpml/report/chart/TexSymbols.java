package org.nlpml.report.chart;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The commands that stand for one character, all of which LaTeX knows with no package. */
public final class TexSymbols {
  /** Each character with its command. The first command of a character is the one written. */
  private static final String TABLE =
      """
      αalpha βbeta γgamma δdelta ϵepsilon εvarepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa
      λlambda μmu νnu ξxi πpi ϖvarpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon ϕphi φvarphi χchi
      ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ℓell ℏhbar
      ℜRe ℑIm ∇nabla ∂partial ∞infty ∫int ∮oint ∑sum ∏prod √surd √sqrt ′prime †dagger ·cdot ×times
      ÷div ±pm ∓mp ∗ast ⋆star ∘circ •bullet ⊗otimes ⊕oplus ∧wedge ∨vee ¬neg ≤le ≤leq ≥ge ≥geq ≠ne
      ≠neq ≪ll ≫gg ≈approx ∼sim ≃simeq ≅cong ≡equiv ∝propto ⊥perp ∥parallel ‖Vert ∣mid ∈in ∉notin
      ⊂subset ⊆subseteq ⊃supset ∪cup ∩cap ∖setminus ∅emptyset ∀forall ∃exists →to →rightarrow
      ←leftarrow ↔leftrightarrow ↑uparrow ↓downarrow ⇒Rightarrow ⇔Leftrightarrow ↦mapsto ⟨langle
      ⟩rangle ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil …ldots …dots ⋯cdots
      """;

  private static final Map<String, String> CHARACTERS = new HashMap<>();
  private static final Map<Integer, String> NAMES = new HashMap<>();

  static {
    for (String entry : TABLE.strip().split("\\s+", -1)) {
      CHARACTERS.put(entry.substring(1), entry.substring(0, 1));
      NAMES.putIfAbsent(entry.codePointAt(0), entry.substring(1));
    }
  }

  private TexSymbols() {}

  /** The character of a command, which is named without its backslash. */
  public static Optional<String> character(String name) {
    return Optional.ofNullable(CHARACTERS.get(name));
  }

  /** The command for a character. */
  public static Optional<String> name(int character) {
    return Optional.ofNullable(NAMES.get(character));
  }
}

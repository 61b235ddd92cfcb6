package org.nlpml.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The right spelling of what people paste from other languages. In a formula the nearest name is
 * often other mathematics ({@code sinc} is not {@code sin}, nor {@code j} {@code k}), so only what
 * means the same is offered.
 */
final class Hints {
  private static final String LIBRARY = "(?i)^(np|numpy|math|cmath|sp|scipy|sympy)\\.(special\\.)?";

  private static final String PULSE =
      "a point source is no function; write a narrow Gaussian of unit mass, such as"
          + " exp(-(x/1e-6)^2)/(1e-6*sqrt(pi))";

  private static final Set<String> VARIABLES =
      Set.of("x", "y", "z", "r", "s", "t", "τ", "tau", "ξ", "xi", "ρ", "rho");

  private static final Map<String, String> MEANINGS =
      Map.of(
          "r", ", the distance divided by delta",
          "t", ", the depth in the layer, (abs(x) - l)/d, from 0 to 1");

  private Hints() {}

  /** For a name that is not known, in a formula whose variable may be empty. */
  static String name(String name, Collection<String> known, String variable) {
    String bare = name.replaceFirst(LIBRARY, "");
    String lower = bare.toLowerCase(Locale.ROOT);
    if (Set.of("i", "j", "im").contains(lower)) {
      return "write i for the imaginary unit";
    }
    if (lower.equals("e") || lower.equals("pi")) {
      return "write " + lower + " for " + (lower.equals("e") ? "Euler's number" : "π");
    }
    if (!variable.isEmpty() && VARIABLES.contains(lower)) {
      return "this formula's variable is " + variable + MEANINGS.getOrDefault(variable, "");
    }
    if (functions().contains(lower)) {
      return "a function takes its argument in brackets, as in "
          + lower
          + "(x) or "
          + lower
          + "(x)^2";
    }
    if (lower.startsWith("dirac")) {
      return PULSE;
    }
    List<String> valid = new ArrayList<>(known);
    valid.add("pi");
    // A short name is one letter from any other, and delta2 or k_0 is not delta or k misspelt.
    boolean misspelt =
        valid.stream().anyMatch(other -> other.length() > 1 && outline(other).equals(outline(name)))
            || (name.length() > 3
                && valid.stream().noneMatch(other -> other.length() > 1 && name.startsWith(other)));
    return misspelt ? Spelling.hint(name, valid) : "choose from " + String.join(", ", valid);
  }

  /** For a function that is not known, or is called with square brackets. */
  static String function(String name) {
    String lower = name.replaceFirst(LIBRARY, "").toLowerCase(Locale.ROOT);
    String plain = lower.replaceFirst("^arc?(?=sin|cos|tan)", "a");
    if (functions().contains(plain)) {
      return "write " + plain + "(...)";
    }
    return switch (lower) {
      case "dirac", "diracdelta" -> PULSE;
      case "delta" -> "a product needs *, and " + PULSE;
      case "sinc" -> "write sin(u)/u, or sin(pi*u)/(pi*u) for NumPy's and MATLAB's";
      case "sqr" -> "write sqrt(u) for the root, or u^2 for the square";
      case "sec" -> "write (1/cos(u))";
      case "csc", "cosec" -> "write (1/sin(u))";
      case "cot" -> "write (1/tan(u))";
      case "csch", "cosech" -> "write (1/sinh(u))";
      case "coth" -> "write (1/tanh(u))";
      case "expm1" -> "write (exp(u) - 1)";
      case "log1p" -> "write log(1 + u)";
      case "pow", "power" -> "write (a)^(b)";
      case "sgn" -> "write sign(...)";
      case "fabs" -> "write abs(...)";
      case "angle" -> "write arg(...)";
      case "conjugate" -> "write conj(...)";
      case "ceiling" -> "write ceil(...)";
      case "maximum", "minimum" -> "write " + lower.substring(0, 3) + "(a, b)";
      case "heavisidetheta", "unitstep" -> "write step(...)";
      case "if", "where", "piecewise" -> "multiply by comparisons, as in a*(x<0) + b*(x>=0)";
      default ->
          functions().stream()
              .filter(known -> Arrays.equals(letters(known), letters(lower)))
              .findFirst()
              .map(known -> "did you mean '" + known + "'?")
              .orElse("a product needs *, and the functions are " + String.join(", ", functions()));
    };
  }

  /** For the text from a sign on that has no meaning here. */
  static Optional<String> sign(String rest) {
    if (rest.startsWith("\\")) {
      String word = rest.substring(1).replaceFirst("(?s)[^A-Za-z].*", "");
      return Optional.of(
          "a formula is not LaTeX; "
              + switch (word) {
                case "frac", "dfrac", "tfrac" -> "write (a)/(b) for \\frac{a}{b}";
                case "cdot", "times" -> "write * for \\" + word;
                case "left", "right" -> "leave out \\left and \\right";
                case "pi", "delta" -> "write " + word + " for \\" + word;
                default ->
                    functions().contains(word)
                        ? "write " + word + "(...) for \\" + word
                        : "write it without backslashes, as in exp(-pi*x^2)";
              });
    }
    return Optional.ofNullable(
        switch (rest.charAt(0)) {
          case '{', '[' -> "group with round brackets, as in e^(-x^2)";
          case '|' -> "write abs(x) for |x|, and max(a, b) for one comparison or another";
          case '&' -> "multiply comparisons, as in (0<x)*(x<1)";
          case '%' -> "write mod(a, b) for a remainder, and start a comment with #";
          case '√' -> "write sqrt(...)";
          case '=' -> "give the right-hand side only; the comparisons are <, <=, > and >=";
          default -> null;
        });
  }

  private static Set<String> functions() {
    Set<String> known = new TreeSet<>(Builtin.names());
    known.addAll(List.of("min", "max", "mod"));
    return known;
  }

  /** A name apart from its letter case and the value of its digits. */
  private static String outline(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("\\d", "0");
  }

  private static int[] letters(String word) {
    return word.chars().sorted().toArray();
  }
}

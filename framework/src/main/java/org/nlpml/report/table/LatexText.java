package org.nlpml.report.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nlpml.report.chart.Accent;
import org.nlpml.report.chart.Label;
import org.nlpml.report.chart.TexSymbols;

/** Spells a label in ASCII for LaTeX with no package. No text of the user's becomes a command. */
final class LatexText {
  /** Starts the code point that stands for a character that LaTeX does not have. */
  static final String MISSING = "[U+";

  private static final Pattern PIECE =
      Pattern.compile("(?s)([⁰¹²³⁴-⁾ⁿⁱʰʲʳʷʸˡˢˣᵃᵇᶜᵈᵉᶠᵍᵏᵐᵒᵖᵗᵘᵛᶻᵀᴴ]+)|([₀-₎ₐ-ₜᵢ-ᵥⱼ]+)|[A-Za-z]+|.");

  /** Each character with its spelling in text. */
  private static final Map<Integer, String> TEXT =
      table(
          """
          \\\\textbackslash{} ^\\textasciicircum{} ~\\textasciitilde{} <\\textless{} >\\textgreater{}
          |\\textbar{} "\\texttt{"} `\\textasciigrave{} '' –-- —--- ‐- ‘` ’' “`` ”'' ß\\ss{} æ\\ae{}
          Æ\\AE{} œ\\oe{} Œ\\OE{} ø\\o{} Ø\\O{} ł\\l{} Ł\\L{} ı\\i{} §\\S{} ¶\\P{} £\\pounds{}
          ©\\copyright{} ‰\\textperthousand{} €\\texteuro{}
          """);

  private static final Map<Integer, String> TEXT_ACCENTS =
      table(
          "\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308\" \u030Ar \u030BH \u030Cv"
              + " \u0323d \u0327c");

  /** Likewise in mathematics. Greek capitals that look like Latin ones have no commands. */
  private static final Map<Integer, String> MATH =
      table(
          """
          −- ⁄/ ∕/ ⋅\\cdot ∆\\Delta ⩽\\le ⩾\\ge ′{{}^\\prime} °{{}^\\circ} οo
          ∬\\int\\!\\!\\int ≲\\stackrel{<}{\\sim} ≳\\stackrel{>}{\\sim} ≔:=
          """);

  private static final String GREEK = "ΑΒΕΖΗΙΚΜΝΟΡΤΧ";
  private static final String LATIN = "ABEZHIKMNOPTX";

  private LatexText() {}

  private static Map<Integer, String> table(String entries) {
    Map<Integer, String> table = new HashMap<>();
    for (String entry : entries.strip().split("\\s+", -1)) {
      table.put(entry.codePointAt(0), entry.substring(1));
    }
    return table;
  }

  static String of(Label label) {
    return typeset(label, false);
  }

  private static String typeset(Label label, boolean inMath) {
    StringBuilder out = new StringBuilder();
    List<Label.Part> parts = label.parts();
    boolean open = inMath;
    for (int i = 0; i < parts.size(); i++) {
      Label.Part part = parts.get(i);
      boolean math = inMath || !(part instanceof Label.Run run) || run.italic();
      out.append(math == open ? "" : "$");
      open = math;
      if (part instanceof Label.Run run) {
        out.append(escape(run.text(), math, run.italic()));
      } else if (part instanceof Label.Script script) {
        // TeX refuses a second script of one kind on the same base.
        boolean taken =
            i > 0
                && parts.get(i - 1) instanceof Label.Script before
                && (before.raised() == script.raised()
                    || (i > 1 && parts.get(i - 2) instanceof Label.Script));
        out.append(taken ? "{}" : "").append(script.raised() ? "^{" : "_{");
        out.append(typeset(script.content(), true)).append('}');
      } else if (part instanceof Label.Accented accented) {
        out.append('\\').append(command(accented)).append('{');
        out.append(typeset(accented.content(), true)).append('}');
      }
    }
    return out.append(open == inMath ? "" : "$").toString();
  }

  private static String command(Label.Accented part) {
    String name = part.accent().command();
    return part.content().isSymbol()
        ? name
        : switch (part.accent()) {
          case TILDE, HAT -> "wide" + name;
          case BAR -> Accent.OVERLINE.command();
          default -> name;
        };
  }

  private static String escape(String text, boolean math, boolean italic) {
    StringBuilder out = new StringBuilder();
    for (Matcher piece = PIECE.matcher(text); piece.find(); ) {
      String found = piece.group();
      if (piece.group(1) != null || piece.group(2) != null) {
        String script = escape(Normalizer.normalize(found, Normalizer.Form.NFKC), true, true);
        out.append("\\ensuremath{{{}" + (piece.group(1) != null ? "^{" : "_{") + script + "}}}");
      } else if (found.matches("[A-Za-z]+")) {
        out.append(math && !italic ? "\\mathrm{" + found + "}" : found);
      } else {
        out.append(character(found.codePointAt(0), math, italic));
      }
    }
    return out.toString();
  }

  private static String character(int c, boolean math, boolean italic) {
    String typed = Character.toString(c);
    if (Character.isISOControl(c) || Character.isSpaceChar(c)) {
      return math ? "\\ " : " ";
    }
    if ("{}$&#_%".contains(typed)) {
      return "\\" + typed;
    }
    if (c < 128 && (!TEXT.containsKey(c) || (math && "<>|".contains(typed)))) {
      return typed;
    }
    if (GREEK.contains(typed)) {
      return escape(String.valueOf(LATIN.charAt(GREEK.indexOf(c))), math, false);
    }
    String plain = Normalizer.normalize(typed, Normalizer.Form.NFKD);
    Optional<String> symbol =
        "ℂℕℚℝℤ".contains(typed)
            ? Optional.of(
                "{\\ifdefined\\mathbb\\mathbb{@}\\else\\mathbf{@}\\fi}".replace("@", plain))
            : Optional.ofNullable(MATH.get(c))
                .or(() -> TexSymbols.name(c).map(name -> "\\" + name));
    if (symbol.isPresent()) {
      return "\\ensuremath{" + symbol.get() + "}";
    }
    String spelt = TEXT.get(c);
    if (plain.matches("[A-Za-z].") && TEXT_ACCENTS.containsKey(plain.codePointAt(1))) {
      spelt = "\\" + TEXT_ACCENTS.get(plain.codePointAt(1)) + "{" + plain.charAt(0) + "}";
    }
    if (typed.matches("[µ¼-¾⅓-⅞″‴ﬀ-ﬄ𝐴-𝑧ℎ𝛢-𝜔]")) {
      return escape(plain, math, italic); // Mere variants. A script or bold letter is not one.
    }
    spelt = spelt == null ? String.format("{%s%04X]}", MISSING, c) : spelt;
    return math ? (italic ? "\\textit{" : "\\mbox{") + spelt + "}" : spelt;
  }
}

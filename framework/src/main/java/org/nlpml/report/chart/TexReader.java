package org.nlpml.report.chart;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the TeX of labels. It never fails: what it does not know stays as typed. */
final class TexReader {
  private static final Pattern MATH = Pattern.compile("\\$([^$]+)\\$");
  private static final Pattern TOKEN =
      Pattern.compile("(?s)\\\\[A-Za-z]+ ?|\\\\.|[⁰¹²³⁴-⁻]+|[₀-₋]+|.\\p{M}*");
  private static final Set<String> FUNCTIONS =
      Set.of("exp log ln sin cos tan sinh cosh tanh arg max min sup inf lim Re Im".split(" "));
  private static final int DEEPEST = 20;

  private final Deque<String> tokens = new ArrayDeque<>();
  private int depth;

  private TexReader() {}

  static Label read(String text) {
    TexReader reader = new TexReader();
    Label label = Label.EMPTY;
    Matcher math = MATH.matcher(text);
    int done = 0;
    while (math.find()) {
      label = label.plus(text.substring(done, math.start()));
      TOKEN.matcher(math.group(1)).results().forEach(token -> reader.tokens.add(token.group()));
      while (!reader.tokens.isEmpty()) {
        label = label.plus(reader.atom(true));
      }
      done = math.end();
    }
    return label.plus(text.substring(done));
  }

  private Label atom(boolean italic) {
    String token = tokens.poll();
    if (token == null || depth > DEEPEST) {
      return Label.plain(token == null ? "" : token);
    }
    depth++;
    Label label =
        switch (token.length() > 2 ? token.strip() : token) {
          case "{" -> group(italic);
          case "^", "_" -> script(token.equals("^"), argument(italic));
          case "\\mathrm", "\\text", "\\textrm", "\\operatorname" -> argument(false);
          case "\\mathit" -> argument(true);
          case "\\mathbb" -> doubleStruck(argument(false).text());
          case "\\sqrt" -> root(argument(italic));
          case "\\left", "\\right", "\\!" -> Label.EMPTY;
          case "\\,", "\\;", "\\:", "\\ ", "~", "\\quad" -> Label.plain(" ");
          case "-" -> Label.plain("−");
          case "'" -> Label.plain(italic ? "′" : "'");
          case "\\|" -> Label.plain("‖");
          default -> token.matches("(?s)\\\\.+") ? command(token, italic) : symbol(token, italic);
        };
    depth--;
    return label;
  }

  private Label argument(boolean italic) {
    while (" ".equals(tokens.peek())) {
      tokens.poll();
    }
    return atom(italic);
  }

  private Label group(boolean italic) {
    Label label = Label.EMPTY;
    while (!tokens.isEmpty() && !"}".equals(tokens.peek())) {
      label = label.plus(atom(italic));
    }
    tokens.poll();
    return label;
  }

  /** A prime is raised already. */
  private static Label script(boolean raised, Label content) {
    return content.text().matches("′*") ? content : Label.of(new Label.Script(raised, content));
  }

  private static Label doubleStruck(String letter) {
    int index = letter.length() == 1 ? "CNQRZ".indexOf(letter) : -1;
    return Label.plain(
        index < 0 ? "\\mathbb{" + letter + "}" : "ℂℕℚℝℤ".substring(index, index + 1));
  }

  private static Label root(Label of) {
    return Label.plain("√").plus(of.isSymbol() ? of : Label.plain("(").plus(of).plus(")"));
  }

  private Label command(String token, boolean italic) {
    String name = token.substring(1).strip();
    Optional<Accent> accent = Accent.named(name);
    if (accent.isPresent()) {
      return Label.of(new Label.Accented(accent.get(), argument(italic)));
    }
    if (FUNCTIONS.contains(name) || name.matches("\\W")) {
      return Label.plain(token.substring(1));
    }
    Optional<String> character = TexSymbols.character(name);
    Label label = character.map(c -> symbol(c, italic)).orElse(Label.plain(token));
    while (character.isEmpty() && "{".equals(tokens.peek())) {
      label = label.plus("{").plus(atom(italic)).plus("}");
    }
    return label;
  }

  private static Label symbol(String text, boolean italic) {
    if (text.matches("[⁰¹²³⁴-⁻₀-₋]+")) { // The font's own would be too small within a script.
      return script(
          text.charAt(0) < '₀', Label.plain(Normalizer.normalize(text, Normalizer.Form.NFKC)));
    }
    return Label.of(text, italic && Character.isLetter(text.codePointAt(0)));
  }
}

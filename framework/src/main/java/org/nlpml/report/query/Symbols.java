package org.nlpml.report.query;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nlpml.data.Column;
import org.nlpml.data.Glossary;
import org.nlpml.data.Table;
import org.nlpml.report.chart.Label;
import org.nlpml.report.chart.TexSymbols;
import org.nlpml.support.Numbers;

/** Sets names, formulas and numbers as the paper would. */
public final class Symbols {
  private static final Pattern NAME =
      Pattern.compile("(?<![\\w.])[A-Za-z_][\\w.]*|(?<=\\d)pi\\b|\\^\\d+(?![\\w.])");

  private final Glossary glossary;
  private final Map<String, Label> declared;

  /** A model's symbols, with a study's own labels for some names, which come first. */
  Symbols(Glossary glossary, Map<String, Label> declared) {
    this.glossary = glossary;
    this.declared = declared;
  }

  /** A name without the section of the study that it stands in. */
  static String bare(String path) {
    return path.replaceFirst("^(let|pml|discretization|kernel)\\.(?=.)", "");
  }

  /** The study's own label for a name. */
  public Optional<Label> declared(String path) {
    return Optional.ofNullable(declared.get(bare(path)));
  }

  /** What an axis calls a column or a formula. */
  public Label title(String text) {
    if (declared(text).isPresent()) {
      return formula(text);
    }
    boolean rate = text.startsWith(Table.RATE);
    String title =
        glossary
            .column(text.substring(rate ? Table.RATE.length() : 0))
            .map(Column::title)
            .orElse("");
    return title.isEmpty()
        ? formula(text)
        : Label.tex(rate ? "order of " + title.replace("relative ", "") : title);
  }

  /** A formula with its names replaced by their symbols. */
  public Label formula(String text) {
    String shown = text.length() > 200 ? text.substring(0, 200) + "…" : text;
    Label label = Label.EMPTY;
    Matcher names = NAME.matcher(shown);
    int done = 0;
    while (names.find()) {
      String before = shown.substring(done, names.start());
      String after = shown.substring(names.end()).stripLeading();
      Label symbol = symbol(names.group());
      // A symbol of several parts needs brackets under a power or a fraction bar.
      boolean bound =
          after.startsWith("^") || after.startsWith("**") || before.strip().endsWith("/");
      label =
          label
              .plus(operators(before))
              .plus(
                  bound && tex(names.group()).contains(" ")
                      ? Label.plain("(").plus(symbol).plus(")")
                      : symbol);
      done = names.end();
    }
    return label.plus(operators(shown.substring(done)));
  }

  private static String operators(String text) {
    return text.replace("**", "^").replace('*', '·').replace('-', '−');
  }

  private Label symbol(String path) {
    if (path.startsWith("^")) {
      return Label.tex("$^{" + path.substring(1) + "}$");
    }
    String name = bare(path);
    Label own = declared.get(name);
    if (own != null) {
      return own;
    }
    if (!tex(name).isEmpty()) {
      return Label.tex(tex(name));
    }
    Optional<String> greek =
        TexSymbols.character(name).filter(c -> Character.isLetter(c.charAt(0)));
    return name.length() == 1 || greek.isPresent()
        ? Label.of(greek.orElse(name), !name.equals("pi"))
        : Label.plain(name);
  }

  private String tex(String name) {
    return glossary.column(name).map(Column::symbol).orElse("");
  }

  boolean has(String name, Column.Role role) {
    return glossary.has(name, role);
  }

  /** A setting: a short decimal, or a simple multiple of π or 1/π, or else four digits. */
  public static Label number(double value) {
    if (value < 0) {
      return Label.plain("−").plus(number(-value));
    }
    double rounded = Double.parseDouble(Numbers.rounded(value, 7));
    boolean brief = Math.abs(rounded - value) <= 1e-13 * value;
    for (int below = 1; below <= 256 && !brief; below++) {
      String denominator = below == 1 ? "" : String.valueOf(below);
      long timesPi = whole(value * below / Math.PI);
      if (timesPi > 0) {
        return Label.plain((timesPi == 1 ? "" : timesPi) + "π" + (below == 1 ? "" : "/" + below));
      }
      long overPi = whole(value * below * Math.PI);
      if (overPi > 0) {
        return Label.plain(overPi + (below == 1 ? "/π" : "/(" + denominator + "π)"));
      }
    }
    return scientific(Numbers.rounded(value, brief ? 7 : 4));
  }

  /** Turns "2.5e-4" into 2.5×10⁻⁴. */
  public static Label scientific(String number) {
    String[] parts = number.split("e", 2);
    if (parts.length == 1) {
      return Label.plain(number.replace('-', '−'));
    }
    String factor = parts[0].equals("1") ? "" : parts[0] + "\\times";
    return Label.tex("$" + factor + "10^{" + Integer.parseInt(parts[1]) + "}$");
  }

  private static long whole(double value) {
    return value < 1000 && Math.abs(value - Math.rint(value)) < 1e-12 * value
        ? Math.round(value)
        : 0;
  }
}

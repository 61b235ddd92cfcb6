package org.nlpml.formula;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.nlpml.spi.Complex;

/**
 * Reads a formula by recursive descent. Powers bind tightest and group to the right, so {@code
 * -x^2} is {@code -(x^2)}. A number or π multiplies what follows it, unless that could be read in
 * two ways.
 */
final class Parser {
  private static final int MAX_LENGTH = 2000;
  private static final int MAX_DEPTH = 64;

  /** Each level of abs, re, im, conj or arg may double the work off the real axis. */
  private static final int MAX_CONJUGATIONS = 8;

  private static final char END = '\uffff';
  private static final Term MINUS_ONE = new Term.Constant(Complex.of(-1));

  private final String typed;
  private final String text;
  private final Set<String> names = new LinkedHashSet<>();
  private int position;
  private int depth;
  private int conjugations;

  /** Whether what was read last is a number or π. */
  private boolean coefficient;

  Parser(String typed) {
    if (typed.length() > MAX_LENGTH) {
      throw new FormulaException(
          "the formula is longer than the limit of " + MAX_LENGTH + " characters");
    }
    this.typed = typed.strip();
    this.text =
        typed
            .replace("**", "^")
            .replace('−', '-')
            .replace('–', '-')
            .replace('×', '*')
            .replace('·', '*')
            .replace('⋅', '*')
            .replace("²", "^2")
            .replace("³", "^3")
            .replace("δ", "delta");
  }

  Set<String> names() {
    return names;
  }

  Term formula() {
    Term term = sum();
    if (position < text.length()) {
      throw unexpected();
    }
    return term;
  }

  private Term sum() {
    Term term = product();
    while (peek() == '+' || peek() == '-') {
      Operator operator = text.charAt(position++) == '+' ? Operator.PLUS : Operator.MINUS;
      term = new Term.Operation(operator, term, product());
    }
    return term;
  }

  private Term product() {
    Term term = signed();
    boolean divided = false;
    while (true) {
      if (peek() == '*' || peek() == '/') {
        divided = text.charAt(position++) == '/';
      } else if (!isJuxtaposed()) {
        return term;
      } else if (divided) {
        throw error("a product without * after / is ambiguous; write 1/(2*pi) or (1/2)*pi");
      }
      term = new Term.Operation(divided ? Operator.OVER : Operator.TIMES, term, signed());
    }
  }

  private boolean isJuxtaposed() {
    return coefficient && (Character.isLetter(peek()) || peek() == '(');
  }

  private Term signed() {
    if (++depth > MAX_DEPTH) {
      throw error("it is nested deeper than the limit of " + MAX_DEPTH + " levels");
    }
    Term term;
    if (take('-')) {
      term = new Term.Operation(Operator.TIMES, MINUS_ONE, signed());
    } else {
      term = take('+') ? signed() : power();
    }
    depth--;
    return term;
  }

  private Term power() {
    Term base = atom();
    if (!take('^')) {
      return base;
    }
    Term exponent = signed();
    if (isJuxtaposed()) {
      throw error("a product without * after ^ is ambiguous; write e^(2*x) or (e^2)*x");
    }
    return new Term.Operation(Operator.POWER, base, exponent);
  }

  private Term atom() {
    char first = peek();
    coefficient = false;
    if (take('(')) {
      Term inner = sum();
      close();
      return inner;
    }
    if (take('π')) {
      coefficient = true;
      return new Term.Constant(Complex.of(Math.PI));
    }
    if (isDigit(position) || (first == '.' && isDigit(position + 1))) {
      return number();
    }
    if (!Character.isLetter(first)) {
      throw unexpected();
    }
    int start = position;
    while (isInName(position) || (at(position) == '.' && Character.isLetter(at(position + 1)))) {
      position++;
    }
    String name = text.substring(start, position);
    return take('(') ? call(name) : named(name);
  }

  private Term named(String name) {
    if (Expression.CONSTANTS.contains(name)) {
      return new Term.Constant(
          name.equals("i") ? Complex.I : Complex.of(name.equals("e") ? Math.E : Math.PI));
    }
    names.add(name);
    return new Term.Name(name);
  }

  private Term number() {
    int start = position;
    skipDigits();
    if (at(position) == '.') {
      position++;
      skipDigits();
    }
    char mark = Character.toLowerCase(at(position));
    int digits = position + (at(position + 1) == '-' || at(position + 1) == '+' ? 2 : 1);
    if (mark == 'd' && isDigit(digits)) {
      throw error("write an exponent with e, as in 1e-3, or a product with *, as in 2*d - 3");
    }
    if (mark == 'e' && isDigit(digits)) {
      position = digits;
      skipDigits();
    } else if (mark == 'e' && !isInName(position + 1)) {
      throw error("the exponent has no digits; write 2e3 for 2000, or 2*e for twice e");
    }
    double value = Double.parseDouble(text.substring(start, position));
    if (Double.isInfinite(value)) {
      throw error("it holds a number too large to be finite");
    }
    coefficient = true;
    return new Term.Constant(Complex.of(value));
  }

  private Term call(String name) {
    if (name.equals("min") || name.equals("max")) {
      Term term = sum();
      if (peek() != ',') {
        throw error(name + " takes two or more arguments");
      }
      while (take(',')) {
        term = new Term.Operation(name.equals("min") ? Operator.MIN : Operator.MAX, term, sum());
      }
      close();
      return term;
    }
    Builtin function = Builtin.named(name);
    if (function == null) {
      Set<String> known = new TreeSet<>(Builtin.names());
      known.addAll(List.of("min", "max"));
      throw error(
          "unknown function "
              + Spelling.quote(name)
              + " (a product needs *); "
              + Spelling.hint(name, known));
    }
    int conjugation = function.conjugates() ? 1 : 0;
    conjugations += conjugation;
    if (conjugations > MAX_CONJUGATIONS) {
      throw error("abs, re, im, conj and arg nest deeper than the limit of " + MAX_CONJUGATIONS);
    }
    Term argument = sum();
    conjugations -= conjugation;
    close();
    return Term.Call.of(function, argument);
  }

  private void close() {
    if (!take(')')) {
      throw peek() == END ? error("a ')' is missing") : unexpected();
    }
    coefficient = false;
  }

  private FormulaException unexpected() {
    char next = peek();
    if (next == END) {
      return error(typed.isEmpty() ? "it is empty" : "it ends too early");
    }
    if (next == ',' && isDigit(position + 1)) {
      return error("write a decimal point, not a decimal comma, and no thousands separator");
    }
    String rest = text.substring(position);
    if (rest.toLowerCase(Locale.ROOT).matches("\\.(inf|nan)")) {
      return error("it is not a finite number");
    }
    boolean operand = Character.isLetterOrDigit(next) || next == '(';
    return error(
        (operand ? "an operator such as * is missing before " : "unexpected ")
            + Spelling.quote(rest));
  }

  private FormulaException error(String cause) {
    return new FormulaException("cannot read " + Spelling.quote(typed) + ": " + cause);
  }

  private boolean take(char wanted) {
    boolean found = peek() == wanted;
    position += found ? 1 : 0;
    return found;
  }

  private char peek() {
    while (Character.isWhitespace(at(position)) || Character.isSpaceChar(at(position))) {
      position++;
    }
    return at(position);
  }

  private void skipDigits() {
    while (isDigit(position)) {
      position++;
    }
  }

  private boolean isDigit(int index) {
    return at(index) >= '0' && at(index) <= '9';
  }

  private boolean isInName(int index) {
    return (Character.isLetter(at(index)) && at(index) != 'π')
        || isDigit(index)
        || at(index) == '_';
  }

  private char at(int index) {
    return index < text.length() ? text.charAt(index) : END;
  }
}

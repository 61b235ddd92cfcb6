package org.nlpml.formula;

import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import org.nlpml.spi.Complex;

/**
 * Reads a formula by recursive descent. Powers bind tightest and group to the right, so {@code
 * -x^2} is {@code -(x^2)}. A number or π multiplies what follows it, unless that could be read in
 * two ways. Comparisons bind loosest, and give 1 or 0.
 */
final class Parser {
  private static final int MAX_LENGTH = 2000;
  private static final int MAX_DEPTH = 64;

  /** Each level of abs, re, im, conj or arg may double the work off the real axis. */
  private static final int MAX_CONJUGATIONS = 8;

  private static final char END = '\uffff';
  private static final Term IMAGINARY = new Term.Constant(Complex.I);
  private static final Term MINUS_ONE = new Term.Constant(Complex.of(-1));

  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";

  private final boolean imaginaryJ;
  private final Set<String> cautions = new LinkedHashSet<>();
  private final String typed;
  private final String text;
  private final Set<String> names = new LinkedHashSet<>();
  private int position;
  private int depth;
  private int conjugations;

  /** Whether what was read last is a number or π. */
  private boolean coefficient;

  Parser(String typed, boolean imaginaryJ) {
    this.imaginaryJ = imaginaryJ;
    if (typed.length() > MAX_LENGTH) {
      throw new FormulaException(
          "the formula is longer than the limit of " + MAX_LENGTH + " characters");
    }
    this.typed = typed.strip();
    this.text =
        withExponents(typed)
            .replace("**", "^")
            .replace('−', '-')
            .replace('–', '-')
            .replace('×', '*')
            .replace('·', '*')
            .replace('⋅', '*')
            .replace("≤", "<=")
            .replace("≥", ">=")
            .replace("δ", "delta");
  }

  /** A run of superscripts is one exponent. */
  private static String withExponents(String typed) {
    StringBuilder plain = new StringBuilder();
    boolean raised = false;
    for (int i = 0; i < typed.length(); i++) {
      char c = typed.charAt(i);
      int index = SUPERSCRIPTS.indexOf(c);
      if (raised != (index >= 0)) {
        raised = !raised;
        plain.append(raised ? "^(" : ")");
      }
      plain.append(raised ? "0123456789+-".charAt(index) : c);
    }
    return raised ? plain + ")" : plain.toString();
  }

  Set<String> cautions() {
    return cautions;
  }

  Set<String> names() {
    return names;
  }

  Term formula() {
    Term term = comparison();
    if (position < text.length()) {
      throw unexpected();
    }
    return term;
  }

  private Term comparison() {
    Term left = sum();
    if (peek() != '<' && peek() != '>') {
      return left;
    }
    boolean less = text.charAt(position++) == '<';
    Operator operator = take('=') ? Operator.AT_MOST : Operator.LESS;
    Term right = sum();
    if (peek() == '<' || peek() == '>') {
      throw error("languages differ on a chain of comparisons; for a<x<b write (a<x)*(x<b)");
    }
    return new Term.Operation(operator, less ? left : right, less ? right : left);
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
      if (peek() == '*' || peek() == '/' || takeDotBefore('*') || takeDotBefore('/')) {
        divided = text.charAt(position++) == '/';
        if (divided && (at(position) == '/' || at(position) == '*')) {
          throw error(
              "a comment starts with #, not // or /*; for a whole quotient write floor(a/b)");
        }
      } else if (!isJuxtaposed()) {
        return term;
      } else if (divided) {
        throw error("a product without * after / is ambiguous; write 1/(2*pi) or (1/2)*pi");
      }
      term = new Term.Operation(divided ? Operator.OVER : Operator.TIMES, term, signed());
    }
  }

  /** MATLAB's {@code .*}, {@code ./} and {@code .^}. */
  private boolean takeDotBefore(char operator) {
    return peek() == '.' && at(position + 1) == operator && take('.');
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
    boolean afterNumber =
        coefficient && position > 0 && (isDigit(position - 1) || at(position - 1) == '.');
    Term base = atom();
    boolean dotted = takeDotBefore('^');
    if (!take('^')) {
      return base;
    }
    if (afterNumber && base.equals(IMAGINARY)) {
      cautions.add(
          "in "
              + Spelling.quote(typed)
              + " the power applies to i alone, so 2i^2 is -2, where other languages read -4; write"
              + " (2i)^2 or 2*i^2");
    }
    boolean bracketed = text.substring(position).matches("(?s)[-+\\s]*\\(.*");
    Term exponent = signed();
    if (dotted && !bracketed && isPower(exponent)) {
      throw error("MATLAB groups a chain of .^ to the left; write (a^b)^c or a^(b^c)");
    }
    if (isJuxtaposed()) {
      throw error("a product without * after ^ is ambiguous; write e^(2*x) or (e^2)*x");
    }
    return new Term.Operation(Operator.POWER, base, exponent);
  }

  private static boolean isPower(Term term) {
    return term instanceof Term.Operation operation
        && (operation.operator() == Operator.POWER
            || (operation.left().equals(MINUS_ONE) && isPower(operation.right())));
  }

  private Term atom() {
    char first = peek();
    coefficient = false;
    if (take('(')) {
      Term inner = comparison();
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
    if (peek() == '[') {
      throw error("square brackets call no function; " + Hints.function(name));
    }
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
    Term number = new Term.Constant(Complex.of(value));
    if (imaginaryJ && at(position) == 'j' && !isInName(position + 1)) {
      // One literal, as in Python and MATLAB: 2j^2 is -4.
      position++;
      return new Term.Operation(Operator.TIMES, number, IMAGINARY);
    }
    coefficient = true;
    return number;
  }

  private Term call(String name) {
    if (name.equals("mod")) {
      Term dividend = comparison();
      if (!take(',')) {
        throw error("mod takes two arguments; the modulus of a number is abs(...)");
      }
      Term term = new Term.Operation(Operator.MOD, dividend, comparison());
      close();
      return term;
    }
    if (name.equals("min") || name.equals("max")) {
      Term term = comparison();
      if (peek() != ',') {
        throw error(name + " takes two or more arguments");
      }
      while (take(',')) {
        term =
            new Term.Operation(
                name.equals("min") ? Operator.MIN : Operator.MAX, term, comparison());
      }
      close();
      return term;
    }
    Builtin function = Builtin.named(name);
    if (function == null) {
      throw error("unknown function " + Spelling.quote(name) + "; " + Hints.function(name));
    }
    int conjugation = function.conjugates() ? 1 : 0;
    conjugations += conjugation;
    if (conjugations > MAX_CONJUGATIONS) {
      throw error("abs, re, im, conj and arg nest deeper than the limit of " + MAX_CONJUGATIONS);
    }
    Term argument = comparison();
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
            + Spelling.quote(rest)
            + Hints.sign(rest).map(hint -> "; " + hint).orElse(""));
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

package org.nlpml.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Formula;

/** A parsed formula with free names. Immutable, and safe to share between threads. */
public final class Expression {
  /** The names that always mean the same. */
  public static final Set<String> CONSTANTS = Set.of("pi", "e", "i");

  private final String text;
  private final Term term;
  private final Set<String> names;

  private Expression(String text, Term term, Set<String> names) {
    this.text = text;
    this.term = term;
    this.names = names;
  }

  /**
   * Reads a formula. A name may hold dots, as in {@code discretization.h}.
   *
   * @throws FormulaException if it is malformed, ambiguous or past the limits
   */
  public static Expression parse(String text) {
    Parser parser = new Parser(text);
    Term term = parser.formula();
    return new Expression(text.strip(), term, Collections.unmodifiableSet(parser.names()));
  }

  /** The free names, in order of first use. */
  public Set<String> names() {
    return names;
  }

  /**
   * Checks that every free name is among the known ones.
   *
   * @throws FormulaException naming the nearest known name
   */
  public void requireNamesIn(Collection<String> known) {
    for (String name : names) {
      if (!known.contains(name)) {
        if (name.matches("(?i)nan|inf|infinity")) {
          throw new FormulaException(Spelling.quote(name) + " is not a finite number");
        }
        List<String> valid = new ArrayList<>(known);
        valid.add("pi");
        throw new FormulaException(
            "unknown name " + Spelling.quote(name) + "; " + Spelling.hint(name, valid));
      }
    }
  }

  /** The value, which may be complex or not finite, given the value of each free name. */
  public Complex evaluate(ToDoubleFunction<String> values) {
    return bind("", values).at(0);
  }

  /**
   * The value, given the value of each free name.
   *
   * @throws FormulaException if it is not a finite real number
   */
  public double real(ToDoubleFunction<String> values) {
    Complex value = evaluate(values);
    if (!value.isFinite()) {
      throw new FormulaException(Spelling.quote(text) + " is not a finite number");
    }
    if (Math.abs(value.im()) > 1e-15 * Math.abs(value.re())) {
      throw new FormulaException(Spelling.quote(text) + " is complex, and a real number is needed");
    }
    return value.re() + 0.0;
  }

  /** The function of one variable that results when every other name takes its value now. */
  public Formula bind(String variable, ToDoubleFunction<String> values) {
    return new Bound(term.bind(variable, values));
  }

  /** Text that is the same for two formulas that differ only in spelling and spacing. */
  public String canonical() {
    return term.toString();
  }

  /** The formula as it was typed. */
  @Override
  public String toString() {
    return text;
  }

  private record Bound(Term term) implements Formula {
    @Override
    public Complex at(double x) {
      return continued(Complex.of(x));
    }

    @Override
    public Complex continued(Complex z) {
      Complex value = term.at(z);
      // An overflow on the way, as in exp(r)/cosh(r)^2, need not mean that the value overflows.
      return value.isFinite() ? value : term.wide(z).narrow();
    }
  }
}

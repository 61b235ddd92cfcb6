package org.nlpml.formula;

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
  private final List<String> cautions;

  private Expression(String text, boolean imaginaryJ) {
    Parser parser = new Parser(text, imaginaryJ);
    this.text = text.strip();
    term = parser.formula();
    names = Collections.unmodifiableSet(parser.names());
    cautions = List.copyOf(parser.cautions());
  }

  /**
   * Reads a formula. A name may hold dots, as in {@code discretization.h}.
   *
   * @throws FormulaException if it is malformed, ambiguous or past the limits
   */
  public static Expression parse(String text) {
    return new Expression(text, false);
  }

  Term term() {
    return term;
  }

  /** The free names, in order of first use. */
  public Set<String> names() {
    return names;
  }

  /**
   * The formula as it reads among these names: {@code 2j} is imaginary unless j is one of them.
   *
   * @param variable the one that is the formula's variable, or empty
   * @throws FormulaException if it uses any other name
   */
  public Expression among(Collection<String> known, String variable) {
    Expression read =
        names.contains("j") && !known.contains("j") ? new Expression(text, true) : this;
    for (String name : read.names) {
      if (!known.contains(name) && !name.equals(variable)) {
        throw new FormulaException(
            name.matches("(?i)nan|inf|infinity")
                ? Spelling.quote(name) + " is not a finite number"
                : "unknown name "
                    + Spelling.quote(name)
                    + "; "
                    + Hints.name(name, known, variable));
      }
    }
    return read;
  }

  /** What it says that its author may not have meant, each with the remedy. */
  public List<String> cautions() {
    return cautions;
  }

  /** Whether its shape depends on the ratio of two names, as {@code exp(-r/delta)} does. */
  public boolean divides(String variable, String length) {
    return names.contains(length) && new Units(variable, length).areComparedIn(term);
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

  record Bound(Term term) implements Inspectable {
    @Override
    public double[] probes(double from, double to, double spacing) {
      return FeatureSearch.probes(term, from, to, spacing);
    }

    @Override
    public boolean mayCancel() {
      return mayCancel(term);
    }

    private static boolean mayCancel(Term term) {
      if (term instanceof Term.Call call) {
        return call.function() == Builtin.LOG
            || call.function() == Builtin.LOG10
            || call.function() == Builtin.LOG2
            || mayCancel(call.argument());
      }
      if (!(term instanceof Term.Operation operation)) {
        return false;
      }
      boolean sum = operation.operator() == Operator.PLUS || operation.operator() == Operator.MINUS;
      // The variable and a constant are exact, and so is their difference where it is small.
      return sum
          ? !isLeaf(operation.left()) || !isLeaf(operation.right())
          : mayCancel(operation.left()) || mayCancel(operation.right());
    }

    private static boolean isLeaf(Term term) {
      return term instanceof Term.Constant || term instanceof Term.Name;
    }

    @Override
    public Value precisely(double x) {
      Precise precise = term.precisely(x);
      return precise.rounded().isFinite() && Double.isFinite(precise.error())
          ? new Value(precise.rounded(), precise.error())
          : new Value(at(x), 0);
    }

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

package org.nlpml.formula;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.nlpml.spi.Complex;

/** A node of a formula's tree. */
sealed interface Term {
  /** The value where the variable is z; off the real axis, the continuation from it. */
  Complex at(Complex z);

  /** The same in arithmetic that does not overflow, which is slower. */
  default Wide wide(Complex z) {
    return in(
        Wide::of,
        name -> Wide.of(z),
        call -> z.im() != 0 && call.function.conjugates() ? Wide.of(call.at(z)) : null);
  }

  /** Bounds on the values over a cell of the variable. */
  Enclosure over(Interval cell);

  /** The value at a real point, to twice the digits. */
  default Precise precisely(double x) {
    return in(Precise::of, name -> Precise.of(x), call -> null);
  }

  /**
   * The value in another arithmetic, given those of the constants, the names and any special calls.
   */
  default <T extends Arithmetic<T>> T in(
      Function<Complex, T> constants,
      Function<String, T> names,
      Function<Call, @Nullable T> special) {
    if (this instanceof Operation both) {
      return both.left
          .in(constants, names, special)
          .apply(both.operator, both.right.in(constants, names, special));
    }
    if (this instanceof Call call) {
      T own = special.apply(call);
      return own != null ? own : call.argument.in(constants, names, special).apply(call.function);
    }
    return this instanceof Name name ? names.apply(name.name) : constants.apply(at(Complex.ZERO));
  }

  /** Numbers of another kind than {@link Complex}. */
  interface Arithmetic<T> {
    T apply(Operator operator, T other);

    T apply(Builtin function);
  }

  /** Replaces every name but the variable by its value, and folds what is then constant. */
  Term bind(String variable, ToDoubleFunction<String> values);

  /** Whether a complex constant takes part. */
  boolean isComplex();

  private static Term folded(Term term) {
    Complex value = term.at(Complex.ZERO);
    return value.isFinite() && value.abs() > 1e-300 ? new Constant(value) : term;
  }

  record Constant(Complex value) implements Term {
    @Override
    public Complex at(Complex z) {
      return value;
    }

    @Override
    public Wide wide(Complex z) {
      return Wide.of(value);
    }

    @Override
    public Enclosure over(Interval cell) {
      return Enclosure.of(value);
    }

    @Override
    public Precise precisely(double x) {
      return Precise.of(value);
    }

    @Override
    public Term bind(String variable, ToDoubleFunction<String> values) {
      return this;
    }

    @Override
    public boolean isComplex() {
      return value.im() != 0;
    }

    @Override
    public String toString() {
      return isComplex() ? "i" : Double.toHexString(value.re());
    }
  }

  record Name(String name) implements Term {
    @Override
    public Complex at(Complex z) {
      return z;
    }

    @Override
    public Wide wide(Complex z) {
      return Wide.of(z);
    }

    @Override
    public Enclosure over(Interval cell) {
      return Enclosure.of(cell);
    }

    @Override
    public Precise precisely(double x) {
      return Precise.of(x);
    }

    @Override
    public Term bind(String variable, ToDoubleFunction<String> values) {
      return name.equals(variable) ? this : new Constant(Complex.of(values.applyAsDouble(name)));
    }

    @Override
    public boolean isComplex() {
      return false;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  record Operation(Operator operator, Term left, Term right) implements Term {
    @Override
    public Complex at(Complex z) {
      return operator.apply(left.at(z), right.at(z));
    }

    @Override
    public Wide wide(Complex z) {
      return left.wide(z).apply(operator, right.wide(z));
    }

    @Override
    public Enclosure over(Interval cell) {
      return left.over(cell).apply(operator, right.over(cell));
    }

    @Override
    public Precise precisely(double x) {
      return left.precisely(x).apply(operator, right.precisely(x));
    }

    @Override
    public Term bind(String variable, ToDoubleFunction<String> values) {
      Operation bound =
          new Operation(operator, left.bind(variable, values), right.bind(variable, values));
      return bound.left instanceof Constant && bound.right instanceof Constant
          ? folded(bound)
          : bound;
    }

    @Override
    public boolean isComplex() {
      return left.isComplex() || right.isComplex();
    }

    @Override
    public String toString() {
      return operator + "(" + left + "," + right + ")";
    }
  }

  record Call(Builtin function, Term argument, boolean isComplex) implements Term {
    static Call of(Builtin function, Term argument) {
      return new Call(function, argument, argument.isComplex());
    }

    @Override
    public Complex at(Complex z) {
      Complex value = argument.at(z);
      if (z.im() == 0 || !function.conjugates()) {
        return function.apply(value);
      }
      // By Schwarz reflection, conj(f(conj z)) continues the conjugate of f.
      return function.continued(value, isComplex ? argument.at(z.conjugate()).conjugate() : value);
    }

    @Override
    public Wide wide(Complex z) {
      return z.im() != 0 && function.conjugates()
          ? Wide.of(at(z))
          : argument.wide(z).apply(function);
    }

    @Override
    public Enclosure over(Interval cell) {
      return argument.over(cell).apply(function);
    }

    @Override
    public Precise precisely(double x) {
      return argument.precisely(x).apply(function);
    }

    @Override
    public Term bind(String variable, ToDoubleFunction<String> values) {
      Call bound = of(function, argument.bind(variable, values));
      return bound.argument instanceof Constant ? folded(bound) : bound;
    }

    @Override
    public String toString() {
      return function + "(" + argument + ")";
    }
  }
}

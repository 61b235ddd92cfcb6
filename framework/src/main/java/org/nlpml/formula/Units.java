package org.nlpml.formula;

import org.nlpml.spi.Complex;

/** Finds a variable that a formula measures against a length, by the degrees of its terms. */
record Units(String variable, String length) {
  /** As in {@code exp(-r²/δ²)} or {@code δ - r}; a factor before the whole does not count. */
  boolean areComparedIn(Term term) {
    if (term instanceof Term.Call call) {
      return areComparedIn(call.argument())
          || (Double.isNaN(degree(call, length)) && isRatio(call.argument()));
    }
    if (!(term instanceof Term.Operation operation)) {
      return false;
    }
    Term left = operation.left();
    Term right = operation.right();
    return areComparedIn(left)
        || areComparedIn(right)
        || (Double.isNaN(degree(term, length))
            && switch (operation.operator()) {
              case TIMES, OVER -> false;
              case POWER -> isRatio(right);
              default ->
                  isRatio(left)
                      || isRatio(right)
                      || isRatio(new Term.Operation(Operator.OVER, left, right));
            });
  }

  private boolean isRatio(Term term) {
    double own = degree(term, variable);
    return (Double.isNaN(own) ? 1 : own) * degree(term, length) < 0;
  }

  /** The power of a name to which a term is proportional; NaN if there is none. */
  private static double degree(Term term, String name) {
    if (term instanceof Term.Call call) {
      double inner = degree(call.argument(), name);
      return switch (call.function()) {
        case ABS -> inner;
        case SQRT -> inner / 2;
        default -> inner == 0 ? 0 : Double.NaN;
      };
    }
    if (!(term instanceof Term.Operation operation)) {
      return term.equals(new Term.Name(name)) ? 1 : 0;
    }
    double left = degree(operation.left(), name);
    double right = degree(operation.right(), name);
    return switch (operation.operator()) {
      case TIMES -> left + right;
      case OVER -> left - right;
      // A name in an exponent counts as 1, which keeps the usual sign.
      case POWER ->
          right != 0
              ? Double.NaN
              : left == 0 ? 0 : left * operation.right().bind("", any -> 1).at(Complex.ONE).re();
      default -> left == right ? left : Double.NaN;
    };
  }
}

package org.nlpml.formula;

/** A formula that cannot be read or has no value. The message gives the cause and the remedy. */
public final class FormulaException extends RuntimeException {
  private static final long serialVersionUID = 1;

  FormulaException(String message) {
    super(message);
  }
}

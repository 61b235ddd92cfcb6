package org.nlpml.procedure;

import org.nlpml.data.Column;

/** The columns by which the solutions of every model are judged. */
public final class ErrorColumns {
  public static final Column L2 =
      error("l2", "The relative L² error on the domain", "relative $L^2$ error");
  public static final Column H1 =
      error("h1", "The same in the H¹ seminorm", "relative $H^1$ error");
  public static final Column MAX =
      error("max", "The same in the maximum norm", "relative maximum error");
  public static final Column ESTIMATE =
      Column.number("estimate", "The method's estimate of its error").titled("estimated error");

  private ErrorColumns() {}

  public static Column error(String name, String meaning, String title) {
    return Column.of(name, Column.Role.ERROR, meaning).titled(title);
  }
}

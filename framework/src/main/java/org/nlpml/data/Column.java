package org.nlpml.data;

/**
 * A name in the results, with what readers are told of it.
 *
 * @param symbol how a formula shows it, in TeX; empty for the name itself
 * @param title what an axis calls it, in TeX; empty for its symbol
 */
public record Column(String name, Role role, String meaning, String symbol, String title) {
  /** The mesh size. */
  public static final Column H = of("h", Role.STEP, "The mesh size");

  public static final Column UNKNOWNS = number("unknowns", "The size of the solve");
  public static final Column SECONDS =
      number("seconds", "The time of assembly and solution").titled("time (s)");

  /** What a name holds. */
  public enum Role {
    NUMBER,
    /** A number that refines the method, against which rates are taken. */
    STEP,
    /** A number that has an observed rate when the mesh is refined. */
    ERROR,
    WORD,
    /** A word that needs no name before it in a legend. */
    NAME,
    /** A setting that names a plugin. */
    PLUGIN,
    /** A setting that is a formula. */
    FORMULA
  }

  public static Column of(String name, Role role, String meaning) {
    return new Column(name, role, meaning, "", "");
  }

  public static Column number(String name, String meaning) {
    return of(name, Role.NUMBER, meaning);
  }

  public Column written(String tex) {
    return new Column(name, role, meaning, tex, title);
  }

  public Column titled(String tex) {
    return new Column(name, role, meaning, symbol, tex);
  }
}

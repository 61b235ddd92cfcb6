package org.nlpml.yaml;

/**
 * Where something was written.
 *
 * @param file the file, or the command-line option
 * @param line counted from 1; 0 if there is none
 * @param key the dotted path; empty for the whole file
 */
public record Place(String file, int line, String key) {
  /** The same line under another key. */
  public Place withKey(String other) {
    return new Place(file, line, other);
  }

  /** The mistake made here. The cause should name the remedy. */
  public InputException error(String cause) {
    return new InputException(this, cause);
  }

  String child(String name) {
    return key.isEmpty() ? name : key + "." + name;
  }

  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + (key.isEmpty() ? "" : ": " + key);
  }
}

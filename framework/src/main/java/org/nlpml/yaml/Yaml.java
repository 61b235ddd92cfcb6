package org.nlpml.yaml;

import java.util.Arrays;
import java.util.Locale;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Parses YAML, and so JSON. Only the library's parser is used: it never constructs an object. */
public final class Yaml {
  private static final String COMMENT =
      "a // or /* comment is neither JSON nor YAML; remove it, or start it with #";

  private Yaml() {}

  /**
   * Reads the one document of a text.
   *
   * @param file what messages call the text
   * @throws InputException if it is empty, malformed or past the limits
   */
  public static Node parse(String text, String file) {
    return parse(text, new Place(file, 1, ""));
  }

  /** Reads a value that belongs at a place; if that has no line, neither have its parts. */
  public static Node parse(String text, Place place) {
    String[] lines = text.split("\n", -1);
    boolean json = text.stripLeading().startsWith("{");
    for (int i = 0; i < lines.length; i++) {
      lines[i] = withPlainSpaces(lines[i], json);
      for (int c : lines[i].codePoints().toArray()) {
        if (!StreamReader.isPrintable(c)) {
          throw at(place, i)
              .error(
                  String.format(
                      Locale.ROOT,
                      "the control character U+%04X is not allowed; is this a text file?",
                      c));
        }
      }
    }
    String clean = String.join("\n", lines);
    refuseJsonComments(lines, place);
    // One buffer for all: the library cannot refill in the middle of a surrogate pair.
    LoadSettings settings = LoadSettings.builder().setBufferSize(clean.length() + 2).build();
    try {
      return new TreeBuilder(
              new ParserImpl(settings, new StreamReader(settings, clean)), place, json)
          .document();
    } catch (MarkedYamlEngineException e) {
      int line = Math.min(e.getProblemMark().map(Mark::getLine).orElse(0), lines.length - 1);
      throw at(place, line).error(explain(e, lines[line], line));
    } catch (InputException e) {
      throw e;
    } catch (YamlEngineException | IllegalArgumentException | IndexOutOfBoundsException e) {
      // The scanner lets the last two escape from a malformed \U escape.
      throw place.error("not valid YAML: " + e.getMessage());
    }
  }

  /** YAML would read such a comment as part of a key or a value, and fail elsewhere. */
  private static void refuseJsonComments(String[] lines, Place place) {
    boolean json =
        Arrays.stream(lines)
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .findFirst()
                .orElse("")
                .matches("(\\{|//|/\\*).*")
            && Arrays.stream(lines).anyMatch(line -> line.contains("\":"));
    for (int i = 0; json && i < lines.length; i++) {
      boolean quoted = false;
      String line = lines[i];
      for (int j = 0; j < line.length() && (quoted || line.charAt(j) != '#'); j++) {
        if (line.charAt(j) == '"') {
          quoted = !quoted;
        } else if (line.charAt(j) == '\\') {
          j++;
        } else if (!quoted
            && (line.startsWith("//", j) || line.startsWith("/*", j))
            && !line.startsWith("://", j - 1)) {
          throw at(place, i).error(COMMENT);
        }
      }
    }
  }

  static Place at(Place document, int lineFromZero) {
    return new Place(document.file(), document.line() == 0 ? 0 : lineFromZero + 1, document.key());
  }

  /** Pasted spaces become plain ones, as do tabs that cannot be meant as indentation. */
  private static String withPlainSpaces(String line, boolean json) {
    String plain = line.replace('\u00a0', ' ').replace('\u202f', ' ').replace("\u200b", "");
    String content = plain.stripLeading();
    int indent =
        json || content.isEmpty() || content.startsWith("#")
            ? 0
            : plain.length() - content.length();
    return plain.substring(0, indent) + plain.substring(indent).replace('\t', ' ');
  }

  private static String explain(MarkedYamlEngineException e, String text, int line) {
    if (text.indexOf('\t') >= 0) {
      return "a tab is used as indentation; indent with spaces";
    }
    if (text.matches(".*[:,\\[-]\\s*\\|[^|]+\\|.*")) {
      return "a value cannot start with |; write abs(x) for |x|";
    }
    if (text.stripLeading().startsWith("//")) {
      return COMMENT;
    }
    if (text.matches(".*[{\\[].*(\\w\\[|\\^\\{).*")) {
      return "inside {...} or [...] another bracket ends the value; write a formula with round"
          + " brackets, as in exp(-x^2) or e^(-x^2)";
    }
    String problem = e.getProblem();
    if (problem.startsWith("mapping values are not allowed")) {
      return "unexpected ':'; check the indentation and the space after each colon, and put text"
          + " that holds ': ' in quotes";
    }
    int start = e.getContextMark().map(Mark::getLine).orElse(line);
    String context = e.getContext();
    return "not valid YAML: "
        + problem
        + (start == line || context == null
            ? ""
            : " (" + context + " from line " + (start + 1) + ")");
  }
}

package org.nlpml.support;

import com.samskivert.mustache.Mustache;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Mustache templates among the resources. */
public final class Template {
  private Template() {}

  /**
   * Fills a template. A name that the values lack is an error.
   *
   * @param home the class that the template and its partials lie beside
   * @param escape what makes a value mere text in the template's language
   */
  public static String fill(
      Class<?> home, String name, UnaryOperator<String> escape, Object values) {
    return Mustache.compiler()
        .withEscaper(escape::apply)
        .emptyStringIsFalse(true)
        .withLoader(partial -> open(home, partial))
        .loadTemplate(name)
        .execute(values);
  }

  private static Reader open(Class<?> home, String name) {
    return new InputStreamReader(
        Objects.requireNonNull(home.getResourceAsStream(name), name), StandardCharsets.UTF_8);
  }
}

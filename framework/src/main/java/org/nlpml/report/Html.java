package org.nlpml.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.nlpml.report.chart.Label;
import org.nlpml.report.chart.Markup;

/** A page under construction. Tags come from the code, and everything else is escaped. */
final class Html {
  private final StringBuilder out = new StringBuilder();

  /** Starts a page that runs no script and loads nothing but its own and neighbouring images. */
  Html(String title) {
    out.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    open(
        "meta",
        "http-equiv",
        "Content-Security-Policy",
        "content",
        "default-src 'none'; img-src 'self' data: file:; style-src 'unsafe-inline'");
    open("link", "rel", "icon", "href", "data:,");
    element("title", title);
    out.append("<style>\n").append(styleSheet()).append("</style>\n</head>\n<body>\n");
  }

  /** Opens a tag, with the name and the value of each attribute. */
  Html open(String tag, String... attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      out.append(' ')
          .append(attributes[i])
          .append("=\"")
          .append(Markup.escape(attributes[i + 1]))
          .append('"');
    }
    out.append('>');
    return this;
  }

  Html close(String... tags) {
    for (String tag : tags) {
      out.append("</").append(tag).append('>');
    }
    return this;
  }

  Html newline() {
    out.append('\n');
    return this;
  }

  Html text(String text) {
    out.append(Markup.escape(text));
    return this;
  }

  Html element(String tag, String text, String... attributes) {
    return open(tag, attributes).text(text).close(tag);
  }

  Html label(Label label) {
    for (Label.Run run : label.runs()) {
      String script = run.level() > 0 ? "sup" : "sub";
      if (run.level() != 0) {
        open(script);
      }
      out.append(run.italic() ? "<i>" : "")
          .append(Markup.escape(run.text()))
          .append(run.italic() ? "</i>" : "");
      if (run.level() != 0) {
        close(script);
      }
    }
    return this;
  }

  /** Text whose blank lines part paragraphs. */
  Html paragraphs(String text) {
    Arrays.stream(text.split("\\n\\s*\\n"))
        .filter(each -> !each.isBlank())
        .forEach(each -> element("p", each));
    return newline();
  }

  Html badge(boolean passed, String text) {
    return element("span", text, "class", passed ? "badge passed" : "badge failed").text(" ");
  }

  byte[] bytes() {
    return (out + "\n</body>\n</html>\n").getBytes(StandardCharsets.UTF_8);
  }

  private static String styleSheet() {
    try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream("page.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package org.nlpml.report.chart;

/** Keeps text from being read as XML or HTML. */
public final class Markup {
  private Markup() {}

  /** A label as HTML. */
  public static String html(Label label) {
    StringBuilder out = new StringBuilder();
    for (Label.Run run : label.runs()) {
      String text = run.italic() ? "<i>" + escape(run.text()) + "</i>" : escape(run.text());
      String script = run.level() > 0 ? "sup>" : "sub>";
      out.append(run.level() == 0 ? text : "<" + script + text + "</" + script);
    }
    return out.toString();
  }

  /** Escapes text for an element or a quoted attribute, and replaces what XML forbids. */
  public static String escape(String text) {
    StringBuilder out = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&#39;");
                case '\n', '\t', '\r' -> out.append((char) c);
                default -> {
                  boolean forbidden =
                      c < ' ' || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF;
                  out.appendCodePoint(forbidden ? 0xFFFD : c);
                }
              }
            });
    return out.toString();
  }
}

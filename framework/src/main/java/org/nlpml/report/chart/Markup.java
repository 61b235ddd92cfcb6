package org.nlpml.report.chart;

/** Keeps text from being read as XML or HTML. */
public final class Markup {
  private Markup() {}

  /** A label as HTML. */
  public static String html(Label label) {
    StringBuilder out = new StringBuilder();
    for (Label.Part part : label.parts()) {
      if (part instanceof Label.Run run) {
        out.append(run.italic() ? "<i>" + escape(run.text()) + "</i>" : escape(run.text()));
      } else if (part instanceof Label.Script script) {
        String tag = script.raised() ? "sup>" : "sub>";
        out.append("<" + tag + html(script.content()) + "</" + tag);
      } else if (part instanceof Label.Accented accented) {
        // The style sheet places the mark, as few fonts do it well. The letter keeps it for
        // copying.
        String height =
            accented.content().text().matches("[acegmnopqrsuvwxyzαγεϵηικμνπρστυφχω]+")
                ? " low"
                : "";
        out.append(
                "<span class=\"accent " + accented.accent().command() + height + "\" data-mark=\"")
            .append(accented.accent().alone)
            .append(
                "\">"
                    + html(accented.content())
                    + "<b>"
                    + accented.accent().combining
                    + "</b></span>");
      }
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

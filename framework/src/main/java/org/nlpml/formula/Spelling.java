package org.nlpml.formula;

import java.util.Collection;
import java.util.Locale;

/** Hints for a name that is not known. */
public final class Spelling {
  private Spelling() {}

  /** The end of a message: the nearest of the valid names, and all of them if they are few. */
  public static String hint(String given, Collection<String> valid) {
    if (valid.isEmpty()) {
      return "none is allowed here";
    }
    String typed = given.substring(0, Math.min(given.length(), 60)).toLowerCase(Locale.ROOT);
    String nearest = "";
    int least = Integer.MAX_VALUE;
    for (String name : valid) {
      String lower = name.toLowerCase(Locale.ROOT);
      boolean abbreviated = typed.length() > 2 && lower.startsWith(typed);
      int distance = abbreviated ? 1 : distance(typed, lower);
      if (distance < least) {
        least = distance;
        nearest = name;
      }
    }
    String all = String.join(", ", valid);
    if (least > Math.max(1, typed.length() / 2)) {
      return "choose from " + all;
    }
    return "did you mean '" + nearest + "'?" + (valid.size() <= 12 ? " (known: " + all + ")" : "");
  }

  /** User text in quotes, on one line and cut to a length that suits a message. */
  public static String quote(String text) {
    String shown = text.length() > 80 ? text.substring(0, 77) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
  }

  /** Edits from one word to the other, where swapping two neighbours counts as one. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}

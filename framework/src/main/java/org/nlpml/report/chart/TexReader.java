package org.nlpml.report.chart;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nlpml.report.chart.Label.Run;

/** Reads the TeX of labels. It never fails: what it does not know stays as typed. */
final class TexReader {
  private static final Pattern MATH = Pattern.compile("\\$([^$]+)\\$");
  private static final Pattern TOKEN = Pattern.compile("\\\\[A-Za-z]+ ?|\\\\.|.", Pattern.DOTALL);
  private static final Set<String> FUNCTIONS =
      Set.of("exp", "log", "sin", "cos", "max", "min", "sup", "Re", "Im");

  private final List<Run> runs = new ArrayList<>();
  private final Deque<String> tokens = new ArrayDeque<>();

  private TexReader() {}

  static List<Run> read(String text) {
    TexReader reader = new TexReader();
    Matcher math = MATH.matcher(text);
    int done = 0;
    while (math.find()) {
      reader.add(text.substring(done, math.start()), false, 0);
      TOKEN.matcher(math.group(1)).results().forEach(token -> reader.tokens.add(token.group()));
      while (!reader.tokens.isEmpty()) {
        reader.atom(0, true, 0);
      }
      done = math.end();
    }
    reader.add(text.substring(done), false, 0);
    return reader.runs;
  }

  private void atom(int level, boolean italic, int depth) {
    String token = tokens.poll();
    if (token == null || depth > 20) {
      return;
    }
    switch (token.length() > 2 ? token.strip() : token) {
      case "{" -> {
        while (!tokens.isEmpty() && !tokens.peek().equals("}")) {
          atom(level, italic, depth + 1);
        }
        tokens.poll();
      }
      case "^" -> atom(level == 0 ? 1 : level, italic, depth + 1);
      case "_" -> atom(level == 0 ? -1 : level, italic, depth + 1);
      case "\\mathrm", "\\text" -> atom(level, false, depth + 1);
      case "\\tilde" -> {
        atom(level, italic, depth + 1);
        if (!runs.isEmpty()) {
          Run last = runs.remove(runs.size() - 1);
          runs.add(new Run(last.text() + Label.TILDE, last.italic(), last.level()));
        }
      }
      case "-" -> add("−", false, level);
      case "\\,", "\\ " -> add(" ", false, level);
      case "\\|" -> add("‖", false, level);
      default -> symbol(token, level, italic);
    }
  }

  private void symbol(String token, int level, boolean italic) {
    String text = token;
    if (token.startsWith("\\") && token.length() > 1) {
      String name = token.substring(1).strip();
      if (FUNCTIONS.contains(name)) {
        add(token.substring(1), false, level);
        return;
      }
      text = TexSymbols.character(name).orElse(name.matches("\\W") ? name : token);
    }
    add(text, italic && text.length() == 1 && Character.isLetter(text.charAt(0)), level);
  }

  private void add(String text, boolean italic, int level) {
    if (text.isEmpty()) {
      return;
    }
    Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (last != null && last.italic() == italic && last.level() == level) {
      runs.set(runs.size() - 1, new Run(last.text() + text, italic, level));
    } else {
      runs.add(new Run(text, italic, level));
    }
  }
}

package org.nlpml.cli;

import java.io.Console;
import java.io.PrintWriter;
import org.nlpml.run.Listener;

/** Results go to stdout; warnings, and progress if a person is watching, to stderr. */
final class Terminal implements Listener {
  private static final int BAR_WIDTH = 24;
  private static final int NAME_WIDTH = 24;
  private static final long REDRAW_NANOS = 100_000_000;
  private static final long LOG_NANOS = 10_000_000_000L;
  private static final int STAGE_WIDTH = 52;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean debug;
  private final boolean watched;
  private int barLength;
  private int mostDone;
  private long started;
  private long drawn;
  private long told;
  private String count = "";

  Terminal(PrintWriter out, PrintWriter err, boolean debug) {
    this.out = out;
    this.err = err;
    this.debug = debug;
    // Java cannot ask this of stderr alone, so the launcher tells it.
    String given = System.getProperty("nlpml.terminal");
    this.watched = given != null ? Boolean.parseBoolean(given) : hasConsole();
    told = System.nanoTime();
  }

  /** From JDK 22 there may be a console without a terminal, which only a new method tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null
          && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException olderJdk) {
      return true;
    }
  }

  /** Prints a line of results. */
  synchronized void print(String line) {
    clearBar();
    out.println(printable(line));
  }

  /** Prints a line to stderr, after any results before it. */
  synchronized void say(String line) {
    clearBar();
    out.flush();
    err.println(printable(line));
    err.flush();
  }

  synchronized void flush() {
    out.flush();
  }

  /** A study's text cannot send the terminal commands. */
  private static String printable(String line) {
    StringBuilder shown = new StringBuilder(line);
    for (int i = 0; i < shown.length(); i++) {
      if (Character.isISOControl(shown.charAt(i))) {
        shown.setCharAt(i, ' ');
      }
    }
    return shown.toString();
  }

  @Override
  public void notice(String message) {
    say("warning: " + message);
  }

  @Override
  public void waiting(String message) {
    say("waiting: " + message);
  }

  @Override
  public synchronized void fault(Throwable cause) {
    if (debug) {
      clearBar();
      cause.printStackTrace(err);
    }
  }

  @Override
  public synchronized void progress(String study, int done, int total) {
    long now = System.nanoTime();
    started = done == 0 ? now : started;
    told = now;
    mostDone = done == 0 ? 0 : Math.max(mostDone, done);
    if (mostDone == total) {
      clearBar();
    } else if (watched && (done == 0 || total <= 100 || now - drawn > REDRAW_NANOS)) {
      int filled = (int) ((long) BAR_WIDTH * mostDone / total);
      count = mostDone + "/" + total;
      draw(
          printable(study.substring(0, Math.min(study.length(), NAME_WIDTH)))
              + " ["
              + "#".repeat(filled)
              + "-".repeat(BAR_WIDTH - filled)
              + "] "
              + count,
          now);
    }
  }

  /** In place of the bar, or in a log as a line now and then while no case finishes. */
  @Override
  public synchronized void stage(String words) {
    long now = System.nanoTime();
    String shown = printable(words.substring(0, Math.min(words.length(), STAGE_WIDTH)));
    if (watched && now - drawn > 5 * REDRAW_NANOS && !count.isEmpty()) {
      draw(count + ", solving: " + shown + ",", now);
    } else if (!watched && now - told > LOG_NANOS) {
      told = now;
      say("solving: " + shown);
    }
  }

  private void draw(String text, long now) {
    String line = text + " " + (now - started) / 1_000_000_000 + " s";
    out.flush();
    err.print("\r" + line + " ".repeat(Math.max(0, barLength - line.length())));
    err.flush();
    barLength = line.length();
    drawn = now;
  }

  private void clearBar() {
    if (barLength > 0) {
      err.print("\r" + " ".repeat(barLength) + "\r");
      err.flush();
      barLength = 0;
    }
  }
}

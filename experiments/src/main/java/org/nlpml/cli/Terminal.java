package org.nlpml.cli;

import java.io.Console;
import java.io.PrintWriter;
import org.nlpml.run.Listener;

/** Results go to stdout; warnings, and progress if a person is watching, to stderr. */
final class Terminal implements Listener {
  private static final int BAR_WIDTH = 24;
  private static final int NAME_WIDTH = 24;
  private static final long REDRAW_NANOS = 100_000_000;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean debug;
  private final boolean watched;
  private int barLength;
  private int mostDone;
  private long started;
  private long drawn;

  Terminal(PrintWriter out, PrintWriter err, boolean debug) {
    this.out = out;
    this.err = err;
    this.debug = debug;
    // Java cannot ask this of stderr alone, so the launcher tells it.
    String told = System.getProperty("nlpml.terminal");
    this.watched = told != null ? Boolean.parseBoolean(told) : hasConsole();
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
    mostDone = done == 0 ? 0 : Math.max(mostDone, done);
    if (mostDone == total) {
      clearBar();
    } else if (watched && (done == 0 || total <= 100 || now - drawn > REDRAW_NANOS)) {
      int filled = (int) ((long) BAR_WIDTH * mostDone / total);
      String bar =
          printable(study.substring(0, Math.min(study.length(), NAME_WIDTH)))
              + " ["
              + "#".repeat(filled)
              + "-".repeat(BAR_WIDTH - filled)
              + "] "
              + mostDone
              + "/"
              + total
              + "  "
              + (now - started) / 1_000_000_000
              + " s";
      out.flush();
      err.print("\r" + bar);
      err.flush();
      barLength = bar.length();
      drawn = now;
    }
  }

  private void clearBar() {
    if (barLength > 0) {
      err.print("\r" + " ".repeat(barLength) + "\r");
      err.flush();
      barLength = 0;
    }
  }
}

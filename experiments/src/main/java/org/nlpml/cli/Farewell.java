package org.nlpml.cli;

import org.nlpml.run.Listener;

/** Follows a run, so as to say truthfully on Ctrl-C what is kept. */
final class Farewell implements Listener, AutoCloseable {
  private final Terminal terminal;
  private final Thread hook;
  private volatile String kept = " before any case was finished";

  Farewell(Terminal terminal) {
    this.terminal = terminal;
    hook = new Thread(() -> terminal.say("interrupted" + kept));
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Replaces what follows the word "interrupted". */
  void promise(String text) {
    kept = text;
  }

  @Override
  public void progress(String study, int done, int total) {
    if (done > 0) {
      promise("; finished cases are kept, and the same command does the rest");
    }
    terminal.progress(study, done, total);
  }

  @Override
  public void notice(String message) {
    terminal.notice(message);
  }

  @Override
  public void waiting(String message) {
    terminal.waiting(message);
  }

  @Override
  public void stage(String words) {
    terminal.stage(words);
  }

  @Override
  public void fault(Throwable cause) {
    terminal.fault(cause);
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyEnding) {
      // The hook is speaking.
    }
  }
}

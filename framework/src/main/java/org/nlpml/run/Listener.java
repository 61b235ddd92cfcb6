package org.nlpml.run;

/** What a run has to say as it goes. Calls come from several threads. */
@FunctionalInterface
public interface Listener {
  /** Something that the user should know and that is not about one case. */
  void notice(String message);

  /** What the run has long been waiting for. */
  default void waiting(String message) {
    notice(message);
  }

  /** One more case of a study is finished; {@code done} is 0 at the start. */
  default void progress(String study, int done, int total) {}

  /** How far a long solve has come. Calls may be many. */
  default void stage(String words) {}

  /** The exception behind a failed case. */
  default void fault(Throwable cause) {}
}

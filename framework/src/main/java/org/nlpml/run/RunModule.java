package org.nlpml.run;

import com.google.inject.AbstractModule;
import org.nlpml.support.Progress;

/** Binds what a run is told from outside. */
public final class RunModule extends AbstractModule {
  private final Listener listener;
  private final Timeout timeout;

  public RunModule(Listener listener, Timeout timeout) {
    this.listener = listener;
    this.timeout = timeout;
  }

  @Override
  protected void configure() {
    bind(Listener.class).toInstance(listener);
    bind(Progress.class).toInstance(listener::stage);
    bind(Timeout.class).toInstance(timeout);
    bind(HeapBudget.class).toInstance(HeapBudget.OF_JVM);
  }
}

package org.nlpml.support;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Threads for one piece of work that may be called off. Parallel streams started by the work run on
 * them too, so {@link #check} finds its answer with no token passed along.
 */
public final class Cancellation implements AutoCloseable {
  private final ForkJoinPool pool =
      new ForkJoinPool(Runtime.getRuntime().availableProcessors(), Worker::new, null, false);

  private static final class Worker extends ForkJoinWorkerThread {
    Worker(ForkJoinPool pool) {
      super(pool);
    }
  }

  /** An error, so that it passes a plugin that catches every exception. */
  private static final class Cancelled extends Error {
    private static final long serialVersionUID = 1;
  }

  /** Unwinds the calling thread if its work has been called off. Cheap enough for most loops. */
  public static void check() {
    if (Thread.currentThread() instanceof Worker worker && worker.getPool().isShutdown()) {
      throw new Cancelled();
    }
  }

  public <T> CompletableFuture<T> start(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, pool);
  }

  /** Calls off what is still running, and tells whether it stopped within a moment. */
  public boolean cancel() throws InterruptedException {
    close();
    return pool.awaitTermination(2, TimeUnit.SECONDS);
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}

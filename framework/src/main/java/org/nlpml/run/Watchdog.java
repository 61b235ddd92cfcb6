package org.nlpml.run;

import com.google.common.base.Throwables;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.nlpml.data.Row;
import org.nlpml.plugin.Installed;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.study.Case;
import org.nlpml.study.Supervisor;
import org.nlpml.support.Cancellation;
import org.nlpml.support.Numbers;

/** Names the case and the plugin that a run is waiting for, and gives up on them at the timeout. */
@Singleton
final class Watchdog implements Supervisor {
  /** A case's checks take a fraction of a second, and a solve may take a good while. */
  private static final int SLOW_CHECK_SECONDS = 5;

  private static final int SLOW_SOLVE_SECONDS = 30;
  private static final int MOST_NOTICES = 5;

  private final Timeout timeout;
  private final Listener listener;
  private final AtomicInteger notices = new AtomicInteger();

  /** By the case's key, so that checks which ran out of time do not get that time again. */
  private final Map<String, UnsolvableException> givenUp = new ConcurrentHashMap<>();

  @Inject
  Watchdog(Timeout timeout, Listener listener) {
    this.timeout = timeout;
    this.listener = listener;
  }

  @Override
  public void check(Row row, Case<?> resolved, Runnable checks) {
    Watch watch = new Watch(row, resolved, SLOW_CHECK_SECONDS);
    try {
      watch.call(
          () -> {
            checks.run();
            return row;
          });
    } catch (UnsolvableException e) {
      if (watch.spent >= timeout.seconds()) {
        givenUp.put(row.key(), e);
      }
      throw e;
    }
  }

  /** Starts a case's clock, which runs only during its calls. */
  Watch watch(Row row, Case<?> resolved) {
    UnsolvableException earlier = givenUp.get(row.key());
    if (earlier != null) {
      throw earlier;
    }
    return new Watch(row, resolved, SLOW_SOLVE_SECONDS);
  }

  /** The time of one case. */
  final class Watch {
    private final Row row;
    private final Case<?> resolved;
    private final int slowSeconds;
    private volatile Thread worker = Thread.currentThread();
    private double spent;

    private Watch(Row row, Case<?> resolved, int slowSeconds) {
      this.row = row;
      this.resolved = resolved;
      this.slowSeconds = slowSeconds;
    }

    <T> T call(Supplier<T> work) {
      long start = System.nanoTime();
      CompletableFuture<Boolean> slow =
          new CompletableFuture<Boolean>().completeOnTimeout(true, slowSeconds, TimeUnit.SECONDS);
      var unused = slow.thenAccept(this::report);
      try {
        return Double.isInfinite(timeout.seconds()) ? work.get() : limited(work);
      } finally {
        slow.complete(false);
        spent += (System.nanoTime() - start) / 1e9;
      }
    }

    private void report(boolean slow) {
      if (slow && notices.incrementAndGet() <= MOST_NOTICES) {
        listener.waiting(
            "case "
                + row.name()
                + " has taken "
                + slowSeconds
                + " s so far"
                + where()
                + (Double.isInfinite(timeout.seconds())
                    ? "; --timeout SECONDS would fail it and go on"
                    : ""));
      }
    }

    private <T> T limited(Supplier<T> work) {
      try (Cancellation threads = new Cancellation()) {
        try {
          return threads
              .start(
                  () -> {
                    worker = Thread.currentThread();
                    return work.get();
                  })
              .get((long) (1e9 * (timeout.seconds() - spent)), TimeUnit.NANOSECONDS);
        } catch (TimeoutException late) {
          String where = where();
          throw new UnsolvableException(
              "it took longer than the timeout of "
                  + Numbers.brief(timeout.seconds())
                  + " s"
                  + where
                  + (threads.cancel()
                      ? ""
                      : ", which could not be stopped and keeps a core busy until the run ends")
                  + "; raise --timeout, or make the case smaller");
        }
      } catch (ExecutionException e) {
        Throwables.throwIfUnchecked(Objects.requireNonNull(e.getCause()));
        throw new IllegalStateException(e.getCause());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new UnsolvableException("it was interrupted; run it again", e);
      }
    }

    /**
     * The innermost plugin on the stack: by its provider's class, or else by that one's package.
     */
    private String where() {
      for (StackTraceElement frame : worker.getStackTrace()) {
        String name = frame.getClassName();
        Optional<Installed<?>> owner =
            owner(provider -> (name + "$").startsWith(provider.getName() + "$"))
                .or(() -> owner(provider -> name.startsWith(provider.getPackageName() + ".")));
        if (owner.isPresent()) {
          return ", in " + owner.get();
        }
      }
      return "";
    }

    private Optional<Installed<?>> owner(Predicate<Class<?>> test) {
      return resolved.pluginsUsed().stream()
          .filter(plugin -> test.test(plugin.provider().getClass()))
          .findFirst();
    }
  }
}

package org.nlpml.run;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/**
 * Threads that take indices in order. They are not those of the common pool, which the solvers use
 * within a case and which must not block on the heap budget.
 */
final class Workers {
  private Workers() {}

  /** Does every task; the first exception stops the handing out and is thrown once all are idle. */
  static void forEach(int count, int jobs, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> fault = new AtomicReference<>();
    Runnable loop =
        () -> {
          try {
            for (int i = next.getAndIncrement();
                i < count && fault.get() == null;
                i = next.getAndIncrement()) {
              task.accept(i);
            }
          } catch (RuntimeException | Error e) {
            fault.compareAndSet(null, e);
          }
        };
    List<Thread> others = new ArrayList<>();
    for (int n = 1; n < Math.min(jobs, count); n++) {
      Thread thread = new Thread(loop, "nlpml-case-" + n);
      thread.start();
      others.add(thread);
    }
    loop.run();
    for (Thread thread : others) {
      Uninterruptibles.joinUninterruptibly(thread);
    }
    Optional.ofNullable(fault.get()).ifPresent(Throwables::throwIfUnchecked);
  }
}

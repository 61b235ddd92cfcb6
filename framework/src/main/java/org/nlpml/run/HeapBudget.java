package org.nlpml.run;

import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.nlpml.model.Plan;
import org.nlpml.spi.UnsolvableException;

/** Shares the heap between the cases that are being solved, by their forecast sizes. */
final class HeapBudget {
  private static final long MIB = 1 << 20;

  /** The collector needs room to work, and the shared caches and the rows need some too. */
  private static final double USABLE = 0.75;

  static final HeapBudget OF_JVM = new HeapBudget(Runtime.getRuntime().maxMemory());

  private final long heap;
  private final int capacity;

  // Fair, so that a stream of small cases cannot starve a large one.
  private final Semaphore mebibytes;

  HeapBudget(long heap) {
    this.heap = heap;
    this.capacity = (int) Math.max(1, USABLE * heap / MIB);
    this.mebibytes = new Semaphore(capacity, true);
  }

  /** Throws an {@link UnsolvableException} if a case of this size could never fit. */
  void admit(Plan plan) {
    long bytes = plan.bytes();
    if (bytes > capacity * MIB) {
      long gibibytes = (long) Math.ceil(1.1 * bytes / USABLE / (1024 * MIB));
      throw new UnsolvableException(
          "the case needs an estimated "
              + size(bytes)
              + " of memory, and the heap of "
              + size(heap)
              + " has room for "
              + size(capacity * MIB)
              + "; "
              + plan.smaller().apply(capacity * MIB)
              + ", or "
              + howToRaise(gibibytes));
    }
  }

  UnsolvableException exhausted(OutOfMemoryError cause) {
    return new UnsolvableException(
        "the case ran out of memory in the heap of "
            + size(heap)
            + "; coarsen the grid, or "
            + howToRaise(1 + 2 * heap / (1024 * MIB)),
        cause);
  }

  private static String howToRaise(long gibibytes) {
    return "raise the heap with NLPML_HEAP=" + gibibytes + "g (java -Xmx" + gibibytes + "g)";
  }

  /** Waits until there is room; a size past the whole budget waits for sole use of it. */
  <T> T within(long bytes, Supplier<T> work) {
    int share = (int) Math.max(1, Math.min(capacity, bytes / MIB + 1));
    mebibytes.acquireUninterruptibly(share);
    try {
      return work.get();
    } finally {
      mebibytes.release(share);
    }
  }

  static String size(long bytes) {
    double megabytes = bytes / 1e6;
    return megabytes < 1000
        ? Math.max(1, Math.round(megabytes)) + " MB"
        : String.format(Locale.ROOT, "%.1f GB", megabytes / 1000);
  }
}

package org.nlpml.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;

/** Sole use of a folder. The system releases it when the process ends, however it ends. */
public final class FolderLock implements AutoCloseable {
  // A file lock belongs to the whole process, so its threads must take turns by other means.
  private static final Map<Path, Semaphore> TURNS = new ConcurrentHashMap<>();

  private final Semaphore turn;
  private final FileChannel channel;

  /** Waits for the lock, and says so if it has to. */
  public FolderLock(Path folder, String waiting, Consumer<String> notices) throws IOException {
    Path file = folder.toRealPath().resolve("lock");
    turn = TURNS.computeIfAbsent(file, unused -> new Semaphore(1));
    if (!turn.tryAcquire()) {
      notices.accept(waiting);
      turn.acquireUninterruptibly();
    }
    try {
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      turn.release();
      throw e;
    }
    try {
      if (channel.tryLock() == null) {
        notices.accept(waiting);
        channel.lock();
      }
    } catch (IOException e) {
      // Some cluster file systems have no locks. Each file is still written atomically.
      notices.accept(
          "cannot lock " + folder + " (" + e.getMessage() + "); aim only one run at it at a time");
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      turn.release();
    }
  }
}

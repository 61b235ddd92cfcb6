package org.nlpml.results;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/** A file being written, which takes its real name in one step once it is whole. */
final class Draft implements AutoCloseable {
  /** No live writer, on this node or another, leaves a draft untouched for so long. */
  private static final long ABANDONED_MILLIS = 3_600_000;

  /** Optional syncs pause for this many times their own duration, which bounds their share. */
  private static final long SYNC_PAUSE = 50;

  private static final AtomicLong NEXT_SYNC = new AtomicLong(System.nanoTime());

  private final Path file;

  Draft(Path folder) throws IOException {
    Path drafts = drafts(folder);
    makeFolder(drafts);
    file = drafts.resolve(Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
  }

  private static Path drafts(Path folder) {
    return folder.resolve(OutputFolder.PRIVATE).resolve("drafts");
  }

  /** Writes the content and returns its checksum. */
  long fill(OutputFolder.Content content) throws IOException {
    CRC32 crc = new CRC32();
    try (OutputStream raw = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
        OutputStream out = new BufferedOutputStream(new CheckedOutputStream(raw, crc))) {
      content.writeTo(out);
    }
    return crc.getValue();
  }

  /** The same for a writer that opens the file itself. */
  long fillAt(Consumer<Path> writer) throws IOException {
    writer.accept(file);
    return Ledger.checksum(file);
  }

  boolean isSameAs(Path other) throws IOException {
    return Files.mismatch(file, other) < 0;
  }

  /** Whether another file holds nothing but this content, or its start. */
  boolean covers(Path other) throws IOException {
    if (!Files.isRegularFile(other, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    long mismatch = Files.mismatch(file, other);
    return mismatch < 0 || mismatch == Files.size(other);
  }

  /**
   * Places a file that can be made again. It is synced unless such files come in quick succession,
   * so a dear case outlasts a power cut, and a sweep of cheap ones does not wait for the disk.
   */
  void moveTo(Path target) throws IOException {
    long start = System.nanoTime();
    if (start - NEXT_SYNC.get() < 0) {
      rename(target);
    } else {
      commitTo(target);
      long end = System.nanoTime();
      NEXT_SYNC.set(end + SYNC_PAUSE * (end - start));
    }
  }

  /** Places a file so that it outlasts a power cut. */
  void commitTo(Path target) throws IOException {
    sync(file);
    sync(rename(target));
  }

  /** Returns the target's folder. */
  Path rename(Path target) throws IOException {
    Path parent = Objects.requireNonNull(target.toAbsolutePath().getParent());
    makeFolder(parent);
    Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
    return parent;
  }

  /** Sends a file, or a folder's list of names, to the disk. */
  static void sync(Path path) {
    OpenOption mode = Files.isDirectory(path) ? StandardOpenOption.READ : StandardOpenOption.WRITE;
    try (FileChannel channel = FileChannel.open(path, mode)) {
      channel.force(true);
    } catch (IOException unsupported) {
      // Windows syncs no folder, and some file systems nothing. Checksums still notice a loss.
    }
  }

  @Override
  public void close() {
    file.toFile().delete();
  }

  static void makeFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
  }

  static void removeAbandoned(Path folder) throws IOException {
    for (Path draft : filesIn(drafts(folder), "[0-9a-f]+\\.part")) {
      if (System.currentTimeMillis() - draft.toFile().lastModified() > ABANDONED_MILLIS) {
        Files.deleteIfExists(draft);
      }
    }
  }

  static List<Path> filesIn(Path folder, String namePattern) throws IOException {
    List<Path> found = new ArrayList<>();
    if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
        files.forEach(found::add);
      }
    }
    if (!found.isEmpty()) {
      Pattern pattern = Pattern.compile(namePattern);
      found.removeIf(path -> !pattern.matcher(path.getFileName().toString()).matches());
    }
    return found;
  }
}

package org.nlpml.results;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/** A file being written, which takes its real name in one step once it is whole. */
final class Draft implements AutoCloseable {
  /** No live writer, on this node or another, leaves a draft untouched for so long. */
  private static final long ABANDONED_MILLIS = 3_600_000;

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

  boolean isSameAs(Path other) throws IOException {
    return Files.mismatch(file, other) < 0;
  }

  void moveTo(Path target) throws IOException {
    makeFolder(Objects.requireNonNull(target.toAbsolutePath().getParent()));
    Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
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

package org.nlpml.results;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * The files that the product wrote in a folder, as lines of checksum and path. A line is added
 * before its file appears, so no crash leaves a file of ours that looks like the user's.
 */
final class Ledger {
  /** Whose a file is. */
  enum Owner {
    NOBODY,
    PRODUCT,
    /** The product wrote it, and it has been changed since. */
    EDITOR,
    USER
  }

  private final Path folder;
  private final Path file;
  private final Map<String, List<Long>> checksums = new LinkedHashMap<>();

  Ledger(Path folder) throws IOException {
    this.folder = folder;
    this.file = folder.resolve(OutputFolder.PRIVATE).resolve("files");
    if (Files.exists(file)) {
      for (String line :
          new String(Files.readAllBytes(file), StandardCharsets.UTF_8).lines().toList()) {
        int space = line.indexOf(' ');
        if (space > 0
            && space <= 8
            && line.substring(0, space).chars().allMatch(HexFormat::isHexDigit)) {
          note(line.substring(space + 1), Long.parseLong(line, 0, space, 16));
        }
      }
    }
  }

  private void note(String path, long checksum) {
    checksums.computeIfAbsent(path, unused -> new ArrayList<>(1)).add(checksum);
  }

  Owner owner(String path) throws IOException {
    Path target = folder.resolve(path);
    if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      return Owner.NOBODY;
    }
    List<Long> known = checksums.get(path);
    if (known == null || !Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS)) {
      return Owner.USER;
    }
    CRC32 crc = new CRC32();
    try (InputStream in = Files.newInputStream(target)) {
      byte[] buffer = new byte[1 << 14];
      for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) {
        crc.update(buffer, 0, n);
      }
    }
    return known.contains(crc.getValue()) ? Owner.PRODUCT : Owner.EDITOR;
  }

  void announce(String path, long checksum) throws IOException {
    // The line starts with its line break, in case a full disk cut the one before it short.
    Files.write(file, line(path, checksum), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    note(path, checksum);
  }

  /** Notes that the file last announced is in place. */
  void confirm(String path, long checksum) {
    checksums.put(path, new ArrayList<>(List.of(checksum)));
  }

  void forget(String path) {
    checksums.remove(path);
  }

  List<String> paths() {
    return List.copyOf(checksums.keySet());
  }

  /** Drops the lines of files that have been replaced or removed. */
  void compact() throws IOException {
    try (Draft draft = new Draft(folder)) {
      draft.fill(this::writeTo);
      draft.moveTo(file);
    }
  }

  private void writeTo(OutputStream out) throws IOException {
    for (Map.Entry<String, List<Long>> entry : checksums.entrySet()) {
      for (long checksum : entry.getValue()) {
        out.write(line(entry.getKey(), checksum));
      }
    }
  }

  private static byte[] line(String path, long checksum) {
    return ("\n" + Long.toHexString(checksum) + " " + path).getBytes(StandardCharsets.UTF_8);
  }
}

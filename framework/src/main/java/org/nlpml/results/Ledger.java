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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    /** It was there when the ledger was found damaged, so it may be anyone's. */
    UNKNOWN,
    USER
  }

  /** Stands for the checksum of a file whose own was lost. */
  private static final long LOST = 0;

  private static final Pattern LINE = Pattern.compile("(?s)([0-9a-f]{1,8}) ([^\\x00]+)");
  private static final Pattern RECORD =
      Pattern.compile("\\{\\s*\"formatVersion\"\\s*:\\s*\\d+,\\s*\"product\"\\s*:\\s*\"nlpml\"");

  private final Path folder;
  private final Path file;
  private final Map<String, List<Long>> checksums = new LinkedHashMap<>();

  Ledger(Path folder, Consumer<String> notices) throws IOException {
    this.folder = folder;
    this.file = folder.resolve(OutputFolder.PRIVATE).resolve("files");
    boolean damaged = false;
    if (Files.exists(file)) {
      String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
      text.lines()
          .map(LINE::matcher)
          .filter(Matcher::matches)
          .forEach(line -> note(line.group(2), Long.parseLong(line.group(1), 16)));
      // A power cut leaves a file empty, or with zeros in place of what was last written.
      damaged = checksums.isEmpty() || text.indexOf(0) >= 0;
    }
    boolean unlistedRun = !checksums.containsKey(RunJson.NAME) && holdsOurRecord();
    if (unlistedRun) {
      note(RunJson.NAME, checksum(folder.resolve(RunJson.NAME)));
    }
    if (damaged || unlistedRun) {
      rebuild();
      notices.accept(
          "the list of nlpml's own files in " + folder + " was damaged, and has been rebuilt");
    }
  }

  private boolean holdsOurRecord() throws IOException {
    Path record = folder.resolve(RunJson.NAME);
    if (!Files.isRegularFile(record, LinkOption.NOFOLLOW_LINKS)
        || !Files.isDirectory(file.resolveSibling("cases"))) {
      return false;
    }
    try (InputStream in = Files.newInputStream(record)) {
      return RECORD.matcher(new String(in.readNBytes(100), StandardCharsets.UTF_8)).lookingAt();
    }
  }

  private void rebuild() throws IOException {
    for (String prefix : List.of("", "solutions/", "figures/", "tables/")) {
      for (Path found : Draft.filesIn(folder.resolve(prefix + "."), "\\P{Cntrl}+")) {
        if (Files.isRegularFile(found, LinkOption.NOFOLLOW_LINKS)) {
          checksums.putIfAbsent(prefix + found.getFileName(), new ArrayList<>(List.of(LOST)));
        }
      }
    }
    compact();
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
    // An empty file is what a power cut leaves of ours, and holds nothing to keep.
    if (Files.size(target) == 0 ? !known.contains(LOST) : known.contains(checksum(target))) {
      return Owner.PRODUCT;
    }
    return known.contains(LOST) ? Owner.UNKNOWN : Owner.EDITOR;
  }

  static long checksum(Path target) throws IOException {
    CRC32 crc = new CRC32();
    try (InputStream in = Files.newInputStream(target)) {
      byte[] buffer = new byte[1 << 14];
      for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) {
        crc.update(buffer, 0, n);
      }
    }
    return crc.getValue();
  }

  void announce(String path, long checksum) throws IOException {
    // The line starts with its line break, in case a full disk cut the one before it short.
    Files.write(file, line(path, checksum), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    note(path, checksum);
  }

  /** Makes what has been announced outlast a power cut. */
  void sync() {
    Draft.sync(file);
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
      draft.commitTo(file);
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

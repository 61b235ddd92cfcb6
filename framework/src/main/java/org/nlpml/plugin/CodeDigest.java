package org.nlpml.plugin;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * A 64-bit digest of jars and class folders. Two hardware checksums notice any rebuild at a
 * hundredth of the time that a cryptographic hash takes in a cold JVM.
 */
final class CodeDigest {
  private final CRC32 first = new CRC32();
  private final CRC32C second = new CRC32C();
  private final Set<String> seen = new HashSet<>();
  private final byte[] buffer = new byte[1 << 16];

  /** Adds the jar or folder that holds a class. */
  void addHomeOf(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    String location = source == null ? "" : String.valueOf(source.getLocation());
    if (seen.add(location)) {
      try {
        add(Path.of(new URI(location)));
      } catch (URISyntaxException | RuntimeException e) {
        spoil();
      }
    }
  }

  void add(Path jarOrFolder) {
    try {
      if (!Files.isDirectory(jarOrFolder)) {
        addFile(jarOrFolder);
        return;
      }
      try (Stream<Path> files = Files.walk(jarOrFolder)) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          addFile(file);
        }
      }
    } catch (IOException e) {
      spoil();
    }
  }

  private void addFile(Path file) throws IOException {
    try (InputStream in = new FileInputStream(file.toFile())) {
      for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) {
        first.update(buffer, 0, n);
        second.update(buffer, 0, n);
      }
    }
  }

  /** Code that cannot be read cannot be known to be unchanged, so nothing may be reused. */
  private void spoil() {
    new Random().nextBytes(buffer);
    first.update(buffer);
  }

  String value() {
    return HexFormat.of().toHexDigits(first.getValue() << 32 | second.getValue());
  }
}

package org.nlpml.yaml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Decodes a file however an editor saved it. Bytes that cannot be decoded become U+FFFD. */
public final class TextFile {
  static final int MAX_BYTES = 1 << 20;

  private TextFile() {}

  /**
   * The text, without a byte-order mark and with Unix line ends.
   *
   * @throws InputException if the file cannot be read or is past the size limit
   */
  public static String read(Path file) {
    return decode(bytes(file, MAX_BYTES >> 20, "use a sweep or a range for many cases"));
  }

  /** The bytes, or an {@link InputException} that gives the remedy if there are too many. */
  public static byte[] bytes(Path file, int maxMebibytes, String remedy) {
    Place place = new Place(file.toString(), 0, "");
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes((maxMebibytes << 20) + 1);
    } catch (NoSuchFileException e) {
      throw place.error("no such file");
    } catch (AccessDeniedException e) {
      throw place.error("no permission to read it");
    } catch (IOException e) {
      throw place.error("cannot be read: " + e.getMessage());
    }
    if (bytes.length > maxMebibytes << 20) {
      throw place.error("the file is larger than the limit of " + maxMebibytes + " MiB; " + remedy);
    }
    return bytes;
  }

  /** The text as {@link #read} gives it. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, charset(bytes)).replace("\ufeff", "");
    // DOS tools end a file with Ctrl-Z.
    text = text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
  }

  /** By the mark, or else by the zeros of a first character that is ASCII, as YAML prescribes. */
  private static Charset charset(byte[] b) {
    if (b.length >= 4 && b[0] == 0 && b[1] == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (b.length >= 4 && b[2] == 0 && b[3] == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (b.length >= 2 && (b[0] == 0 || (b[0] == (byte) 0xfe && b[1] == (byte) 0xff))) {
      return StandardCharsets.UTF_16BE;
    }
    if (b.length >= 2 && (b[1] == 0 || (b[0] == (byte) 0xff && b[1] == (byte) 0xfe))) {
      return StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }
}

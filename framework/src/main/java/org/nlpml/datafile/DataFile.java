package org.nlpml.datafile;

import com.google.common.hash.Hashing;
import java.nio.file.Path;
import org.nlpml.support.Memo;
import org.nlpml.yaml.InputException;
import org.nlpml.yaml.Place;
import org.nlpml.yaml.TextFile;

/** A data file as it was when it was read. */
public final class DataFile {
  /** The key that names one. */
  public static final String KEY = "file";

  private static final int MAX_MEBIBYTES = 16;

  private final String name;
  private final byte[] bytes;
  private final String path;
  private final String text;
  private final Memo<Reading, DataTable> tables = new Memo<>(16);

  /** Throws an {@link InputException} if it cannot be read as text. */
  DataFile(String name, Path path) {
    this.name = name;
    bytes = TextFile.bytes(path, MAX_MEBIBYTES, "thin the data");
    this.path = path.toString();
    text = TextFile.decode(bytes);
    if (text.indexOf(0) >= 0 || text.startsWith("PK\3\4")) {
      throw new Place(path.toString(), 0, "").error("this is not a text file; save it as CSV");
    }
  }

  /** As the study names it. */
  public String name() {
    return name;
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  /** Of the bytes, as {@code sha256sum} gives it. */
  public String sha256() {
    return Hashing.sha256().hashBytes(bytes).toString();
  }

  /** Throws an {@link InputException} with the path and the line of a mistake. */
  public DataTable read(Reading how) {
    return tables.of(
        how, key -> new DataTable(name, new RowReader(path, text, key), key.interpolation()));
  }
}

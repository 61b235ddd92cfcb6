package org.nlpml.datafile;

import com.google.common.hash.Hashing;
import java.nio.file.Path;
import java.util.List;
import org.nlpml.settings.Configured;
import org.nlpml.spi.Tabulated;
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
  private final Rows rows;
  private final String digest;
  private final List<String> cautions;
  private final Memo<Interpolation, Tabulated> functions =
      new Memo<>(Interpolation.values().length);

  /** Throws an {@link InputException} with the path and the line of a mistake. */
  DataFile(String name, Path path) {
    this.name = name;
    bytes = TextFile.bytes(path, MAX_MEBIBYTES, "thin the data");
    String text = TextFile.decode(bytes);
    if (text.indexOf(0) >= 0 || text.startsWith("PK\3\4")) {
      throw new Place(path.toString(), 0, "").error("this is not a text file; save it as CSV");
    }
    RowReader reader = new RowReader(path.toString(), text);
    rows = reader.read();
    digest = rows.digest();
    cautions =
        reader.cautions().stream().map(caution -> caution.replace(path.toString(), name)).toList();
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

  /** What may have been meant otherwise. */
  public List<String> cautions() {
    return cautions;
  }

  /** Its identity follows the numbers, and neither the file's name nor how it was saved. */
  public Configured<Tabulated> interpolated(Interpolation how) {
    return new Configured<>(
        name, how + " " + digest, functions.get(how, () -> new Interpolant(rows, how)));
  }
}

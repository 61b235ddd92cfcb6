package org.nlpml.results;

import com.google.common.primitives.Ints;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.nlpml.data.Readings;
import org.nlpml.data.Samples;

/**
 * The bytes of a stored case, big-endian: the format version, the length of the head, the head
 * deflated, a CRC-32 of those, and then the nodal values with a CRC-32 of their own. The head has
 * the fields of {@link StoredCase} in order, so a report reads no further. Numbers and nodal values
 * are exact.
 *
 * <p>Formats 1 and 2 are one plain head, with the nodal values in it. Their samples have just x and
 * y, and format 1 has no y and no notes.
 */
final class CaseCodec {
  /** The forms of an array. */
  private static final byte EVEN_STEPS = 0;

  private static final byte FLOATS = 1;
  private static final byte DOUBLES = 2;

  /**
   * The second differences of the floats' bits, high bytes first, which deflate well for a smooth
   * curve.
   */
  private static final byte DIFFERENCES = 3;

  /** How many nodal values pass through the buffer at once. */
  private static final int CHUNK = 1 << 13;

  private CaseCodec() {}

  static void encode(StoredCase stored, OutputStream stream) throws IOException {
    ByteArrayOutputStream head = new ByteArrayOutputStream();
    Deflater quick = new Deflater(Deflater.BEST_SPEED);
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(head, quick)))) {
      writeHead(stored, out);
    } finally {
      quick.end();
    }
    CRC32 crc = new CRC32();
    DataOutputStream out = new DataOutputStream(new CheckedOutputStream(stream, crc));
    out.writeInt(RunJson.FORMAT);
    out.writeInt(head.size());
    head.writeTo(out);
    out.writeInt((int) crc.getValue());
    ByteBuffer chunk = ByteBuffer.allocate(8 * CHUNK);
    for (double[] part : parts(stored)) {
      for (int start = 0; start < part.length; start += CHUNK) {
        int count = Math.min(CHUNK, part.length - start);
        chunk.asDoubleBuffer().put(part, start, count);
        out.write(chunk.array(), 0, 8 * count);
      }
    }
    out.writeInt((int) crc.getValue());
  }

  private static List<double[]> parts(StoredCase stored) {
    return stored.nodal().map(nodal -> List.of(nodal.re(), nodal.im())).orElse(List.of());
  }

  private static void writeHead(StoredCase stored, DataOutputStream out) throws IOException {
    out.writeBoolean(stored.ok());
    Readings readings = stored.readings();
    out.writeInt(readings.numbers().size());
    for (Map.Entry<String, Double> number : readings.numbers().entrySet()) {
      writeText(out, number.getKey());
      out.writeDouble(number.getValue());
    }
    out.writeInt(readings.labels().size());
    for (Map.Entry<String, String> label : readings.labels().entrySet()) {
      writeText(out, label.getKey());
      writeText(out, label.getValue());
    }
    for (List<String> messages : List.of(readings.warnings(), readings.notes())) {
      out.writeInt(messages.size());
      for (String message : messages) {
        writeText(out, message);
      }
    }
    out.writeInt(readings.curves().size());
    for (Map.Entry<String, Samples> entry : readings.curves().entrySet()) {
      writeText(out, entry.getKey());
      Samples curve = entry.getValue();
      writeShape(out, curve, false);
      for (double[] part : curve.isReal() ? List.of(curve.re()) : List.of(curve.re(), curve.im())) {
        out.write(
            pack(
                part,
                hasEvenSteps(part)
                    ? EVEN_STEPS
                    : fitsFloats(part, curve.isCurve()) ? DIFFERENCES : DOUBLES));
      }
    }
    out.writeBoolean(stored.nodal().isPresent());
    if (stored.nodal().isPresent()) {
      writeShape(out, stored.nodal().get(), true);
    }
  }

  /** Empty if the bytes are not a whole case of this format or an earlier one. */
  static Optional<StoredCase> decode(InputStream stream, long size, boolean withNodal)
      throws IOException {
    CRC32 crc = new CRC32();
    DataInputStream in = new DataInputStream(new CheckedInputStream(stream, crc));
    try {
      int format = in.readInt();
      byte[] head =
          in.readNBytes(Math.max(0, format < 3 ? (int) size - 2 * Integer.BYTES : in.readInt()));
      if ((int) crc.getValue() != in.readInt() || format > RunJson.FORMAT) {
        return Optional.empty();
      }
      if (format < 3) {
        return Optional.of(readHead(ByteBuffer.wrap(head), format, withNodal));
      }
      StoredCase stored;
      try (InputStream inflated = new InflaterInputStream(new ByteArrayInputStream(head))) {
        stored = readHead(ByteBuffer.wrap(inflated.readAllBytes()), format, withNodal);
      }
      ByteBuffer chunk = ByteBuffer.allocate(8 * CHUNK);
      for (double[] part : parts(stored)) {
        for (int start = 0; start < part.length; start += CHUNK) {
          int count = Math.min(CHUNK, part.length - start);
          in.readFully(chunk.array(), 0, 8 * count);
          chunk.asDoubleBuffer().get(part, start, count);
        }
      }
      return !withNodal || (int) crc.getValue() == in.readInt()
          ? Optional.of(stored)
          : Optional.empty();
    } catch (EOFException cutShort) {
      return Optional.empty();
    }
  }

  /** From format 3 on, the nodal values are left for the caller to fill in. */
  private static StoredCase readHead(ByteBuffer in, int format, boolean withNodal) {
    boolean ok = in.get() != 0;
    Readings readings = new Readings();
    for (int n = in.getInt(); n > 0; n--) {
      readings.numbers().put(readText(in).intern(), in.getDouble());
    }
    for (int n = in.getInt(); n > 0; n--) {
      readings.labels().put(readText(in).intern(), readText(in).intern());
    }
    for (int n = in.getInt(); n > 0; n--) {
      readings.warnings().add(readText(in).intern());
    }
    for (int n = format == 1 ? 0 : in.getInt(); n > 0; n--) {
      readings.notes().add(readText(in));
    }
    for (int n = in.getInt(); n > 0; n--) {
      readings.curves().put(readText(in), readSamples(in, format, length -> unpack(in, length)));
    }
    return new StoredCase(
        ok,
        readings,
        in.get() != 0 && withNodal
            ? Optional.of(
                readSamples(in, format, format < 3 ? length -> unpack(in, length) : double[]::new))
            : Optional.empty());
  }

  private static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String readText(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  private static void writeShape(DataOutputStream out, Samples curve, boolean exact)
      throws IOException {
    out.writeInt(curve.axes().size());
    for (String name : curve.axes()) {
      double[] axis = curve.points(name);
      writeText(out, name);
      out.writeInt(axis.length);
      out.write(pack(axis, !exact && hasEvenSteps(axis) ? EVEN_STEPS : DOUBLES));
    }
    out.writeBoolean(curve.isReal());
  }

  private static Samples readSamples(ByteBuffer in, int format, IntFunction<double[]> part) {
    Map<String, double[]> axes = new LinkedHashMap<>();
    for (int n = 0, count = format < 3 ? format : in.getInt(); n < count; n++) {
      axes.put(format < 3 ? Samples.SPACE.get(n) : readText(in), unpack(in, in.getInt()));
    }
    axes.entrySet().removeIf(axis -> axis.getKey().equals("y") && axis.getValue().length == 0);
    int length = axes.values().stream().mapToInt(axis -> axis.length).reduce(1, (a, b) -> a * b);
    boolean real = format >= 3 && in.get() != 0;
    return new Samples(axes, part.apply(length), real ? new double[0] : part.apply(length));
  }

  private static boolean hasEvenSteps(double[] values) {
    int last = values.length - 1;
    for (int i = 1; i < last; i++) {
      double even = between(values[0], values[last], i, last);
      if (!(Math.abs(values[i] - even) <= 1e-15 * Math.abs(values[last] - values[0]))) {
        return false;
      }
    }
    return last > 1;
  }

  private static double between(double first, double end, int i, int last) {
    return i == last ? end : first + (end - first) * i / last;
  }

  /**
   * A curve may be drawn on a log axis of any depth, but in a map only what is near the peak shows.
   */
  private static boolean fitsFloats(double[] values, boolean curve) {
    DoubleSummaryStatistics sizes =
        Arrays.stream(values).map(Math::abs).filter(size -> size != 0).summaryStatistics();
    return sizes.getMax() < Float.MAX_VALUE
        && (sizes.getMin() > Float.MIN_NORMAL
            || (!curve && 1e-16 * sizes.getMax() > Float.MIN_NORMAL));
  }

  private static byte[] pack(double[] values, byte form) {
    int size = form == EVEN_STEPS ? 16 : values.length * (form == DOUBLES ? 8 : 4);
    ByteBuffer out = ByteBuffer.allocate(1 + size).put(form);
    if (form == EVEN_STEPS) {
      out.putDouble(values[0]).putDouble(values[values.length - 1]);
    } else if (form == DOUBLES) {
      out.asDoubleBuffer().put(values);
    } else {
      for (int i = 0; i < values.length; i++) {
        int difference = bits(values, i) - 2 * bits(values, i - 1) + bits(values, i - 2);
        for (int plane = 0; plane < 4; plane++) {
          out.put(1 + plane * values.length + i, (byte) (difference >> (24 - 8 * plane)));
        }
      }
    }
    return out.array();
  }

  private static int bits(double[] values, int i) {
    return i < 0 ? 0 : Float.floatToRawIntBits((float) values[i]);
  }

  private static double[] unpack(ByteBuffer in, int length) {
    double[] values = new double[length];
    byte form = in.get();
    if (form == DIFFERENCES) {
      byte[] planes = new byte[4 * length];
      in.get(planes);
      for (int i = 0; i < length; i++) {
        int difference =
            Ints.fromBytes(
                planes[i], planes[length + i], planes[2 * length + i], planes[3 * length + i]);
        values[i] =
            Float.intBitsToFloat(difference + 2 * bits(values, i - 1) - bits(values, i - 2));
      }
      return values;
    }
    double first = form == EVEN_STEPS ? in.getDouble() : 0;
    double end = form == EVEN_STEPS ? in.getDouble() : 0;
    for (int i = 0; i < length; i++) {
      values[i] =
          form == EVEN_STEPS
              ? between(first, end, i, length - 1)
              : form == FLOATS ? in.getFloat() : in.getDouble();
    }
    return values;
  }
}

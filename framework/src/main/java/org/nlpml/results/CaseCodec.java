package org.nlpml.results;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.nlpml.data.Readings;
import org.nlpml.data.Samples;

/**
 * The bytes of a stored case, big-endian: the format version, the fields of {@link StoredCase} in
 * order, and a CRC-32 of it all. Numbers and nodal values are exact. Samples name their axes. In
 * format 2 they have just x and y, and format 1 has no y and no notes.
 */
final class CaseCodec {
  private static final byte EVEN_STEPS = 0;
  private static final byte FLOATS = 1;
  private static final byte DOUBLES = 2;

  private CaseCodec() {}

  static byte[] encode(StoredCase stored) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 14);
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(RunJson.FORMAT);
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
    for (Map.Entry<String, Samples> curve : readings.curves().entrySet()) {
      writeText(out, curve.getKey());
      writeCurve(out, curve.getValue(), false);
    }
    out.writeBoolean(stored.nodal().isPresent());
    if (stored.nodal().isPresent()) {
      writeCurve(out, stored.nodal().get(), true);
    }
    out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
    return bytes.toByteArray();
  }

  /** Empty if the bytes are not a whole case of this format or an earlier one. */
  static Optional<StoredCase> decode(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    int end = bytes.length - Integer.BYTES;
    if (end < Integer.BYTES
        || in.getInt(end) != checksum(bytes, end)
        || in.getInt(0) > RunJson.FORMAT) {
      return Optional.empty();
    }
    int format = in.getInt();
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
      readings.curves().put(readText(in), readCurve(in, format));
    }
    Optional<Samples> nodal = in.get() != 0 ? Optional.of(readCurve(in, format)) : Optional.empty();
    return Optional.of(new StoredCase(ok, readings, nodal));
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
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

  private static void writeCurve(DataOutputStream out, Samples curve, boolean exact)
      throws IOException {
    out.writeInt(curve.axes().size());
    for (String name : curve.axes()) {
      double[] axis = curve.points(name);
      writeText(out, name);
      out.writeInt(axis.length);
      out.write(pack(axis, !exact && hasEvenSteps(axis) ? EVEN_STEPS : DOUBLES));
    }
    for (double[] part : List.of(curve.re(), curve.im())) {
      out.write(
          pack(
              part,
              exact
                  ? DOUBLES
                  : hasEvenSteps(part) ? EVEN_STEPS : fitsFloats(part) ? FLOATS : DOUBLES));
    }
  }

  private static Samples readCurve(ByteBuffer in, int format) {
    Map<String, double[]> axes = new LinkedHashMap<>();
    for (int n = 0, count = format < 3 ? format : in.getInt(); n < count; n++) {
      axes.put(format < 3 ? Samples.SPACE.get(n) : readText(in), unpack(in, in.getInt()));
    }
    axes.entrySet().removeIf(axis -> axis.getKey().equals("y") && axis.getValue().length == 0);
    int length = axes.values().stream().mapToInt(axis -> axis.length).reduce(1, (a, b) -> a * b);
    return new Samples(axes, unpack(in, length), unpack(in, length));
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

  private static boolean fitsFloats(double[] values) {
    for (double value : values) {
      if (value != 0
          && !(Math.abs(value) > Float.MIN_NORMAL && Math.abs(value) < Float.MAX_VALUE)) {
        return false;
      }
    }
    return true;
  }

  private static byte[] pack(double[] values, byte form) {
    int size = form == EVEN_STEPS ? 16 : values.length * (form == FLOATS ? 4 : 8);
    ByteBuffer out = ByteBuffer.allocate(1 + size).put(form);
    if (form == EVEN_STEPS) {
      out.putDouble(values[0]).putDouble(values[values.length - 1]);
    } else if (form == DOUBLES) {
      out.asDoubleBuffer().put(values);
    } else {
      float[] floats = new float[values.length];
      for (int i = 0; i < values.length; i++) {
        floats[i] = (float) values[i];
      }
      out.asFloatBuffer().put(floats);
    }
    return out.array();
  }

  private static double[] unpack(ByteBuffer in, int length) {
    double[] values = new double[length];
    byte form = in.get();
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

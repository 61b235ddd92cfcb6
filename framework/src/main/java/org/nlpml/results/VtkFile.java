package org.nlpml.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.nlpml.data.Samples;
import org.nlpml.support.Numbers;

/** A field as a rectilinear grid in VTK's XML format, with exact doubles in Base64. */
final class VtkFile {
  /** A multiple of three, so that Base64 pads no piece but the last. */
  private static final int CHUNK = 3 << 14;

  private VtkFile() {}

  /** Writes one frame; a field that is not in time has just frame 0. */
  static void write(Samples field, int frame, OutputStream out) throws IOException {
    List<double[]> axes =
        Samples.SPACE.stream()
            .map(name -> field.has(name) ? field.points(name) : new double[1])
            .toList();
    String extent =
        axes.stream().map(axis -> "0 " + (axis.length - 1)).collect(Collectors.joining(" "));
    int count = axes.get(0).length * axes.get(1).length * axes.get(2).length;
    int start = frame * count;
    boolean real = field.isReal() && field.has(Samples.TIME);
    open(out, "RectilinearGrid");
    line(out, "<RectilinearGrid WholeExtent=\"" + extent + "\"><Piece Extent=\"" + extent + "\">");
    line(out, "<PointData Scalars=\"" + (real ? "u" : "re") + "\">");
    array(out, real ? "u" : "re", count, i -> field.re()[start + i]);
    if (!real) {
      array(out, "im", count, i -> field.get(start + i).im());
      array(out, "abs", count, i -> field.get(start + i).abs());
    }
    line(out, "</PointData><Coordinates>");
    for (int axis = 0; axis < axes.size(); axis++) {
      double[] points = axes.get(axis);
      array(out, Samples.SPACE.get(axis), points.length, i -> points[i]);
    }
    line(out, "</Coordinates></Piece></RectilinearGrid></VTKFile>");
  }

  static String frameName(String name, int frame) {
    return String.format(Locale.ROOT, "%s.%04d.vtr", name, frame);
  }

  /** The {@code .pvd} file, which gives ParaView the time of each frame. */
  static void writeCollection(String name, double[] times, OutputStream out) throws IOException {
    open(out, "Collection");
    line(out, "<Collection>");
    for (int n = 0; n < times.length; n++) {
      line(
          out,
          "<DataSet timestep=\""
              + Numbers.exact(times[n])
              + "\" part=\"0\" file=\""
              + frameName(name, n)
              + "\"/>");
    }
    line(out, "</Collection></VTKFile>");
  }

  private static void open(OutputStream out, String type) throws IOException {
    line(out, "<?xml version=\"1.0\"?>");
    line(
        out,
        "<VTKFile type=\""
            + type
            + "\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">");
  }

  private static void array(OutputStream out, String name, int count, IntToDoubleFunction values)
      throws IOException {
    line(out, "<DataArray type=\"Float64\" Name=\"" + name + "\" format=\"binary\">");
    ByteBuffer bytes =
        ByteBuffer.allocate(CHUNK).order(ByteOrder.LITTLE_ENDIAN).putLong(8L * count);
    for (int i = 0; i < count; i++) {
      bytes.putDouble(values.applyAsDouble(i));
      if (!bytes.hasRemaining() || i == count - 1) {
        out.write(Base64.getEncoder().encode(bytes.flip()).array());
        bytes.clear();
      }
    }
    line(out, "\n</DataArray>");
  }

  private static void line(OutputStream out, String text) throws IOException {
    out.write((text + "\n").getBytes(StandardCharsets.US_ASCII));
  }
}

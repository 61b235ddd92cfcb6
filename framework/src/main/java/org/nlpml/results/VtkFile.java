package org.nlpml.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import org.nlpml.data.Samples;

/** A field as a rectilinear grid in VTK's XML format, with exact doubles in Base64. */
final class VtkFile {
  private VtkFile() {}

  static void write(Samples field, OutputStream out) throws IOException {
    List<double[]> axes =
        Samples.SPACE.stream()
            .map(name -> field.has(name) ? field.points(name) : new double[1])
            .toList();
    String extent =
        axes.stream().map(axis -> "0 " + (axis.length - 1)).collect(Collectors.joining(" "));
    double[] modulus = new double[field.re().length];
    Arrays.setAll(modulus, i -> field.get(i).abs());
    line(out, "<?xml version=\"1.0\"?>");
    line(
        out,
        "<VTKFile type=\"RectilinearGrid\" version=\"1.0\" byte_order=\"LittleEndian\""
            + " header_type=\"UInt64\">");
    line(out, "<RectilinearGrid WholeExtent=\"" + extent + "\"><Piece Extent=\"" + extent + "\">");
    line(out, "<PointData Scalars=\"re\">");
    array(out, "re", field.re());
    array(out, "im", field.im());
    array(out, "abs", modulus);
    line(out, "</PointData><Coordinates>");
    for (int axis = 0; axis < axes.size(); axis++) {
      array(out, Samples.SPACE.get(axis), axes.get(axis));
    }
    line(out, "</Coordinates></Piece></RectilinearGrid></VTKFile>");
  }

  private static void array(OutputStream out, String name, double[] values) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(8 + 8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putLong(8L * values.length).asDoubleBuffer().put(values);
    line(out, "<DataArray type=\"Float64\" Name=\"" + name + "\" format=\"binary\">");
    out.write(Base64.getEncoder().encode(bytes.array()));
    line(out, "\n</DataArray>");
  }

  private static void line(OutputStream out, String text) throws IOException {
    out.write((text + "\n").getBytes(StandardCharsets.US_ASCII));
  }
}

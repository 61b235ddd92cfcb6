package org.nlpml.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import org.nlpml.data.Samples;
import org.nlpml.spi.Complex;

/** A field as a rectilinear grid in VTK's XML format, with exact doubles in Base64. */
final class VtkFile {
  private VtkFile() {}

  static void write(Samples field, OutputStream out) throws IOException {
    String extent = "0 " + (field.x().length - 1) + " 0 " + (field.y().length - 1) + " 0 0";
    double[] modulus = new double[field.re().length];
    Arrays.setAll(modulus, i -> Complex.of(field.re()[i], field.im()[i]).abs());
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
    array(out, "x", field.x());
    array(out, "y", field.y());
    array(out, "z", new double[1]);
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

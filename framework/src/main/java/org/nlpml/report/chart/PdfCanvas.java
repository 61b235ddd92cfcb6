package org.nlpml.report.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceGray;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.util.Matrix;

/** A one-page PDF 1.4, with the glyphs that it uses embedded. It is held in memory alone. */
final class PdfCanvas implements Canvas {
  private final PDDocument document = new PDDocument();
  private final AffineTransform upwards;
  private final PDPageContentStream out;
  private final PDType0Font font;

  private interface Step {
    void run() throws IOException;
  }

  PdfCanvas(double width, double height) {
    upwards = new AffineTransform(1, 0, 0, -1, 0, height);
    PDPage page = new PDPage(new PDRectangle((float) width, (float) height));
    document.addPage(page);
    document.setDocumentId(0L); // In place of the time, so that the bytes are reproducible.
    try {
      font = PDType0Font.load(document, Glyphs.FONT, true);
      out = new PDPageContentStream(document, page);
      out.setLineJoinStyle(1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void fill(Shape shape, int rgb) {
    write(() -> out.setNonStrokingColor(new Color(rgb)), () -> path(shape), out::fill);
  }

  @Override
  public void stroke(Shape shape, int rgb, float width, float... dashes) {
    write(() -> out.setStrokingColor(new Color(rgb)), () -> out.setLineWidth(width));
    write(() -> out.setLineDashPattern(dashes, 0), () -> path(shape), out::stroke);
  }

  @Override
  public void image(Raster raster, Rectangle2D area) {
    Rectangle2D box = upwards.createTransformedShape(area).getBounds2D();
    write(
        () ->
            out.drawImage(
                embedded(raster),
                (float) box.getX(),
                (float) box.getY(),
                (float) box.getWidth(),
                (float) box.getHeight()));
  }

  private PDImageXObject embedded(Raster raster) throws IOException {
    PDImageXObject image =
        new PDImageXObject(
            document,
            new ByteArrayInputStream(Png.rowsOf(raster)),
            COSName.FLATE_DECODE,
            raster.width,
            raster.height,
            8,
            PDDeviceGray.INSTANCE);
    COSArray colours = new COSArray();
    colours.addAll(
        List.of(
            COSName.INDEXED,
            COSName.DEVICERGB,
            COSInteger.get(ColourMap.SIZE - 1),
            new COSString(raster.palette)));
    COSDictionary rows = new COSDictionary();
    rows.setInt(COSName.PREDICTOR, 15); // as in PNG
    rows.setInt(COSName.COLUMNS, raster.width);
    image.getCOSObject().setItem(COSName.COLORSPACE, colours);
    image.getCOSObject().setItem(COSName.DECODE_PARMS, rows);
    image.setInterpolate(true);
    return image;
  }

  @Override
  public void clipped(Rectangle2D area, Runnable drawing) {
    write(out::saveGraphicsState, () -> path(area), out::clip);
    write(drawing::run, out::restoreGraphicsState);
  }

  @Override
  public void text(Text text) {
    write(() -> out.setNonStrokingColor(new Color(text.rgb())), out::beginText);
    text.pieces().forEach(piece -> write(() -> show(text, piece)));
    write(out::endText);
  }

  private void show(Text text, Typesetter.Piece piece) throws IOException {
    AffineTransform place = text.place(piece);
    place.preConcatenate(upwards);
    place.scale(1, -1);
    out.setFont(font, (float) (text.size() * piece.size()));
    out.setTextMatrix(new Matrix(place));
    int[] characters = piece.text().codePoints().map(Glyphs::drawable).toArray();
    out.showText(new String(characters, 0, characters.length));
  }

  @Override
  public byte[] finish() {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    write(out::close, () -> document.save(file, CompressParameters.NO_COMPRESSION));
    write(document::close);
    return file.toByteArray();
  }

  private void path(Shape shape) throws IOException {
    float[] p = new float[6];
    for (PathIterator path = shape.getPathIterator(upwards); !path.isDone(); path.next()) {
      int type = path.currentSegment(p);
      for (int i = 0; i < p.length; i++) {
        p[i] = Math.round(100 * p[i]) / 100f;
      }
      switch (type) {
        case PathIterator.SEG_MOVETO -> out.moveTo(p[0], p[1]);
        case PathIterator.SEG_LINETO -> out.lineTo(p[0], p[1]);
        case PathIterator.SEG_CUBICTO -> out.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
        case PathIterator.SEG_CLOSE -> out.closePath();
        default -> throw new IllegalArgumentException("PDF has no quadratic curve");
      }
    }
  }

  private static void write(Step... steps) {
    try {
      for (Step step : steps) {
        step.run();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

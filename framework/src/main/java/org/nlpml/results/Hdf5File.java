package org.nlpml.results;

import com.google.common.base.Throwables;
import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nlpml.data.Samples;

/**
 * A field as float64 datasets: its axes, and over t, x, y, z in that order {@code u} in time, or
 * else {@code re} and {@code im}.
 */
final class Hdf5File {
  private static final List<String> ORDER = List.of(Samples.TIME, "x", "y", "z");

  private Hdf5File() {}

  /** jHDF takes nested arrays, which copy the field, so cases take turns. */
  static synchronized void write(Samples field, Path file) {
    List<String> axes = ORDER.stream().filter(field::has).toList();
    try (WritableHdfFile out = HdfFile.write(file)) {
      axes.forEach(axis -> out.putDataset(axis, field.points(axis)));
      if (field.has(Samples.TIME) && Arrays.stream(field.im()).allMatch(im -> im == 0)) {
        out.putDataset("u", nested(field, axes, 0, i -> field.re()[i]));
      } else {
        out.putDataset("re", nested(field, axes, 0, i -> field.re()[i]));
        out.putDataset("im", nested(field, axes, 0, i -> field.get(i).im()));
      }
    } catch (HdfException e) {
      throw new UncheckedIOException(new IOException(Throwables.getRootCause(e).getMessage(), e));
    }
  }

  private static Object nested(
      Samples field, List<String> axes, int start, IntToDoubleFunction values) {
    int count = field.points(axes.get(0)).length;
    int stride = field.stride(field.axes().indexOf(axes.get(0)));
    if (axes.size() == 1) {
      double[] row = new double[count];
      Arrays.setAll(row, i -> values.applyAsDouble(start + i * stride));
      return row;
    }
    List<Object> rows =
        IntStream.range(0, count)
            .mapToObj(i -> nested(field, axes.subList(1, axes.size()), start + i * stride, values))
            .toList();
    return rows.toArray((Object[]) Array.newInstance(rows.get(0).getClass(), count));
  }
}

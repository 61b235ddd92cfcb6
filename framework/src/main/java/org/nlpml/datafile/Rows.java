package org.nlpml.datafile;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nlpml.support.Numbers;
import org.nlpml.yaml.InputException;
import org.nlpml.yaml.Place;

/** The numbers of a data file by rising first column, each with its line. */
final class Rows {
  private final String file;
  private final int[] lines;
  private final double[][] columns;

  /**
   * Throws an {@link InputException} unless the first column rises or falls all the way, but for
   * jumps.
   */
  Rows(String file, int[] lines, double[][] columns) {
    this.file = file;
    this.lines = lines;
    this.columns = columns;
    double[] x = columns[0];
    int last = x.length - 1;
    boolean falls =
        IntStream.range(0, last).filter(i -> x[i + 1] < x[i]).count()
            > IntStream.range(0, last).filter(i -> x[i + 1] > x[i]).count();
    for (int i = 1; i <= last; i++) {
      if (Math.abs(x[i] - x[i - 1]) <= 1e-14 * Math.abs(x[i])) {
        x[i] = x[i - 1];
        if (i == 1 || i == last || x[i - 2] == x[i]) {
          throw mistake(
              i,
              "the first column repeats "
                  + Numbers.exact(x[i])
                  + " from line "
                  + lines[i - 1]
                  + "; a jump is two rows with other points on both sides, so keep one row or save"
                  + " more digits");
        }
      } else if (x[i] < x[i - 1] != falls) {
        int at = i;
        OptionalInt twin = IntStream.range(0, i).filter(j -> x[j] == x[at]).findFirst();
        throw mistake(
            i,
            twin.isPresent()
                ? "the first column repeats "
                    + Numbers.exact(x[i])
                    + " from line "
                    + lines[twin.getAsInt()]
                    + "; keep one row"
                : "the first column goes from "
                    + Numbers.exact(x[i - 1])
                    + " to "
                    + Numbers.exact(x[i])
                    + " here, but "
                    + (falls ? "falls" : "rises")
                    + " elsewhere; sort the rows by it");
      }
    }
    if (falls) {
      Ints.reverse(lines);
      Arrays.stream(columns).forEach(Doubles::reverse);
    }
  }

  /** The columns of each run of rows between two jumps. */
  List<double[][]> runs() {
    double[] x = x();
    List<double[][]> runs = new ArrayList<>();
    for (int start = 0, end = 1; end <= x.length; end++) {
      if (end == x.length || x[end] == x[end - 1]) {
        int from = start;
        int to = end;
        runs.add(
            Arrays.stream(columns)
                .map(column -> Arrays.copyOfRange(column, from, to))
                .toArray(double[][]::new));
        start = end;
      }
    }
    return runs;
  }

  double[] x() {
    return columns[0];
  }

  double[] re() {
    return columns[1];
  }

  double[] im() {
    return columns[2];
  }

  InputException mistake(int index, String cause) {
    return new Place(file, lines[index], "").error(cause);
  }

  /** The same for the same numbers, however they were saved. */
  String digest() {
    Hasher hasher = Hashing.sha256().newHasher();
    Arrays.stream(columns).flatMapToDouble(Arrays::stream).forEach(hasher::putDouble);
    return hasher.hash().toString();
  }
}

import java.util.Random;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.RandomMatrices_ZDRM;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.spi.Complex;

/** Prints the best GFlop/s of a dense complex product, by "ejml" or our "own", for each size. */
class Products {
  public static void main(String[] arguments) {
    for (int i = 1; i < arguments.length; i++) {
      int n = Integer.parseInt(arguments[i]);
      ZMatrixRMaj theirs = RandomMatrices_ZDRM.rectangle(n, n, new Random(0));
      ComplexMatrix own =
          ComplexMatrix.of(n, n, (r, c) -> Complex.of(theirs.getReal(r, c), theirs.getImag(r, c)));
      Runnable product =
          arguments[0].equals("ejml")
              ? () -> CommonOps_ZDRM.mult(theirs, theirs, new ZMatrixRMaj(n, n))
              : () -> own.times(own);
      long best = Long.MAX_VALUE;
      for (long end = System.nanoTime() + 2_000_000_000L; System.nanoTime() < end; ) {
        long start = System.nanoTime();
        product.run();
        best = Math.min(best, System.nanoTime() - start);
      }
      System.out.println(8.0 * n * n * n / best);
    }
  }
}

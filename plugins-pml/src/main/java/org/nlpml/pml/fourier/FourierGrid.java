package org.nlpml.pml.fourier;

import java.util.List;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.CompositeRule;
import org.nlpml.numerics.Tensor;
import org.nlpml.numerics.TrigTransform;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Field;
import org.nlpml.support.Lazy;

/**
 * The Green's operator on the centres of equal cells: exact for what those samples resolve. There
 * it is a Toeplitz matrix, which FFTs apply.
 */
final class FourierGrid implements Radiation {
  private final GreensSeries series;
  private final List<CompositeRule> rules;
  private final double[] points;
  private final double h;
  private final TrigTransform transform;
  private final Lazy<ComplexVector> circulant = new Lazy<>(this::embed);

  FourierGrid(GreensSeries series, List<CompositeRule> rules) {
    this.series = series;
    this.rules = rules;
    points = rules.get(0).points;
    h = rules.get(0).weights[0];
    transform = new TrigTransform(rules.size(), 2 * points.length);
  }

  @Override
  public List<CompositeRule> rules() {
    return rules;
  }

  /**
   * The spectrum of the circulant matrix that holds the Toeplitz one. The kernel is even, so
   * cosines lead to it and from it.
   */
  private ComplexVector embed() {
    int size = points.length;
    ComplexMatrix toKernel =
        ComplexMatrix.of(
            size,
            series.wavenumbers.length,
            (i, j) -> Complex.of(h * Math.cos(i * h * series.wavenumbers[j])));
    ComplexMatrix both =
        ComplexMatrix.of(
                size + 1,
                size,
                (m, i) ->
                    Complex.of(i == 0 ? 1 : 2 * Math.cos(Math.PI * (m * i % (2 * size)) / size)))
            .times(toKernel);
    ComplexVector spectrum = series.multipliers.times(axis -> both).values;
    return new ComplexVector(transform.spread(spectrum.re), transform.spread(spectrum.im));
  }

  @Override
  public Tensor convolved(Tensor forcing) {
    return transform.convolve(forcing, circulant.get().re, circulant.get().im);
  }

  @Override
  public Field radiated(Tensor forcing) {
    GreensSeries own = rules.size() > 2 ? series.shortened(h * points.length / 2, h) : series;
    ComplexMatrix analysis =
        FourierSeries.basis(own.wavenumbers, points, false).transposed().scale(h);
    return new FourierSeries(own.wavenumbers, own.applied(forcing.times(axis -> analysis)));
  }
}

package org.nlpml.model.plane;

import java.util.Optional;
import org.nlpml.numerics.ComplexMatrix;
import org.nlpml.numerics.Grids;
import org.nlpml.physics.plane.PlaneWave;
import org.nlpml.spi.PlaneFunction;
import org.nlpml.spi.PlaneSolution;

/** u itself in the domain, and only its outgoing part in the layer, where no wave is incident. */
record TotalField(PlaneSolution outgoing, Optional<PlaneWave> incident, double l)
    implements PlaneFunction {
  @Override
  public void sample(double[] x, double[] y, double[][] re, double[][] im) {
    outgoing.sample(x, y, re, im);
    incident.ifPresent(wave -> add(wave, x, y, re, im));
  }

  PlaneFunction derivative(Axis axis) {
    return (x, y, re, im) -> {
      outgoing.derivative(axis).sample(x, y, re, im);
      incident.ifPresent(wave -> add(wave.derivative(axis), x, y, re, im));
    };
  }

  private void add(PlaneWave wave, double[] x, double[] y, double[][] re, double[][] im) {
    ComplexMatrix values = ComplexMatrix.of(wave, x, y);
    for (int j = 0; j < y.length; j++) {
      for (int i = 0; i < x.length; i++) {
        if (Math.abs(x[i]) <= l && Math.abs(y[j]) <= l) {
          re[j][i] += values.re[j][i];
          im[j][i] += values.im[j][i];
        }
      }
    }
  }

  /** The nodes in the domain, with its ends. */
  double[] domainNodes(Axis axis) {
    return Grids.cut(-l, l, outgoing.nodes(axis));
  }
}

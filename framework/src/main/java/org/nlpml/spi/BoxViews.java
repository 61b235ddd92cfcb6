package org.nlpml.spi;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nlpml.spi.PlaneFunction.Axis;

/**
 * The plane's own types as a box of two dimensions has them: the way back from {@link PlaneViews}.
 */
final class BoxViews {
  private BoxViews() {}

  private static Axis axis(int axis) {
    return axis == 0 ? Axis.X : Axis.Y;
  }

  static BoxProblem of(PlaneProblem plane) {
    return new PosedView(plane);
  }

  static BoxSolution of(PlaneSolution plane) {
    return new SolvedView(plane);
  }

  private static GridFunction onGrids(PlaneFunction function) {
    return (axes, re, im) -> {
      int across = axes[0].length;
      double[][] realRows = new double[axes[1].length][across];
      double[][] imaginaryRows = new double[axes[1].length][across];
      function.sample(axes[0], axes[1], realRows, imaginaryRows);
      for (int j = 0; j < realRows.length; j++) {
        System.arraycopy(realRows[j], 0, re, j * across, across);
        System.arraycopy(imaginaryRows[j], 0, im, j * across, across);
      }
    };
  }

  private record PosedView(PlaneProblem plane) implements BoxProblem {
    @Override
    public int dimensions() {
      return 2;
    }

    @Override
    public double k() {
      return plane.k();
    }

    @Override
    public double delta() {
      return plane.delta();
    }

    @Override
    public double l() {
      return plane.l();
    }

    @Override
    public Wave wave() {
      return plane.wave();
    }

    @Override
    public double wavenumber(int axis, double from, double to) {
      return plane.wavenumber(axis(axis), from, to);
    }

    @Override
    public double kernel(double distance) {
      return plane.kernel(distance);
    }

    @Override
    public Optional<Data> source() {
      return plane.source().map(DataView::new);
    }

    @Override
    public Optional<Data> contrast() {
      return plane.contrast().map(DataView::new);
    }

    @Override
    public Optional<GridFunction> incident() {
      return plane.incident().map(BoxViews::onGrids);
    }

    /** From the phase that the incident wave gains in a radian's way along each axis. */
    @Override
    public double[] direction() {
      double step = 1 / wave().wavenumber();
      return plane
          .incident()
          .map(
              u ->
                  new double[] {
                    u.value(step, 0).over(u.value(0, 0)).arg(),
                    u.value(0, step).over(u.value(0, 0)).arg()
                  })
          .orElse(new double[2]);
    }

    @Override
    public PlaneProblem.Truncation truncation() {
      return plane.truncation();
    }

    @Override
    public void progress(String stage) {
      plane.progress(stage);
    }
  }

  private record DataView(PlaneProblem.Coefficient data) implements Body.Data {
    @Override
    public void sample(double[][] axes, double[] re, double[] im) {
      onGrids(data).sample(axes, re, im);
    }

    @Override
    public double[] breakpoints(int axis) {
      return data.breakpoints(axis(axis));
    }

    @Override
    public double[] refined(int axis, double[] edges, int degree, double tolerance) {
      return data.refined(axis(axis), edges, degree, tolerance);
    }

    @Override
    public boolean isRough() {
      return data.isRough();
    }
  }

  private record SolvedView(PlaneSolution plane) implements BoxSolution {
    @Override
    public void sample(double[][] axes, double[] re, double[] im) {
      onGrids(plane).sample(axes, re, im);
    }

    @Override
    public double[] nodes(int axis) {
      return plane.nodes(axis(axis));
    }

    @Override
    public GridFunction derivative(int axis) {
      return onGrids(plane.derivative(axis(axis)));
    }

    @Override
    public Optional<Layer> layer() {
      return plane.layer();
    }

    @Override
    public long unknowns() {
      return plane.unknowns();
    }

    @Override
    public OptionalDouble errorEstimate() {
      return plane.errorEstimate();
    }

    @Override
    public List<String> warnings() {
      return plane.warnings();
    }
  }
}

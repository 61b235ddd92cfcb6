package org.nlpml.spi;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nlpml.spi.PlaneFunction.Axis;

/** A box of two dimensions as the plane's own types have it, for {@link Discretization#inPlane}. */
final class PlaneViews {
  private PlaneViews() {}

  private static int index(Axis axis) {
    return axis == Axis.X ? 0 : 1;
  }

  static PlaneProblem of(BoxProblem box) {
    return new PosedView(box);
  }

  static PlaneSolution of(BoxSolution box) {
    return new SolvedView(box);
  }

  private record PosedView(BoxProblem box) implements PlaneProblem {
    @Override
    public double k() {
      return box.k();
    }

    @Override
    public double delta() {
      return box.delta();
    }

    @Override
    public double l() {
      return box.l();
    }

    @Override
    public Wave wave() {
      return box.wave();
    }

    @Override
    public double wavenumber(Axis axis, double from, double to) {
      return box.wavenumber(index(axis), from, to);
    }

    @Override
    public double kernel(double distance) {
      return box.kernel(distance);
    }

    @Override
    public Optional<Coefficient> source() {
      return box.source().map(DataView::new);
    }

    @Override
    public Optional<Coefficient> contrast() {
      return box.contrast().map(DataView::new);
    }

    @Override
    public Optional<PlaneFunction> incident() {
      return box.incident().map(PlaneFunction::of);
    }

    @Override
    public Truncation truncation() {
      return box.truncation();
    }

    @Override
    public void progress(String stage) {
      box.progress(stage);
    }
  }

  private record DataView(Body.Data data) implements PlaneProblem.Coefficient {
    @Override
    public void sample(double[] x, double[] y, double[][] re, double[][] im) {
      PlaneFunction.of(data).sample(x, y, re, im);
    }

    @Override
    public double[] breakpoints(Axis axis) {
      return data.breakpoints(index(axis));
    }

    @Override
    public double[] refined(Axis axis, double[] edges, int degree, double tolerance) {
      return data.refined(index(axis), edges, degree, tolerance);
    }

    @Override
    public boolean isRough() {
      return data.isRough();
    }
  }

  private record SolvedView(BoxSolution box) implements PlaneSolution {
    @Override
    public void sample(double[] x, double[] y, double[][] re, double[][] im) {
      PlaneFunction.of(box).sample(x, y, re, im);
    }

    @Override
    public double[] nodes(Axis axis) {
      return box.nodes(index(axis));
    }

    @Override
    public PlaneFunction derivative(Axis axis) {
      return PlaneFunction.of(box.derivative(index(axis)));
    }

    @Override
    public Optional<Layer> layer() {
      return box.layer();
    }

    @Override
    public long unknowns() {
      return box.unknowns();
    }

    @Override
    public OptionalDouble errorEstimate() {
      return box.errorEstimate();
    }

    @Override
    public List<String> warnings() {
      return box.warnings();
    }
  }
}

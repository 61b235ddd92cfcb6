package org.nlpml.pml.galerkin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.GaussRule;
import org.nlpml.numerics.Grids;
import org.nlpml.numerics.Series;
import org.nlpml.spi.Complex;
import org.nlpml.spi.MediumProblem;
import org.nlpml.spi.Source;

/** Sums the weak form over a mesh, and keeps its integrals for the meshes that follow. */
final class Assembly {
  /** A term with the elements in the order of its matrix. */
  private record Placed(PairTerms.Use use, int first, int second, boolean mirrored) {}

  private final MediumProblem problem;
  private final PairTerms terms;
  private final int degree;

  /** The relative error of the solution that is asked for. */
  private final double tolerance;

  private final Map<PairTerms.Term, LocalMatrix> integrals = new HashMap<>();

  Assembly(MediumProblem problem, int degree, double tolerance) {
    this.tolerance = tolerance;
    this.problem = problem;
    this.degree = degree;
    terms = new PairTerms(problem);
  }

  /** The assembly for other layers, which keeps the integrals that no layer touches. */
  Assembly forLayerOf(MediumProblem other) {
    Assembly assembly = new Assembly(other, degree, tolerance);
    assembly.integrals.putAll(integrals);
    assembly.integrals.keySet().removeIf(PairTerms.Term::layered);
    return assembly;
  }

  LinearSystem system(Mesh mesh) {
    Neighbours near = Neighbours.of(problem, mesh);
    if (!near.hasFarField()) {
      return system(near, Optional.empty());
    }
    Optional<SemiseparableKernel> far =
        SemiseparableKernel.of(
            problem, near, Math.min(1e-10, 1e-3 * tolerance / ErrorModel.sensitivity(problem)));
    if (far.isPresent()) {
      return system(near, Optional.of(new FarForm(near, far.get())));
    }
    Neighbours all = Neighbours.all(problem, mesh);
    if (all.work() > 5 * MeshRefinement.MOST_WORK) {
      throw ElementCause.INCOMPRESSIBLE.refusal(mesh.unknowns());
    }
    return system(all, Optional.empty());
  }

  LinearSystem system(Neighbours near, Optional<FarForm> far) {
    Mesh mesh = near.mesh();
    double reach = Mesh.widestKernel(problem).reach();
    List<Placed> all = new ArrayList<>();
    IntStream.range(0, mesh.elements()).forEach(e -> place(near, e, reach, all));
    FormMatrix matrix = sum(near, all, placed -> 1);
    double[] panels = problem.panels();
    for (int e = 0; e < mesh.elements(); e++) {
      DoubleFunction<Complex> farMass = far.isPresent() ? far.get().mass(e) : t -> Complex.ZERO;
      matrix.add(mass(mesh.edge(e), mesh.edge(e + 1), panels, farMass), 1, e, e, false, false);
    }
    return new LinearSystem(
        near,
        matrix,
        far,
        tested(mesh, problem.source()),
        Closure.of(problem, f -> tested(mesh, f)));
  }

  /** The part of a system's matrix that is {@code -k² ρ ω}, on some elements. */
  FormMatrix inertia(Neighbours near, IntPredicate among) {
    Mesh mesh = near.mesh();
    FormMatrix matrix = new FormMatrix(near);
    double[] panels = problem.panels();
    IntStream.range(0, mesh.elements())
        .filter(among)
        .forEach(
            e ->
                matrix.add(
                    mass(mesh.edge(e), mesh.edge(e + 1), panels, t -> Complex.ZERO),
                    1,
                    e,
                    e,
                    false,
                    false));
    return matrix;
  }

  /** The form of the bonds of some elements. A bond with one end among them counts half. */
  FormMatrix bonds(Mesh mesh, IntPredicate among) {
    Neighbours near = Neighbours.all(problem, mesh);
    double reach = Mesh.widestKernel(problem).reach();
    List<Placed> all = new ArrayList<>();
    IntStream.range(0, mesh.elements()).forEach(e -> place(near, e, reach, all));
    all.removeIf(placed -> !among.test(placed.first()) && !among.test(placed.second()));
    return sum(
        near,
        all,
        placed ->
            among.test(placed.first())
                    && among.test(placed.second())
                    && !placed.use().key().pair().isCollar()
                ? 1
                : 0.5);
  }

  private FormMatrix sum(Neighbours near, List<Placed> all, ToDoubleFunction<Placed> share) {
    Map<PairTerms.Term, PairTerms.Term> missing = new LinkedHashMap<>();
    all.stream()
        .map(Placed::use)
        .filter(use -> !integrals.containsKey(use.key()))
        .forEach(use -> missing.putIfAbsent(use.key(), use.term()));
    List<LocalMatrix> computed =
        List.copyOf(missing.values()).parallelStream()
            .map(term -> terms.integrate(term, degree))
            .toList();
    int next = 0;
    for (PairTerms.Term key : missing.keySet()) {
      integrals.put(key, computed.get(next++));
    }
    FormMatrix matrix = new FormMatrix(near);
    for (Placed placed : all) {
      PairTerms.Use use = placed.use();
      matrix.add(
          Objects.requireNonNull(integrals.get(use.key())),
          use.factor() * share.applyAsDouble(placed),
          placed.first(),
          placed.second(),
          placed.mirrored(),
          !use.key().pair().isCollar());
    }
    return matrix;
  }

  /** The pairs of an element with itself, those to its right and both collars. */
  private void place(Neighbours near, int e, double reach, List<Placed> into) {
    Mesh mesh = near.mesh();
    double a = mesh.edge(e);
    double b = mesh.edge(e + 1);
    for (int f = e; f <= near.last(e); f++) {
      ElementPair pair =
          new ElementPair(a, b, mesh.edge(f), mesh.edge(f + 1), f == e + 1 && !mesh.isBroken(f));
      for (PairTerms.Use use : terms.of(pair, 1)) {
        into.add(use.mirrored() ? new Placed(use, f, e, true) : new Placed(use, e, f, false));
      }
    }
    for (int sign = 1; sign >= -1; sign -= 2) {
      double wall = sign > 0 ? mesh.edge(mesh.elements()) : -mesh.edge(0);
      double outer = sign > 0 ? b : 0 - a;
      if (wall - outer < reach) {
        ElementPair collar =
            new ElementPair(
                sign > 0 ? a : 0 - b, outer, wall, Double.POSITIVE_INFINITY, outer == wall);
        for (PairTerms.Use use : terms.of(collar, sign)) {
          into.add(new Placed(use, e, e, sign < 0));
        }
      }
    }
  }

  /** {@code ∫ (m - k² ρ ω) u v}, with m given on [-1, 1]. */
  private LocalMatrix mass(double from, double to, double[] panels, DoubleFunction<Complex> m) {
    LocalMatrix mass = new LocalMatrix(degree + 1);
    SquareSum squares = new SquareSum(mass, 0, degree + 1);
    Shapes shapes = new Shapes(degree);
    double[] values = new double[degree + 1];
    double[] cuts = cuts(from, to, panels);
    for (int part = 1; part < cuts.length; part++) {
      double low = reference(cuts[part - 1], from, to);
      double high = reference(cuts[part], from, to);
      GaussRule.of(degree + 13)
          .visit(
              low,
              high,
              (t, weight) -> {
                double x = from + (to - from) * (1 + t) / 2;
                shapes.values(t, 1, values, 0);
                Complex value =
                    m.apply(t)
                        .minus(
                            problem
                                .omega(x)
                                .times(problem.density(x))
                                .times(problem.k() * problem.k()))
                        .times(weight * (to - from) / 2);
                squares.add(values, value.re(), value.im());
              });
    }
    squares.flush();
    return mass;
  }

  /** The integrals of a function, which is 0 outside its panels, against the shape functions. */
  ComplexVector tested(Mesh mesh, Source function) {
    double[] panels = function.panels();
    ComplexVector load = new ComplexVector(mesh.unknowns());
    Shapes shapes = new Shapes(degree);
    double[] values = new double[degree + 1];
    for (int e = 0; e < mesh.elements(); e++) {
      int element = e;
      double from = mesh.edge(e);
      double to = mesh.edge(e + 1);
      double[] cuts = cuts(from, to, panels);
      for (int part = 1;
          part < cuts.length && to > panels[0] && from < panels[panels.length - 1];
          part++) {
        GaussRule.forDegree(degree + Series.TERMS)
            .visit(
                cuts[part - 1],
                cuts[part],
                (x, weight) -> {
                  Complex f = function.at(x);
                  if (f.re() == 0 && f.im() == 0) {
                    return;
                  }
                  shapes.values(reference(x, from, to), weight, values, 0);
                  for (int i = 0; i <= degree; i++) {
                    if (mesh.unknown(element, i) >= 0) {
                      load.add(mesh.unknown(element, i), f.times(values[i]));
                    }
                  }
                });
      }
    }
    return load;
  }

  private static double[] cuts(double from, double to, double[] panels) {
    return Grids.cut(
        from,
        to,
        Arrays.copyOfRange(panels, Grids.interval(panels, from), Grids.interval(panels, to) + 2));
  }

  private static double reference(double x, double from, double to) {
    return ((x - from) - (to - x)) / (to - from);
  }
}

package org.nlpml.pml.lattice;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.nlpml.advice.LatticeCause;
import org.nlpml.numerics.ComplexVector;
import org.nlpml.numerics.Tensor;
import org.nlpml.physics.box.Iteration;
import org.nlpml.physics.box.PlaneWave;
import org.nlpml.spi.Complex;
import org.nlpml.spi.Lattice;
import org.nlpml.spi.Layer;

/**
 * {@code L u - k² ρ u = f} on a lattice, solved for the outgoing field: in the factored layer, or
 * else by the Lippmann-Schwinger equation. No matrix is formed.
 */
final class Helmholtz {
  /** The relative residual, which is below what any layer reflects. */
  private static final double RESIDUAL = 1e-10;

  private final Lattice lattice;
  private final Lattice.Driven drive;
  private final Cube cube;
  private final Stencil stencil;
  private final Factorization uniform;
  private final Bonds bonds;
  private final LatticeWaves waves;

  /** {@code -k² (ρ - 1)}. */
  private final Tensor inertia;

  private final int[] voids;

  Helmholtz(Lattice lattice, Lattice.Driven drive) {
    this.lattice = lattice;
    this.drive = drive;
    cube = cube(lattice);
    stencil = new Stencil(lattice);
    uniform = new Factorization(stencil, cube);
    bonds = new Bonds(lattice, stencil, cube, uniform);
    waves = new LatticeWaves(stencil, cube.h(), drive.k());
    inertia = new Tensor(cube.shape(), cube.sampled(lattice.density(), 1));
    Arrays.setAll(inertia.values.re, p -> inertia.values.re[p] - 1);
    inertia.scale(-drive.k() * drive.k());
    voids = IntStream.range(0, cube.size()).filter(bonds::isVoid).toArray();
  }

  /** Without a layer, the cube holds every bond that the medium changes. */
  static Cube cube(Lattice lattice) {
    return lattice
        .layer()
        .map(layer -> Cube.within(lattice, layer))
        .orElseGet(() -> Cube.around(lattice, reach(lattice)));
  }

  /** How many cells beyond the box the medium changes the operator, and at least one. */
  private static int reach(Lattice lattice) {
    return lattice.stiffness().isEmpty() && lattice.cracks().isEmpty()
        ? 1
        : Stencil.radius(lattice);
  }

  LatticeSolution solve() {
    Complex amplitude =
        drive.incident().map(wave -> wave.at(new double[cube.dimensions()])).orElse(Complex.ZERO);
    Optional<LatticeWaves.Mode> mode =
        drive
            .incident()
            .map(wave -> waves.along(drive.direction()).orElseThrow(LatticeCause.NO_WAVE::refusal));
    Tensor incident =
        Tensor.of(
            mode.map(
                own -> new PlaneWave(own.wavenumber(), Doubles.asList(own.direction()), amplitude)),
            cube.axes());
    Tensor source = cleared(Tensor.of(drive.source(), cube.axes()));
    Tensor load = source.copy().add(-1, change(incident));
    Tensor u;
    OptionalDouble estimate = OptionalDouble.empty();
    if (lattice.layer().isPresent()) {
      u = inLayer(lattice.layer().get(), cleared(load));
    } else {
      LatticeGreen green = new LatticeGreen(stencil, cube, drive.k());
      u = green.apply(iterated(q -> change(green.apply(q)).add(1, q), load));
      estimate = OptionalDouble.of(green.accuracy + RESIDUAL);
    }
    for (int p : voids) {
      u.values.set(p, incident.values.get(p).negate());
    }
    ComplexVector forcing = source.add(-1, change(incident.copy().add(1, u))).values;
    Cube changed =
        Cube.around(
            lattice,
            Math.min(reach(lattice), (cube.period() - Cube.around(lattice, 0).period()) / 2));
    int[] nodes = cube.nodesOf(changed);
    return new LatticeSolution(
        field(u),
        cube.size(),
        lattice.layer(),
        mode.map(own -> field(incident)),
        Optional.of(
            waves.radiation(
                changed,
                ComplexVector.of(nodes.length, n -> forcing.get(nodes[n])),
                mode,
                amplitude)),
        new double[0],
        OptionalDouble.empty(),
        estimate,
        List.of());
  }

  private NodalField field(Tensor values) {
    return new NodalField(
        cube.axes(),
        values.values.re,
        values.values.im,
        new Gaps(cube, bonds::isVoid, lattice.cracks()));
  }

  /**
   * A node with no bonds is no unknown. Leaving those out also spares the iteration the hole's
   * interior.
   */
  private Tensor cleared(Tensor values) {
    for (int p : voids) {
      values.values.set(p, Complex.ZERO);
    }
    return values;
  }

  /** The medium's operator less the uniform one. */
  private Tensor change(Tensor u) {
    Tensor image = u.copy().scale(inertia);
    bonds.addTo(image.values.re, u.values.re);
    bonds.addTo(image.values.im, u.values.im);
    return image;
  }

  private Tensor inLayer(Layer layer, Tensor load) {
    LayerLines lines = new LayerLines(lattice, layer, cube, bonds);
    LayerLines.Term real = stretch(lines, Complex::re);
    LayerLines.Term imaginary = stretch(lines, Complex::im);
    LayerLines.Term opposite = stretch(lines, z -> -z.im());
    UnaryOperator<Tensor> operator =
        u -> {
          double[] re = uniform.smoothed(u.values.re);
          double[] im = uniform.smoothed(u.values.im);
          ComplexVector image = new ComplexVector(cube.laplacian(re), cube.laplacian(im));
          lines.add(re, real, image.re);
          lines.add(im, opposite, image.re);
          lines.add(re, imaginary, image.im);
          lines.add(im, real, image.im);
          return cleared(
              change(u).add(-drive.k() * drive.k(), u).add(1, new Tensor(u.shape(), image)));
        };
    drive.progress().accept("factoring the local problem");
    UnaryOperator<Tensor> inverse =
        Preconditioners.of(cube, layer, uniform, stencil, waves, drive.k());
    return cleared(inverse.apply(iterated(y -> operator.apply(cleared(inverse.apply(y))), load)));
  }

  /** One part of {@code Z̃ - Z}, where Z̃ divides each difference by ω. */
  private LayerLines.Term stretch(LayerLines lines, ToDoubleFunction<Complex> part) {
    IntFunction<double[]> factors =
        back ->
            IntStream.rangeClosed(0, lines.length)
                .mapToDouble(
                    i ->
                        i == 0
                            ? 0
                            : part.applyAsDouble(
                                    Complex.ONE
                                        .over(lines.atNodes[i].times(lines.atEdges[i - back]))
                                        .minus(1))
                                / cube.h())
                .toArray();
    double[] before = factors.apply(1);
    double[] after = factors.apply(0);
    return (line, fluxes, added) -> {
      for (int i = 1; i < added.length; i++) {
        added[i] = before[i] * fluxes[i - 1] - after[i] * fluxes[i];
      }
    };
  }

  private Tensor iterated(UnaryOperator<Tensor> operator, Tensor load) {
    return Iteration.solve(
            drive.progress(), operator, load, new Tensor(load.shape()), RESIDUAL * load.norm())
        .solution();
  }
}
